import os
from pathlib import Path
from typing import NamedTuple
from uuid import uuid4

import pytest
from hypothesis import settings

from guideforce.cli.main import run
from tests.cli.helpers import CLOSED, write
from tests.wheels import repository, wheel  # noqa: F401

settings.register_profile("seeded", derandomize=True, database=None, deadline=None)
settings.load_profile("seeded")


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture(scope="session", autouse=True)
def _never_the_users_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("GUIDEFORCE_CACHE_DIR", str(tmp_path_factory.mktemp("cache")))
        patch.delenv("GUIDEFORCE_CACHE_MIB", raising=False)
        yield


@pytest.fixture(autouse=True)
def cache(_never_the_users_cache, monkeypatch):
    """Each test has a cache of its own, so that none is answered by another's run."""
    folder = Path(os.environ["GUIDEFORCE_CACHE_DIR"], uuid4().hex)
    monkeypatch.setenv("GUIDEFORCE_CACHE_DIR", str(folder))
    return folder


@pytest.fixture
def cli(capfd):
    """Runs the command line in this process, so that all tests share one JVM."""

    def invoke(*arguments):
        capfd.readouterr()
        status = run([str(argument) for argument in arguments])
        return Outcome(status, *capfd.readouterr())

    return invoke


@pytest.fixture
def closed(tmp_path):
    """The guideline that a door which is opened gets closed."""
    return write(tmp_path / "closed.toml", CLOSED)


def pytest_sessionfinish(session):
    """CI provides every system package, so there a skip is a failure."""
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("GUIDEFORCE_NO_SKIPS") and reporter.stats.get("skipped"):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED
