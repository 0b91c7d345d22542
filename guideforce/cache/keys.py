"""Everything that a report depends on."""

import os
import sys
import time
from collections.abc import Iterable
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

import lark
import msgspec

from guideforce.cache.snapshot import Snapshot
from guideforce.checker.options import Options
from guideforce.frontend.java import JVM_VARIABLES, java_home
from guideforce.resources import bundled

_PACKAGE = Path(__file__).parent.parent
_IMPORTED = time.time_ns()
_UNUSED_DATA = ("__pycache__", "classes", "examples", "securibench")


class ReplacedError(Exception):
    """GuideForce's files are newer than this process, so they may not be the code that runs."""


def settings_of(options: Options) -> Snapshot:
    """What a summary of library code depends on besides classes: the tool, JDK and models."""
    snapshot = Snapshot()
    snapshot.add_values(_tool(), _jdk())
    for path in options.models:
        snapshot.add(path, lambda entry: entry.name.lower().endswith(".model"))
    return snapshot


def with_classes(settings: Snapshot, options: Options) -> Snapshot:
    """All but the libraries that manifests name, for finding those means opening every jar."""
    snapshot = settings.copy()
    # The guidelines are in it as they were read, with all that they extend.
    snapshot.add_values(repr(options))
    for path in options.inputs:
        snapshot.add(path)
    add_libraries(snapshot, options.classpath)
    return snapshot


def add_libraries(snapshot: Snapshot, paths: Iterable[Path]) -> None:
    for path in paths:
        snapshot.add(path, lambda entry: entry.is_dir() or entry.name.lower().endswith(".class"))


def _tool() -> tuple[str | None, ...]:
    """Its code, grammars, models and jars; and what runs them."""
    files = Snapshot()
    files.add(_PACKAGE, lambda entry: entry.name not in _UNUSED_DATA)
    files.add(bundled("lib"))
    if any(s.changed > _IMPORTED and os.path.isfile(name) for name, s in files.stamps.items()):
        raise ReplacedError
    try:
        release = version("guideforce")
    except PackageNotFoundError:
        release = None
    return files.digest, release, sys.version, lark.__version__, msgspec.__version__


def _jdk() -> tuple[object, ...]:
    """Its build is named in `release`. Its classes, 130 MB of them, go by size and time."""
    home = java_home()
    modules = (home / "lib" / "modules").stat()
    variables = [os.environ.get(name) for name in JVM_VARIABLES]
    return home, (home / "release").read_bytes(), modules.st_size, modules.st_mtime_ns, variables
