"""`extends`, fragments and groups."""

import pytest

from guideforce.errors import InputError
from guideforce.guideline.bundle import bundled_files, bundled_groups
from guideforce.guideline.catalogue import load_guidelines
from guideforce.guideline.reader import read_guideline

BASE = """\
name = "base"
description = "Nothing leaks."
severity = "note"
cwe = 200
entries = "A#main"
taint.sources = "A#secret"
assume = { loops = "any", exceptions = "all" }
rule.ltl = "G !leak"
examples.violates = "leak"
[events]
leak = { call = "A#send", tainted = "arg0" }
seen = "A#see"
"""


@pytest.fixture
def extending(write):
    write(BASE, "lib/base.toml")
    return lambda text="": read_guideline(write(f'extends = "lib/base.toml"\n{text}', "own.toml"))


def names(patterns):
    return [pattern.name for pattern in patterns]


def test_all_but_the_name_and_entries_is_taken_over(extending):
    own = extending()
    assert (own.name, own.entries) == ("own", ())
    assert (own.description, own.severity, own.cwe) == ("Nothing leaks.", "note", (200,))
    assert (own.rule, own.proves_loops, own.excuses) == ("G !leak", False, False)
    assert [str(example.trace) for example in own.examples] == ["leak"]


def test_lists_and_events_grow(extending, tmp_path):
    own = extending('taint.sources = "B#key"\nevents.leak = "B#post"')
    assert names(own.taint.sources) == ["secret", "key"]
    assert names(trigger.pattern for trigger in own.triggers) == ["send", "post", "see"]
    places = [f"{tmp_path / 'lib' / 'base.toml'}:6", f"{tmp_path / 'own.toml'}:2"]
    assert [pattern.where for pattern in own.taint.sources] == places
    assert not own.warnings


def test_what_a_file_gives_itself_wins(extending):
    own = extending('severity = "error"\nassume.loops = "proved"\nrule.ltl = "!leak W seen"')
    assert (own.severity, own.proves_loops, own.excuses) == ("error", True, False)
    assert (own.rule, own.examples) == ("!leak W seen", ())


def test_a_new_event_that_the_rule_ignores_is_a_warning(extending):
    (warning,) = extending('events.leek = "B#post"').warnings
    assert "own.toml:2: " in warning and warning.endswith("did you mean 'leak'?")


def test_a_file_that_is_reached_twice_counts_once(write):
    write(BASE, "base.toml")
    write('extends = "base.toml"\ncwe = 1', "left.toml")
    write('extends = "base.toml"', "right.toml")
    own = read_guideline(write('extends = ["left.toml", "right.toml"]'))
    assert (len(own.triggers), len(own.examples), own.cwe) == (2, 1, (1,))


def test_no_rule_is_dropped_in_silence(write):
    write(BASE, "one.toml")
    write(BASE.replace("G !leak", "G !seen"), "two.toml")
    with pytest.raises(InputError, match=r"door.toml:1: the rules at .* differ; add a \[rule\]"):
        read_guideline(write('extends = ["one.toml", "two.toml"]'))


def test_a_circle(write):
    write('\nextends = "door.toml"', "other.toml")
    with pytest.raises(InputError, match=r"other.toml:2: .* door.toml extends other.toml extends"):
        read_guideline(write('extends = "other.toml"'))


@pytest.mark.parametrize(("name", "meant"), [("bsae.toml", "base.toml"), ("xs", "xss")])
def test_a_misspelt_base(write, name, meant):
    write(BASE, "base.toml")
    with pytest.raises(InputError, match=f"door.toml:1: .*did you mean '{meant}'"):
        read_guideline(write(f'extends = "{name}"'))


def test_only_the_patterns_of_a_bundled_base_are_bundled(write):
    own = read_guideline(write('extends = "sql-injection"\ntaint.sources = "B#key"'))
    assert names(pattern for pattern in own.patterns() if not pattern.is_bundled) == ["key"]
    assert not own.is_bundled


def test_a_folder_may_hold_fragments_that_are_extended(write, tmp_path):
    write('taint.sources = "B#key"', "common.toml")
    write(f'extends = "common.toml"\n{BASE}')
    assert [guideline.name for guideline in load_guidelines([tmp_path])] == ["base"]
    write('taint.sources = "B#key"', "stray.toml")
    with pytest.raises(InputError, match=r"stray.toml:1: there is no \[events\]"):
        load_guidelines([tmp_path])


def test_groups():
    groups = bundled_groups()
    assert groups["security"] == groups["injection"] + groups["crypto"]
    assert "shared" not in groups and "request-sources" not in bundled_files()
    found = [guideline.name for guideline in load_guidelines(["crypto", "weak-hash", "xss"])]
    assert found == sorted(["xss", *(path.stem for path in groups["crypto"])])
