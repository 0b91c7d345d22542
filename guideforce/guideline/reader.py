"""A guideline file, from its top level down."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from guideforce.automata.automaton import Automaton
from guideforce.errors import suggest
from guideforce.guideline.events import read_events, read_patterns
from guideforce.guideline.examples import read_examples
from guideforce.guideline.layers import Layers
from guideforce.guideline.model import Guideline, Subjects, TaintPolicy, Trigger
from guideforce.guideline.patterns import Pattern
from guideforce.guideline.rules import read_rule
from guideforce.tomlfile import Item

SEVERITIES = ("error", "warning", "note")
ASSUMPTIONS = {
    "aliases": ("followed", "ignored"),
    "exceptions": ("declared", "all"),
    "loops": ("proved", "any"),
}
"""The values of each key of `[assume]`, with the default first."""


def read_guideline(path: Path, *, is_bundled: bool = False) -> Guideline:
    return guideline_of(Layers(path, is_bundled=is_bundled))


def guideline_of(layers: Layers) -> Guideline:
    own, path = layers.top.keys, layers.top.document.where.file
    table = layers.last("events")
    if table is None or layers.top.rule is None:
        raise layers.top.document.error(
            f"there is no [{'rule' if table else 'events'}] table;"
            " docs/guidelines.md shows a whole file"
        )
    triggers = _triggers(layers)
    if not triggers:
        raise table.error('[events] is empty; add one, as in log = "com.acme.Audit#log"')
    events = list(dict.fromkeys(trigger.event for trigger in triggers))
    rule = read_rule(layers.top.rule, events)
    assumed = _assumptions(layers)
    severity, cwe = layers.last("severity"), layers.last("cwe")
    expect_calls = layers.last("expect_calls")
    return Guideline(
        name=_text(own.get("name")) or path.stem,
        file=path,
        triggers=triggers,
        automaton=rule.automaton,
        rule=rule.text,
        description=_text(layers.last("description")),
        severity=severity.choice(SEVERITIES) if severity else SEVERITIES[0],
        expects_calls=expect_calls.of(bool) if expect_calls else True,
        cwe=tuple(map(_cwe, cwe.each())) if cwe else (),
        help=_text(layers.last("help")),
        entries=read_patterns(own.get("entries"), is_bundled=layers.top.is_bundled),
        taint=_taint(layers, triggers, table),
        subjects=_subjects(layers, triggers, table),
        proves_loops=assumed["loops"] == "proved",
        follows_aliases=assumed["aliases"] == "followed",
        excuses=assumed["exceptions"] == "declared",
        examples=tuple(e for each in layers.examples() for e in read_examples(each, events)),
        warnings=(*rule.warnings, *_ignored_events(layers, rule.automaton)),
        is_bundled=layers.top.is_bundled,
    )


def _text(item: Item | None) -> str:
    return item.text() if item else ""


def _cwe(item: Item) -> int:
    number = str(item.value).upper().removeprefix("CWE-")
    if not (number.isascii() and number.isdigit()):
        raise item.error("'cwe' must be a number, as in cwe = 89")
    return int(number)


def _triggers(layers: Layers) -> tuple[Trigger, ...]:
    """An event keeps the place in the order that the first file to name it gave it."""
    by_event: dict[str, list[Trigger]] = {}
    for table, is_bundled in layers.each("events"):
        for trigger in read_events(table, is_bundled=is_bundled):
            by_event.setdefault(trigger.event, []).append(trigger)
    return tuple(dict.fromkeys(trigger for each in by_event.values() for trigger in each))


def _ignored_events(layers: Layers, automaton: Automaton) -> Iterator[str]:
    """Warns of a file that adds a new event to a rule which it takes over, to no effect."""
    own = layers.top.keys
    if "rule" in own or "events" not in own:
        return
    known = {name for table, _ in layers.each("events")[:-1] for name in table.table()}
    stays = tuple(1 << state for state in range(len(automaton.names)))
    for name, item in own["events"].table().items():
        if known and name not in known and automaton.transitions[name] == stays:
            yield (
                f"{item.where}: the rule that this file takes over ignores the new event '{name}',"
                f" so add a [rule], or use an event that is there{suggest(name, known)}"
            )


def _assumptions(layers: Layers) -> dict[str, str]:
    assumed = {key: values[0] for key, values in ASSUMPTIONS.items()}
    for table, _ in layers.each("assume"):
        for key, item in table.table(ASSUMPTIONS).items():
            assumed[key] = item.choice(ASSUMPTIONS[key])
    return assumed


def _lists(layers: Layers, key: str, names: Sequence[str]) -> list[tuple[Pattern, ...]]:
    """The named lists of patterns in a table, each joined across the files."""
    joined: dict[str, list[Pattern]] = {name: [] for name in names}
    for table, is_bundled in layers.each(key):
        for name, item in table.table(names).items():
            joined[name] += read_patterns(item, is_bundled=is_bundled)
    return [tuple(dict.fromkeys(patterns)) for patterns in joined.values()]


def _taint(layers: Layers, triggers: Sequence[Trigger], events: Item) -> TaintPolicy:
    policy = TaintPolicy(*_lists(layers, "taint", TaintPolicy._fields))
    for trigger in triggers:
        if trigger.tainted and not policy.sources:
            raise events.error(
                f"'{trigger.event}' asks for taint, but nothing is a source; add [taint] sources"
            )
    return policy


def _subjects(layers: Layers, triggers: Sequence[Trigger], events: Item) -> Subjects:
    subjects = Subjects(*_lists(layers, "subject", Subjects._fields))
    if (table := layers.last("subject")) and not any(subjects):
        raise table.error("[subject] names no call; add 'created_by' or 'acquired_by'")
    for trigger in triggers:
        if trigger.on != "this" and not any(subjects):
            raise events.error(f"'{trigger.event}' has 'on', but there is no [subject]")
    return subjects
