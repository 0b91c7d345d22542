#!/bin/sh
# Runs the GuideForce that this project uses, installing it first if need be. Commit this file.
# To sh, the next lines find a Python and hand it this file. To Python, they are a string.
""":"
for python in python3 python python3.14 python3.13 python3.12 python3.11; do
    if "$python" -I -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
        exec "$python" -I "$0" "$@"
    fi
done
echo "guideforcew: no Python found: install Python 3.11 or later and put it on PATH" >&2
exit 2
"""

import hashlib
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NoReturn

VERSION = ""
# A wheel or folder, relative to this file, or a URL that pip takes. GUIDEFORCE_SOURCE overrides it.
SOURCE = ""

SKIP = re.compile(r"-Dguideforce\.skip(?:=(.*))?")
URL = re.compile(r"[a-z][a-z0-9+]+://")
PYTHON = "Scripts/python.exe" if os.name == "nt" else "bin/python"


def main(arguments: list[str]) -> NoReturn:
    if is_skipped([*os.environ.get("MAVEN_CMD_LINE_ARGS", "").split(), *arguments]):
        say("skipped, because guideforce.skip is set")
        sys.exit(0)
    command = find_or_install() + [word for word in arguments if not SKIP.fullmatch(word)]
    if os.name == "nt":  # There, exec does not keep the exit status.
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)


def is_skipped(words: list[str]) -> bool:
    values = [match[1] for match in map(SKIP.fullmatch, words) if match]
    return bool(values) and (values[-1] is None or values[-1].lower() == "true")


def find_or_install() -> list[str]:
    source = os.environ.get("GUIDEFORCE_SOURCE") or SOURCE
    home = Path(os.environ.get("GUIDEFORCE_HOME") or Path.home() / ".guideforce").absolute()
    key = hashlib.sha256(repr((source, sys.base_prefix, sys.version)).encode()).hexdigest()[:12]
    environment = home / f"{VERSION}-{key}"
    if not (environment / PYTHON).exists():
        if (found := shutil.which("guideforce")) and version_of([found]) == VERSION:
            return [found]
        install(source, environment)
    return command_in(environment)


def command_in(environment: Path) -> list[str]:
    return [str(environment / PYTHON), "-I", "-m", "guideforce"]


def version_of(command: list[str]) -> str:
    try:
        answer = subprocess.run([*command, "--version"], capture_output=True, text=True)
    except OSError:
        return ""
    return answer.stdout.strip().removeprefix("guideforce ")


def install(source: str, environment: Path) -> None:
    """An environment gets its name only once it is whole, so no run ever sees half of one."""
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    environment.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix="partial-", dir=environment.parent) as scratch:
        wanted, draft = requirement(source, Path(scratch)), Path(scratch, "environment")
        say(f"installing GuideForce {VERSION} into {environment}")
        run([sys.executable, "-I", "-m", "venv", str(draft)], "Python could not make a venv")
        pip = [str(draft / PYTHON), "-I", "-m", "pip", "--disable-pip-version-check"]
        run([*pip, "install", "--quiet", wanted], "pip could not install GuideForce")
        if (found := version_of(command_in(draft))) != VERSION:
            fail(f"the source gives version {found or 'unknown'}, but VERSION here is {VERSION}")
        if environment.exists() and not (environment / PYTHON).exists():
            shutil.rmtree(environment)
        try:
            draft.rename(environment)
        except OSError:
            if not (environment / PYTHON).exists():  # Else another wrapper finished first.
                raise


def requirement(source: str, scratch: Path) -> str:
    """Never a bare name: what a package index has under it is not GuideForce."""
    if URL.match(source):
        return f"guideforce @ {source}"
    path = Path(__file__).resolve().parent / source
    if not source or not path.exists():
        fail(
            f"GuideForce {VERSION} is not on PATH, and "
            + (f"there is no {path}" if source else "no source is recorded")
            + "; set SOURCE in guideforcew, or GUIDEFORCE_SOURCE, to its wheel, folder or git+ URL"
        )
    if path.is_dir():  # A build writes into the tree that it builds.
        unwanted = shutil.ignore_patterns(".git", ".venv", "target", scratch.name)
        path = shutil.copytree(path, scratch / "source", symlinks=True, ignore=unwanted)
    return f"guideforce @ {path.resolve().as_uri()}"


def run(command: list[str], failure: str) -> None:
    """A build server may install for every job, and compiling would cost more than it saves."""
    variables = {"GUIDEFORCE_NATIVE": "0", **os.environ}
    if subprocess.call(command, stdin=subprocess.DEVNULL, stdout=sys.stderr, env=variables):
        fail(f"{failure}; its reason is above")


def say(message: str) -> None:
    print(f"guideforcew: {message}", file=sys.stderr, flush=True)


def fail(message: str) -> NoReturn:
    say(message)
    sys.exit(2)


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
    except OSError as error:
        fail(str(error))
