"""Imports the hot modules as mypyc compiled them, if it did and the sources are still the same.

The build runs this file too, so it imports nothing of the package.
"""

import os
import sys
from collections.abc import Sequence
from functools import cache
from importlib.machinery import EXTENSION_SUFFIXES, ModuleSpec
from importlib.util import spec_from_file_location
from pathlib import Path
from types import ModuleType

PACKAGE = Path(__file__).parent
FOLDER = PACKAGE / "data" / "native"
STAMP = f"sources{EXTENSION_SUFFIXES[0]}.sha256"
"""Has the digest of what was compiled, and is named after the Python that it was for."""


def is_wanted() -> bool:
    return os.environ.get("GUIDEFORCE_NATIVE") != "0"


def sources() -> list[Path]:
    folders = (each for each in PACKAGE.iterdir() if (each / "__init__.py").is_file())
    return sorted([*PACKAGE.glob("*.py"), *(f for each in folders for f in each.rglob("*.py"))])


def digest() -> str:
    """Of all the sources, as compiled code relies on the types in the others."""
    from hashlib import sha256

    return sha256(b"".join(file.read_bytes() for file in sources())).hexdigest()


@cache
def is_in_use() -> bool:
    """So an edit to any source is enough to have Python run them all again."""
    stored = FOLDER / STAMP
    return is_wanted() and stored.is_file() and stored.read_text() == digest()


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if not name.startswith("guideforce."):
            return None
        file = FOLDER / f"{name.replace('.', '/')}{EXTENSION_SUFFIXES[0]}"
        return spec_from_file_location(name, file) if file.is_file() and is_in_use() else None


def install() -> None:
    sys.meta_path.insert(0, _Finder())
