"""A user's model comes before a summary, and the default stands in where there is none."""

import zipfile

import pytest

from tests.summaries.harness import FLOWS, Harness, flagged, unmodelled

OTHER_FIELD = "Exact#cleanOtherField"


def harness_of(kit, folder, *cases):
    lines = "".join(f"public static void case{n}{case}\n" for n, case in enumerate(cases))
    (folder / "Own.java").write_text(f"import kit.Kit.*;\npublic class Own {{\n{lines}}}\n")
    return Harness(folder / "Own.java", [kit], folder)


def model(folder, text):
    (folder / "own.model").write_text(f"format 1\n{text}")
    return folder / "own.model"


def test_a_users_model_comes_first(exact, tmp_path):
    models = model(tmp_path, "class kit.Kit\n    first = arg1\n")
    report = exact.check(["Exact#taintedOperand", "Exact#cleanOperand"], models=models)
    assert flagged(report) == {"Exact#cleanOperand"}


def test_a_class_with_a_model_has_no_summaries(exact, tmp_path):
    models = model(tmp_path, "class kit.Kit$Pair\n    <init>(_, _) = this.both[*] := arg0\n")
    assert flagged(exact.check(["Exact#taintedConstructor"], models=models))


def test_summaries_see_what_a_model_of_another_class_writes(kit, tmp_path):
    models = model(tmp_path, "class kit.Kit\n    move = arg1.data[*] := some:String(arg0)\n")
    case = '() { Pair p = new Pair(); kit.Kit.move(new Pair("a", Probe.source()), p);'
    harness = harness_of(kit, tmp_path, case + " Probe.sink(p.left()); }")
    assert flagged(harness.check(models=models))


def test_a_constructor_can_be_a_source(kit, tmp_path):
    guideline = tmp_path / "flows.toml"
    guideline.write_text(FLOWS.read_text().replace("Probe#source", "kit.Kit$Pair#<init>"))
    harness = harness_of(kit, tmp_path, '() { Probe.sink(new Pair("a", "b").left()); }')
    assert flagged(harness.check(guideline=guideline))


def test_an_object_of_unknown_origin_may_override_the_method(kit, tmp_path):
    harness = harness_of(kit, tmp_path, "(Pair pair, Link link) { pair.left(); link.host(); }")
    assert unmodelled(harness.check()).endswith(": kit.Kit$Pair#left")


@pytest.mark.parametrize(
    "damage",
    [
        lambda content: None,
        lambda content: content[: len(content) // 2],
        lambda content: content.replace(b"\x2a\xb7", b"\x57\xb7"),
    ],
    ids=["missing", "cut short", "unverifiable"],
)
def test_a_damaged_class_has_no_summary(exact, kit, tmp_path, damage):
    with zipfile.ZipFile(kit) as whole, zipfile.ZipFile(tmp_path / "kit.jar", "w") as damaged:
        for name in whole.namelist():
            content = damage(whole.read(name)) if "Pair" in name else whole.read(name)
            if content:
                damaged.writestr(name, content)
    report = exact.check([OTHER_FIELD], libraries=[tmp_path / "kit.jar"])
    assert flagged(report) == {OTHER_FIELD}
    assert "new kit.Kit$Pair" in unmodelled(report)
