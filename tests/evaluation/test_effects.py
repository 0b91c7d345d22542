"""The effect programs have exactly the effects that they state, and the check can tell."""

from dataclasses import replace

import pytest

from guideforce.automata.expressions import parse_expression
from guideforce.errors import InputError
from guideforce.evaluation.claims import DEFAULT, EVENTS, WEAK, read_programs
from guideforce.evaluation.effects import judge_programs, own_programs
from guideforce.evaluation.exactness import Yardstick
from guideforce.evaluation.paper import EFFECTS

PROGRAMS = {each.method: each for group in EFFECTS for each in own_programs(group.package)}


def parse(text):
    return parse_expression(text, EVENTS, endless=True)


@pytest.mark.parametrize("method", PROGRAMS)
def test_the_effect_is_exact(method, outcomes):
    own = [each for name, each in outcomes.items() if name.split()[0] == method]
    assert {(each.passes, each.reasons) for each in own} == {(True, ())}


def test_the_groups_are_large_enough(evaluation):
    paper, infinitary, exceptions = evaluation.effects
    assert (str(paper.passes), str(paper.counterexamples)) == ("8/8", "1/1")
    assert infinitary.passes.count >= 25
    assert exceptions.passes.count >= 15


@pytest.mark.parametrize(
    ("method", "mode", "ending", "wrong", "reason"),
    [
        ("infinitary.WhileLoop#run", DEFAULT, "returns", "a b+ c", "'a c' is inferred but not"),
        ("infinitary.WhileLoop#run", DEFAULT, "returns", "a b* c?", "'a' is expected but not"),
        ("infinitary.WhileLoop#run", DEFAULT, "returns", "a b? b? b? b? c", "'a b b b b b c' is"),
        ("infinitary.WhileLoop#run", DEFAULT, "endless", "b^w", "'(b)^w' is expected but not"),
        ("infinitary.WhileLoop#run", DEFAULT, "throws", "a", "'a' is expected but not"),
        ("infinitary.Forever#run", DEFAULT, "endless", "a (b | c)^w", "is expected but not"),
        ("infinitary.Forever#run", DEFAULT, "endless", "a (c b)^w", "is expected but not"),
        ("infinitary.FallsSilent#run", DEFAULT, "endless", "a^w", "'()^w' is inferred but not"),
        ("infinitary.Exit#run", DEFAULT, "halts", "a b", "'a c a b' is inferred but not"),
        ("exceptions.Finally#run", DEFAULT, "throws", "c a", "'c a' is expected but not"),
        ("paper.Regions#twice", DEFAULT, "returns", "(a | b) (a | b)", "'a b' is expected but not"),
        ("paper.Lists#walkLinear", DEFAULT, "returns", "a | a a", "'a' is expected but not"),
        ("paper.Lists#walkLinear", WEAK, "returns", "a a", "'a' is inferred but not"),
    ],
)
def test_a_wrong_expectation_fails(method, mode, ending, wrong, reason):
    right = PROGRAMS[f"effects.{method}"]
    program = replace(right, effects={mode: right.effects[mode] | {ending: parse(wrong)}})
    (outcome,) = judge_programs([program], "wrong")
    assert not outcome.passes
    assert outcome.reasons[0].startswith(f"{mode} {ending}: ".lstrip())
    assert reason in outcome.reasons[0]


def test_a_wrong_verdict_fails():
    server = PROGRAMS["effects.paper.Server#serve"]
    swapped = dict(zip(server.findings, reversed(server.findings.values()), strict=True))
    assert [each.reasons for each in judge_programs([replace(server, findings=swapped)], "")] == [
        ("the verdict is 'adheres', not 'violates infinite'",),
        ("the verdict is 'violates infinite', not 'adheres'",),
    ]


@pytest.mark.parametrize(
    ("first", "second", "is_same"),
    [
        ("(a b)^w", "a (b a)^w", True),
        ("(a b a b)^w", "(a b)* (a b)^w", True),
        ("(a?)^w", "a^w | a* ()^w", True),
        ("(a | b)^w", "(a* b)^w | (a | b)* a^w", True),
        ("(a | b)*", "(a* b)* a*", True),
        ("(a | b)^w", "(a* b)^w", False),
        ("(a b*)^w", "(a b*)^w | (a b*)+ b^w", False),
        ("(a a)*", "a*", False),
        ("a ()^w", "a", False),
    ],
)
def test_effects_are_equal_if_their_traces_are(first, second, is_same):
    for inferred, expected in ((first, second), (second, first)):
        yardstick = Yardstick([parse(expected)], EVENTS)
        difference = yardstick.difference(yardstick.abstract(parse(inferred)), parse(expected))
        assert (difference is None) == is_same


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "// retruns: a\nvoid run() {}",
            "P.java:1: unknown word 'retruns'; did you mean 'returns'",
        ),
        ("// weka returns: a\nvoid run() {}", "did you mean 'weak'"),
        ("// returns: a^w\nvoid run() {}", "P.java:1: column 2"),
        ("// violates: logged\nvoid run() {}", "violates: GUIDELINE KIND"),
        ("void run() {}\n// returns: a", "no method follows"),
    ],
)
def test_a_malformed_claim_is_an_error(tmp_path, text, message):
    (tmp_path / "P.java").write_text(text)
    with pytest.raises(InputError, match=message):
        read_programs(tmp_path / "P.java", "P")
