"""A pattern names a function as its source does, whatever method the compiler calls for it."""

import pytest

import guideforce

ONCE = {
    "Store#wipe": ["companion", "companionByDefault", "fromJava"],
    "Store$Companion#wipe": ["companion", "companionByDefault", "fromJava"],
    "Store*#wipe*": ["companion", "companionByDefault", "fromJava"],
    "Vault#wipe": ["namedCompanion"],
    "Db#run": ["complete", "byDefault", "tainted", "plain"],
    "Db#run*": ["complete", "byDefault", "tainted", "plain"],
    "Db#run(String, boolean)": ["complete", "byDefault", "tainted", "plain"],
    "Db#run$default": ["byDefault", "tainted", "plain"],
    "Db#<init>(String)": ["complete", "byDefault", "tainted", "plain", "constructed"],
    "Table#scan": ["ofInterface"],
    "ShelfKt#send": ["extension"],
    "Tools#sweep": ["ofFacade"],
}
CONDITIONS = {
    '"shelf.Db#run", tainted = "arg0"': ["tainted"],
    '"shelf.Db#run", when = { arg1 = true }': ["byDefault", "tainted", "plain"],
    '"shelf.Db#run", when = { arg0 = "select*" }': ["byDefault", "tainted"],
    '"shelf.ShelfKt#send", when = { arg1 = true }': ["extension"],
    '"shelf.ShelfKt#send", when = { arg2 = 1 }': [],
}
INLINE = ["Db#locked", "Db#typed", "Db#awaited", "Tools#timed"]
NEVER, NOT_TWICE = "G !call", "G(call -> !X F call)"


@pytest.fixture(scope="module", params=["on the class path", "an input"])
def check(request, workshop, tmp_path_factory):
    """Checks each event against its rule. Gives the entries that violate, and the warnings."""
    inputs = [workshop.classes / "callers"]
    inputs += [workshop.library / "shelf"] * (request.param == "an input")

    def run(cases):
        folder = tmp_path_factory.mktemp("patterns")
        files = [folder / f"g{index}.toml" for index in range(len(cases))]
        for file, (event, rule) in zip(files, cases, strict=True):
            file.write_text(
                f'format = 1\nname = "{file.stem}"\ntaint.sources = ["support.Support#source"]\n'
                f'events.call = {{ call = {event} }}\nrule.ltl = "{rule}"\n'
            )
        classpath = [workshop.library, workshop.stdlib]
        report = guideforce.check(inputs, files, classpath, entries=["callers.*#*"])
        assert not [result.reason for result in report.results if result.reason]
        bad = [result for result in report.results if result.verdict == "violates"]
        return [
            {r.entry.partition("#")[2].partition("(")[0] for r in bad if r.guideline == file.stem}
            for file in files
        ], report.warnings

    return run


def test_an_event_fires_once_for_each_call(check):
    events = [f'"shelf.{pattern}"' for pattern in ONCE]
    found, warnings = check([(event, rule) for rule in (NEVER, NOT_TWICE) for event in events])
    assert dict(zip(ONCE, found, strict=False)) == {key: set(each) for key, each in ONCE.items()}
    assert [key for key, twice in zip(ONCE, found[len(ONCE) :], strict=True) if twice] == []
    assert warnings == ()


def test_conditions_see_the_operands_of_the_function(check):
    found, _ = check([(event, NEVER) for event in CONDITIONS])
    assert dict(zip(CONDITIONS, found, strict=True)) == {k: set(v) for k, v in CONDITIONS.items()}


def test_naming_an_inline_function_gives_a_warning(check):
    patterns = [*(f"shelf.{each}" for each in INLINE), "kotlin.io.CloseableKt#use"]
    _, warnings = check([(f'"{pattern}"', NEVER) for pattern in patterns])
    warned = [each for each in patterns if f"'{each}' names the inline function" in str(warnings)]
    assert warned == patterns
