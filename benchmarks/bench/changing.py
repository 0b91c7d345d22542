"""Stands in for an edit and a rebuild: it changes one string constant of one class."""

import zipfile
from collections.abc import Callable, Iterable
from pathlib import Path

from guideforce.errors import InputError

_UTF8, _LONG, _DOUBLE, _STRING = 1, 5, 6, 8
_SIZES = {5: 8, 6: 8, 7: 2, 8: 2, 15: 3, 16: 2, 19: 2, 20: 2}
"""The bytes after each tag of the constant pool (JVMS 4.4), where they are not four."""
_TEXT = b"edited"


def change_one_class(path: Path) -> None:
    """In place, in a folder or a jar."""
    if path.is_dir():
        name, content = _choose(map(str, path.rglob("*.class")), lambda n: Path(n).read_bytes())
        Path(name).write_bytes(content)
        return
    with zipfile.ZipFile(path) as jar:
        entries = {name: jar.read(name) for name in jar.namelist()}
    name, content = _choose((n for n in entries if n.endswith(".class")), entries.__getitem__)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as jar:
        for each, data in (entries | {name: content}).items():
            jar.writestr(each, data)


def _choose(names: Iterable[str], read: Callable[[str], bytes]) -> tuple[str, bytes]:
    """The first class with a string, from the middle of the list on."""
    listed = sorted(names)
    middle = len(listed) // 2
    for name in listed[middle:] + listed[:middle]:
        if changed := _with_other_string(read(name)):
            return name, changed
    raise InputError("no class has a string constant to change")


def _with_other_string(content: bytes) -> bytes | None:
    """The new text is a constant of its own, for the old one may also be a name."""
    count = int.from_bytes(content[8:10])
    index, end, string = 1, 10, None
    while index < count:
        tag = content[end]
        if tag == _STRING:
            string = end + 1
        length = 2 + int.from_bytes(content[end + 1 : end + 3])
        end += 1 + (length if tag == _UTF8 else _SIZES.get(tag, 4))
        index += 2 if tag in (_LONG, _DOUBLE) else 1
    if string is None:
        return None
    changed = bytearray(content)
    changed[8:10] = (count + 1).to_bytes(2)
    changed[string : string + 2] = count.to_bytes(2)
    changed[end:end] = bytes([_UTF8]) + len(_TEXT).to_bytes(2) + _TEXT
    return bytes(changed)
