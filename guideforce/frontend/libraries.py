"""Where the classes that are not inputs are looked for, in the order in which they are added."""

import os
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path
from urllib.parse import unquote

from guideforce.errors import InputError
from guideforce.frontend.archives import Archive, LimitError, open_archive
from guideforce.frontend.layouts import ClassFile, Layout, lone_class, manifest_of
from guideforce.resources import bundled


class Libraries:
    def __init__(self, closing: ExitStack) -> None:
        self.warnings: list[str] = []
        self.paths: list[Path] = []
        """Each file and folder that is searched, those that manifests name included."""
        self.inside_inputs: dict[str, set[str]] = {}
        """The classes of each jar inside an input, by the name of its file."""
        self._closing = closing
        self._finders: list[Callable[[str], ClassFile | None]] = []
        self._seen: set[str] = set()

    def find(self, name: str) -> ClassFile | None:
        return next(filter(None, (find(name) for find in self._finders)), None)

    def add_those_of(self, layout: Layout, path: Path) -> None:
        """The jars inside an input, and those that its manifest names."""
        self._seen.add(os.path.realpath(path))
        for name, inner in self._add_nested(layout).items():
            self.inside_inputs.setdefault(name.rpartition("/")[2], set()).update(inner.names)
        self._add_named(layout, path)

    def add(self, path: Path) -> None:
        """An entry of the class path."""
        if not os.path.exists(path):
            self.warnings.append(f"{path}: is on the class path, but does not exist")
        elif layout := self._add_one(path):
            self._add_named(layout, path)

    def add_servlet_apis(self) -> None:
        """A container provides them, so a build leaves them out."""
        for jar in sorted(bundled("lib").glob("*.jar")):
            self._add_one(jar)

    def _add_one(self, path: Path) -> Layout | None:
        if (real := os.path.realpath(path)) in self._seen:
            return None
        self._seen.add(real)
        self.paths.append(path)
        if path.is_dir():
            self._finders.append(partial(_in_folder, path))
        elif file := lone_class(path):
            self._finders.append({file.name: file}.get)
        else:
            layout = self._add_archive(open_archive(path, self._closing))
            self._add_nested(layout)
            return layout
        return None

    def _add_archive(self, archive: Archive) -> Layout:
        layout = Layout(archive)
        self._finders.append(layout.find)
        return layout

    def _add_nested(self, layout: Layout) -> dict[str, Layout]:
        added = {}
        for name in layout.libraries:
            with self._tolerating_damage():
                added[name] = self._add_archive(layout.archive.nested(name, self._closing))
        return added

    def _add_named(self, layout: Layout, path: Path) -> None:
        """Depth first. Like `java`, it passes over a name that does not exist."""
        pending = _named_by(layout.manifest, path)[::-1]
        while pending:
            named = pending.pop()
            with self._tolerating_damage():
                if os.path.exists(named) and (inner := self._add_one(named)):
                    pending += _named_by(inner.manifest, named)[::-1]

    @contextmanager
    def _tolerating_damage(self) -> Iterator[None]:
        """For a library that the user did not name. Its classes are reported if they are missed."""
        try:
            yield
        except LimitError:
            raise
        except InputError as error:
            self.warnings.append(str(error))


def named_by_manifests(paths: Iterable[Path]) -> Iterator[Path]:
    """All that may be searched beyond these paths, also what does not exist.

    Each path comes before its own manifest is read.
    """
    pending, seen = list(paths), set()
    for path in pending:
        if (place := (os.path.realpath(path.parent), path.name)) in seen:
            continue
        seen.add(place)
        named = []
        with suppress(InputError), ExitStack() as closing:
            named = _named_by(manifest_of(open_archive(path, closing)), path)
        yield from named
        pending += named


def _named_by(manifest: dict[str, str], path: Path) -> list[Path]:
    """The manifest's Class-Path, without what is on other machines."""
    urls = (re.sub("^file:(//(?=/))?", "", u) for u in manifest.get("class-path", "").split())
    return [path.parent / unquote(url) for url in urls if not re.match(r"\w\w+:|//", url)]


def _in_folder(folder: Path, name: str) -> ClassFile | None:
    *packages, simple = name.split(".")
    path = folder.joinpath(*packages, f"{simple}.class")
    return lone_class(path) if "/" not in name and os.path.isfile(path) else None
