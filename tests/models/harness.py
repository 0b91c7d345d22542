"""Runs Java cases on the JVM and through GuideForce. A case is a public static method."""

import os
import re
import subprocess
from pathlib import Path

import guideforce
from benchmarks.artifacts import maven_jar
from tests.support import javac, jdk

CASES = Path(__file__).with_name("cases")


def cases_in(source):
    """The cases of a Java file, by their first line."""
    return {
        number: f"{source.stem}#{found[1]}"
        for number, line in enumerate(source.read_text().splitlines(), start=1)
        if (found := re.search(r"public static void (\w+)", line))
    }


class Harness:
    def __init__(self, sources, classes):
        self._libraries = [maven_jar("javax.servlet:javax.servlet-api:4.0.1")]
        sources = [*sources, CASES / "Probe.java", CASES / "Runner.java"]
        self._classes = javac(sources, classes, classpath=self._libraries)

    def run(self, sources, marker="MARKER"):
        """For each case: `leaks` if the marker got to the sink, or else `clean` or `fails`."""
        classpath = os.pathsep.join(map(str, [self._classes, *self._libraries]))
        command = [jdk(17) / "bin" / "java", "-XX:TieredStopAtLevel=1", "-Xmx256m"]
        command += ["-cp", classpath, "Runner", marker, *(source.stem for source in sources)]
        done = subprocess.run(command, capture_output=True, text=True, timeout=60)
        assert done.returncode == 0, done.stderr
        return dict(map(str.split, done.stdout.splitlines()))

    def check(self, source, entries, guideline="flows", *, with_libraries=True):
        """The runner and its mocks stay out of the inputs."""
        names = ("Probe.class", f"{source.stem}.class", f"{source.stem}$*.class")
        inputs = [path for name in names for path in sorted(self._classes.glob(name))]
        classpath = self._libraries if with_libraries else []
        report = guideforce.check(inputs, CASES / f"{guideline}.toml", classpath, entries)
        assert [(result.entry, result.reason) for result in report.results if result.reason] == []
        return report

    def flagged(self, source, only=None, *, with_libraries=True):
        """A thread has a result of its own, whose findings are matched to a case by line."""
        cases = cases_in(source)
        report = self.check(source, sorted(only or cases.values()), with_libraries=with_libraries)
        flagged = set()
        for result in report.results:
            entry = result.entry.partition("(")[0]
            for finding in result.findings:
                nearest = max((n for n in cases if n <= finding.location.line), default=0)
                flagged.add(entry if entry in cases.values() else cases[nearest])
        return flagged
