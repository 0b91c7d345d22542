import pytest


@pytest.fixture
def check(cli, closed):
    """Checks the public methods of the class `Use` against the door's guideline."""
    return lambda *arguments: cli("check", *arguments, "-g", closed, "-e", "Use#*", "-f", "json")
