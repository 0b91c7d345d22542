"""Compiles a library to a jar, and runs cases against it on the JVM and through GuideForce."""

import os
import subprocess
import zipfile
from pathlib import Path

import guideforce
from benchmarks.artifacts import maven_jar
from tests.models import harness as models
from tests.support import javac, jdk

CASES = Path(__file__).with_name("cases")
KIT = Path(__file__).with_name("library") / "kit" / "Kit.java"
FLOWS = models.CASES / "flows.toml"


def jar_of(source, folder):
    classes = javac([source], folder / "library")
    with zipfile.ZipFile(folder / "library.jar", "w") as jar:
        for file in sorted(classes.rglob("*.class")):
            jar.write(file, file.relative_to(classes))
    return folder / "library.jar"


class Harness:
    def __init__(self, source, libraries, folder):
        self.cases = models.cases_in(source)
        self.libraries = libraries
        self._name = source.stem
        self._classpath = [*libraries, maven_jar("javax.servlet:javax.servlet-api:4.0.1")]
        sources = [source, models.CASES / "Probe.java", models.CASES / "Runner.java"]
        self._classes = javac(sources, folder / "classes", classpath=self._classpath)
        self.inputs = [f for f in sorted(self._classes.iterdir()) if "Runner" not in f.name]

    def leaking(self):
        """The cases in which the marker gets to the sink on the JVM."""
        classpath = os.pathsep.join(map(str, [self._classes, *self._classpath]))
        command = [jdk(17) / "bin" / "java", "-XX:TieredStopAtLevel=1", "-Xmx256m"]
        command += ["-cp", classpath, "Runner", "MARKER", self._name]
        done = subprocess.run(command, capture_output=True, text=True, timeout=60)
        assert done.returncode == 0, done.stderr
        return {case for case, end in map(str.split, done.stdout.splitlines()) if end == "leaks"}

    def check(self, cases=(), guideline=FLOWS, libraries=None, **options):
        entries = sorted(cases or self.cases.values())
        classpath = self.libraries if libraries is None else libraries
        return guideforce.check(self.inputs, guideline, classpath, entries, **options)


def flagged(report):
    assert [(result.entry, result.reason) for result in report.results if result.reason] == []
    return {each.entry.partition("(")[0] for each in report.results if each.verdict == "violates"}


def unmodelled(report):
    """The assumption that lists the methods with the default."""
    return "".join(each for each in report.assumptions if "without a model" in each)
