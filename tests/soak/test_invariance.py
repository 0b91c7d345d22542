"""Verdicts on generated programs do not depend on the compiler, or on how the check is run."""

import json
import os
import subprocess
import sys
from random import Random

import pytest

import guideforce
from benchmarks.artifacts import maven_jar
from tests.soak.generator import generate
from tests.soak.jvm import RUNTIME, compile_library
from tests.soak.rules import guideline
from tests.support import javac, jdk

_MODELS = RUNTIME / "probe.model"
_FEATURES = (
    "taint",
    "leases",
    "latches",
    "exceptions",
    "lambdas",
    "dispatch",
    "initialisers",
    "loops",
)


class Sample:
    def __init__(self, folder):
        self.library = compile_library(folder / "library")
        programs = [generate(f"V{n}", [feature]) for n, feature in enumerate(_FEATURES)]
        self.sources = [folder / f"{program.name}.java" for program in programs]
        for file, program in zip(self.sources, programs, strict=True):
            file.write_text(str(program))
        self.guidelines = [folder / f"{n}.toml" for n in ("traces", "taint", "leases", "latches")]
        for file in self.guidelines:
            file.write_text(guideline(file.stem, Random(0)))
        self.classes = self.javac(folder / "classes")
        self.expected = self.verdicts(self.classes)

    def javac(self, folder, *options, release=17):
        return javac(self.sources, folder, *options, classpath=[self.library], release=release)

    def verdicts(self, inputs, **options):
        report = guideforce.check(inputs, self.guidelines, self.library, models=_MODELS, **options)
        return {(each.guideline, each.entry): each.verdict for each in report.results}

    def printed(self, **environment):
        """The JSON report of a new process."""
        command = [sys.executable, "-m", "guideforce", "check", self.classes, "-f", "json"]
        command += ["-cp", self.library, "--models", _MODELS, "--no-cache"]
        command += [f"--guideline={file}" for file in self.guidelines]
        done = subprocess.run(command, capture_output=True, env=os.environ | environment)
        assert done.returncode == 1, done.stderr
        return done.stdout


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    made = Sample(tmp_path_factory.mktemp("invariance"))
    assert set(made.expected.values()) == {"adheres", "violates"}
    return made


@pytest.mark.parametrize(("release", "debug"), [(8, "-g"), (17, "-g:none"), (25, "-g")])
def test_javac(sample, tmp_path, release, debug):
    assert sample.verdicts(sample.javac(tmp_path, debug, release=release)) == sample.expected


def test_eclipse_compiler(sample, tmp_path):
    command = [jdk(17) / "bin" / "java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar"]
    command += [maven_jar("org.eclipse.jdt:ecj:3.33.0"), "-17", "-nowarn", "-proc:none"]
    subprocess.run([*command, "-cp", sample.library, "-d", tmp_path, *sample.sources], check=True)
    assert sample.verdicts(tmp_path) == sample.expected


def test_the_other_bridge(sample):
    assert sample.verdicts(sample.classes, bridge="py4j") == sample.expected


def test_order_of_inputs(sample):
    assert sample.verdicts(sorted(sample.classes.iterdir(), reverse=True)) == sample.expected


def test_hash_seed(sample):
    assert sample.printed(PYTHONHASHSEED="1") == sample.printed(PYTHONHASHSEED="2")


def test_host_jdk(sample):
    results = json.loads(sample.printed(JAVA_HOME=str(jdk(25))))["results"]
    assert {(r["guideline"], r["entry"]): r["verdict"] for r in results} == sample.expected
