import json

import pytest

from tests.cli.helpers import write

BANNED = """\
format = 1
name = "banned"

[events]
erase = "Disk#erase"

[rule]
ltl = "G !erase"
"""


@pytest.fixture
def project(tmp_path, monkeypatch):
    """The working directory: the root of a repository, with a guideline in it."""
    (tmp_path / ".git").mkdir()
    write(tmp_path / "banned.toml", BANNED)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def check(cli, project):
    """The exit status and the JSON report."""

    def run(*arguments):
        status, out, err = cli("check", *arguments, "-f", "json")
        assert status in (0, 1, 3), err
        return status, json.loads(out)

    return run
