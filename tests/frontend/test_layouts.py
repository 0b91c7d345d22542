"""Wars, Spring Boot jars, manifests, duplicates, damaged classes, and the limits on archives."""

import io
import json
import shutil
import struct
import zipfile

import pytest

from guideforce.frontend import archives
from guideforce.resources import bundled
from tests.cli.helpers import DOOR, entries_of, verdicts, write, write_jar
from tests.support import compile_java

USE = """\
public class Use {
    public static void good() { Door.open(); Door.close(); }
    public static void bad() { Door.open(); }
}
"""
EXPECTED = {"good": "adheres", "bad": "violates"}
SERVLET = """\
import {0}.servlet.http.*;
public class {1} extends HttpServlet {{
    protected void doGet(HttpServletRequest in, HttpServletResponse out)
            throws java.io.IOException {{
        out.getWriter().println(in.getParameter("name"));
    }}
}}
"""
MANIFEST = "META-INF/MANIFEST.MF"


@pytest.fixture(scope="module")
def classes(tmp_path_factory):
    return compile_java(tmp_path_factory.mktemp("use"), Use=USE, Door=DOOR)


@pytest.fixture(scope="module")
def repaired(tmp_path_factory):
    use = USE.replace("{ Door.open(); }", "{ }")
    door = DOOR.replace("{ static", "{ int more; static")
    return compile_java(tmp_path_factory.mktemp("repaired"), Use=use, Door=door)


@pytest.fixture
def use(classes):
    return (classes / "Use.class").read_bytes()


@pytest.fixture
def door(classes):
    """A jar."""
    return write_jar(io.BytesIO(), {"Door.class": (classes / "Door.class").read_bytes()}).getvalue()


@pytest.mark.parametrize("is_exploded", [False, True])
@pytest.mark.parametrize("top", ["WEB-INF", "BOOT-INF"])
def test_nested_jars_are_the_class_path(cli, closed, use, door, tmp_path, top, is_exploded):
    entries = {
        "org/springframework/boot/loader/JarLauncher.class": "never read",
        f"{top}/classes/module-info.class": "never read",
        f"__MACOSX/{top}/classes/._Use.class": "never read",
        f"{top}/classes/Use.class": use,
        f"{top}/lib/door.jar": door,
    }
    packed = write_jar(tmp_path / "app.war", entries)
    if is_exploded:
        shutil.unpack_archive(packed, packed := tmp_path / "app", "zip")
    outcome = cli("check", packed, "-g", closed, "-f", "json")
    assert (verdicts(outcome), outcome.err) == (EXPECTED | {"<init>": "adheres"}, "")


def test_a_war_needs_no_servlet_api(cli, tmp_path):
    sources = {name.title(): SERVLET.format(name, name.title()) for name in ("javax", "jakarta")}
    classes = compile_java(tmp_path, classpath=sorted(bundled("lib").glob("*.jar")), **sources)
    war = write_jar(tmp_path / "app.war", entries_of(classes, "WEB-INF/classes/"))
    status, out, err = cli("check", war, "-g", "xss", "-f", "json")
    assert (status, err) == (1, "")
    assert [each["verdict"] for each in json.loads(out)["results"]] == ["violates"] * 2


def test_what_a_war_hides_is_a_warning(check, use, tmp_path):
    entries = {"WEB-INF/classes/Use.class": use, "WEB-INF/lib/door.jar": "", "index.jsp": ""}
    err = check(write_jar(tmp_path / "app.war", entries)).err
    assert "1 JSP page is not checked" in err
    assert "app.war!WEB-INF/lib/door.jar: the file is empty" in err
    assert "1 class is missing (Door)" in err


def test_versions_count_only_if_the_manifest_says_so(check, classes, repaired, tmp_path):
    entries = entries_of(repaired, "META-INF/versions/11/") | entries_of(classes)
    outcome = check(write_jar(tmp_path / "shaded.jar", entries))
    assert verdicts(outcome) == EXPECTED
    assert "the base classes are checked; these versions of Door" in outcome.err


def test_the_first_of_two_classes_wins(check, classes, repaired):
    outcome = check(classes, repaired)
    (warning,) = outcome.err.splitlines()
    assert (verdicts(outcome), "likewise 1 more" in warning) == (EXPECTED, True)
    assert check(repaired, classes).status == 0


def test_a_stray_copy_does_not_win(check, classes, repaired, tmp_path):
    jar = write_jar(tmp_path / "a.jar", entries_of(repaired, "Backup/") | entries_of(classes))
    assert verdicts(check(jar)) == EXPECTED


def test_linked_folders_are_followed(check, classes, tmp_path):
    (tmp_path / "linked").symlink_to(classes)
    (tmp_path / "loop").symlink_to(tmp_path)
    assert verdicts(check(tmp_path)) == EXPECTED


def test_the_class_path_of_a_manifest(check, use, door, tmp_path):
    (tmp_path / "my lib").mkdir()
    (tmp_path / "my lib" / "door.jar").write_bytes(door)
    write_jar(tmp_path / "my lib" / "all.jar", {MANIFEST: "Class-Path: ../a.jar door.jar\n"})
    manifest = "Class-Path: gone.jar my%20l\r\n ib/all.jar\r\n"
    outcome = check(write_jar(tmp_path / "a.jar", {MANIFEST: manifest, "Use.class": use}))
    assert (verdicts(outcome), outcome.err) == (EXPECTED, "")


def test_missing_classes_are_named_whether_or_not_an_entry_reaches_them(check, tmp_path):
    other = "class Other { void go() { Gone.go(); } } class Gone { static void go() {} }"
    classes = compile_java(tmp_path, Use=USE, Door=DOOR, Other=other)
    (classes / "Gone.class").unlink()
    assert "1 class is missing (Gone)" in check(classes).err


@pytest.mark.parametrize(("entries", "status"), [([], 3), (["-e", "*#good"], 3), (["-eUse#*"], 0)])
def test_a_damaged_class_may_be_an_entry(cli, closed, repaired, tmp_path, entries, status):
    write(tmp_path / "Broken.class", "")
    outcome = cli("check", repaired, tmp_path, "-g", closed, "-f", "json", *entries)
    assert (outcome.status, "Broken.class" in outcome.err) == (status, True)
    assert verdicts(outcome).get("*") == ("inconclusive" if status else None)


def test_a_damaged_class_is_not_taken_for_a_missing_one(check, classes, use, tmp_path):
    jar = write_jar(tmp_path / "a.jar", {"out/Use.class": use, "out/Door.class": ""})
    assert verdicts(check(jar, "-cp", classes))["good"] == "inconclusive"


def refusal(outcome):
    assert outcome.status == 2
    return outcome.err


def test_a_jar_that_expands_too_far(check, use, tmp_path):
    bomb = write_jar(tmp_path / "a.jar", {"Use.class": bytes(20 * archives.MIB)})
    assert "more than 100 times its size" in refusal(check(bomb))
    war = {"WEB-INF/classes/Use.class": use, "WEB-INF/lib/a.jar": bomb.read_bytes()}
    assert "a.war!WEB-INF/lib/a.jar: its code" in refusal(check(write_jar(tmp_path / "a.war", war)))


def test_an_entry_that_understates_its_size(check, tmp_path):
    jar = write_jar(tmp_path / "a.jar", {"Use.class": bytes(20 * archives.MIB)})
    jar.write_bytes(jar.read_bytes().replace(*(struct.pack("<I", n) for n in (20 << 20, 9))))
    assert "the entry Use.class is damaged" in refusal(check(jar))


def test_a_compression_that_java_lacks(check, use, tmp_path):
    with zipfile.ZipFile(tmp_path / "a.jar", "w", zipfile.ZIP_BZIP2) as jar:
        jar.writestr("Use.class", use)
    assert "compression method" in refusal(check(tmp_path / "a.jar"))


@pytest.mark.parametrize(
    "limit", ["ARCHIVE_BYTES", "EXPANDED_BYTES", "CLASS_BYTES", "INDEX_BYTES", "ENTRIES"]
)
def test_each_limit(check, classes, tmp_path, monkeypatch, limit):
    monkeypatch.setattr(archives, f"MOST_{limit}", 1)
    assert "past the limit" in refusal(check(write_jar(tmp_path / "a.jar", entries_of(classes))))
