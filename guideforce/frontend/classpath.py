"""Class paths, as `java` takes them."""

import os
from collections.abc import Iterable
from pathlib import Path

from guideforce.textfile import read_text


def expand(classpath: Iterable[str | os.PathLike[str]], base: Path = Path()) -> list[Path]:
    """Splits at the separator, reads each `@file` and lists the jars of each `folder/*`."""
    paths: list[Path] = []
    for option in map(os.fsdecode, classpath):
        lines = _argument_file(base / option[1:]) if option.startswith("@") else [option]
        for part in (part.strip() for line in lines for part in line.split(os.pathsep)):
            path = base / part
            if path.name == "*" and os.path.isdir(path.parent):
                paths += sorted(p for p in path.parent.glob("*") if p.suffix.lower() == ".jar")
            elif part:
                paths.append(path)
    return paths


def _argument_file(path: Path) -> list[str]:
    lines = []
    for line in map(str.strip, read_text(path).splitlines()):
        option, _, rest = line.partition(" ")
        value = rest.strip() if option in ("-cp", "-classpath", "--class-path") else line
        if not value.startswith("#"):
            lines.append(value.strip("\"'"))
    return lines
