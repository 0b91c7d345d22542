"""Runs the examples of the manual."""

import re
import shlex
from pathlib import Path

import pytest

from tests.support import ROOT, javac


def listings(page):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.findall(r"^```(\w+)\n(.*?)^```$", text, re.MULTILINE | re.DOTALL)


def save(text):
    """A listing's first line may name its file."""
    named = re.match(r"(?:#|//) (\S+)\n", text)
    path = Path(named[1] if named else "example.toml")
    path.write_text(text, encoding="utf-8")
    return path


@pytest.mark.parametrize("page", ["guidelines.md", "patterns.md", "tutorial.md"])
def test_the_guidelines_pass_their_examples(cli, page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    texts = [text for language, text in listings(page) if language == "toml"]
    assert texts
    for text in texts:
        path = save(text)
        if "[events]" in text:
            outcome = cli("guideline", "test", path)
            assert (outcome.status, outcome.err) == (0, ""), text
            assert "examples are right" in outcome.out, text


def test_the_tutorial(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    statuses = []
    for language, text in listings("tutorial.md"):
        if language != "console":
            save(text)
            continue
        for command, shown in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", text, re.MULTILINE):
            match shlex.split(command):
                case ["javac", "-d", classes, *sources]:
                    javac(sources, classes)
                case ["echo", "$?"]:
                    assert int(shown) == statuses[-1]
                case ["guideforce", *arguments]:
                    outcome = cli(*arguments)
                    statuses.append(outcome.status)
                    assert outcome.err == ""
                    for line in shown.splitlines():
                        assert line == "..." or line in outcome.out
                case _:
                    pytest.fail(command)
    assert statuses == [0, 0, 1, 0, 1, 0]
