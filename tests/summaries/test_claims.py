"""A case's name claims a flow, or none. The JVM and GuideForce must both agree with it."""

import re

from benchmarks.artifacts import maven_jars
from tests.summaries.harness import CASES, Harness, flagged, unmodelled

REAL = (
    "org.apache.httpcomponents:httpclient:4.5.14",
    "org.apache.httpcomponents:httpcore:4.4.16",
    "com.google.guava:guava:33.3.1-jre",
    "org.apache.commons:commons-lang3:3.17.0",
)


def claimed(harness):
    return {case for case in harness.cases.values() if re.search("#(tainted|calls|bad)", case)}


def flagged_alone(harness, **options):
    """Entries share a heap, in which one's taint could stand in for another's."""
    return {c for case in harness.cases.values() for c in flagged(harness.check([case], **options))}


def test_summaries_are_exact(exact):
    report = exact.check()
    assert exact.leaking() == claimed(exact)
    assert flagged(report) == claimed(exact)
    assert "kit." not in unmodelled(report)


def test_summaries_lose_nothing_beside_models_and_the_default(kit, tmp_path):
    harness = Harness(CASES / "Mixed.java", [kit], tmp_path)
    assert harness.leaking() == claimed(harness)
    assert flagged_alone(harness) == claimed(harness)


def test_real_libraries(tmp_path):
    harness = Harness(CASES / "Real.java", maven_jars(REAL), tmp_path)
    assert harness.leaking() == claimed(harness)
    assert flagged_alone(harness) == claimed(harness)


def test_a_resource_is_closed_only_if_the_library_surely_closes_it(kit, tmp_path):
    harness = Harness(CASES / "Closing.java", [kit], tmp_path)
    assert flagged(harness.check(guideline="stream-closed")) == claimed(harness)
