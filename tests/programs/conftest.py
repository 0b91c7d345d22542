import subprocess
from collections import defaultdict
from dataclasses import replace
from functools import cache

import pytest

from benchmarks.artifacts import maven_jars
from guideforce.api import options
from guideforce.checker.checking import run_check
from tests.programs.cases import CASES, HERE, JARS
from tests.support import javac, jdk


class Workshop:
    """Compiles and runs each batch of cases once, when it is first needed."""

    def __init__(self, folder):
        self._folder = folder
        self._library = javac(sorted(HERE.glob("library/*/*.java")), folder / "library", release=8)
        self._classes = cache(self._compile)
        self._traces = cache(self._run)

    def check(self, case, *, with_jars=True, budgets=None):
        classes, name = self._classes(case.batch), case.path.stem
        chosen = options(
            [classes / f"{name}.class", *sorted(classes.glob(f"{name}$*.class"))],
            case.guidelines,
            classpath=[self._library, *_jars([case] if with_jars else [])],
            entries=case.header("entries"),
            models=HERE / "library" / "support.model",
            timeout=60,
        )
        return run_check(replace(chosen, budgets=budgets or chosen.budgets))

    def traces(self, case):
        """For each thread of each run: how the run ended, and the events with their lines."""
        return self._traces(case.batch)[case.path.stem]

    def _compile(self, batch):
        folder, release = batch
        cases = [case for case in CASES if case.batch == batch]
        sources, classpath = [case.path for case in cases], [self._library, *_jars(cases)]
        classes = self._folder / f"{folder}-{release}"
        return javac(sources, classes, classpath=classpath, release=release)

    def _run(self, batch):
        names = [c.path.stem for c in CASES if c.batch == batch and not c.header("not run")]
        command = [jdk(batch[1]) / "bin" / "java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"]
        command += ["-cp", self._library, "support.Recorder", self._classes(batch), *names]
        done = subprocess.run(command, capture_output=True, text=True, timeout=120)
        assert done.returncode == 0, done.stderr
        traces = defaultdict(list)
        for line in done.stdout.splitlines():
            if line.startswith("trace "):
                _, name, ending, *steps = line.split()
                traces[name].append((ending, [step.split(":") for step in steps]))
        return traces


def _jars(cases):
    names = {name for case in cases for name in case.header("jars")}
    return maven_jars([JARS[name] for name in sorted(names)])


@pytest.fixture(scope="session")
def workshop(tmp_path_factory):
    return Workshop(tmp_path_factory.mktemp("programs"))
