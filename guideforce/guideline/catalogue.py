"""Turns what the user names (files, folders, bundled guidelines) into guidelines."""

import os
from collections.abc import Iterable
from pathlib import Path

from guideforce.errors import InputError, suggest
from guideforce.guideline.model import Guideline
from guideforce.guideline.reader import read_guideline
from guideforce.resources import bundled


def bundled_files() -> dict[str, Path]:
    return {path.stem: path for path in sorted(bundled("configs").glob("*.toml"))}


def load_guidelines(names: Iterable[str | os.PathLike[str]]) -> list[Guideline]:
    """Sorted by name, so that the order in which they are given changes nothing."""
    found: dict[str, Guideline] = {}
    for name in map(os.fsdecode, names):
        for guideline in _load(name):
            other = found.setdefault(guideline.name, guideline)
            if other.file.resolve() != guideline.file.resolve():
                raise InputError(
                    f"{guideline.file}: the name '{guideline.name}' is also that of {other.file};"
                    " rename one"
                )
    if not found:
        raise InputError("no guideline is given; name one with -g")
    return [found[name] for name in sorted(found)]


def _load(name: str) -> list[Guideline]:
    path = Path(name)
    if path.is_file():
        return [read_guideline(path)]
    files = sorted(path.glob("*.toml")) if path.is_dir() else []
    if files:
        return list(map(read_guideline, files))
    if name in bundled_files():
        return [read_guideline(bundled_files()[name], is_bundled=True)]
    if path.is_dir():
        raise InputError(f"{name}: holds no .toml file; name a guideline, or a folder of them")
    nearby = [str(each) for each in path.parent.glob("*.toml")]
    advice = suggest(name, [*nearby, *bundled_files()])
    raise InputError(f"{name}: no such file, folder or bundled guideline{advice}")
