"""Small guidelines, and ways to run and read `guideforce check`."""

import json
import os
import subprocess
import sys
import zipfile

from tests.support import ROOT

COMMAND = (sys.executable, "-m", "guideforce")

CLOSED = """\
format = 1
name = "closed"

[events]
open = "Door#open"
close = "Door#close"

[rule.automaton]
initial = "shut"
accepting = ["shut"]
transitions = [
    ["shut", "open", "ajar"],
    ["ajar", "close", "shut"],
]
"""
DOOR = "class Door { static void open() {} static void close() {} }"


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def write_jar(path, entries):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as jar:
        for name, content in entries.items():
            jar.writestr(name, content)
    return path


def entries_of(folder, prefix=""):
    files = sorted(folder.rglob("*.class"))
    return {prefix + file.relative_to(folder).as_posix(): file.read_bytes() for file in files}


def line_of(source, mark):
    (number,) = (n for n, line in enumerate(source.splitlines(), 1) if line.endswith(f"// {mark}"))
    return number


def results(outcome):
    """The results of a JSON report, by the name of the entry's method."""
    assert outcome.status in (0, 1, 3), outcome.err
    listed = json.loads(outcome.out)["results"]
    return {each["entry"].partition("#")[2].partition("(")[0]: each for each in listed}


def verdicts(outcome):
    return {name: result["verdict"] for name, result in results(outcome).items()}


def events(steps):
    return [step["event"] for step in steps if step["event"]]


def in_new_process(*arguments, **environment):
    return subprocess.run(
        [*COMMAND, *map(str, arguments)],
        cwd=ROOT,
        env={**os.environ, **{name: str(value) for name, value in environment.items()}},
        capture_output=True,
        encoding="utf-8",
        timeout=300,
    )
