import pytest

from benchmarks.artifacts import maven_jar
from benchmarks.translation import JARS, measure

SIZES = [(395, 4616), (2017, 15645), (1054, 12925), (317, 2655)]
"""Classes, and methods with a body."""


@pytest.mark.parametrize(("coordinates", "size"), list(zip(JARS, SIZES, strict=True)), ids=JARS)
def test_every_method_translates_to_valid_fj_without_a_gap(coordinates, size):
    found = measure(maven_jar(coordinates))
    assert found.failures == []
    assert (found.classes, found.bodies) == size
