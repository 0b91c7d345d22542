"""Finding Java, and the two ways to reach it."""

import subprocess
import sys
import time
from pathlib import Path

import pytest
from msgspec.structs import astuple

from benchmarks.artifacts import maven_jar
from guideforce.frontend.loader import load
from tests.cli.helpers import write
from tests.support import ROOT

NANOHTTPD = "org.nanohttpd:nanohttpd:2.3.1"
needs_proc = pytest.mark.skipif(not Path("/proc/self/stat").exists(), reason="needs /proc")


def processes():
    """The parent of each running process."""
    parents = {}
    for file in Path("/proc").glob("[0-9]*/stat"):
        try:
            state, parent = file.read_text().rpartition(")")[2].split()[:2]
        except OSError:
            continue
        if state != "Z":
            parents[int(file.parent.name)] = int(parent)
    return parents


def children(pid):
    return {child for child, parent in processes().items() if parent == pid}


def jimple(jar, bridge):
    with load([jar], bridge=bridge) as loader:
        classes = list(loader.hierarchy.inputs.values())
        bodies = [loader.body(method) for info in classes for method in info.methods]
        return list(map(astuple, classes)), bodies


def test_both_bridges_give_the_same_jimple():
    classes, bodies = jimple(maven_jar(NANOHTTPD), "py4j")
    assert len(bodies) == 191
    assert (classes, bodies) == jimple(maven_jar(NANOHTTPD), "jpype")


@needs_proc
@pytest.mark.parametrize(("name", "status"), [("NanoHTTPD", 0), ("Absent", 2)])
def test_py4j_leaves_no_process_behind(cli, name, status):
    jar, me = maven_jar(NANOHTTPD), int(Path("/proc/self").resolve().name)
    before = children(me)
    outcome = cli("lower", jar, "--class", f"fi.iki.elonen.{name}", "--bridge", "py4j")
    assert (outcome.status, children(me)) == (status, before)


@needs_proc
def test_the_jvm_of_py4j_ends_when_python_is_killed():
    script = (
        "from guideforce.frontend.bridge import connect\n"
        "bridge = connect('py4j')\n"
        "input('connected\\n')"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script], cwd=ROOT, text=True, **pipes) as python:
        assert python.stdout.readline() == "connected\n"
        (jvm,) = children(python.pid)
        python.kill()
    deadline = time.monotonic() + 60
    while jvm in processes() and time.monotonic() < deadline:
        time.sleep(0.05)
    assert jvm not in processes()


def test_py4j_with_a_jvm_that_logs_a_lot(cli, monkeypatch):
    monkeypatch.setenv("JAVA_TOOL_OPTIONS", "-verbose:class")
    jar = maven_jar(NANOHTTPD)
    assert cli("lower", jar, "--class", "fi.iki.elonen.NanoHTTPD", "--bridge", "py4j").status == 0


def test_a_process_that_has_a_jvm_of_its_own_falls_back_to_py4j():
    script = (
        "import jpype; jpype.startJVM()\n"
        "from guideforce.cli.main import run\n"
        "raise SystemExit(run(['demo']))"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert "logged-access" in done.stdout


def test_without_java(cli, monkeypatch, tmp_path):
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    remedy = "error: no Java found: install Java 17 or later, or set JAVA_HOME\n"
    assert cli("demo") == (2, "", remedy)


def test_a_java_home_without_java(cli, monkeypatch, tmp_path):
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    remedy = f"error: JAVA_HOME is {tmp_path}, which has no bin/java: correct it or unset it\n"
    assert cli("demo") == (2, "", remedy)


def test_a_java_that_is_too_old(cli, monkeypatch, tmp_path):
    (tmp_path / "bin").mkdir()
    write(tmp_path / "bin" / "java", "#!/bin/sh\n").chmod(0o755)
    write(tmp_path / "release", 'JAVA_VERSION="1.8.0_402"\n')
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    remedy = f"error: {tmp_path} is too old: install Java 17 or later, or set JAVA_HOME\n"
    assert cli("demo") == (2, "", remedy)


@pytest.mark.parametrize("bridge", ["jpype", "py4j"])
def test_lowering_ahead_gives_the_same_jimple(bridge):
    jar = maven_jar("org.apache.commons:commons-lang3:3.17.0")
    with load([jar], bridge=bridge) as loader:
        loader.lower_ahead(loader.hierarchy.inputs)
        classes = loader.hierarchy.inputs.values()
        bodies = [loader.body(method) for info in classes for method in info.methods]
    assert bodies == jimple(jar, "jpype")[1]
