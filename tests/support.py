"""What many tests need: compilers, and the command line."""

import os
import re
import subprocess
from pathlib import Path

import pytest

from guideforce.frontend.java import java_home

ROOT = Path(__file__).parent.parent


def jdk(release):
    """A JDK of at least this release: the default, or from GUIDEFORCE_TEST_JDKS or /usr/lib/jvm."""
    named = filter(None, os.environ.get("GUIDEFORCE_TEST_JDKS", "").split(os.pathsep))
    for home in [java_home(), *map(Path, named), *sorted(Path("/usr/lib/jvm").glob("*"))]:
        if (home / "release").is_file() and (home / "bin" / "javac").is_file():
            version = re.search(r'JAVA_VERSION="(\d+)', (home / "release").read_text())
            if int(version[1]) >= release:
                return home
    return pytest.skip(f"needs a JDK {release}: name its folder in GUIDEFORCE_TEST_JDKS")


def javac(sources, classes, *options, classpath=(), release=17):
    """Compiles the source files into the folder `classes`, which it returns."""
    command = [jdk(release) / "bin" / "javac", "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"]
    command += ["-nowarn", "-proc:none", "-encoding", "UTF-8", "--release", str(release)]
    command += ["-cp", os.pathsep.join(map(str, classpath or [classes])), "-d", classes]
    done = subprocess.run([*command, *options, *sources], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return classes


def compile_java(folder, *options, classpath=(), release=17, **sources):
    """Compiles Java text, given by class name, in a folder. Returns the folder of classes."""
    (folder / "src").mkdir(parents=True, exist_ok=True)
    files = [folder / "src" / f"{name}.java" for name in sources]
    for file, text in zip(files, sources.values(), strict=True):
        file.write_text(text, encoding="utf-8")
    return javac(files, folder / "classes", *options, classpath=classpath, release=release)
