"""Names and source lines are the analysed program's to choose, and stay text in every format."""

import json
import re
from xml.etree.ElementTree import fromstring

import pytest
from msgspec.structs import replace

import guideforce
from guideforce.evaluation import formats as tables
from guideforce.evaluation.results import Evaluation, Outcome, row_of
from guideforce.report.formats import render
from guideforce.report.sources import Sources
from tests.report.test_sarif import valid_run
from tests.support import compile_java

NAME = "<img src=x onerror=hit=1>\"'&\x1b\x07\x9b\u202e\uffff\n{0}"
FILE = "<b>&\x1b]0\x07\u202e %.java"
LINE = "</script><script>hit=1</script><!-- ]]> [a](b) \x1b[2J\x00\u2066"
MARKUP = "</text></svg></template><img src=x onerror=hit=1>"
GUIDELINE = f"""
format = 1
name = "hostile"
description = "{MARKUP}"
help = "`{MARKUP}`"
[events]
bad = "Door#bad"
[rule.automaton]
initial = "{MARKUP}"
accepting = ["{MARKUP}", "b"]
transitions = [["{MARKUP}", "bad", "b"]]
"""
SOURCE = """public class Door {
    static void bad() {}
    public static void main(String[] arguments) { Inner.hidden(); }
}
class Inner { static void hidden() { Door.bad(); Door.bad(); } }
"""


def constant(text):
    return b"\x01" + len(text.encode()).to_bytes(2, "big") + text.encode()


@pytest.fixture(scope="module")
def hostile(tmp_path_factory):
    """The JVM allows names that javac does not, so they are written into the class files."""
    folder = tmp_path_factory.mktemp("hostile")
    classes = compile_java(folder, Door=SOURCE)
    for file in list(classes.iterdir()):
        data = file.read_bytes()
        for old, new in {"Inner": f"C{NAME}", "hidden": f"m{NAME}", "Door.java": FILE}.items():
            data = data.replace(constant(old), constant(new))
        file.unlink()
        file.with_stem(file.stem.replace("Inner", f"C{NAME}")).write_bytes(data)
    (folder / FILE).write_text(f"{LINE}\n" * 5, encoding="utf-8")
    (folder / "hostile.toml").write_text(GUIDELINE)
    report = guideforce.check(classes, folder / "hostile.toml")
    (result,) = report.results
    odd = replace(
        result, entry=f"{NAME}#{NAME}()", verdict="inconclusive", findings=(), reason=LINE
    )
    texts = dict.fromkeys(("warnings", "assumptions", "stale_baseline"), (NAME, LINE))
    report = replace(report, results=(result, odd), **texts)
    return lambda format_, **options: render(report, format_, Sources([folder]), **options)


@pytest.mark.parametrize("format_", ["text", "json", "sarif", "junit", "html"])
def test_no_format_can_steer_a_terminal(hostile, format_):
    assert hostile(format_).replace("\n", "").isprintable()


def test_the_only_escapes_in_colour_are_ours(hostile):
    assert re.sub(r"\x1b\[[\d;]+m", "", hostile("text", colour=True)) == hostile("text")
    assert r"\x1b[2J\x00\u2066" in hostile("text")


def test_json_keeps_the_names_exactly(hostile):
    location = json.loads(hostile("json"))["results"][0]["findings"][0]["location"]
    assert location == {"class": f"C{NAME}", "method": f"m{NAME}", "file": FILE, "line": 5}


def test_xml_has_no_new_elements(hostile):
    suite = fromstring(hostile("junit"))
    ours = {"testsuite", "properties", "property", "testcase", "failure", "error"}
    assert {element.tag for element in suite.iter()} == ours
    assert "</script><script>hit=1</script><!-- ]]>" in suite.find("testcase/failure").text


def test_sarif_has_no_links_or_placeholders(hostile):
    run = valid_run(hostile("sarif"))
    messages = [n["message"]["text"] for n in run["invocations"][0]["toolExecutionNotifications"]]
    assert r"\[a\](b)" in messages[0] and messages[1].endswith("{{0}}")
    artifact = run["results"][0]["locations"][0]["physicalLocation"]["artifactLocation"]
    assert re.fullmatch(r"[\w%.]+", artifact["uri"], re.ASCII)


def test_html_and_svg_have_no_new_elements(hostile, browse):
    page = browse(hostile("html"))
    assert "</script><script>hit=1</script>" in page.texts("#source .lit")[0]
    assert MARKUP in page.texts("#automaton text")
    for key in ("ArrowLeft", "ArrowLeft", "ArrowDown"):
        assert len(page.texts("img, b, script")) == 2
        page.press(key)
    assert page.texts("#title")[0].startswith("<img src=x")
    assert page.value("typeof hit") == "undefined"


def test_latex_has_no_new_commands():
    case = Outcome(NAME + r"\input{x}^^5cend%", "basic", False, False, reasons=(LINE,))
    row = row_of("basic", [case], None, own=True)
    evaluation = Evaluation(
        title="T",
        is_securibench=False,
        categories=(row,),
        subtotal=row,
        effects=(),
        total=row,
        cases=(case,),
        notes=(),
        warnings=(),
    )
    (item,) = (x for x in tables.render(evaluation, "latex").split("\n") if x.startswith(r"\item"))
    text = re.sub(r"\\text[a-z]+\{\}|\\[#$%&_{}]|\{[\[\]]\}", "", item.removeprefix(r"\item"))
    assert item.isprintable() and not set(text) & set("\\{}^%$&#")
