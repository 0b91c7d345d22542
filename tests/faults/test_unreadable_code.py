"""Code that cannot be read, or is not read, never passes in silence."""

import io
import json
import shutil

from tests.cli.helpers import entries_of, results, verdicts, write_jar
from tests.support import compile_java

APART = dict.fromkeys(["good", "made", "list"], "adheres")
REACHING = ["given", "deeper", "library", "named"]


def test_a_damaged_class_affects_only_the_entries_that_may_reach_it(cli, classes, closed, tmp_path):
    bad = shutil.copytree(classes, tmp_path / "classes") / "Bad.class"
    arguments = ("check", bad.parent, "-g", closed, "-e", "Use#*", "-f", "json")
    assert verdicts(cli(*arguments)) == APART | dict.fromkeys(REACHING, "violates")
    bad.write_bytes(bad.read_bytes()[:50])
    outcome = cli(*arguments)
    assert verdicts(outcome) == APART | dict.fromkeys(REACHING, "inconclusive")
    assert results(outcome)["given"]["reason"].startswith("Bad may implement Task, but ")
    assert "a damaged class runs only where" in outcome.out


def test_a_body_that_cannot_be_lowered(cli, classes, closed, tmp_path):
    bad = shutil.copytree(classes, tmp_path / "classes") / "Bad.class"
    content = bytearray(bad.read_bytes())
    call = content.rindex(b"\x00\x00\x00\x04\xb8") + 4
    content[call : call + 3] = b"\x57\x57\x57"  # Three pops from an empty stack.
    bad.write_bytes(content)
    outcome = cli("check", bad.parent, "-g", closed, "-e", "Use#*", "-f", "json")
    assert verdicts(outcome) == APART | dict.fromkeys(REACHING, "inconclusive")
    assert "could not be lowered" in results(outcome)["named"]["reason"]


def test_jars_inside_an_input_are_listed(cli, classes, closed, tmp_path):
    own = compile_java(
        tmp_path,
        Web="package com.acme.web; public class Web { public static void serve() {} }",
        Core="package com.acme.core; public class Core {}",
    )
    core = write_jar(tmp_path / "core.jar", entries_of(own / "com/acme/core", "com/acme/core/"))
    entries = entries_of(own / "com/acme/web", "WEB-INF/classes/com/acme/web/")
    entries["WEB-INF/lib/core.jar"] = core.read_bytes()
    entries["WEB-INF/lib/door.jar"] = write_jar(io.BytesIO(), entries_of(classes)).getvalue()
    war = write_jar(tmp_path / "app.war", entries)

    def said(*inputs):
        report = json.loads(cli("check", *inputs, "-g", closed, "-f", "json").out)
        listed = [each.rpartition("own modules: ")[2] for each in report["assumptions"]]
        return listed[-1], [each for each in report["warnings"] if "like yours" in each]

    listed, (warning,) = said(war)
    assert listed == "core.jar, door.jar" and warning.startswith("core.jar: ")
    assert said(war, core) == ("door.jar", [])


def test_a_method_that_became_static(cli, classes, closed, tmp_path):
    newer = compile_java(tmp_path, Bad="public class Bad { public static void run() {} }")
    outcome = cli("check", newer, classes, "-g", closed, "-e", "Use#named", "-f", "json")
    assert verdicts(outcome) == {"named": "inconclusive"}
    assert "compile both classes again" in outcome.out


def test_a_handler_that_covers_itself_is_a_loop(cli, classes, closed, tmp_path):
    source = """public class Retry {
        public static void run(Runnable task) {
            try { task.run(); }
            catch (RuntimeException e) { Door.open(); task.run(); Door.close(); }
        }
    }"""
    file = compile_java(tmp_path, classpath=[classes], Retry=source) / "Retry.class"
    trap = b"\x00\x01\x00\x00\x00\x06\x00\x09"  # One trap: from 0 to 6, with its handler at 9.
    assert file.read_bytes().count(trap) == 1
    file.write_bytes(file.read_bytes().replace(trap, trap[:5] + b"\x13" + trap[6:]))
    options = ("-g", closed, "-e", "Retry#run", "-f", "json", "--timeout", "20")
    (result,) = results(cli("check", file, classes, *options)).values()
    assert result["reason"] is None
    assert "forbidden" in [finding["kind"] for finding in result["findings"]]


def test_a_lambda_that_cannot_be_linked(cli, closed, tmp_path):
    source = "public class Use { public static void run() { Runnable r = () -> {}; r.run(); } }"
    file = compile_java(tmp_path, Use=source) / "Use.class"
    content = file.read_bytes()
    handle = content.rindex(b"\x0f\x06")  # The lambda's body, as a static method.
    file.write_bytes(content[:handle] + b"\x0f\x07" + content[handle + 2 :])
    outcome = cli("check", file, "-g", closed, "-e", "Use#run", "-f", "json")
    assert verdicts(outcome) == {"run": "inconclusive"}
