"""The files in a folder or a zip archive. Nothing is ever unpacked to disk."""

import io
import os
import zipfile
import zlib
from contextlib import ExitStack
from pathlib import Path
from typing import NoReturn, TypeAlias

from guideforce.errors import InputError, suggest
from guideforce.textfile import read_bytes

MIB = 1 << 20
MOST_ARCHIVE_BYTES = 4096 * MIB
MOST_EXPANDED_BYTES = 2048 * MIB
MOST_CLASS_BYTES = 64 * MIB
MOST_INDEX_BYTES = 128 * MIB
MOST_ENTRIES = 500_000
MOST_EXPANSION = 100
_ANY_EXPANSION_BYTES = 16 * MIB

_INDEX_RECORD = b"PK\x01\x02"
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)


class LimitError(InputError):
    """An archive that is refused for its size, also where a damaged one would be passed over."""


class Folder:
    def __init__(self, path: Path) -> None:
        self.origin = str(path)
        self.names = _walk(path)
        self._path = path

    def origin_of(self, name: str) -> str:
        return str(self._path / name)

    def read(self, name: str) -> bytes:
        return read_class(self._path / name)

    def nested(self, name: str, closing: ExitStack) -> "Archive":
        return open_archive(self._path / name, closing)


class Zip:
    def __init__(self, origin: str, file: io.FileIO | io.BytesIO, closing: ExitStack) -> None:
        self.origin = origin
        reader = closing.enter_context(_IndexGuard(origin, file))
        size = reader.seek(0, os.SEEK_END)
        if size > MOST_ARCHIVE_BYTES:
            _refuse(origin, f"it is larger than {MOST_ARCHIVE_BYTES // MIB} MiB")
        try:
            self._zip = closing.enter_context(zipfile.ZipFile(reader))
        except _DAMAGE as error:
            reader.seek(0)
            raise InputError(f"{origin}: {_why_no_zip(origin, reader.read(2))}") from error
        reader.is_reading_index = False
        self.names = list(dict.fromkeys(self._zip.namelist()))
        self._entries = len(self.names)
        self._check_expansion(size)

    def origin_of(self, name: str) -> str:
        return f"{self.origin}!{name}"

    def read(self, name: str) -> bytes:
        """No more than the size that the index declares, whatever the entry would expand to."""
        info = self._zip.getinfo(name)
        if info.file_size > MOST_CLASS_BYTES and not name.endswith(".jar"):
            _refuse(self.origin_of(name), f"it is larger than {MOST_CLASS_BYTES // MIB} MiB")
        try:
            if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile("Java does not read its compression method")
            with self._zip.open(info) as entry:
                return entry.read(info.file_size)
        except _DAMAGE as error:
            raise InputError(
                f"{self.origin}: the entry {name} is damaged ({error});"
                " build or download the jar again"
            ) from error

    def nested(self, name: str, closing: ExitStack) -> "Archive":
        inner = Zip(self.origin_of(name), io.BytesIO(self.read(name)), closing)
        self._entries += len(inner.names)
        if self._entries > MOST_ENTRIES:
            _refuse(self.origin, f"with its libraries it has more than {MOST_ENTRIES:,} entries")
        return inner

    def _check_expansion(self, size: int) -> None:
        code = (e for e in self._zip.infolist() if e.filename.endswith((".class", ".jar")))
        expanded = sum(entry.file_size for entry in code)
        if expanded > MOST_EXPANDED_BYTES:
            _refuse(self.origin, f"its code expands to more than {MOST_EXPANDED_BYTES // MIB} MiB")
        if expanded > max(size * MOST_EXPANSION, _ANY_EXPANSION_BYTES):
            _refuse(self.origin, f"its code expands to more than {MOST_EXPANSION} times its size")


Archive: TypeAlias = Folder | Zip


class _IndexGuard(io.BufferedReader):
    """Refuses an oversized index as `zipfile` reads it, before each record becomes an object."""

    def __init__(self, origin: str, file: io.FileIO | io.BytesIO) -> None:
        super().__init__(file)
        self.is_reading_index = True
        self._origin = origin

    def read(self, size: int | None = -1, /) -> bytes:
        if not self.is_reading_index:
            return super().read(size)
        if size and size > MOST_INDEX_BYTES:
            _refuse(self._origin, f"its index is larger than {MOST_INDEX_BYTES // MIB} MiB")
        data = super().read(size)
        if data.count(_INDEX_RECORD) > MOST_ENTRIES:
            _refuse(self._origin, f"it has more than {MOST_ENTRIES:,} entries")
        return data


def open_archive(path: Path, closing: ExitStack) -> Archive:
    if os.path.isdir(path):
        return Folder(path)
    require_file(path)
    try:
        return Zip(str(path), io.FileIO(path), closing)
    except OSError as error:
        _unreadable(error)


def require_file(path: Path) -> None:
    if not os.path.exists(path):
        siblings = [each.name for each in path.parent.glob(f"*{path.suffix}")]
        advice = suggest(path.name, siblings) or "; check the path, or build the project first"
        raise InputError(f"{path}: no such file or folder{advice}")
    if not path.is_file():
        raise InputError(f"{path}: is a pipe or a device; give a file or a folder")


def read_class(path: Path) -> bytes:
    require_file(path)
    if path.stat().st_size > MOST_CLASS_BYTES:
        _refuse(str(path), f"it is larger than {MOST_CLASS_BYTES // MIB} MiB")
    return read_bytes(path)


def _walk(root: Path) -> list[str]:
    """Follows links, as the JVM does, but enters each folder once."""
    names: list[str] = []
    seen: set[str] = set()
    for folder, folders, files in os.walk(root, onerror=_unreadable, followlinks=True):
        if (real := os.path.realpath(folder)) in seen:
            folders.clear()
            continue
        seen.add(real)
        folders.sort()
        inside = Path(folder).relative_to(root)
        names += [(inside / file).as_posix() for file in files]
    return sorted(names)


def _why_no_zip(origin: str, start: bytes) -> str:
    if not start:
        return "the file is empty; build or download it again"
    if start == b"PK":
        return "the archive is cut short or damaged; build or download it again"
    if origin.endswith((".java", ".kt")):
        return "this is a source file; compile it and give the class files"
    return "not a jar; give a jar, a class file or a folder of classes"


def _unreadable(error: OSError) -> NoReturn:
    raise InputError(f"{error.filename}: cannot be read: {error.strerror}") from error


def _refuse(origin: str, cause: str) -> NoReturn:
    raise LimitError(f"{origin}: {cause}, which is past the limit; leave it out, or split it")
