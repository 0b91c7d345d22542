"""Model files, split into their lines. A line's FJ is parsed only when a call needs it.

docs/models.md describes the format.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path

from guideforce.errors import InputError, suggest
from guideforce.names import MODEL_PACKAGE, MethodRef, simple_name
from guideforce.textfile import read_text

FORMAT = 1
INTERNAL = "$"
"""Starts the name of a method that only models have, and only models call."""

_NAMES = r"[\w$.]+(?:\s*,\s*[\w$.]+)*"
_HEADER = re.compile(r"(\w+\s+)*(class|model)\s")
_CLASS = re.compile(rf"((?:(?:exact|immutable)\s+)*)class\s+({_NAMES})")
_MODEL = re.compile(rf"model\s+(\w+)\s+extends\s+({_NAMES})")
_FIELD = re.compile(r"field\s+([a-z]\w*)\s*:\s*([\w$.\[\]]+)")
_REAL_FIELD = re.compile(r"field\s+([\w$.]+#[\w$]+)\s*(?::\s*([\w$.]+))?")
_LISTING = re.compile(rf"(stable|finite)\s+({_NAMES})")
_SHAPE = re.compile(r"shape\s+(\w+)\s*=(.*)", re.DOTALL)
_HELPER = re.compile(
    r"(?:(endless|readonly)\s+)?helper\s+(\w+)\s*\(([\w\s,]*)\)\s*=(.*)", re.DOTALL
)
_METHOD = r"([\w$*]+|<init>)(?:\(([^()]*)\))?"
_LINE = re.compile(
    rf"((?:(?:total|inherited|exact|readonly)\s+)*)({_METHOD}(?:\s*,\s*{_METHOD})*)\s*=", re.ASCII
)
"""Format 1 has the flag `readonly`, here and on a helper. It has no effect."""
_KEYWORDS = (
    *("format", "class", "model", "field", "stable", "finite"),
    *("shape", "helper", "endless", "readonly"),
)


@dataclass(frozen=True)
class Text:
    """FJ, and where it stands."""

    code: str
    file: Path
    line: int

    def error(self, message: str, line: int = 1) -> InputError:
        return InputError(f"{self.file}:{self.line + max(line, 1) - 1}: {message}")


@dataclass(frozen=True)
class MethodPattern:
    name: str
    params: tuple[str, ...] | None
    """Simple or full names; `_` is any one type, and a last `..` any number."""

    def matches(self, ref: MethodRef) -> bool:
        if ref.name != self.name and not (
            "*" in self.name and ref.name != "<init>" and fnmatchcase(ref.name, self.name)
        ):
            return False
        if self.params is None:
            return True
        wanted, given = self.params, ref.params
        if wanted[-1:] == ("..",):
            wanted, given = wanted[:-1], given[: len(wanted) - 1]
        return len(wanted) == len(given) and all(
            one in ("_", other, simple_name(other))
            for one, other in zip(wanted, given, strict=True)
        )


@dataclass(frozen=True, eq=False)
class Line:
    patterns: tuple[MethodPattern, ...]
    text: Text
    total: bool
    """The method throws nothing but what the model says."""
    inherited: bool
    """For a constructor: it stands for those of subclasses too."""
    exact: bool
    """The method calls nothing on `this` but what the model says."""
    is_bundled: bool


@dataclass(frozen=True)
class Helper:
    params: tuple[str, ...]
    text: Text
    endless: bool
    """Its FJ repeats for ever, unless it throws."""


@dataclass
class Catalogue:
    classes: dict[str, list[Line]] = field(default_factory=dict)
    immutable: set[str] = field(default_factory=set)
    parents: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """The supertypes of each class that exists only in the models."""
    fields: dict[str, str] = field(default_factory=dict)
    real_fields: dict[str, str | None] = field(default_factory=dict)
    """The library's fields that models keep up, as `Class#name`; for a static one, its class."""
    stable_fields: set[str] = field(default_factory=set)
    """Those that only models change, even once the object has been given to unknown code."""
    finite: set[str] = field(default_factory=set)
    """The model classes of iterators that come to an end."""
    shapes: dict[str, Text] = field(default_factory=dict)
    helpers: dict[str, Helper] = field(default_factory=dict)
    user_lines: list[tuple[str, Line]] = field(default_factory=list)
    declared_types: list[tuple[str, Text]] = field(default_factory=list)
    """The types that the user's declarations name, and where."""


def load_catalogue(user_files: Iterable[Path] = ()) -> Catalogue:
    """The bundled models, and the user's, which take precedence."""
    catalogue = Catalogue()
    for path in sorted(Path(__file__).with_name("library").glob("*.model")):
        _read(catalogue, path, is_bundled=True)
    catalogue.declared_types.clear()
    for given in user_files:
        for path in sorted(given.glob("*.model")) if given.is_dir() else [given]:
            add_user_file(catalogue, path)
    return catalogue


def add_user_file(catalogue: Catalogue, path: Path) -> None:
    lines = _read(catalogue, path, is_bundled=False)
    catalogue.user_lines += [(name, line) for name in lines for line in lines[name]]


def _read(catalogue: Catalogue, path: Path, *, is_bundled: bool) -> dict[str, list[Line]]:
    lines: dict[str, list[Line]] = {}
    classes: list[str] = []
    is_exact = False
    for text, is_member in _items(path):
        if is_member:
            line = _line(text, is_exact=is_exact, is_bundled=is_bundled)
            if not classes:
                raise text.error("a method must stand under a 'class' line")
            for name in classes:
                lines.setdefault(name, []).append(line)
        elif found := _CLASS.fullmatch(text.code.strip()):
            classes, is_exact = _split(found[2]), "exact" in found[1]
            catalogue.immutable.update(classes if "immutable" in found[1] else ())
        elif found := _MODEL.fullmatch(text.code.strip()):
            classes, is_exact = [MODEL_PACKAGE + found[1]], True
            catalogue.parents[classes[0]] = tuple(_split(found[2]))
            catalogue.declared_types.append((found[1], text))
        else:
            classes = []
            _declare(catalogue, text)
    for name, added in lines.items():
        catalogue.classes[name] = added + catalogue.classes.get(name, [])
    return lines


def _declare(catalogue: Catalogue, text: Text) -> None:
    code = text.code.strip()
    if found := _FIELD.fullmatch(code):
        catalogue.fields[found[1]] = found[2]
        catalogue.declared_types.append((found[2], text))
    elif found := _REAL_FIELD.fullmatch(code):
        catalogue.real_fields[found[1]] = found[2]
        catalogue.declared_types += [(found[2], text)] if found[2] else []
    elif found := _LISTING.fullmatch(code):
        names = _split(found[2])
        if found[1] == "stable":
            catalogue.stable_fields.update(names)
        else:
            catalogue.finite.update(MODEL_PACKAGE + name for name in names)
    elif found := _SHAPE.fullmatch(code):
        catalogue.shapes[found[1]] = _tail(text, found.start(2))
    elif found := _HELPER.fullmatch(code):
        params, body = tuple(_split(found[3])), _tail(text, found.start(4))
        catalogue.helpers[found[2]] = Helper(params, body, found[1] == "endless")
    elif code.split()[0] == "format":
        if code.split()[1:] != [str(FORMAT)]:
            raise text.error(f"this GuideForce reads model format {FORMAT}; upgrade it")
    elif (word := code.split()[0]) in _KEYWORDS:
        raise text.error(f"this '{word}' line is malformed; docs/models.md shows its form")
    else:
        raise text.error(f"'{word}' starts no declaration{suggest(word, _KEYWORDS)}")


def _line(text: Text, *, is_exact: bool, is_bundled: bool) -> Line:
    found = _LINE.match(text.code)
    if found is None:
        raise text.error("expected 'name(parameter types) = behaviour'")
    patterns = tuple(
        MethodPattern(each[1], None if each[2] is None else tuple(_split(each[2])))
        for each in re.finditer(_METHOD, found[2])
    )
    flags = found[1].split()
    body = _tail(text, found.end())
    is_exact |= "exact" in flags
    return Line(patterns, body, "total" in flags, "inherited" in flags, is_exact, is_bundled)


def _items(path: Path) -> Iterator[tuple[Text, bool]]:
    """Declarations start at the margin, and methods are indented. Deeper lines continue either."""
    start, parts, depth, member_depth = 0, list[str](), 0, 0
    for number, line in enumerate([*read_text(path).expandtabs(4).split("\n"), "."], start=1):
        content = "" if line.lstrip().startswith("#") else line.strip()
        indent = len(line) - len(line.lstrip())
        is_header = depth == 0 and parts and _HEADER.match(parts[0])
        continues = parts and (
            not content
            or (parts[-1].endswith(",") and indent > 0)
            or (not is_header and indent > (member_depth if depth else 0))
        )
        if continues:
            parts.append(content)
        elif content:
            if parts:
                yield Text("\n".join(parts), path, start), depth > 0
            start, parts, depth, member_depth = number, [content], indent, indent


def _tail(text: Text, start: int) -> Text:
    return Text(text.code[start:], text.file, text.line + text.code.count("\n", 0, start))


def _split(names: str) -> list[str]:
    return [name.strip() for name in names.split(",") if name.strip()]
