"""Summaries on disk, each with the digests of the class files that it was computed from."""

import json
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any, NamedTuple, Protocol, get_args

from msgspec import Struct, structs

from guideforce.fj import syntax as fj
from guideforce.names import Const, Field, MethodRef
from guideforce.summaries.summary import Summary

_PARTS = (fj.Compare, fj.Binding, fj.Handler, Const, Field, MethodRef, Summary, tuple)
_CLASSES: dict[str, Any] = {each.__name__: each for each in (*get_args(fj.Term), *_PARTS)}
_DAMAGE = (ValueError, TypeError, LookupError, RecursionError)


class Shelf(Protocol):
    """Keeps bytes for later checks with the same tool, JDK and models."""

    def get(self, key: str) -> bytes | None: ...

    def put(self, key: str, data: bytes) -> None: ...


class Entry(NamedTuple):
    summary: Summary | None
    """That there is none is worth keeping too."""


class Archive:
    """The shelf has one file for the packages of one name, such as `org.apache.http`."""

    def __init__(self, shelf: Shelf, digest: Callable[[str], str]) -> None:
        self._shelf = shelf
        self._digest = digest
        self._files: dict[str, dict[str, Any]] = {}
        self._changed: set[str] = set()

    def get(self, owner: str, key: str) -> Entry | None:
        """None if it is missing, stale or damaged."""
        with suppress(*_DAMAGE):
            digests, summary = self._file(owner)[key]
            if all(self._digest(name) == digest for name, digest in dict(digests).items()):
                found = _decode(summary)
                return Entry(found) if found is None or isinstance(found, Summary) else None
        return None

    def put(self, owner: str, key: str, summary: Summary | None, classes: Iterable[str]) -> None:
        digests = {name: self._digest(name) for name in sorted(classes)}
        self._file(owner)[key] = digests, _encode(summary)
        self._changed.add(_name(owner))

    def save(self) -> None:
        for name in sorted(self._changed):
            self._shelf.put(name, json.dumps(self._files[name]).encode())

    def _file(self, owner: str) -> dict[str, Any]:
        if (name := _name(owner)) not in self._files:
            self._files[name] = {}
            with suppress(*_DAMAGE):
                self._files[name] = dict(json.loads(self._shelf.get(name) or b"{}"))
        return self._files[name]


def _name(owner: str) -> str:
    return "summaries of " + ".".join(owner.split(".")[:-1][:3])


def _encode(node: object) -> object:
    if not isinstance(node, Struct | tuple):
        return node
    parts = structs.astuple(node) if isinstance(node, Struct) else node
    return [type(node).__name__, *map(_encode, parts)]


def _decode(data: object) -> object:
    if not isinstance(data, list):
        return data
    parts = tuple(map(_decode, data[1:]))
    return parts if data[0] == "tuple" else _CLASSES[data[0]](*parts)
