"""Stage 2: precise typing is paid for by the question."""

import pytest

from tests.stages import Stages, names

MAIN = """
static String kept;

static String relay(String text) { return text; }
static void write() { kept = relay(source()); }
static void read() { sink(kept); }
static void constant() { sink("a"); }
static void idle() { for (int i = 0; i < number(); i++) choose(); }

public static void main(String[] args) { write(); read(); constant(); idle(); }
"""


@pytest.fixture(scope="module")
def stages(tmp_path_factory):
    return Stages(tmp_path_factory.mktemp("slicing"), MAIN)


def typed(inference):
    precise = (each for each in inference.signatures if not each.is_skeleton)
    return {each.method.ref.name for each in precise if each.method.source}


def test_a_sink_is_a_question_only_if_data_gets_there(stages):
    inference = stages.infer(inlined_size=0)
    assert names(inference.slice.questions) == {"read"}
    assert typed(inference) >= {"read", "write", "relay"}


def test_without_a_budget_only_the_question_is_typed(stages):
    assert typed(stages.infer(inlined_size=0, question=0)) == {"read"}


def test_without_an_event_nothing_is_typed(stages):
    inference = stages.infer("checked-access")
    assert (len(inference.slice), typed(inference)) == (0, set())
