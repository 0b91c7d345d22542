"""Each case in data/io claims a flow, or none. The JVM and GuideForce must both agree with it."""

import os
import re
import subprocess
from pathlib import Path

import pytest

import guideforce
from benchmarks.artifacts import maven_jar
from tests.support import javac, jdk

DATA = Path(__file__).parent / "data" / "io"
CLASSES = ("Streams", "Texts", "Servlets")
CLAIMS = {
    f"{name}#{method}": claim
    for name in CLASSES
    for claim, method in re.findall(
        r"@Flow\.(\w+)\s+public static void (\w+)", (DATA / f"{name}.java").read_text()
    )
}
VERDICTS = {"Tainted": "violates", "Clean": "adheres"}


@pytest.fixture(scope="module")
def servlet_api():
    return maven_jar("javax.servlet:javax.servlet-api:4.0.1")


@pytest.fixture(scope="module")
def classes(tmp_path_factory, servlet_api):
    return javac(
        sorted(DATA.glob("*.java")), tmp_path_factory.mktemp("io"), classpath=[servlet_api]
    )


def verdicts(classes, name, classpath):
    """Checks one class of cases. The runner and its mocks stay out of the inputs."""
    inputs = [*classes.glob(f"{name}*.class"), classes / "Flow.class"]
    entries = [case for case in CLAIMS if case.startswith(f"{name}#")]
    report = guideforce.check(inputs, DATA / "flows.toml", classpath, entries)
    return {result.entry.partition("(")[0]: result.verdict for result in report.results}


@pytest.fixture(scope="module")
def checked(classes, servlet_api):
    found = (verdicts(classes, name, [servlet_api]) for name in CLASSES)
    return {case: verdict for each in found for case, verdict in each.items()}


def test_the_jvm_confirms_each_claim(classes, servlet_api):
    classpath = os.pathsep.join(map(str, (classes, servlet_api)))
    command = [jdk(17) / "bin" / "java", "-cp", classpath, "Runner", *CLASSES]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert dict(line.split() for line in done.stdout.splitlines()) == CLAIMS


@pytest.mark.parametrize("case", CLAIMS)
def test_the_verdict_fits_the_claim(case, checked):
    assert checked[case] == VERDICTS[CLAIMS[case]]


def test_the_servlet_api_need_not_be_on_the_class_path(classes):
    found = verdicts(classes, "Servlets", [])
    assert found == {case: VERDICTS[CLAIMS[case]] for case in CLAIMS if "Servlets#" in case}
