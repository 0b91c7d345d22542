"""Bytecode that one run of javac does not emit: the JVM and GuideForce must make the same of it."""

import subprocess

import pytest

import guideforce
from tests.support import compile_java, jdk

GUIDELINE = """
format = 1
name = "never"
description = "Nothing bad is called."
events = { bad = "p.Main#bad" }
rule = { ltl = "G !bad" }
"""

MAIN = """
package p;
public class Main {
    public static void bad() { throw new Error(); }

    static class Below extends Middle { public String toString() { return super.toString(); } }
    static void superCall() { new Below().toString(); }

    static void fieldOrder() { Both.TASK.run(); }

    static void movedStatic() { Runnable r = Heir::touch; r.run(); }

    static void lateStore() {
        int[] a = {1};
        int old = a[0];
        a[0] = 77;
        if (old == 1) bad();
    }

    static void nullArray() {
        int[] a = {1};
        try { int x = a[78]; } catch (NullPointerException e) { bad(); }
    }

    static void narrowing() {
        int wide = 300;
        byte[] a = {(byte) wide};
        if (a[0] == 44) bad();
    }

    public static void main(String[] names) throws Exception {
        for (String name : names) {
            try {
                Main.class.getDeclaredMethod(name).invoke(null);
            } catch (java.lang.reflect.InvocationTargetException e) {
                if (e.getCause().getClass() == Error.class) System.out.println(name);
            }
        }
    }
}
"""

BEFORE = """
package p;
class Middle {}
interface Far {}
interface Near extends Far {}
interface Second { Runnable TASK = () -> {}; }
class Both implements Near, Second {}
class Ancestor {}
class Heir extends Ancestor { static void touch() {} }
"""

AFTER = """
package p;
class Middle { public String toString() { Main.bad(); return ""; } }
interface Far { Runnable TASK = () -> Main.bad(); }
class Ancestor { static void touch() {} }
class Heir extends Ancestor { static { Main.bad(); } }
"""

PATCHES = {
    # iaload's result stays on the stack until after the write.
    "2e 3c 2a 03 10 4d 4f": "2e 2a 03 10 4d 4f 3c",
    # aconst_null stands for the array.
    "2a 10 4e 2e": "01 10 4e 2e",
    # No i2b comes before the bastore.
    "1a 91 54": "1a 00 54",
}

BAD = ["superCall", "fieldOrder", "lateStore", "nullArray", "narrowing"]
GOOD = ["movedStatic"]


@pytest.fixture(scope="module")
def classes(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bytecode")
    compile_java(folder, Main=MAIN, Others=BEFORE)
    classes = compile_java(folder, Others=AFTER)
    main = classes / "p" / "Main.class"
    content = main.read_bytes()
    for old, new in PATCHES.items():
        assert content.count(bytes.fromhex(old)) == 1, old
        content = content.replace(bytes.fromhex(old), bytes.fromhex(new))
    main.write_bytes(content)
    return classes


def test_answers_on_the_jvm(classes):
    command = [jdk(17) / "bin" / "java", "-cp", classes, "p.Main", *BAD, *GOOD]
    assert subprocess.run(command, capture_output=True, text=True).stdout.split() == BAD


def test_verdicts(classes, tmp_path):
    (tmp_path / "never.toml").write_text(GUIDELINE)
    entries = [f"p.Main#{name}" for name in BAD + GOOD]
    report = guideforce.check([classes], [tmp_path / "never.toml"], entries=entries)
    verdicts = {result.entry: result.verdict for result in report.results}
    assert verdicts == {
        f"p.Main#{name}()": "violates" if name in BAD else "adheres" for name in BAD + GOOD
    }
