"""Builds the wheel once for all tests, in a copy, because a build rewrites the jars."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT

SOURCES = ("guideforce", "jvm", "configs", "examples", "docs", "securibench")
FILES = (
    ".gitignore",
    "LICENSE",
    "Makefile",
    "README.md",
    "hatch_build.py",
    "hatch_native.py",
    "pyproject.toml",
)


def run(*command, cwd, path=None):
    hidden = ("PYTHONPATH", "MAKEFLAGS", "MAKELEVEL", *(["JAVA_HOME"] if path else []))
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    environment["GUIDEFORCE_NATIVE"] = "0"  # Compiling takes a minute.
    environment |= {"PATH": str(path)} if path else {}
    return subprocess.run(command, cwd=cwd, env=environment, capture_output=True, encoding="utf-8")


def succeed(*command, cwd, path=None):
    done = run(*command, cwd=cwd, path=path)
    assert done.returncode == 0, done.stdout + done.stderr
    return done


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    """The work tree without what `.gitignore` lists, as a repository of one commit."""
    folder = tmp_path_factory.mktemp("repository")
    for name in (name for name in SOURCES if (ROOT / name).is_dir()):
        shutil.copytree(ROOT / name, folder / name)
    for name in FILES:
        shutil.copy(ROOT / name, folder)
    git = "git", "-c", "user.name=Test", "-c", "user.email=test@example.org"
    for command in ("init -q", "add .", "commit -q --no-gpg-sign -m Copy", "clean -qfdX"):
        succeed(*git, *command.split(), cwd=folder)
    return folder


@pytest.fixture(scope="session")
def wheel(repository, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    succeed("git", "clone", "-q", repository, "clone", cwd=folder)
    succeed(sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "./clone", cwd=folder)
    shutil.rmtree(folder / "clone")
    (built,) = folder.glob("*.whl")
    return built
