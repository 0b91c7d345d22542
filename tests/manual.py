"""Reads the listings of the README and the manual, and runs the commands in them."""

import re
import shlex
import subprocess
from pathlib import Path

import pytest

from tests.support import ROOT, javac


def listings(page):
    """The language and the text of each."""
    text = (ROOT / page).read_text(encoding="utf-8")
    return re.findall(r"^```(\w+)\n(.*?)^```$", text, re.MULTILINE | re.DOTALL)


def save(text):
    """A listing's first line may name its file."""
    named = re.match(r"(?:#|//) (\S+)\n", text)
    path = Path(named[1] if named else "example.toml")
    path.write_text(text, encoding="utf-8")
    return path


def follow(page, cli):
    """Does what a page shows, in the current folder. Returns GuideForce's exit statuses."""
    statuses = []
    for language, text in listings(page):
        if language in ("java", "toml"):
            save(text)
        steps = re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text, re.MULTILINE)
        for command, shown in steps if language == "console" else ():
            match shlex.split(command):
                case [".", ".venv/bin/activate"]:
                    pass
                case ["mvn", *arguments]:
                    subprocess.run(["mvn", "-B", *arguments], check=True)
                case ["javac", "-d", classes, *sources]:
                    javac(sources, classes)
                case ["echo", "$?"]:
                    assert int(shown) == statuses[-1]
                case ["guideforce", *arguments]:
                    outcome = cli(*arguments)
                    statuses.append(outcome.status)
                    assert outcome.err == ""
                    assert _fits(outcome.out, shown), f"$ {command}\n{outcome.out}"
                case _:
                    pytest.fail(f"no test runs this command: {command}")
    return statuses


def _fits(output, shown):
    """A line `...` stands for any lines."""
    lines = (
        r"(?:.*\n)*" if line == "..." else re.escape(f"{line}\n") for line in shown.splitlines()
    )
    return re.fullmatch("".join(lines), output)
