"""The accept loop of a real web server."""

import json

import pytest

from benchmarks.artifacts import maven_jar
from tests.cli.helpers import events
from tests.support import ROOT

ENTRY = "fi.iki.elonen.NanoHTTPD$ServerRunnable#run()"


@pytest.fixture
def check(cli):
    def run(name):
        jar, folder = maven_jar("org.nanohttpd:nanohttpd:2.3.1"), ROOT / "examples" / "nanohttpd"
        status, out, err = cli("check", jar, "-g", folder / f"{name}.toml", "-f", "json")
        assert err == ""
        (result,) = (each for each in json.loads(out)["results"] if each["entry"] == ENTRY)
        return status, result

    return run


def test_the_socket_is_bound_before_it_accepts(check):
    status, result = check("bound-first")
    assert (status, result["verdict"]) == (0, "adheres")


def test_an_io_exception_loses_an_accepted_socket(check):
    status, result = check("handed-over")
    assert (status, result["verdict"]) == (1, "violates")
    places = {(f["location"]["file"], f["location"]["line"]) for f in result["findings"]}
    assert places == {("fi/iki/elonen/NanoHTTPD.java", 1769)}
    (again,) = (finding for finding in result["findings"] if finding["kind"] == "forbidden")
    assert events(again["prefix"]) == ["accept", "accept"]
    (handler,) = (step for step in again["prefix"] if step["kind"] == "catch")
    assert (handler["line"], "IOException" in handler["message"]) == (1775, True)
