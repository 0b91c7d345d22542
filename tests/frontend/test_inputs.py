"""Class files of every age and in every wrapping give the same verdicts."""

import json
import os
import subprocess

import pytest

from benchmarks.artifacts import maven_jar
from guideforce.fj.parser import parse_program
from guideforce.fj.validator import problems
from guideforce.frontend.classpath import expand
from tests.cli.helpers import (
    DOOR,
    entries_of,
    in_new_process,
    line_of,
    results,
    verdicts,
    write,
    write_jar,
)
from tests.support import compile_java, jdk

USE = """\
public class Use {
    public static int guarded(int n) throws Exception {
        Door.open();
        try {
            if (n == 0) throw new Exception();
            if (n == 1) return 1;
        } finally {
            Door.close();
        }
        return 2;
    }
    public static void unguarded(int n) throws Exception {
        Door.open(); // obligation
        if (n == 0) throw new Exception();
        Door.close();
    }
    public static void nested(int n) throws Exception {
        for (int i = 0; i < 3; i++) {
            Door.open();
            try {
                try { if (n == i) continue; if (n == 7) break; }
                finally { Door.close(); Door.open(); }
                if (n == 8) throw new Exception();
            } finally { Door.close(); }
        }
    }
    public static void twice(int n) {
        Door.open();
        try {
            if (n == 0) { Door.close(); return; }
        } finally {
            Door.close(); // again
        }
    }
    public static void locked(Object lock) {
        synchronized (lock) { Door.open(); try { lock = null; } finally { Door.close(); } }
    }
}
"""
EXPECTED = {
    "guarded": "adheres",
    "unguarded": "violates",
    "nested": "adheres",
    "twice": "violates",
    "locked": "adheres",
}
MODERN = """\
public class Use {
    sealed interface Shape {}
    record Dot() implements Shape {}
    record Box(int size) implements Shape {}
    static class Early { Early() { Door.open(); super(); } }
    public static void closes(Object shape) {
        new Early();
        switch (shape) {
            case String text when text == "" -> Door.close();
            case Box _, Dot _ -> Door.close();
            case null, default -> Door.close();
        }
    }
    public static void exhaustive(Shape shape) {
        new Early();
        switch (shape) {
            case Box(int size) when size > 0 -> Door.close();
            case Box _, Dot _ -> Door.close();
        }
    }
    public static void forgets(Shape shape) {
        new Early();
        switch (shape) {
            case Box(int size) when size > 0 -> { }
            case Box _, Dot _ -> Door.close();
        }
    }
}
"""


@pytest.fixture(scope="module")
def classes(tmp_path_factory):
    return compile_java(tmp_path_factory.mktemp("use"), Use=USE, Door=DOOR)


def lines(outcome):
    found = (f for result in results(outcome).values() for f in result["findings"])
    return {finding["location"]["line"] for finding in found}


def assert_as_expected(outcome):
    assert verdicts(outcome) == EXPECTED
    assert lines(outcome) == {line_of(USE, "obligation"), line_of(USE, "again")}


def test_a_folder_a_jar_and_class_files_give_one_report(check, classes, tmp_path):
    outcome = check(classes)
    assert_as_expected(outcome)
    assert check(write_jar(tmp_path / "a b.jar", entries_of(classes))) == outcome
    assert check(classes / "Door.class", classes / "Use.class") == outcome
    assert check(classes, classes) == outcome


def test_a_class_is_known_by_its_own_name_and_not_by_its_path(check, classes, tmp_path):
    assert_as_expected(check(write_jar(tmp_path / "a.jar", entries_of(classes, "out/main/"))))


@pytest.mark.parametrize("release", [8, 17, 25])
def test_each_release(check, tmp_path, release):
    classes = compile_java(tmp_path, release=release, Use=USE, Door=DOOR)
    assert (classes / "Use.class").read_bytes()[7] == release + 44
    assert_as_expected(check(classes))


@pytest.mark.parametrize(
    ("method", "verdict"),
    [("closes", "adheres"), ("exhaustive", "adheres"), ("forgets", "violates")],
)
def test_the_syntax_of_java_25(check, tmp_path, method, verdict):
    classes = compile_java(tmp_path, release=25, Use=MODERN, Door=DOOR)
    assert verdicts(check(classes))[method] == verdict


def test_java_1_1_with_subroutines(check, tmp_path):
    """The old compiler cannot read a modular JDK, so it gets the few classes that it needs."""
    home, classes = jdk(17), tmp_path / "classes"
    stubs = {
        "Object": "",
        "String": "",
        "Throwable": "",
        **dict.fromkeys(["Exception", "Error"], "extends Throwable"),
        "RuntimeException": "extends Exception",
    }
    sources = [write(tmp_path / "Use.java", USE), write(tmp_path / "Door.java", DOOR)]
    for name, parent in stubs.items():
        text = f"package java.lang; public class {name} {parent} {{}}"
        sources.append(write(tmp_path / f"{name}.java", text))
    compiler = [home / "bin" / "java", "-jar", maven_jar("org.eclipse.jdt.core.compiler:ecj:4.6.1")]
    options = ["-1.3", "-target", "1.1", "-nowarn", "-bootclasspath", tmp_path, "-d", classes]
    subprocess.run([*compiler, *options, *sources], check=True)
    use = classes / "Use.class"
    code = subprocess.check_output([home / "bin" / "javap", "-c", use], text=True)
    assert (use.read_bytes()[7], ": jsr " in code, ": ret " in code) == (45, True, True)
    assert_as_expected(check(use, classes / "Door.class"))


def test_without_debug_information(check, cli, closed, tmp_path):
    classes = compile_java(tmp_path, "-g:none", Use=USE, Door=DOOR)
    assert (verdicts(check(classes)), lines(check(classes))) == (EXPECTED, {None})
    text = cli("check", classes, "-g", closed, "-e", "Use#*")
    assert (text.status, "Use.java" in text.out, "None" in text.out) == (1, True, False)


def test_a_missing_dependency_is_a_warning(check, classes):
    """Nothing says what the door's methods throw, so they may throw what their caller declares."""
    outcome = check(classes / "Use.class")
    assert verdicts(outcome) == EXPECTED | {"guarded": "violates", "nested": "violates"}
    assert "1 class is missing (Door)" in outcome.err
    assert "--classpath" in outcome.err


def test_a_dependency_on_the_class_path_is_not_missing(check, classes, tmp_path):
    """Its summary shows that `close` throws nothing, so `nested` closes once."""
    write_jar(tmp_path / "door.jar", {"Door.class": (classes / "Door.class").read_bytes()})
    outcome = check(classes / "Use.class", "-cp", tmp_path / "*")
    assert (verdicts(outcome), outcome.err) == (EXPECTED, "")


def test_code_after_a_call_into_a_missing_superclass_is_not_dead(check, tmp_path):
    use = "public class Use extends Gone { public void go() { inherited(); Door.open(); } }"
    classes = compile_java(tmp_path, Use=use, Door=DOOR, Gone="class Gone { void inherited() {} }")
    (classes / "Gone.class").unlink()
    assert verdicts(check(classes)) == {"go": "violates"}


def test_class_paths_as_java_takes_them(tmp_path):
    jars = [write(tmp_path / name, "") for name in ("a.jar", "b.JAR")]
    listed = write(tmp_path / "options", f'# libraries\n-cp "{jars[1]}{os.pathsep}{jars[0]}"\n')
    assert expand([tmp_path / "*", f"@{listed}", os.pathsep]) == [*jars, *reversed(jars)]


def test_a_multi_release_jar_gives_its_newest_classes(check, classes, tmp_path):
    use = "public class Use { public static void newest() { Door.open(); } }"
    newest = compile_java(tmp_path, classpath=[classes], Use=use)
    entries = {
        "META-INF/MANIFEST.MF": "Multi-Release: true\n",
        **entries_of(newest, "META-INF/versions/11/"),
        **entries_of(classes, "META-INF/versions/9/"),
        **entries_of(classes),
    }
    outcome = check(write_jar(tmp_path / "multi.jar", entries))
    assert verdicts(outcome) == {"newest": "violates"}
    assert "these versions of Door and 1 more are not: base, Java 9\n" in outcome.err


def test_lower_to_jimple(cli, classes):
    status, out, err = cli("lower", classes, "--class", "Use", "--to", "jimple")
    assert (status, err) == (0, "")
    assert out.startswith("class Use extends java.lang.Object\n")
    assert all(word in out for word in (*EXPECTED, "Door#open", "goto", "throw"))


def test_lower_to_fj_gives_text_that_parses(cli, classes):
    status, out, err = cli("lower", classes, "--class", "Use", "--to", "fj")
    assert (status, err) == (0, "")
    methods = parse_program(out).classes["Use"].methods
    assert {method.ref.name for method in methods} == {"<init>", *EXPECTED}
    assert not any(map(problems, methods))


@pytest.mark.parametrize("bridge", ["jpype", "py4j"])
def test_under_jdk_25(check, classes, closed, bridge):
    options = ["-g", closed, "-e", "Use#*", "-f", "json", "--bridge", bridge]
    done = in_new_process("check", classes, *options, JAVA_HOME=jdk(25))
    assert (done.returncode, done.stderr) == (1, "")
    assert json.loads(done.stdout) == json.loads(check(classes).out)
