"""`extends`: a guideline is a stack of files, with its own on top."""

import os
from pathlib import Path
from typing import NamedTuple

from guideforce import tomlfile
from guideforce.errors import suggest
from guideforce.guideline.bundle import extensible_files
from guideforce.tomlfile import Item

FORMAT = 1
KEYS = (
    "format", "name", "extends", "description", "severity", "cwe", "help", "entries",
    "events", "rule", "taint", "subject", "assume", "examples", "expect_calls",
)  # fmt: skip
_DEEPEST = 30


class Layer(NamedTuple):
    document: Item
    keys: dict[str, Item]
    is_bundled: bool
    below: tuple[Path, ...]
    """The files that this one extends, directly or not."""
    rule: Item | None
    """Its own rule, or the one that it takes over."""


class Layers:
    def __init__(self, path: Path, *, is_bundled: bool) -> None:
        self._by_file: dict[Path, Layer] = {}
        self.top = self._add(path, (), is_bundled=is_bundled)

    def each(self, key: str) -> list[tuple[Item, bool]]:
        """Every file's value for the key, the lowest first, and whether that file is bundled."""
        layers = self._by_file.values()
        return [(layer.keys[key], layer.is_bundled) for layer in layers if key in layer.keys]

    def last(self, key: str) -> Item | None:
        return next((item for item, _ in reversed(self.each(key))), None)

    def examples(self) -> list[Item]:
        """Those of the files whose rule is the one in force."""
        layers = (each for each in self._by_file.values() if each.rule in (self.top.rule, None))
        return [layer.keys["examples"] for layer in layers if "examples" in layer.keys]

    def _add(self, path: Path, above: tuple[Path, ...], *, is_bundled: bool) -> Layer:
        if known := self._by_file.get(path.resolve()):
            return known
        document = tomlfile.load(path)
        if (version := document.table().get("format")) and version.of(int) != FORMAT:
            raise version.error(f"this GuideForce reads guideline format {FORMAT}; upgrade it")
        keys = document.table(KEYS)
        chain = (*above, path.resolve())
        below: list[Path] = []
        rules: list[Item] = []
        for item in keys["extends"].each() if "extends" in keys else ():
            file, is_named = _locate(item)
            _check_chain(item, chain, file.resolve())
            base = self._add(file, chain, is_bundled=is_bundled or is_named)
            below += [*base.below, file.resolve()]
            rules += [base.rule] if base.rule else []
        if "rule" not in keys and (
            other := next((r for r in rules if r.value != rules[0].value), None)
        ):
            raise keys["extends"].error(
                f"the rules at {rules[0].where} and {other.where} differ; add a [rule] to this file"
            )
        rule = keys.get("rule", rules[0] if rules else None)
        layer = Layer(document, keys, is_bundled, tuple(dict.fromkeys(below)), rule)
        self._by_file[path.resolve()] = layer
        return layer


def _locate(item: Item) -> tuple[Path, bool]:
    """The file that an entry of `extends` stands for, and whether it is a bundled one's name."""
    name, folder = item.text(), item.where.file.parent
    if name in (bundled := extensible_files()):
        return bundled[name], True
    if os.path.isfile(folder / name):
        return folder / name, False
    nearby = [each.name for each in folder.glob("*.toml") if each != item.where.file]
    raise item.error(
        f"'{name}' is no bundled guideline, and no file relative to this one"
        f"{suggest(name, [*nearby, *bundled])}"
    )


def _check_chain(item: Item, chain: tuple[Path, ...], file: Path) -> None:
    if file in chain:
        circle = " extends ".join(each.name for each in (*chain[chain.index(file) :], file))
        raise item.error(f"'extends' goes round in a circle: {circle}; remove one of them")
    if len(chain) > _DEEPEST:
        raise item.error(f"'extends' is more than {_DEEPEST} files deep; merge some of them")
