"""Bad input gets exit 2 and one message: the file, the place, and what to do."""

import shutil

import pytest

from tests.cli.helpers import CLOSED, entries_of, verdicts, write, write_jar


@pytest.fixture
def refusal(cli, tmp_path):
    """The message with which `check` refuses its arguments."""

    def check(*arguments):
        folder = tmp_path / "reports"
        folder.mkdir(exist_ok=True)
        status, out, err = cli("check", "-o", folder / "report.txt", *arguments)
        assert (status, out, list(folder.iterdir())) == (2, "", []), err
        (line,) = err.splitlines()
        assert line.startswith("error: ")
        return line.removeprefix("error: ")

    return check


def test_a_missing_jar(refusal, closed, tmp_path):
    jar = tmp_path / "server.jar"
    advice = "check the path, or build the project first"
    assert refusal(jar, "-g", closed) == f"{jar}: no such file or folder; {advice}"
    write(tmp_path / "server-1.jar", "")
    assert refusal(jar, "-g", closed).endswith("did you mean 'server-1.jar'?")


def test_a_missing_dependency_jar_is_only_a_warning(cli, classes, closed, tmp_path):
    jar = tmp_path / "library.jar"
    status, _, err = cli("check", classes, "-g", closed, "-cp", jar)
    assert (status, err) == (1, f"warning: {jar}: is on the class path, but does not exist\n")


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.jar", "", "the file is empty; build or download it again"),
        ("a.jar", "<html>", "not a jar; give a jar, a class file or a folder of classes"),
        ("A.java", "class A {}", "this is a source file; compile it and give the class files"),
        ("A.class", "", "the file is empty; compile it again"),
        ("A.class", "class A {}", "not a class file; compile it again"),
    ],
)
def test_a_file_that_is_no_input(refusal, closed, tmp_path, name, content, message):
    file = write(tmp_path / name, content)
    assert refusal(file, "-g", closed) == f"{file}: {message}"


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("a/A.java", "holds source files but no class files; give the compiled jar or folder"),
        ("lib/a.jar", "holds jars but no class files; name the jars themselves"),
        ("notes.txt", "holds no class files; give a compiled jar or a folder of classes"),
    ],
)
def test_a_jar_without_classes(refusal, closed, tmp_path, entry, message):
    jar = write_jar(tmp_path / "a.jar", {entry: ""})
    assert refusal(jar, "-g", closed) == f"{jar}: {message}"


def test_a_cut_jar(refusal, classes, closed, tmp_path):
    jar = write_jar(tmp_path / "a.jar", entries_of(classes))
    jar.write_bytes(jar.read_bytes()[:-40])
    message = "the archive is cut short or damaged; build or download it again"
    assert refusal(jar, "-g", closed) == f"{jar}: {message}"


def test_a_jar_with_a_damaged_entry(refusal, classes, closed, tmp_path):
    jar = write_jar(tmp_path / "a.jar", entries_of(classes))
    data = jar.read_bytes()
    jar.write_bytes(data[:60] + bytes(20) + data[80:])
    assert refusal(jar, "-g", closed).startswith(f"{jar}: the entry Door.class is damaged")


@pytest.mark.parametrize("kept", [4, 9, 100, -12, -1])
def test_a_cut_class(refusal, classes, closed, tmp_path, kept):
    file = tmp_path / "Use.class"
    file.write_bytes((classes / "Use.class").read_bytes()[:kept])
    message = "the class file is cut short or damaged; compile it again"
    assert refusal(file, "-g", closed) == f"{file}: {message}"


def test_a_class_from_a_later_java(refusal, classes, closed, tmp_path):
    data, file = (classes / "Use.class").read_bytes(), tmp_path / "Use.class"
    file.write_bytes(data[:7] + bytes([44 + 60]) + data[8:])
    assert refusal(file, "-g", closed).startswith(f"{file}: compiled for Java 60, which is newer")


def test_a_damaged_class_among_others_makes_its_callers_inconclusive(
    cli, classes, closed, tmp_path
):
    door = shutil.copytree(classes, tmp_path / "classes") / "Door.class"
    door.write_bytes(door.read_bytes()[:50])
    outcome = cli("check", door.parent, "-g", closed, "-e", "Use#good", "-f", "json")
    assert (outcome.status, verdicts(outcome)) == (3, {"good": "inconclusive"})
    assert f"warning: {door}: the class file is cut short or damaged" in outcome.err


MISTAKES = {
    "open string": ('"Door#open"', '"Door#open', 5, "check the quotes, brackets and commas"),
    "curly quotes": ('"closed"', "\u201cclosed\u201d", 2, "replace typographic quotes"),
    "repeated key": ("close =", "open =", 6, "not valid TOML"),
    "later format": ("format = 1", "format = 2", 1, "reads guideline format 1; upgrade it"),
    "key": ("name =", "nmae =", 2, "unknown key 'nmae'; did you mean 'name'?"),
    "table": ("[events]", "[event]", 4, "unknown key 'event'; did you mean 'events'?"),
    "rule": ("rule.automaton", "rule.automata", 8, "did you mean 'automaton'?"),
    "automaton's key": ("accepting", "acepting", 10, "did you mean 'accepting'?"),
    "missing key": ('initial = "shut"', "", 8, "the automaton needs 'initial'"),
    "type": ('"closed"', "3", 2, "'name' must be a string"),
    "event": ('"close", ', '"clsoe", ', 13, "unknown event 'clsoe'; did you mean 'close'?"),
    "initial state": ('l = "shut"', 'l = "shot"', 9, "state 'shot'; did you mean 'shut'?"),
    "accepting state": ('["shut"]', '["shot"]', 10, "state 'shot'; did you mean 'shut'?"),
    "source state": ('["ajar"', '["ajr"', 13, "the state 'ajr'; did you mean 'ajar'?"),
    "target state": ('"ajar"]', '"ajr"]', 13, "the state 'ajar'; did you mean 'ajr'?"),
    "short transition": ('"close", "shut"', '"close"', 13, "a transition is three strings"),
    "pattern": ("Door#close", "Door.close", 6, "did you mean 'Door#close'?"),
    "parameter": ("Door#close", "Door#close(int n)", 6, "list types only"),
    "method": ("Door#close", "Door#clse", 6, "no method 'clse'; did you mean 'close'?"),
    "overload": ("Door#close", "Door#close(int)", 6, "did you mean 'Door#close()'?"),
    "JDK method": ("Door#close", "java.io.Reader#clse", 6, "did you mean 'close'?"),
    "condition": ('"Door#open"', '{ call = "Door#open", return = true }', 5, "mean 'returns'?"),
    "result": ('"Door#open"', '{ call = "Door#open", returns = "yes" }', 5, "write true, false"),
    "void": ('"Door#open"', '{ call = "Door#open", returns = true }', 5, "could never fire"),
    "entry": ("\n\n[events]", '\nentries = ["Use#god"]\n[events]', 3, "did you mean 'good'?"),
}


@pytest.mark.parametrize(("right", "wrong", "line", "advice"), MISTAKES.values(), ids=MISTAKES)
def test_a_mistake_in_a_guideline(refusal, classes, closed, right, wrong, line, advice):
    assert CLOSED.count(right) == 1
    message = refusal(classes, "-g", write(closed, CLOSED.replace(right, wrong)))
    assert message.startswith(f"{closed}:{line}: ")
    assert advice in message


def test_a_misspelt_class_is_a_warning(cli, classes, closed):
    outcome = cli("check", classes, "-g", write(closed, CLOSED.replace("Door#open", "Dor#open")))
    (warning,) = outcome.err.splitlines()
    assert warning.startswith(f"warning: {closed}:5: the class Dor is not in the inputs")
    assert warning.endswith("did you mean 'Door'?")


def test_an_empty_guideline(refusal, classes, closed):
    assert refusal(classes, "-g", write(closed, "")).startswith(f"{closed}:1: there is no [events]")


def test_a_guideline_in_a_legacy_encoding(refusal, classes, closed):
    closed.write_bytes(CLOSED.replace("closed", "fermé").encode("latin-1"))
    message = "byte 0xe9 is not valid UTF-8; save the file as UTF-8"
    assert refusal(classes, "-g", closed) == f"{closed}:2: {message}"


def test_a_missing_guideline(refusal, classes, closed):
    message = refusal(classes, "-g", closed.with_name("close.toml"))
    assert message.startswith(f"{closed.with_name('close.toml')}: no such file")
    assert message.endswith(f"did you mean '{closed}'?")


def test_two_guidelines_with_one_name(refusal, classes, closed):
    other = write(closed.with_name("other.toml"), CLOSED)
    message = f"{other}: the name 'closed' is also that of {closed}; rename one"
    assert refusal(classes, "-g", closed.parent) == message


@pytest.mark.parametrize(
    ("entry", "advice"),
    [
        ("Use#god", "did you mean 'good'?"),
        ("Usee#good", "did you mean 'Use'?"),
        ("Use.good", "did you mean 'Use#good'?"),
        ("Use#good(int)", "did you mean 'Use#good()'?"),
        ("java.lang.String#length", "inputs"),
        ("org.*#run", "org.*"),
    ],
)
def test_an_entry_that_matches_nothing(refusal, classes, closed, entry, advice):
    message = refusal(classes, "-g", closed, "-e", entry)
    assert message.startswith("--entry: ")
    assert advice in message


def test_output_that_cannot_be_written(refusal, classes, closed, tmp_path):
    def message(output):
        return refusal(classes, "-g", closed, "-o", output).removeprefix(f"{output}: ")

    absent = tmp_path / "absent"
    assert message(tmp_path) == "is a folder; name a file"
    assert message(absent / "report") == f"there is no folder {absent}; create it first"
    assert (
        message(tmp_path / ("long" * 100))
        == "cannot be written: File name too long; name another file"
    )


def test_a_refusal_leaves_an_earlier_report_alone(cli, classes, closed, tmp_path):
    report = write(tmp_path / "report.txt", "earlier")
    assert cli("check", classes, "-g", closed, "-e", "Use#god", "-o", report).status == 2
    assert report.read_text() == "earlier"


@pytest.mark.parametrize("seconds", ["0", "-1", "nan"])
def test_a_timeout_that_is_no_time(refusal, classes, closed, seconds):
    assert refusal(classes, "-g", closed, "--timeout", seconds).endswith("seconds above 0")


def test_lower_suggests_a_class(cli, classes):
    message = f"error: {classes}: there is no class Dor; did you mean 'Door'?\n"
    assert cli("lower", classes, "--class", "Dor") == (2, "", message)


@pytest.mark.parametrize("arguments", ["chek", "check", "check a.jar", "check a -g b -f yaml"])
def test_wrong_usage(cli, arguments):
    status, out, err = cli(*arguments.split())
    assert (status, out) == (2, "")
    assert "--help" in err or "-h" in err
    assert "Traceback" not in err
