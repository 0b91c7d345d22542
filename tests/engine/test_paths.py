"""A taint path starts at its true source, and shows each hop.

`// N: TEXT` says that the Nth step of the data is on this line, with that text in its message.
"""

import re

import pytest

import guideforce
from tests.engine.test_certainty import FLOWS, PROBE
from tests.support import compile_java

PROGRAMS = {
    "CallAndReturn": """
        static String relay(String text) {
            for (int i = 0; i < 2; i++) Probe.sink("round");
            return text;
        }
        static void show(String text) {
            Probe.sink(text);
        }
        public static void run() {
            relay(Probe.source());
            String text = Probe.source(); // 1: comes from Probe#source
            String back = relay(text); // 2: passed to CallAndReturn#relay // 3: relay returns it
            show(back); // 4: passed to CallAndReturn#show
        }""",
    "Field": """
        static String other;
        static String last;
        public static void decoy() {
            other = Probe.source();
        }
        public static void write() {
            String text = Probe.source(); // 1: comes from Probe#source
            last = text; // 2: stored in the field Field#last
        }
        public static void run() {
            String text = last; // 3: read from the field Field#last
            Probe.sink(text);
        }""",
    "Container": """
        public static void run() {
            java.util.Map<String, String> map = new java.util.HashMap<>();
            map.put("other", Probe.source());
            String text = Probe.source(); // 1: comes from Probe#source
            map.put("name", text); // 2: Map#put keeps it
            String found = map.get("name"); // 3: Map#get takes it out
            Probe.sink(found);
        }""",
    "Array": """
        public static void run() {
            String[] cells = new String[1];
            String text = Probe.source(); // 1: comes from Probe#source
            cells[0] = text; // 2: stored in an array
            String found = cells[0]; // 3: read from an array
            Probe.sink(found);
        }""",
    "Builder": """
        public static void run() {
            new StringBuilder().append(Probe.source());
            StringBuilder built = new StringBuilder("to ");
            String text = Probe.source(); // 1: comes from Probe#source
            built.append(text); // 2: StringBuilder#append keeps it
            String whole = built.toString(); // 3: StringBuilder#toString
            Probe.sink(whole);
        }""",
    "Overwritten": """
        public static void run() {
            String[] cell = { Probe.source() };
            String text = Probe.source(); // 1: comes from Probe#source
            String trimmed = text.trim(); // 2: passes through String#trim
            cell[0] = trimmed; // 3: stored in an array
            Probe.sink(cell[0]); // 4: read from an array
        }""",
}


@pytest.fixture(scope="module")
def classes(tmp_path_factory):
    sources = {name: f"public class {name} {{{body}}}" for name, body in PROGRAMS.items()}
    return compile_java(tmp_path_factory.mktemp("paths"), Probe=PROBE, **sources)


@pytest.mark.parametrize("name", PROGRAMS)
def test_the_steps_of_the_data(classes, name):
    expected = sorted(
        (int(rank), number, text.strip())
        for number, line in enumerate(PROGRAMS[name].splitlines(), 1)
        for rank, text in re.findall(r"// (\d+): ([^/]+)", line)
    )
    report = guideforce.check(classes, FLOWS, entries=f"{name}#*")
    (result,) = (each for each in report.results if each.entry == f"{name}#run()")
    (finding,) = result.findings
    shown = [(s.line, s.message) for s in finding.prefix if s.kind in ("source", "flow")]
    assert [line for line, _ in shown] == [line for _, line, _ in expected], shown
    for (_, message), (_, _, text) in zip(shown, expected, strict=True):
        assert text in message
    assert (finding.certainty, finding.prefix[-1].event) == ("traced", "leak")
