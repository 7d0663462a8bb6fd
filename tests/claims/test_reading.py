import pytest
import yaml

from maxsat_bench.claims import evaluate_claims, read_claims
from maxsat_bench.claims.kinds import TESTS
from maxsat_bench.claims.reading import packaged_claims
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.resources import CONFIG_DIR, SCHEMA_DIR
from tests.claims.synthetic import stored

CLAIM = "  - id: one\n    statement: Mine is über.\n    parts:\n      - {%s}\n"
GOOD = "test: better, measure: solved, solver: [a, b], rival: [c, d]"


@pytest.mark.parametrize("name", sorted(packaged_claims()))
def test_a_papers_claims_name_its_solvers_and_are_open_without_runs(tmp_path, name):
    experiment = yaml.safe_load((CONFIG_DIR / "experiments" / f"{name}.yaml").read_bytes())
    solvers = {each if isinstance(each, str) else each["name"] for each in experiment["solvers"]}
    claims = read_claims(experiment["claims"])
    named = {c.prefer.get(name, name) for c in claims for part in c.parts for name in part.solvers}
    assert named <= solvers
    verdicts = evaluate_claims(claims, stored(tmp_path, []))
    assert {each.verdict for each in verdicts} == {"inconclusive"}


def test_the_schema_offers_exactly_the_tests_that_exist():
    schema = yaml.safe_load((SCHEMA_DIR / "claims.schema.yaml").read_bytes())
    assert set(schema["$defs"]["part"]["properties"]["test"]["enum"]) == set(TESTS)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_lists_of_solvers_expand_to_pairs(tmp_path, encoding):
    (tmp_path / "c.yaml").write_text("claims:\n" + CLAIM % GOOD, encoding, newline="\r\n")
    [claim] = read_claims(tmp_path / "c.yaml")
    assert claim.statement == "Mine is über."
    assert ["".join(part.solvers) for part in claim.parts] == ["ac", "ad", "bc", "bd"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLAIM % GOOD.replace("better", "beter"), "c.yaml:5: .*did you mean 'better'"),
        (CLAIM % GOOD.replace("rival", "rivl"), "c.yaml:5: .*did you mean 'rival'"),
        (CLAIM % GOOD.replace("better", "close"), "c.yaml:5: 'margin' is missing"),
        (CLAIM % f"{GOOD}, share: 0.5", "c.yaml:5: unknown key 'share'"),
        (CLAIM % f"{GOOD}, margin: 10", "c.yaml:5: 'margin'"),
        (CLAIM % GOOD.replace("d]", "a]"), "c.yaml:2: .*with itself"),
        (CLAIM % "test: grows, solver: a, measure: solved, growth: linear", "be 'solved' here"),
        (2 * (CLAIM % GOOD), "c.yaml:6: two claims have the id 'one'"),
    ],
)
def test_a_mistake_is_named_with_its_line(tmp_path, text, message):
    (tmp_path / "c.yaml").write_text("claims:\n" + text, "utf-8")
    with pytest.raises(InputError, match=message):
        read_claims(tmp_path / "c.yaml")
