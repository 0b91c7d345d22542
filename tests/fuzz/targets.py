"""Each parser of ours: right text for it, how it is called, and the errors that it may raise."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from copy import copy
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from guideforce.automata.compiling import compile_ltl
from guideforce.automata.expressions import ExpressionError
from guideforce.automata.traces import parse_trace
from guideforce.errors import InputError
from guideforce.fj.parser import ParseError, parse_program
from guideforce.fj.printer import show_class
from guideforce.fj.validator import problems
from guideforce.frontend.loader import load
from guideforce.guideline.patterns import parse_pattern
from guideforce.guideline.reader import read_guideline
from guideforce.models import catalogue
from guideforce.models.compiler import Library
from guideforce.resources import compiled
from tests.fj.programs import methods_of, random_program
from tests.support import ROOT


class Target(NamedTuple):
    samples: Sequence[str]
    parse: Callable[[str], object]
    refusal: type[Exception] = InputError


@contextmanager
def patterns() -> Iterator[Target]:
    def parse(text):
        pattern = parse_pattern(text, "here")
        assert parse_pattern(str(pattern), "there") == pattern
        pattern.fits_class("com.acme.Store"), pattern.fits_name("read"), pattern.fits_params(())

    samples = ["a.B#c", "a.*.B$C#read*(int, java.lang.String[])", "@a.B", "*#<init>(T...)", "B#c()"]
    yield Target(samples, parse)


@contextmanager
def _rules(kind: str, samples: Sequence[str]) -> Iterator[Target]:
    """Through a guideline file, with its limits and its messages."""

    def parse(text):
        events = "".join(f'{name} = "A#{name}"\n' for name in "abc")
        rule = json.dumps(text, ensure_ascii=False)
        file.write_text(f"format = 1\n[events]\n{events}[rule]\n{kind} = {rule}\n", "utf-8")
        read_guideline(file)

    with TemporaryDirectory() as folder:
        file = Path(folder, "fuzzed.toml")
        yield Target(samples, parse)


def ltl():
    samples = ["G(a -> F b)", "!a W (b & X c)", "GF a <-> (b U c) | false", "a R !b && true || c"]
    return _rules("ltl", [*samples, "G (a ->\n X (b U c))", "F G a & G F b"])


def order():
    return _rules("order", ["a (b | c)* c", "(a b)+ c?", "a* | (b (c a)?)*", "(a | b)* a\n(a | b)"])


@contextmanager
def traces() -> Iterator[Target]:
    def parse(text):
        trace = parse_trace(text, ["a", "b", "c"])
        assert parse_trace(str(trace), ["a", "b", "c"]) == trace
        if len(text) < 300:
            trace.is_allowed(automaton)

    automaton = compile_ltl("G(a -> F b)", "abc")
    yield Target(["", "a b c", "a (b c)^w", "a ()^w", "b c^ω"], parse, ExpressionError)


@contextmanager
def fj() -> Iterator[Target]:
    def parse(text):
        for method in methods_of(parse_program(text)):
            problems(method)

    classes = [each for seed in range(12) for each in random_program(seed).classes.values()]
    shown = [show_class(c.name, c.superclass, [method]) for c in classes for method in c.methods]
    bodies = [f"class A {{ method ^A#m(this, arg0) {{ {body} }} }}" for body in _BODIES]
    yield Target([text for text in shown if len(text) < 700] + bodies * 10, parse, ParseError)


_BODIES = (
    'let x = new once:B#1 @3; x.held[*] := arg0; x^B#f:int! := -1:long; emit a "b"; halt',
    'try { spawn arg0^Runnable#run() } catch (Error e) { raise e }; initialise a.B; gap "g"',
    'if tainted 1(arg0) { assume "t" } else if arg0 matches "a*" { cast:B[](?:B) } else { null }',
    "choose { repeat { this^^A#`a%20b`:(int,B)void(1, true) } } or { throw some:Error(arg0) }",
)


@contextmanager
def models() -> Iterator[Target]:
    """A piece of a bundled file, given as the user's, and compiled against the JDK."""

    def parse(text):
        file.write_text(text, "utf-8")
        given = catalogue.Catalogue(**{name: copy(part) for name, part in vars(declared).items()})
        catalogue.add_user_file(given, file)
        Library(given, loader.hierarchy).check_user_models()

    declared = replace(catalogue.load_catalogue(), classes={})
    samples = ["format 1\nshape twice = { fresh; fresh }\nclass java.util.Random\n  next* = twice"]
    samples += ["helper id(x) = x\nfield held: List\nclass java.util.Stack\n  push = id(arg0.held)"]
    samples += ["model M extends Iterator\n  next = new:M\nfinite M\nstable a, b\nfield a.B#c: M"]
    samples *= 40
    for path in sorted((ROOT / "guideforce/models/library").glob("*.model")):
        for head, lines in re.findall(r"\n(class java\.\S+)\n((?: .*\n)+)", path.read_text()):
            samples += [
                f"{head}\n{line}" for line in re.findall(r"    \S.*\n(?:     .*\n)*", lines)
            ]
    with TemporaryDirectory() as folder, load([compiled("server")]) as loader:
        file = Path(folder, "fuzzed.model")
        yield Target(samples, parse)


TARGETS = {each.__name__: each for each in (patterns, ltl, order, traces, fj, models)}
