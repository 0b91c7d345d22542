"""Finds the class files in a folder or an archive. Nothing is ever unpacked to disk."""

import re
import zipfile
import zlib
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from guideforce.errors import InputError, suggest
from guideforce.textfile import read_bytes

_VERSIONED = re.compile(r"META-INF/versions/(\d+)/(.+)")
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)


@dataclass(frozen=True)
class ClassFile:
    name: str
    """The class that its path stands for. For an input, the file's own word counts."""
    origin: str
    read: Callable[[], bytes]


def class_files(path: Path, closing: ExitStack) -> list[ClassFile]:
    if not path.exists():
        siblings = [each.name for each in path.parent.glob(f"*{path.suffix}")]
        advice = suggest(path.name, siblings) or "; check the path, or build the project first"
        raise InputError(f"{path}: no such file or folder{advice}")
    if path.is_dir():
        files = {each.relative_to(path).as_posix(): each for each in sorted(path.rglob("*.class"))}
        return [
            ClassFile(name, str(files[entry]), partial(read_bytes, files[entry]))
            for name, entry in _by_class(list(files)).items()
        ]
    if path.suffix == ".class":
        return [ClassFile(path.stem, str(path), partial(read_bytes, path))]
    archive = closing.enter_context(_open(path))
    return [
        ClassFile(name, f"{path}!{entry}", partial(_extract, path, archive, entry))
        for name, entry in _by_class(archive.namelist()).items()
    ]


def why_no_classes(path: Path) -> str:
    """The message for an input in which `class_files` found nothing."""
    if path.is_dir():
        names = [each.name for each in path.rglob("*")]
    else:
        with _open(path) as archive:
            names = archive.namelist()
    if any(name.endswith((".java", ".kt")) for name in names):
        return f"{path}: holds source files but no class files; give the compiled jar or folder"
    if any(name.endswith(".jar") for name in names):
        return f"{path}: holds jars but no class files; name the jars themselves"
    return f"{path}: holds no class files; give a compiled jar or a folder of classes"


def _by_class(entries: list[str]) -> dict[str, str]:
    """The entry for each class name; in a multi-release jar, that of the newest release."""
    releases: list[tuple[int, str, str]] = []
    for entry in entries:
        versioned = _VERSIONED.fullmatch(entry)
        release, path = (int(versioned[1]), versioned[2]) if versioned else (0, entry)
        if path.endswith(".class") and not path.endswith("module-info.class"):
            releases.append((release, path.removesuffix(".class").replace("/", "."), entry))
    return {name: entry for _, name, entry in sorted(releases)}


def _open(path: Path) -> zipfile.ZipFile:
    try:
        return zipfile.ZipFile(path)
    except _DAMAGE as error:
        start = read_bytes(path)[:2]
        if not start:
            cause = "the file is empty; build or download it again"
        elif start == b"PK":
            cause = "the archive is cut short or damaged; build or download it again"
        elif path.suffix in (".java", ".kt"):
            cause = "this is a source file; compile it and give the class files"
        else:
            cause = "not a jar; give a jar, a class file or a folder of classes"
        raise InputError(f"{path}: {cause}") from error


def _extract(path: Path, archive: zipfile.ZipFile, entry: str) -> bytes:
    try:
        return archive.read(entry)
    except _DAMAGE as error:
        raise InputError(
            f"{path}: the entry {entry} is damaged ({error}); build or download the jar again"
        ) from error
