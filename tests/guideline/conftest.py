import pytest

DOOR = """\
[events]
open = "Door#open"
close = "Door#close"
"""


@pytest.fixture
def write(tmp_path):
    def written(text, name="door.toml"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    return written


@pytest.fixture
def door(write):
    """Writes a guideline with the events `open` and `close`. Its rule starts on line 5."""
    return lambda rule: write(f"{DOOR}[rule]\n{rule}\n")
