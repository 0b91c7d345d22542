"""The JSON Schema agrees with the reader."""

import copy
import json
import tomllib

import pytest
from jsonschema import Draft7Validator

from guideforce.errors import InputError
from guideforce.guideline.bundle import extensible_files, schema_text
from guideforce.guideline.reader import read_guideline
from guideforce.tomlfile import Item
from tests.support import ROOT

SCHEMA = json.loads(schema_text())
VALIDATOR = Draft7Validator(SCHEMA)
WHOLE = tomllib.loads("""
format = 1
name = "whole"
extends = []
description = "Has every key."
severity = "note"
expect_calls = false
cwe = [1, "CWE-2"]
help = "None."
entries = "A#main"
events.go-on = "A#go"
events.a = { call = "A#a", returns = true, tainted = "any", when.arg0 = [1, "x"], on = "result" }
rule.automaton = { initial = "s", accepting = "s", transitions = [["s", "a", "s"]] }
taint = { sources = "@A", sanitizers = "A#b", decoders = "A#c" }
subject = { created_by = "A#d", acquired_by = "A#e" }
assume = { exceptions = "all", loops = "any" }
examples = { adheres = "a", violates = ["go-on"] }
""")


def as_toml(value):
    if isinstance(value, dict):
        return f"{{ {', '.join(f'{json.dumps(k)} = {as_toml(v)}' for k, v in value.items())} }}"
    return json.dumps(value)


def as_document(document):
    return "\n".join(f"{key} = {as_toml(value)}" for key, value in document.items())


def paths(table):
    for key, value in table.items():
        yield (key,)
        if isinstance(value, dict):
            yield from ((key, *rest) for rest in paths(value))


def closed_tables(schema):
    """The keys of each table that allows no others."""
    if isinstance(schema, dict):
        if schema.get("additionalProperties") is False:
            yield frozenset(schema["properties"])
        schema = list(schema.values())
    for part in schema if isinstance(schema, list) else ():
        yield from closed_tables(part)


@pytest.fixture
def opinions(write):
    """Whether the reader, and the schema, accept the whole example with one key set."""

    def asked(path, value):
        table = document = copy.deepcopy(WHOLE)
        for key in path[:-1]:
            table = table[key]
        table[path[-1]] = value
        try:
            read_guideline(write(as_document(document)))
        except InputError:
            return False, VALIDATOR.is_valid(document)
        return True, VALIDATOR.is_valid(document)

    return asked


def test_the_command_prints_a_valid_schema(cli):
    Draft7Validator.check_schema(json.loads(cli("guideline", "schema").out))


def test_both_know_the_same_keys(write, monkeypatch):
    known, table = set(), Item.table

    def recorded(item, keys=None):
        known.update([frozenset(keys)] if keys else [])
        return table(item, keys)

    monkeypatch.setattr(Item, "table", recorded)
    read_guideline(write(as_document(WHOLE)))
    assert known == set(closed_tables(SCHEMA))


@pytest.mark.parametrize("path", list(paths(WHOLE)), ids=".".join)
def test_both_reject_a_stray_key_and_a_value_of_the_wrong_type(opinions, path):
    assert opinions((*path[:-1], "1stray"), "A#a") == (False, False)
    assert opinions(path, 0.5) == (False, False)


@pytest.mark.parametrize(
    ("path", "value", "is_right"),
    [
        ("format", 2, False),
        ("severity", "warning", True),
        ("severity", "fatal", False),
        ("cwe", "x", False),
        ("entries", "A.main", False),
        ("events.schließen_2", ["A#a", "A#b"], True),
        ("events.a b", "A#a", False),
        ("events.a-", "A#a", False),
        ("events.a", [], False),
        ("events.a.returns", "nonnull", True),
        ("events.a.tainted", ["this", "arg12"], True),
        ("events.a.tainted", "result", False),
        ("events.a.on", "any", False),
        ("rule", {"ltl": "G a"}, True),
        ("rule", {"order": "a*"}, True),
        ("rule", {}, False),
        ("rule.ltl", "G a", False),
        ("assume.loops", "all", False),
    ],
)
def test_both_judge_values_alike(opinions, path, value, is_right):
    assert opinions(path.split("."), value) == (is_right, is_right)


def test_the_schema_accepts_every_bundled_file():
    for path in [*extensible_files().values(), *ROOT.glob("examples/*/guidelines/*.toml")]:
        VALIDATOR.validate(tomllib.loads(path.read_text(encoding="utf-8")))
