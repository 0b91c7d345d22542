"""Who types a part makes no difference, and no worker outlives the check."""

import os
import subprocess
from dataclasses import replace

import pytest

from guideforce.checker.checking import run_check
from guideforce.checker.parts import crew
from guideforce.checker.parts.worker import Worker
from guideforce.errors import StoppedError
from guideforce.inference.bounds import Bounds
from tests.frontend.test_bridges import children, needs_proc
from tests.parts.channels import CHANNELS, holder, reader, writer
from tests.parts.conftest import APART
from tests.support import compile_java

pytestmark = needs_proc


@pytest.fixture(scope="module")
def classes(tmp_path_factory, classpath):
    sources = {}
    for n, channel in enumerate(list(CHANNELS.values())[::3]):
        sources[f"Held{n}"] = holder(f"Held{n}", channel)
        sources[f"Read{n}"] = reader(f"Read{n}", channel, f"Held{n}")
        sources[f"Write{n}"] = writer(f"Write{n}", channel, f"Held{n}")
    return compile_java(tmp_path_factory.mktemp("crew"), classpath=classpath, **sources)


@pytest.fixture(scope="module")
def alone(apart, classes):
    return run_check(apart(classes))


@pytest.fixture(autouse=True)
def _no_process_is_left():
    before = children(os.getpid())
    yield
    assert children(os.getpid()) <= before


@pytest.fixture
def workers(monkeypatch):
    """They are waited for, or this process would have done so small a program by itself."""
    hired = []

    def hire(options, inputs):
        hired.append(worker := Worker(options, inputs))
        assert worker.is_ready.wait(120)
        return worker

    monkeypatch.setattr(crew, "Worker", hire)
    return hired


def test_workers_give_the_same_report(apart, classes, alone, workers, started):
    assert run_check(apart(classes, jobs=3)) == alone
    assert len(workers) == 2 and len(started) < len(alone.results)


def test_a_killed_worker_gives_no_verdict(apart, classes, workers, monkeypatch):
    real = Worker.do

    def killed(worker, task):
        worker._process.kill()
        return real(worker, task)

    monkeypatch.setattr(Worker, "do", killed)
    with pytest.raises(StoppedError, match="a worker was killed"):
        run_check(apart(classes, jobs=2))


def test_ctrl_c_ends_the_workers(apart, classes, workers):
    def interrupt(phase, done, total):
        if phase == "Typing parts" and done > 1:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        run_check(apart(classes, jobs=2, progress=interrupt))
    assert workers[0]._process.returncode is not None


def test_one_process_does_it_all_where_no_other_can_start(apart, classes, alone, monkeypatch):
    def refuse(*_, **__):
        raise BlockingIOError

    monkeypatch.setattr(subprocess, "Popen", refuse)
    assert run_check(apart(classes, jobs=2)) == alone


def test_a_worker_that_finds_other_inputs_takes_no_part(apart, classes):
    worker = Worker(apart(classes), "the digest before an edit")
    worker._greeting.join()
    worker.close()
    assert not worker.is_ready.is_set()


def test_a_part_that_is_too_large_leads_to_one_piece(apart, classes, workers):
    hurried = {"most_steps": 20, "most_passes": 0}
    report = run_check(apart(classes, jobs=2, bounds=replace(APART, **hurried)))
    assert report == run_check(apart(classes, bounds=Bounds(**hurried)))
    assert any("only sketched" in warning for warning in report.warnings)
