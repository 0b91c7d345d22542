"""Which types can hold a client's text."""

import pytest

from guideforce.frontend.loader import load
from guideforce.link.inert import is_inert, is_parsed
from tests.support import javac

SOURCE = """
enum Way { UP("up"), DOWN("down") { }; final String label; Way(String l) { label = l; } }
enum Registry { ONLY; final java.util.List<String> names = new java.util.ArrayList<>(); }
enum Latest { ONLY { String name; } }
class NamedTime extends java.sql.Time { String name; NamedTime() { super(0); } }
"""
INERT = (
    "boolean", "java.lang.Double", "Way", "java.time.DayOfWeek", "java.util.UUID",
    "java.math.BigDecimal", "java.sql.Timestamp", "java.time.LocalDate",
)  # fmt: skip
ONLY_PARSED = (
    "int",
    "java.lang.Long",
    "int[]",
    "Way[]",
    "java.math.BigInteger",
    "Registry",
    "Latest",
)
NEITHER = (
    "char", "byte", "byte[]", "java.lang.Character", "java.lang.String", "java.lang.Number",
    "java.lang.Enum", "java.util.Date", "java.time.format.DateTimeFormatter",
    "java.time.DateTimeException", "missing.Class",
)  # fmt: skip


@pytest.fixture(scope="module")
def hierarchy(tmp_path_factory):
    folder = tmp_path_factory.mktemp("inert")
    (folder / "Types.java").write_text(SOURCE)
    with load([javac([folder / "Types.java"], folder / "classes")], [], "jpype") as loader:
        yield loader.hierarchy


@pytest.mark.parametrize("type_", [*INERT, *ONLY_PARSED, *NEITHER])
def test_types(hierarchy, type_):
    assert is_inert(hierarchy, type_) == (type_ in INERT)
    assert is_parsed(hierarchy, type_) == (type_ not in NEITHER)
