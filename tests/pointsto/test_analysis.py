"""Stage 1. An empty method shows what its parameter may point to."""

import pytest

from guideforce.pointsto.escape import confined, lasting
from tests.stages import Stages, first_parameters, instances

MAIN = """
interface Shape { void draw(); }
static class Circle implements Shape { public void draw() { circle(this); } }
static class Square implements Shape { public void draw() { square(this); } }
static class Star implements Shape { public void draw() { star(this); } }
static class Box { Object item; Box(Object item) { this.item = item; } }
static class Temporary {}
static class Kept {}
static class Failure extends RuntimeException {}
static class Other extends RuntimeException {}
static Box global;

static void circle(Object o) {}
static void square(Object o) {}
static void star(Object o) {}
static void unboxed(Object o) {}
static void listed(Object o) {}
static void cast(Object o) {}
static void caught(Object o) {}

static void fail() { if (choose()) throw new Failure(); throw new Other(); }

public static void main(String[] args) {
    Shape either = choose() ? new Circle() : new Square();
    either.draw();
    if (either instanceof Square) cast((Square) either);

    Box first = new Box(new Circle()), second = new Box(new Star());
    unboxed(first.item);

    java.util.List<Object> one = new java.util.ArrayList<>(), two = new java.util.ArrayList<>();
    one.add(new Circle());
    two.add(new Square());
    listed(one.get(0));

    try { fail(); } catch (Failure failure) { caught(failure); }

    new Temporary();
    global = new Box(new Kept());
}
"""


@pytest.fixture(scope="module")
def analysis(tmp_path_factory):
    return Stages(tmp_path_factory.mktemp("pointsto"), MAIN).infer().analysis


def classes_of(analysis, bits):
    """Of the created objects among them."""
    created = analysis.regions.each(bits & analysis.regions.created)
    return {region.type.removeprefix("Main$") for region in created}


def given_to(analysis, name):
    bits = 0
    for node in first_parameters(analysis, name):
        bits |= analysis.graph.points_to[node]
    return classes_of(analysis, bits)


def test_a_call_goes_only_to_the_classes_of_its_receiver(analysis):
    assert (given_to(analysis, "circle"), given_to(analysis, "square")) == ({"Circle"}, {"Square"})
    assert instances(analysis, "star") == []


@pytest.mark.parametrize(
    ("probe", "expected"),
    [
        pytest.param("cast", "Square", id="a cast filters"),
        pytest.param("caught", "Failure", id="a handler filters"),
        pytest.param("unboxed", "Circle", id="a constructor is analysed for each call"),
        pytest.param("listed", "Circle", id="two lists share nothing"),
    ],
)
def test_objects_are_kept_apart(analysis, probe, expected):
    assert given_to(analysis, probe) == {expected}


def test_what_a_static_field_reaches_is_not_confined(analysis):
    local = classes_of(analysis, sum(1 << site for site in confined(analysis)))
    assert "Temporary" in local and "Kept" not in local
    assert classes_of(analysis, lasting(analysis)) & {"Temporary", "Kept"} == {"Kept"}
