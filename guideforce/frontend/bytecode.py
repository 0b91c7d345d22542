"""The classes of the JDK and the class path, one method at a time."""

import struct
from collections.abc import Callable
from hashlib import sha256
from typing import NamedTuple

import msgspec

from guideforce.errors import InputError
from guideforce.frontend.exporter import HEADERS, Bodies, Exporter
from guideforce.frontend.libraries import Libraries
from guideforce.jimple.classes import ClassInfo, DynamicSite, MethodInfo
from guideforce.jimple.syntax import Body, Failure, Tagged


class Excerpt(Tagged, frozen=True):
    """A class that is cut down to one method."""

    header: ClassInfo
    bodies: Bodies


class LibraryClass(NamedTuple):
    header: ClassInfo | Failure | None
    origin: str = ""
    content: bytes | None = None
    """None for a class of the JDK."""


_EXCERPTS = msgspec.json.Decoder(list[Excerpt | Failure | None])


class Bytecode:
    def __init__(
        self, exporter: Exporter, libraries: Libraries, is_input: Callable[[str], bool]
    ) -> None:
        self._exporter = exporter
        self._libraries = libraries
        self._is_input = is_input
        self._platform: dict[str, ClassInfo | Failure | None] = {}
        self._classes: dict[str, LibraryClass] = {}
        self._digests: dict[str, str] = {}

    def platform(self, name: str) -> ClassInfo | Failure | None:
        if name not in self._platform:
            (self._platform[name],) = HEADERS.decode(
                self._exporter.ask("platform", [name.encode()])
            )
        return self._platform[name]

    def find(self, name: str) -> LibraryClass:
        """Raises if its archive is damaged."""
        if name not in self._classes:
            found = LibraryClass(self.platform(name))
            if not (found.header or self._is_input(name)) and (file := self._libraries.find(name)):
                content = file.read()
                found = LibraryClass(self._header(content), file.origin, content)
            self._classes[name] = found
        return self._classes[name]

    def declarations(self, name: str) -> ClassInfo | None:
        """None for an input, and for a class that is missing or damaged."""
        try:
            header = None if self._is_input(name) else self.find(name).header
        except InputError:
            return None
        return header if isinstance(header, ClassInfo) and header.name == name else None

    def excerpt(
        self, method: MethodInfo, longest: int
    ) -> tuple[Body, tuple[DynamicSite, ...]] | None:
        """Its Jimple and its dynamic sites, if it has no more instructions than `longest`."""
        owner = self.declarations(method.ref.owner)
        if owner is None or method not in owner.methods:
            return None
        content = self.find(owner.name).content
        request = "method" if content else "platform method"
        item = struct.pack(">HH", owner.methods.index(method), longest)
        item += content or owner.name.encode()
        try:
            (found,) = _EXCERPTS.decode(self._exporter.ask(request, [item]))
        except msgspec.DecodeError:
            return None
        if isinstance(found, Excerpt) and isinstance(body := found.bodies.methods[0], Body):
            return body, found.header.sites
        return None

    def digest(self, name: str) -> str:
        """Changes with what the class path has under this name."""
        if name not in self._digests:
            try:
                file = self._libraries.find(name)
                digest = sha256(file.read()).hexdigest()[:32] if file else ""
            except InputError:
                digest = "damaged"
            self._digests[name] = "input" if self._is_input(name) else digest
        return self._digests[name]

    def _header(self, content: bytes) -> ClassInfo | Failure | None:
        try:
            return HEADERS.decode(self._exporter.ask("declarations", [content]))[0]
        except msgspec.DecodeError as error:  # It lacks a name that a class file must have.
            return Failure(str(error))
