"""The bundled suites, on made-up archives that have the shapes of the real ones."""

import json
import re
import sqlite3
from contextlib import closing
from pathlib import Path

import jsonschema
import pytest
import yaml

from maxsat_bench.analysis.published import load_paper
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.resources import CONFIG_DIR, SCHEMA_DIR
from maxsat_bench.instances.suites import fetch_suite, list_suites, suite_coverage
from maxsat_bench.instances.suites.references import source_of
from maxsat_bench.instances.suites.tracks import track_definitions
from tests.downloads.server import tarred, zipped
from tests.generators.test_circuits import COUNTER
from tests.workflow.test_discovery import find


def listing(folder: Path) -> set[str]:
    return {str(file.relative_to(folder)) for file in folder.glob("*/*")}


def named(*names: str) -> dict[str, bytes]:
    return {name: name.encode() for name in names}


def test_the_definitions_fit_the_schema_and_can_share_one_cache():
    schema = yaml.safe_load((SCHEMA_DIR / "suite.schema.yaml").read_text())
    for path in (CONFIG_DIR / "suites").glob("*.yaml"):
        jsonschema.validate(yaml.safe_load(path.read_text()), schema)
    for _, definition in track_definitions():
        jsonschema.validate({key: value for key, value in definition.items() if value}, schema)
    addresses: dict[str, str] = {}
    for suite in list_suites().values():
        for source in [*suite.sources, *map(source_of, suite.references)]:
            assert addresses.setdefault(source.file, source.url) == source.url


def test_satlib_is_pinned_and_leaves_out_satisfiable_formulas(mirror, tmp_path):
    mirror.files = {source.file: tarred({}) for source in list_suites()["satlib-2007"].sources}
    with pytest.raises(InputError, match="SHA-256"):
        fetch_suite("satlib-2007")
    definition = (CONFIG_DIR / "suites/satlib-2007.yaml").read_text()
    (tmp_path / "suites/satlib-2007.yaml").write_text(re.sub(r" +sha256: .*\n", "", definition))
    mirror.files["aim.tar.gz"] = tarred(named("aim-50-1_6-no-1.cnf", "aim-50-1_6-yes1-1.cnf"))
    mirror.files["jnh.tar.gz"] = tarred(named("./jnh/jnh1.cnf", "./jnh/jnh10.cnf", "README"))
    assert listing(fetch_suite("satlib-2007")) == {"aim/aim-50-1_6-no-1.cnf", "jnh/jnh10.cnf"}
    assert "satlib-2007: bf.tar.gz holds no instance of the suite." in suite_coverage("satlib-2007")


@pytest.mark.parametrize(
    "places",
    [
        {
            "all/set-covering-scp41.wcnf.xz": "set-covering/set-covering-scp41.wcnf.xz",
            "all/set-covering-scp-5.wcnf.xz": "set-covering/set-covering-scp-5.wcnf.xz",
            "all/aes-sbox-4.wcnf.xz": "aes/aes-sbox-4.wcnf.xz",
            "all/aes-mul-8.wcnf.xz": "aes/aes-mul-8.wcnf.xz",
            "all/plain.wcnf": "unclassified/plain.wcnf",
            "all/plain.wcnf.gz.1.gz": "unclassified/plain.wcnf.gz.1.gz",
            "__MACOSX/all/._plain.wcnf": None,
        },
        {"set/a/x.wcnf.gz": "a/x.wcnf.gz", "set/b/deep/x.WCNF": "b-deep/x.WCNF", "set/a.txt": None},
    ],
    ids=["flat", "folders"],
)
def test_families(mirror, places):
    mirror.files["ms19_complete_wt.zip"] = zipped(named(*places))
    assert listing(fetch_suite("mse19-complete-weighted")) == set(places.values()) - {None}


def test_a_rebuilt_set_keeps_the_listed_instances_and_states_its_coverage(mirror, tmp_path):
    name = "mse12-partial-industrial"
    with pytest.raises(InputError, match=r"(?s)no instance.*aes\.zip: .*404.*by hand"):
        fetch_suite(name)
    mirror.files["aes.zip"] = zipped(named("aes/mul_8_11.wcnf.gz", "aes/unlisted.wcnf.gz"))
    mirror.files["mqc.zip"] = zipped(
        named("nencdr/10tree210p.wcnf", "pbo-mqc-nlogencdr_10tree210p.wcnf", "10tree115p.wcnf")
    )
    assert listing(fetch_suite(name)) == {
        "aes/mul_8_11.wcnf.gz",
        "nencdr/10tree210p.wcnf",
        "pbo-mqc/10tree115p.wcnf",
        "nlogencdr/pbo-mqc-nlogencdr_10tree210p.wcnf",
    }
    assert "pbo-mqc holds 1 more whose names are listed in several" in suite_coverage(name)[-2]
    assert "3 of the 504 listed instances were found (aes 1 of 7," in suite_coverage(name)[-1]

    supplied = tmp_path / "cache/supplied" / name
    supplied.mkdir(parents=True)
    (supplied / "normalized-bw.b.wcnf").write_text("mine")
    (supplied / "mul_8_11.wcnf").write_text("a second copy")
    assert (fetch_suite(name) / "syn/normalized-bw.b.wcnf").read_text() == "mine"
    assert "4 of the 504" in suite_coverage(name)[-1]


# Made-up names, in the patterns of the published ones.
INNER_FOLDERS = {
    "atcoss": ["mesat/atcoss_mesat_99", "sugar/atcoss_sugar_99"],
    "bcp": [
        "fir/normalized-fir99_area_delay",
        "hipp-yRa1/simp/simp-made.up",
        "hipp-yRa1/su/SU9__simp-made.up",
        "msp/normalized-ii99z9",
        "mtg/c99_F9gat@1",
        "syn/normalized-made-up.pi",
    ],
    "mqc": ["nencdr/99tree9p", "nlogencdr/99tree9p"],
    "tpr": ["Multiple_path/b99-s_PathRelaxation_Set_FS_9", "One_path/b99-s_PathRelaxation_FS_9"],
    "upgradeability_wt": ["rand9999_l1", "mancoosi-test-i9d0u9-9"],
    "spot5_wt": ["dir/9999.wcsp.dir", "log/9999.wcsp.log"],
}


@pytest.mark.parametrize("is_flat", [False, True], ids=["folders", "flat"])
def test_every_row_of_the_primal_dual_paper_gets_an_instance(mirror, tmp_path, is_flat):
    for source in list_suites()["mse14-industrial"].sources:
        top = source.file.removesuffix(".zip")
        names = [Path(name).name if is_flat else name for name in INNER_FOLDERS.get(top, ["x"])]
        is_weighted = top.endswith("_wt")
        text = "1 1 0\n1 -1 0\n" + "h 2 0\n" * ("Debug" not in top and "Safar" not in top)
        text += "5 2 0\n" * is_weighted
        mirror.files[source.file] = zipped({f"{top}/{n}.wcnf": text.encode() for n in names})
    fetch_suite("mse14-industrial")
    found = find(tmp_path, "mse14-industrial").values()
    paper = load_paper(CONFIG_DIR / "published/primal-dual-2015.yaml")
    empty = set()
    for table, kind in (("table2", "weighted"), ("table3", "partial"), ("table4", "plain")):
        rows = list(paper.tables[table].rows)
        own = [instance for instance in found if instance.facts.kind == kind]
        empty |= set(rows) - {paper.family_of(i.family, i.name, rows) for i in own}
    # The two encodings of mqc have the same file names, so only folders can tell them apart.
    assert empty == ({"nencdr", "nlogencdr"} if is_flat else set())


def test_a_zenodo_record_of_instances_named_by_hash(mirror, tmp_path):
    known, unknown = "a" * 32, "b" * 32
    with closing(sqlite3.connect(tmp_path / "meta.db")) as database, database:
        database.execute("CREATE TABLE features (hash, family)")
        database.execute("INSERT INTO features VALUES (?, 'maxcut')", [known])
    archive = zipped(named(f"{known}.wcnf.xz", f"{unknown}.wcnf.xz"))
    files = [{"key": "2007.zip", "size": len(archive)}, {"key": "base.db", "size": 1}]
    mirror.files = {
        "zenodo-21283148.json": json.dumps({"id": 21283148, "files": files}).encode(),
        "zenodo-21283148-2007.zip": archive,
        "zenodo-21283148-meta.db": (tmp_path / "meta.db").read_bytes(),
    }
    expected = {f"maxcut/{known}.wcnf.xz", f"unclassified/{unknown}.wcnf.xz"}
    assert listing(fetch_suite("mse-all")) == expected


def test_a_misspelt_suite():
    with pytest.raises(InputError, match="did you mean 'satlib-2007'"):
        fetch_suite("satlib2007")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("description: x\n\tsources: []", r"mine\.yaml:2: "),
        ("description: x\nsource: []", "yaml:2: unknown key 'source'; did you mean 'sources'"),
        ("description: x\nsources: [{url: a.zip}, {url: b/a.zip}]", "name of its own"),
        ("", "the file is empty"),
    ],
)
def test_mistakes_in_a_definition(tmp_path, text, cause):
    (tmp_path / "suites/mine.yaml").write_text(text)
    with pytest.raises(InputError, match=cause):
        list_suites()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_definition_and_a_roster_saved_on_windows(mirror, tmp_path, encoding):
    definition = "description: café\nroster: mine.txt\nsources: [{url: a.zip}]\n"
    (tmp_path / "suites/mine.yaml").write_text(definition, encoding, newline="\r\n")
    (tmp_path / "suites/mine.txt").write_text("f/x.cnf\n\ng/y.cnf \n", encoding, newline="\r\n")
    mirror.files["a.zip"] = zipped(named("x.cnf", "y.cnf", "z.cnf"))
    assert listing(fetch_suite("mine")) == {"f/x.cnf", "g/y.cnf"}
    assert list_suites()["mine"].description == "café"


def test_the_circuits_of_a_suite_become_instances(mirror, tmp_path):
    sources = list_suites()["itc99-debugging"].sources
    mirror.files = {source.file: COUNTER.encode() for source in sources}
    fetch_suite("itc99-debugging")
    found = find(tmp_path, "itc99-debugging").values()
    assert len(found) == 2 * len(sources)
    assert "generated-debugging-b14" in {instance.family for instance in found}
    assert all(instance.generated and instance.facts.kind == "plain" for instance in found)
