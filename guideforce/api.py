"""`guideforce.check`."""

import os
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import TypeAlias

from msgspec import structs

from guideforce.cache.reports import cached_check
from guideforce.checker.options import Options
from guideforce.errors import InputError
from guideforce.frontend.bridge import BridgeName
from guideforce.frontend.classpath import expand
from guideforce.guideline.catalogue import load_guidelines
from guideforce.guideline.patterns import parse_pattern
from guideforce.report.model import CERTAINTIES, Certainty, Report

Name: TypeAlias = str | os.PathLike[str]
Names: TypeAlias = Name | Iterable[Name]


def check(
    inputs: Names,
    guidelines: Names,
    classpath: Names = (),
    entries: str | Iterable[str] = (),
    *,
    models: Names = (),
    timeout: float | None = None,
    bridge: BridgeName = "jpype",
    use_cache: bool = False,
    fail_on: Certainty = "possible",
) -> Report:
    """Checks class files, folders, jars or wars against guidelines, as `guideforce check` does.

    It reads no `guideforce.toml`, so no finding is baselined, suppressed or excluded, and it
    leaves the cache alone unless `use_cache` is set. With `fail_on="traced"`, possible findings
    do not give the report an `exit_status` of 1.
    Raises InputError for an input, guideline or option that cannot be used.
    """
    if fail_on not in CERTAINTIES:
        raise InputError(f"fail_on cannot be '{fail_on}'; choose possible or traced")
    asked = options(inputs, guidelines, classpath, entries, models, timeout, bridge)
    return structs.replace(cached_check(replace(asked, use_cache=use_cache)), fail_on=fail_on)


def options(
    inputs: Names,
    guidelines: Names,
    classpath: Names = (),
    entries: str | Iterable[str] = (),
    models: Names = (),
    timeout: float | None = None,
    bridge: BridgeName = "jpype",
) -> Options:
    if not (paths := tuple(map(Path, _listed(inputs)))):
        raise InputError("no input is given; name a jar, a class file or a folder of classes")
    if bridge not in ("jpype", "py4j"):
        raise InputError(f"there is no bridge '{bridge}'; choose jpype or py4j")
    if timeout is not None and not timeout > 0:
        raise InputError(f"the timeout cannot be {timeout}; give a number of seconds above 0")
    return Options(
        inputs=paths,
        guidelines=tuple(load_guidelines(_listed(guidelines))),
        classpath=tuple(expand(_listed(classpath))),
        entries=tuple(parse_pattern(entry, "--entry") for entry in _listed(entries)),
        models=tuple(map(Path, _listed(models))),
        bridge=bridge,
        timeout=timeout,
    )


def _listed(names: Names) -> list[str]:
    return list(map(os.fsdecode, [names] if isinstance(names, str | os.PathLike) else names))
