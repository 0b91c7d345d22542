"""Finds the Java runtime and the exporter's jars."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from guideforce.errors import InputError

# Lowering is a short job: the quick compiler and the simple collector finish it soonest.
JVM_OPTIONS = ("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xshare:auto")

JVM_VARIABLES = ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")

_OLDEST = 17


def java_home() -> Path:
    """The runtime that JAVA_HOME names, or else the one on the PATH."""
    named = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=str(Path(named, "bin")) if named else None)
    if java is None and named:
        raise InputError(f"JAVA_HOME is {named}, which has no bin/java: correct it or unset it")
    if java is None:
        raise InputError(f"no Java found: install Java {_OLDEST} or later, or set JAVA_HOME")
    home = Path(java).resolve().parent.parent
    if not (home / "release").is_file():
        home = _ask_launcher(java)
    release = home / "release"
    version = re.search(r'JAVA_VERSION="(\d+)', release.read_text()) if release.is_file() else None
    if version is None or int(version[1]) < _OLDEST:
        raise InputError(f"{home} is too old: install Java {_OLDEST} or later, or set JAVA_HOME")
    return home


def can_start(home: Path) -> bool:
    """A JVM that fails to start inside this process ends it, with the status of a violation.

    So where options or a cap on memory may be in its way, one is tried outside first.
    """
    if not (any(map(os.environ.get, JVM_VARIABLES)) or _is_memory_capped()):
        return True
    command = [str(home / "bin" / "java"), *JVM_OPTIONS, "-version"]
    return subprocess.run(command, capture_output=True, check=False).returncode == 0


def _is_memory_capped() -> bool:
    if sys.platform == "win32":
        return False
    import resource

    limits = (resource.RLIMIT_AS, resource.RLIMIT_DATA)
    return any(resource.getrlimit(each)[0] != resource.RLIM_INFINITY for each in limits)


def exporter_jars() -> list[str]:
    jars = sorted(Path(__file__).with_name("jars").glob("*.jar"))
    if not jars:
        raise InputError("GuideForce's jars are not built: run 'make build', or install its wheel")
    return [str(jar) for jar in jars]


def _ask_launcher(java: str) -> Path:
    """For a shim that stands in for the real launcher, as on macOS and with version managers."""
    command = [java, "-XshowSettings:properties", "-version"]
    settings = subprocess.run(command, capture_output=True, text=True, check=False).stderr
    home = re.search(r"java\.home = (.+)", settings)
    if home is None:
        raise InputError(
            f"{java} does not start: install Java {_OLDEST} or later, or set JAVA_HOME"
        )
    return Path(home[1].strip())
