"""`maxsat-bench fetch`, with and without --check, against a mirror on loopback."""

from maxsat_bench.cli import fetch, main
from maxsat_bench.cli.parser import build_parser
from maxsat_bench.instances.suites import list_suites
from tests.downloads.server import zipped
from tests.downloads.test_fetch import define


def test_each_address_is_asked_once_and_nothing_is_kept(mirror, tmp_path, capsys):
    guess, sized = {"url": "guess.zip", "unconfirmed": True}, {"url": "sized.zip", "bytes": 5}
    define(tmp_path, mirror, {"url": "set.zip"}, guess, sized, {"url": "page.zip"})
    mirror.files = {"set.zip": bytes(10**6), "sized.zip": b"PK", "page.zip": b"<html>Log in"}
    assert main(["fetch", "--check", "mine"]) == 1
    lines = capsys.readouterr().out.replace(f"{mirror.url}/", "").splitlines()
    assert [" ".join(line.split()) for line in lines] == [
        "ok set.zip (1,000,000 bytes, ranges)",
        "absent guess.zip (the server answered 404 Not Found)",
        "FAILED sized.zip (it has 2 bytes, not 5)",
        "FAILED page.zip (a web page came in its place, perhaps a proxy's or a login)",
        "1 of 4 addresses answer. Of the others, a fetch needs 2.",
    ]
    assert (len(mirror.requests), mirror.sent["set.zip"]) == (4, 64)
    assert not (tmp_path / "cache").exists()

    mirror.files |= {"sized.zip": b"PK345", "page.zip": b"PK"}
    assert main(["fetch", "--check", "mine"]) == 0


def test_without_names_every_suite_is_checked(mirror):
    arguments = build_parser().parse_args(["fetch", "--check", "NAME"])
    arguments.names = []
    assert fetch.main(arguments) == 1
    files = {source.file for suite in list_suites().values() for source in suite.sources}
    assert files | {"mse22-exact-weighted.html"} <= {name for name, _ in mirror.requests}


def test_fetch_takes_a_sample(mirror, tmp_path):
    define(tmp_path, mirror, {"url": "set.zip"})
    mirror.files["set.zip"] = zipped({f"{n}/x.cnf": b"1 0" for n in range(9)})
    assert main(["fetch", "mine", "--sample", "2"]) == 0
    assert len(list(tmp_path.glob("cache/suites/mine*/*/x.cnf"))) == 2
