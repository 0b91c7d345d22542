"""A pattern matches a call on an unrelated library type only if some class in use is both."""

import pytest

import guideforce
from tests.support import javac

GUIDELINE = """
name = "never"
entries = ["Caller#run"]
[events]
forbidden = "{}"
[rule]
ltl = "G !forbidden"
"""
FUTURE, FLUSHABLE = "java.util.concurrent.Future#get", "java.io.Flushable#flush"
READS = "public void run(java.lang.ref.WeakReference<String> it) { it.get(); }"
FLUSHES = "public void run(java.io.ObjectOutput it) throws Exception { it.flush(); }"
BOTH = """
abstract static class Both extends java.lang.ref.WeakReference<String>
        implements java.util.concurrent.Future<String> {
    Both() { super(null); }
}"""


@pytest.mark.parametrize(
    ("pattern", "members", "verdict"),
    [
        (FUTURE, READS, "adheres"),
        (FUTURE, READS + BOTH, "violates"),
        (FLUSHABLE, FLUSHES, "adheres"),
        (FLUSHABLE, FLUSHES + "java.io.ObjectOutputStream both;", "violates"),
    ],
    ids=["class", "joined by the inputs", "interface", "joined by a library class"],
)
def test_unrelated_types(tmp_path, pattern, members, verdict):
    source, guideline = tmp_path / "Caller.java", tmp_path / "never.toml"
    source.write_text(f"public class Caller {{ {members} }}")
    guideline.write_text(GUIDELINE.format(pattern))
    report = guideforce.check(javac([source], tmp_path / "classes"), guideline)
    assert [result.verdict for result in report.results] == [verdict]
