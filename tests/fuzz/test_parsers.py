"""A quick slice of the fuzzer, and the texts that once gave no clear error."""

import pytest

from guideforce.errors import InputError
from tests.fuzz.fuzzing import is_accepted, text_of
from tests.fuzz.targets import TARGETS, models

TEXTS = {"patterns": 1000, "ltl": 200, "order": 100, "traces": 1000, "fj": 300, "models": 200}


@pytest.mark.parametrize("name", TARGETS)
def test_a_text_is_read_or_refused_with_a_message(name):
    with TARGETS[name]() as target:
        outcomes = {is_accepted(target, text_of(target, seed)) for seed in range(TEXTS[name])}
    assert outcomes == {True, False}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("model M extends Absent\n  get = null", ":1: the class 'Absent' is not known"),
        ("field a.B#c: Absent", ":1: the class 'Absent' is not known"),
        ("model M extends N\nmodel N extends M", ":1: the type '[MN]' extends itself"),
        ("field held: int" + "[]" * 2000, ":1: .* more than 50 levels deep"),
        ("shape s = s; s\nclass java.util.Stack\n  pop = s", ":3: .* a shape that uses itself"),
    ],
    ids=["parent", "field", "circle", "array", "shape"],
)
def test_a_mistake_in_a_model(text, message):
    with models() as target, pytest.raises(InputError, match=message):
        target.parse(text)
