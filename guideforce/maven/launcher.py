"""Runs Maven, and picks the reason for a failure out of its log."""

import os
import re
import shutil
import subprocess
from collections.abc import Sequence
from itertools import takewhile
from pathlib import Path

from guideforce.errors import InputError

_ASKING = "GUIDEFORCE_ASKING_MAVEN"
_COLOUR = re.compile(r"\x1b\[[0-9;]*m")
_CLOSING_ADVICE = re.compile(r"\[ERROR\] (-> \[Help 1\]|To see the full stack trace)")
_MOST_LINES = 40


class MavenError(InputError):
    def __init__(self, root: Path, status: int, log: str) -> None:
        super().__init__(f"Maven failed in {root} with status {status}; its reason is above")
        self.reason = _reason(log)


def is_nested() -> bool:
    """Whether this process was started by a Maven that GuideForce itself started."""
    return _ASKING in os.environ


def run_maven(root: Path, arguments: Sequence[str]) -> None:
    # The run is short, so the quick compiler finishes it soonest. The user's options come later.
    options = f"-XX:TieredStopAtLevel=1 {os.environ.get('MAVEN_OPTS', '')}"
    command = [*_launcher(root), "--batch-mode", "--quiet", *arguments]
    try:
        done = subprocess.run(
            command,
            cwd=root,
            env=os.environ | {_ASKING: "1", "MAVEN_OPTS": options},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            errors="replace",
            check=False,
        )
    except OSError as error:
        raise InputError(f"{command[0]}: cannot be run: {error.strerror}") from error
    if done.returncode:
        raise MavenError(root, done.returncode, done.stdout)


def _launcher(root: Path) -> list[str]:
    for folder in takewhile(lambda each: (each / "pom.xml").is_file(), [root, *root.parents]):
        wrapper = folder / ("mvnw.cmd" if os.name == "nt" else "mvnw")
        if wrapper.is_file():
            # A wrapper that was committed on Windows has lost its permission to execute.
            return [str(wrapper)] if os.access(wrapper, os.X_OK) else ["sh", str(wrapper)]
    home = os.environ.get("MAVEN_HOME")
    if maven := shutil.which("mvn") or (home and shutil.which("mvn", path=Path(home, "bin"))):
        return [maven]
    raise InputError("no Maven found: install it and put mvn on PATH, or add mvnw to the project")


def _reason(log: str) -> list[str]:
    lines = [line.rstrip() for line in _COLOUR.sub("", log).splitlines()]
    before_advice = takewhile(lambda line: not _CLOSING_ADVICE.match(line), lines)
    told = [line.removesuffix(" -> [Help 1]") for line in before_advice]
    told = [line for line in dict.fromkeys(told) if line not in ("", "[ERROR]")]
    first = next((i for i, line in enumerate(told) if line.startswith("[ERROR]")), None)
    return told[-_MOST_LINES:] if first is None else told[first : first + _MOST_LINES]
