"""What one part writes, the others read."""

import pytest

from guideforce.checker.checking import run_check
from guideforce.inference.bounds import Bounds
from tests.parts.channels import CHANNELS, holder, reader, servlet, writer
from tests.support import compile_java

_NUMBERS = {name: number for number, name in enumerate(CHANNELS)}
_RELAYED = [name for name, channel in CHANNELS.items() if channel.read.startswith("sink(")]


@pytest.fixture(scope="module")
def program(tmp_path_factory, classpath):
    """Gives the class files with these names. A relay copies a channel to a static field."""
    sources = {"Last": holder("Last", CHANNELS["static"])}
    sources["End"] = reader("End", CHANNELS["static"], "Last")
    for n, channel in enumerate(CHANNELS.values()):
        sources[f"Held{n}"] = holder(f"Held{n}", channel)
        sources[f"Leak{n}"] = writer(f"Leak{n}", channel, f"Held{n}")
        sources[f"Safe{n}"] = writer(f"Safe{n}", channel, f"Held{n}", '"safe"')
        sources[f"Read{n}"] = reader(f"Read{n}", channel, f"Held{n}")
        relay = channel.read.replace("$", f"Held{n}").replace("sink(", 'Last.it = "" + (', 1)
        if channel.read.startswith("sink("):
            sources[f"Relay{n}"] = servlet(f"Relay{n}", relay)
    classes = compile_java(tmp_path_factory.mktemp("channels"), classpath=classpath, **sources)
    return lambda *names: [f for name in names for f in sorted(classes.glob(f"{name}[.$]*"))]


def _violating(report):
    assert not any(result.reason for result in report.results)
    return {result.entry for result in report.results if result.verdict == "violates"}


@pytest.mark.parametrize("name", CHANNELS)
def test_a_leak_across_parts_is_found(apart, program, started, name):
    n = _NUMBERS[name]
    classes = program(f"Held{n}", f"Leak{n}", f"Read{n}")
    found = _violating(run_check(apart(classes)))
    assert {0, 1} <= set(started)
    assert found == _violating(run_check(apart(classes, bounds=Bounds()))) != set()


@pytest.mark.parametrize("name", _RELAYED)
def test_a_leak_through_a_third_part_is_found(apart, program, name):
    n = _NUMBERS[name]
    report = run_check(apart(program(f"Held{n}", f"Leak{n}", f"Relay{n}", "Last", "End")))
    assert [entry.partition("#")[0] for entry in _violating(report)] == ["End"]


@pytest.mark.parametrize("name", CHANNELS)
def test_parts_add_no_false_alarm(apart, program, name):
    n = _NUMBERS[name]
    classes = program(f"Held{n}", f"Safe{n}", f"Read{n}")
    whole = run_check(apart(classes, bounds=Bounds()))
    assert _violating(run_check(apart(classes))) == _violating(whole)
