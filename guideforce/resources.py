"""Finds the folders that stand at the top of the repository and are shipped inside the wheel."""

from pathlib import Path


def bundled(folder: str) -> Path:
    package = Path(__file__).parent
    shipped = package / "data" / folder
    return shipped if shipped.is_dir() else package.parent / folder


def compiled(example: str) -> Path:
    """The classes of an example, which the build compiles so that running one needs no JDK."""
    return Path(__file__).parent / "data" / "classes" / example
