import pytest

from tests.cli.helpers import CLOSED, write


@pytest.fixture
def closed(tmp_path):
    return write(tmp_path / "closed.toml", CLOSED)


@pytest.fixture
def check(cli, closed):
    """Checks the public methods of the class `Use` against the door's guideline."""
    return lambda *arguments: cli("check", *arguments, "-g", closed, "-e", "Use#*", "-f", "json")
