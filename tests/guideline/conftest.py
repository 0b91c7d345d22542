import pytest

from tests.cli import helpers

DOOR = """\
[events]
open = "Door#open"
close = "Door#close"
"""


@pytest.fixture
def write(tmp_path):
    return lambda text, name="door.toml": helpers.write(tmp_path / name, text)


@pytest.fixture
def door(write):
    """Writes a guideline with the events `open` and `close`. Its rule starts on line 5."""
    return lambda rule: write(f"{DOOR}[rule]\n{rule}\n")
