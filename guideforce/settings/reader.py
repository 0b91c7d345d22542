"""Finds and reads `guideforce.toml`, which docs/settings.md describes."""

import os
from dataclasses import dataclass
from pathlib import Path

from guideforce import tomlfile
from guideforce.errors import suggest
from guideforce.frontend.classpath import expand
from guideforce.guideline.bundle import bundled_files, bundled_groups
from guideforce.guideline.patterns import Pattern, parse_pattern
from guideforce.report.model import CERTAINTIES, Certainty
from guideforce.settings.scopes import Scope, read_scope
from guideforce.settings.suppressions import Suppression, read_suppression
from guideforce.tomlfile import Item

FILE_NAME = "guideforce.toml"
FORMAT = 1
_KEYS = (
    "format", "guidelines", "entries", "exclude", "baseline", "models", "classpath",
    "source_roots", "timeout", "effort", "fail_on", "suppress",
)  # fmt: skip


@dataclass(frozen=True)
class Settings:
    guidelines: tuple[str, ...] = ()
    entries: tuple[Pattern, ...] = ()
    exclude: tuple[Scope, ...] = ()
    baseline: Path | None = None
    models: tuple[Path, ...] = ()
    classpath: tuple[Path, ...] = ()
    source_roots: tuple[Path, ...] = ()
    timeout: float | None = None
    effort: int = 1
    suppressions: tuple[Suppression, ...] = ()
    fail_on: Certainty = "possible"


def find_settings(start: Path) -> Path | None:
    """The nearest file in the folder or above it, but not above the root of its repository."""
    absolute = start.resolve()
    for folder in (absolute, *absolute.parents):
        if os.path.isfile(file := folder / FILE_NAME):
            return file if start.is_absolute() else Path(os.path.relpath(file))
        if os.path.exists(folder / ".git"):
            break
    return None


def read_settings(file: Path) -> Settings:
    document = tomlfile.load(file)
    if (version := document.table().get("format")) and version.of(int) != FORMAT:
        raise version.error(f"this GuideForce reads settings format {FORMAT}; upgrade it")
    table = document.table(_KEYS)

    def each(key: str) -> list[Item]:
        return table[key].each() if key in table else []

    return Settings(
        guidelines=tuple(map(_guideline, each("guidelines"))),
        entries=tuple(parse_pattern(item.text(), str(item.where)) for item in each("entries")),
        exclude=tuple(map(read_scope, each("exclude"))),
        baseline=_path(table["baseline"]) if "baseline" in table else None,
        models=tuple(map(_existing, each("models"))),
        classpath=tuple(expand((item.text() for item in each("classpath")), file.parent)),
        source_roots=tuple(map(_existing, each("source_roots"))),
        timeout=_seconds(table["timeout"]) if "timeout" in table else None,
        effort=_factor(table["effort"]) if "effort" in table else 1,
        suppressions=tuple(map(read_suppression, each("suppress"))),
        fail_on=_certainty(table["fail_on"]) if "fail_on" in table else "possible",
    )


def _path(item: Item) -> Path:
    """A backslash separates on every system, since a team shares the file."""
    if not item.text() or not item.text().isprintable():
        raise item.error(f"'{item.name}' must be a path; write it with forward slashes")
    return item.where.file.parent / item.text().replace("\\", "/")


def _existing(item: Item) -> Path:
    if not os.path.exists(path := _path(item)):
        advice = suggest(item.text(), _neighbours(item)) or f"; paths start at {FILE_NAME}"
        raise item.error(f"there is no file or folder '{item.text()}'{advice}")
    return path


def _guideline(item: Item) -> str:
    path, bundled = _path(item), [*bundled_files(), *bundled_groups()]
    if os.path.isfile(path) or (os.path.isdir(path) and any(path.glob("*.toml"))):
        return str(path)
    if item.text() in bundled:
        return item.text()
    others = (name for name in _neighbours(item) if name != item.text())
    raise item.error(
        f"'{item.text()}' is no guideline file, folder of them or bundled guideline"
        + suggest(item.text(), [*others, *bundled])
    )


def _neighbours(item: Item) -> list[str]:
    written = Path(item.text()).parent
    return [(written / each.name).as_posix() for each in _path(item).parent.glob("[!.]*")]


def _seconds(item: Item) -> float:
    if type(item.value) not in (int, float) or not item.value > 0:
        raise item.error("'timeout' must be a number of seconds above 0, without quotes")
    return float(item.value)


def _factor(item: Item) -> int:
    if type(item.value) is not int or item.value < 1:
        raise item.error("'effort' must be a whole number from 1 on, without quotes")
    return item.value


def _certainty(item: Item) -> Certainty:
    for certainty in CERTAINTIES:
        if item.value == certainty:
            return certainty
    advice = suggest(str(item.value), CERTAINTIES)
    raise item.error(f"'fail_on' must be 'possible' or 'traced'{advice}")
