"""Turns what the user names (files, folders, bundled guidelines) into guidelines."""

import os
from collections.abc import Iterable
from pathlib import Path

from guideforce.errors import InputError, suggest
from guideforce.guideline.bundle import bundled_files, bundled_groups
from guideforce.guideline.layers import Layers
from guideforce.guideline.model import Guideline
from guideforce.guideline.reader import guideline_of, read_guideline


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
        return _load_folder(files)
    bundled = {each: [file] for each, file in bundled_files().items()} | bundled_groups()
    if name in bundled:
        return [read_guideline(file, is_bundled=True) for file in bundled[name]]
    if path.is_dir():
        raise InputError(f"{name}: holds no .toml file; name a guideline, or a folder of them")
    nearby = [str(each) for each in path.parent.glob("*.toml")]
    advice = suggest(name, [*nearby, *bundled])
    raise InputError(f"{name}: no such file, folder or bundled guideline{advice}")


def _load_folder(files: Iterable[Path]) -> list[Guideline]:
    """A file without a rule is no guideline, if another in the folder extends it."""
    stacks = {file.resolve(): Layers(file, is_bundled=False) for file in files}
    extended = {file for layers in stacks.values() for file in layers.top.below}
    return [guideline_of(s) for file, s in stacks.items() if s.top.rule or file not in extended]
