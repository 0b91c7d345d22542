"""Whatever ends a check, it leaves no hang, no verdict, no half of a file and no process."""

import errno
import os
import resource
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from guideforce.checker import conclusions
from tests.cli.helpers import COMMAND, write
from tests.frontend.test_bridges import children, needs_proc, processes
from tests.support import ROOT

pytestmark = needs_proc

PAUSING = """
import sys
from guideforce.cli.main import main
from guideforce.frontend import bridge

for kind in (bridge.InProcess, bridge.OutOfProcess):
    def export(self, request, batch, real=kind.export):
        if request == "bodies" and not sys.stdin.closed:
            print("paused", flush=True)
            sys.stdin.readline()
        return real(self, request, batch)
    kind.export = export
main()
"""


@pytest.fixture
def arguments(classes, closed):
    """Of a check that passes."""
    return ["check", str(classes), "-g", str(closed), "-e", "Use#good"]


@pytest.fixture
def earlier(tmp_path):
    """A report that must stay as it is, and alone in its folder."""
    (tmp_path / "out").mkdir()
    yield (file := write(tmp_path / "out" / "report.txt", "earlier"))
    assert (list(file.parent.iterdir()), file.read_text()) == ([file], "earlier")


@pytest.fixture
def paused(arguments, earlier, cache):
    """Starts a check in a process group of its own, and waits until its one thread needs a body."""
    started, jvms, options = [], set(), ["-j", "1", "-o", earlier]

    def start(bridge):
        process = subprocess.Popen(
            [sys.executable, "-c", PAUSING, *arguments, "--bridge", bridge, *options],
            cwd=ROOT,
            text=True,
            start_new_session=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
            **dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE),
        )
        started.append(process)
        assert process.stdout.readline() == "paused\n"
        jvms.update(children(process.pid))
        return process

    yield start
    for process in started:
        process.kill()
    deadline = time.monotonic() + 30
    while jvms & processes().keys() and time.monotonic() < deadline:
        time.sleep(0.05)
    assert not jvms & processes().keys() and not cache.exists()


@pytest.mark.parametrize("bridge", ["jpype", "py4j"])
def test_ctrl_c(paused, bridge):
    process = paused(bridge)
    os.killpg(process.pid, signal.SIGINT)
    assert (process.wait(60), *process.communicate()) == (130, "", "")


def test_a_killed_jvm(paused):
    process = paused("py4j")
    (jvm,) = children(process.pid)
    os.kill(jvm, signal.SIGKILL)
    _, said = process.communicate(timeout=60)
    assert process.returncode == 4
    assert said.startswith("error: the JVM was killed") and said.count("\n") == 1


def run(arguments, variables=None, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    environment = {**os.environ, **(variables or {})}
    command = [*COMMAND, *map(str, arguments)]
    return subprocess.run(command, cwd=ROOT, env=environment, text=True, timeout=120, **options)


@pytest.mark.parametrize("bridge", ["jpype", "py4j"])
def test_a_jvm_out_of_memory(arguments, earlier, tmp_path, bridge):
    (tmp_path / "Large.class").write_bytes(bytes(20 << 20))
    more = [tmp_path / "Large.class", "--bridge", bridge, "-o", earlier]
    done = run([*arguments, *more], {"JAVA_TOOL_OPTIONS": "-Xmx16m"})
    assert done.returncode == 4 and "Traceback" not in done.stderr
    assert "error: the JVM ran out of memory" in done.stderr


def test_a_jvm_that_cannot_start_is_no_violation(arguments):
    done = run(arguments, {"JAVA_TOOL_OPTIONS": "-Xmx1k"})
    assert (done.returncode, done.stdout) == (2, "")
    assert "did not start (Too small maximum heap)" in done.stderr


def test_python_out_of_memory(cli, arguments, earlier, cache, monkeypatch):
    monkeypatch.setattr(conclusions, "judged", lambda *_, **__: bytes(1 << 60))
    outcome = cli(*arguments, "-o", earlier)
    assert (outcome.status, cache.exists()) == (4, False)
    assert outcome.err.startswith("error: out of memory; ")


@pytest.mark.parametrize("option", ["-o", "--write-baseline"])
@pytest.mark.parametrize(
    ("fault", "status"), [(OSError(errno.ENOSPC, "No space"), 2), (KeyboardInterrupt(), 130)]
)
def test_a_write_that_stops_halfway(cli, arguments, earlier, monkeypatch, option, fault, status):
    def half(path, data):
        path.write_text("half")
        raise fault

    monkeypatch.setattr(Path, "write_bytes", half)
    assert cli(*arguments, "--no-cache", option, earlier).status == status


def test_init_on_a_full_disk_leaves_no_file_to_be_kept(cli, tmp_path, monkeypatch):
    def full(path, data):
        raise OSError(errno.ENOSPC, "No space")

    monkeypatch.setattr(Path, "write_bytes", full)
    outcome = cli("init", tmp_path)
    assert outcome.status == 2 and f"{tmp_path}/" in outcome.err
    assert not [each for each in tmp_path.rglob("*") if each.is_file()]


def test_output_through_a_link(cli, arguments, tmp_path):
    (link := tmp_path / "link").symlink_to(target := write(tmp_path / "target", ""))
    assert cli(*arguments, "-o", link).status == 0
    assert link.is_symlink() and "adhere" in target.read_text()


@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_standard_output_on_a_disk_that_fills(tmp_path, unbuffered):
    def cap():
        resource.setrlimit(resource.RLIMIT_FSIZE, (10, 10))

    variables = {"PYTHONUNBUFFERED": unbuffered, "PYTHONDONTWRITEBYTECODE": "1"}
    with (tmp_path / "out").open("w") as file:
        done = run(["guideline", "show", "xss"], variables, stdout=file, preexec_fn=cap)
    assert done.returncode == 2
    assert done.stderr == "error: standard output cannot be written: File too large\n"


def test_closed_and_full_streams_keep_the_status(arguments):
    warned = [*arguments, "-cp", "absent.jar"]
    reading, writing = os.pipe()
    os.close(reading)
    with os.fdopen(writing, "w") as pipe, Path("/dev/full").open("w") as full:
        assert run(warned, stdout=pipe, stderr=pipe).returncode == 0
        assert run(warned, stderr=full).returncode == 0
        assert run(warned, stdout=full).returncode == 2
    assert run(warned, preexec_fn=lambda: os.close(1)).returncode == 2
