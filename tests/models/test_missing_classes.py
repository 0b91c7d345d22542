"""Whatever classes are missing, a bundled line is chosen only for a method that it fits."""

from itertools import product

import pytest

import guideforce
from guideforce.errors import InputError
from guideforce.frontend.loader import load
from guideforce.jimple.classes import PUBLIC, STATIC, MethodInfo
from guideforce.models.catalogue import load_catalogue
from guideforce.models.compiler import Library
from guideforce.models.scope import HELPERS
from guideforce.names import OBJECT, MethodRef
from tests.models.harness import CASES
from tests.support import javac

LAYOUT = "public abstract class Layout { public abstract String format(Object event); }"
APPENDER = """
public class Appender {
    public static void run(Object layout, javax.servlet.ServletResponse response) throws Exception {
        Object either = layout == null ? response.getWriter() : layout;
        Probe.sink(((Layout) either).format(Probe.source()));
    }
}"""
RESPONSE = """package javax.servlet;
public interface ServletResponse { java.io.PrintWriter getWriter(); }"""


@pytest.fixture(scope="module")
def classes(tmp_path_factory):
    folder = tmp_path_factory.mktemp("missing")
    sources = {"Layout": LAYOUT, "Appender": APPENDER, "ServletResponse": RESPONSE}
    for name, text in sources.items():
        (folder / f"{name}.java").write_text(text)
    compiled = javac([CASES / "Probe.java", *folder.glob("*.java")], folder / "classes")
    return [compiled / "Probe.class", compiled / "Appender.class"]


@pytest.fixture(scope="module")
def library(classes):
    """With the JDK alone."""
    with load(classes, [], "jpype") as loader:
        yield Library(load_catalogue(), loader.hierarchy)


def test_a_line_is_chosen_only_if_it_compiles(library):
    """Each line gets a method of its name in a missing class, with the fewest operands."""
    first_class = {}
    for name, lines in library.catalogue.classes.items():
        for line in lines:
            first_class.setdefault(line, name)
    for (line, name), (static, result) in product(
        first_class.items(), ((False, OBJECT), (True, "int"))
    ):
        pattern = line.patterns[0]
        params = tuple(each for each in pattern.params or () if each != "..")
        ref = MethodRef("missing.Class", pattern.name.replace("*", "x"), params, result)
        if chosen := library.find([name], ref, static=static):
            library.compile(chosen, MethodInfo(ref, PUBLIC | STATIC * static))


def test_no_helper_needs_a_jar(library):
    for name, helper in library.catalogue.helpers.items():
        library.helper(MethodRef(HELPERS, name, (OBJECT,) * len(helper.params), OBJECT))


def test_a_method_of_another_shape_gets_the_default(classes):
    report = guideforce.check(classes, CASES / "flows.toml", entries="Appender#run")
    assert [result.verdict for result in report.results] == ["violates"]


def test_a_users_line_that_does_not_fit_is_an_error(classes, tmp_path):
    models = tmp_path / "layout.model"
    models.write_text("format 1\nclass Layout\n    format = some(arg2)\n")
    with pytest.raises(InputError, match="'arg2' is not defined"):
        guideforce.check(classes, CASES / "flows.toml", entries="Appender#run", models=models)
