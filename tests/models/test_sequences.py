"""What reaches the sink in a run of a random sequence must be flagged.

GUIDEFORCE_SEQUENCES=3000 runs that many sequences.
"""

import os

import pytest

from tests.models.harness import Harness
from tests.models.sequences import program, sequence

BATCH = 500
SEQUENCES = int(os.environ.get("GUIDEFORCE_SEQUENCES", BATCH))


@pytest.mark.parametrize("first", range(0, SEQUENCES, BATCH))
def test_no_leak_is_missed(first, tmp_path):
    source = tmp_path / "Sequences.java"
    source.write_text(program(source.stem, range(first, first + BATCH)))
    harness = Harness([source], tmp_path / "classes")
    outcomes = harness.run([source], marker="~")
    leaks = {case for case, outcome in outcomes.items() if outcome == "leaks"}
    flagged = harness.flagged(source, leaks)
    assert len(leaks) > BATCH / 10
    missed = [sequence(int(case.partition("#case")[2])) for case in sorted(leaks - flagged)]
    assert not missed, "\n".join(missed)
