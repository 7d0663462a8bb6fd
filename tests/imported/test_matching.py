import pytest

from maxsat_bench.rivals.matching import match_names


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ("knots/reef_1.wcnf.xz", "knots/reef_1.wcnf"),
        ("partial/knots/reef_1.wcnf", "knots-reef_1.wcnf.gz"),
        ("knots/reef_1.wcnf", "rope-knots-reef_1.wcnf"),
        ("knots/reef_1.wcnf", "knots_wt-reef_1.wcnf"),
        ("knots/reef_1.wcnf", "knots.reef_1.wcnf.xz"),
        ("knots/reef_1.wcnf", "reef_1.wcnf.xz"),
        ("reef_1.cnf", "pms_industrial/rope/knots/Reef-1.wcnf"),
        ("rope-knots/reef_1.wcnf", "pms_industrial/rope/knots/reef_1.wcnf"),
        ("rope/knots-reef_1.wcnf", "rope/knots/reef_1.wcnf"),
    ],
)
def test_one_instance_in_two_spellings(ours, theirs):
    assert match_names([ours], [theirs, "knots/reef_11.wcnf"]).pairs == {ours: theirs}


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        (["cut/g1.wcnf"], ["clique/g1.wcnf"]),
        (["cut/g1.wcnf"], ["clique-g1.wcnf"]),
        (["holes/hole6.cnf"], ["widths/Tree_hole6.wcnf"]),
        (["trees/short/t1.wcnf"], ["trees/long/t1.wcnf"]),
        (["trees/t1.wcnf"], ["trees/long/t1.wcnf", "trees/short/t1.wcnf"]),
        (["g1.wcnf"], ["cut/g1.wcnf", "clique/g1.wcnf"]),
        (["cut/g1.wcnf", "clique/g1.wcnf"], ["g1.wcnf"]),
    ],
)
def test_a_doubtful_pair_is_reported_and_not_made(ours, theirs):
    matching = match_names(ours, theirs)
    assert (matching.pairs, set(matching.left_out)) == ({}, set(ours))


def test_the_family_tells_namesakes_apart():
    matching = match_names(["cut/g1.wcnf", "clique/g1.wcnf"], ["clique-g1.wcnf", "cut-g1.wcnf"])
    assert matching.pairs == {"cut/g1.wcnf": "cut-g1.wcnf", "clique/g1.wcnf": "clique-g1.wcnf"}


def test_an_optimum_or_the_user_can_join_families_of_different_names():
    ours, theirs = "debugging/bus.wcnf", "circuits-bus.wcnf"
    assert match_names([ours], [theirs], same_optimum=lambda *_: True).pairs == {ours: theirs}
    assert match_names([ours], [theirs], families={"debugging": "circuits"}).pairs == {ours: theirs}
