"""The printer, the parser and the validator."""

import pytest
from msgspec.structs import astuple, replace

from guideforce.fj import syntax as fj
from guideforce.fj import walking
from guideforce.fj.parser import ParseError, Scope, parse_body, parse_program
from guideforce.fj.printer import show_class, show_method
from guideforce.fj.validator import problems
from guideforce.names import Const, Field, MethodRef, string
from tests.fj.programs import methods_of, random_program


def shown(program):
    classes = program.classes.values()
    return "\n".join(show_class(c.name, c.superclass, list(c.methods)) for c in classes)


def method(text):
    (only,) = methods_of(parse_program(f"class A {{ method {text} }}"))
    return only


@pytest.mark.parametrize("seed", range(25))
def test_the_parser_reads_back_what_the_printer_writes(seed):
    program = random_program(seed)
    parsed = parse_program(shown(program))
    assert list(map(astuple, methods_of(parsed))) == list(map(astuple, methods_of(program)))
    assert shown(parsed) == shown(program)


@pytest.mark.parametrize(
    "term",
    [
        fj.Use(string('a "quoted"\n\\ ω \ud800')),
        fj.Use(Const("long", -(2**63))),
        fj.Use(Const("double", "NaN")),
        fj.Use(Const("a.B[]", None)),
        fj.Use("class"),
        fj.Emit("if", "a.B#c()"),
        fj.Emit("two-words"),
        fj.Get("x", Field("a.B$C", "odd name`%", "int[][]", final=True)),
        fj.Get("x", fj.ELEMENT, fj.ANY_KEY),
        fj.Get("x", fj.LENGTH),
        fj.Call("special", MethodRef("a.B", "<init>", ("int", "a.B[]"), "void"), ("x", "y", "z")),
        fj.Call("virtual", MethodRef("a.package-info", "-deprecated", (), "int"), (string(""),)),
        fj.Spawn(fj.Call("static", MethodRef("A", "run", (), "void"), ())),
        fj.Throw("x", unchecked=True, line=7),
        fj.If(fj.Tainted(5, ("x", "y")), fj.Gap("why"), fj.Assume("what"), line=3),
        fj.If(fj.Matches("x", "DES*"), fj.Halt(), fj.Initialise("a.B")),
    ],
    ids=lambda term: type(term).__name__,
)
def test_awkward_names_and_constants_survive(term):
    text = show_method(fj.Method(MethodRef("A", "m", (), "void"), (), term))
    assert method(text.removeprefix("method ")).body == term


@pytest.mark.parametrize(
    ("text", "message", "line"),
    [
        ("emit a;\nlet = 3", "unexpected '= 3'", 2),
        ("if x == y {", "the text ends too soon", 1),
        ("x := y", "only a field can stand before :=", 0),
        ("spawn x", "only a call can be spawned", 0),
        ("{" * 200 + "}" * 200, "the text is nested too deeply", 1),
    ],
    ids=range(5),
)
def test_text_that_is_not_fj(text, message, line):
    with pytest.raises(ParseError) as caught:
        parse_body(text, Scope())
    assert (str(caught.value), caught.value.line) == (message, line)


def test_random_programs_are_valid():
    methods = [each for seed in range(100) for each in methods_of(random_program(seed))]
    assert [problem for each in methods for problem in problems(each)] == []


def test_random_programs_are_invalid_once_broken():
    broken = []
    for each in (each for seed in range(40) for each in methods_of(random_program(seed))):
        terms = list(walking.subterms(each.body))
        if any("arg0" in walking.operands(term) for term in terms):
            params = tuple(name.replace("arg0", "renamed") for name in each.params)
            broken.append(replace(each, params=params))
        if any(isinstance(term, fj.Jump) for term in terms):
            broken += [replace(each, functions=()), replace(each, body=fj.Repeat(each.body))]
        if any(function.loops for function in each.functions):
            functions = tuple(replace(function, loops=False) for function in each.functions)
            broken.append(replace(each, functions=functions))
    assert len(broken) > 200
    assert all(map(problems, broken))


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("^A#m(value) { valeu }", "'valeu' is not defined; did you mean 'value'?"),
        ("^A#m() { { let x = 1; x }; x }", "'x' is not defined"),
        ("^A#m() { let x = ^A#m() catch (E e) { x }; null }", "'x' is not defined; choose from e"),
        ("^A#m(x) { jump L0() } fn L0() { x }", "'x' is not defined"),
        ("^A#m(x) { let x = 1; x }", "'x' is defined twice"),
        ("^A#m(x) { ^A#m(x) catch (E x) { x }; x }", "'x' is defined twice"),
        ("^A#m(x, x) { x }", "a parameter is repeated in ('x', 'x')"),
        ("^A#m:()void(x, y) { x }", "2 parameters do not fit A#m()"),
        ("^A#m() { jump L0() }", "there is no function L0"),
        ("^A#m() { jump L0(); null } fn L0() { }", "the jump to L0 is not a tail call"),
        ("^A#m() { jump L0(1) } fn L0() { }", "the jump to L0 has the wrong number of arguments"),
        ("^A#m() { jump L0() } fn L0() { jump L0() }", "L0 is jumped back to, but is not a loop"),
        ("^A#m() { ^A#m:()void(1) }", "the call of A#m() has the wrong number of arguments"),
        ("^A#m() { adds(1, 2) }", "there is no operation 'adds'; did you mean 'add'?"),
        ("^A#m() { add(1) }", "'add' takes 2 operands"),
    ],
)
def test_the_validator_names_the_problem(text, problem):
    assert problems(method(text)) == [problem]
