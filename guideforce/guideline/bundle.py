"""The guideline files that ship with GuideForce. A folder of `configs/` is a group."""

from pathlib import Path

from guideforce.resources import bundled

_SHARED = "shared"
UNIONS = {"security": ("injection", "crypto")}


def bundled_files() -> dict[str, Path]:
    """The guidelines, by name."""
    return {name: path for name, path in extensible_files().items() if path.parent.name != _SHARED}


def extensible_files() -> dict[str, Path]:
    """The guidelines, and the fragments that they share."""
    return {path.stem: path for path in sorted(bundled("configs").rglob("*.toml"))}


def bundled_groups() -> dict[str, list[Path]]:
    groups: dict[str, list[Path]] = {}
    for path in bundled_files().values():
        if path.parent != bundled("configs"):
            groups.setdefault(path.parent.name, []).append(path)
    for name, parts in UNIONS.items():
        groups[name] = [path for part in parts for path in groups.get(part, ())]
    return groups


def schema_text() -> str:
    """The JSON Schema of guideline files."""
    return Path(__file__).with_name("guideline.schema.json").read_text(encoding="utf-8")
