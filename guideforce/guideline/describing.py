"""Guidelines as text for people: the catalogue, and one guideline with all that it takes over."""

import json
from collections.abc import Iterable, Iterator

from guideforce.automata.drawing import as_text
from guideforce.guideline.bundle import UNIONS, bundled_files, bundled_groups
from guideforce.guideline.model import Guideline, Trigger
from guideforce.guideline.reader import read_guideline


def catalogue() -> str:
    groups = {name: files for name, files in bundled_groups().items() if name not in UNIONS}
    group_of = {file: name for name, files in groups.items() for file in files}
    rows = [("guideline", "group", "CWE", "description")]
    for file in bundled_files().values():
        guideline = read_guideline(file, is_bundled=True)
        cwe = ", ".join(map(str, guideline.cwe))
        rows.append((guideline.name, group_of.get(file, "-"), cwe or "-", guideline.description))
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    lines += [f"\nThe group {name} is {' and '.join(parts)}." for name, parts in UNIONS.items()]
    return _joined(lines)


def description(guideline: Guideline) -> str:
    return _joined(_description(guideline)) + as_text(guideline.automaton)


def _description(guideline: Guideline) -> Iterator[str]:
    yield f"{guideline.name}: {guideline.description}" if guideline.description else guideline.name
    yield ", ".join([f"severity: {guideline.severity}", *(f"CWE-{n}" for n in guideline.cwe)])
    if guideline.help:
        yield f"\n{guideline.help}"
    lists = {"entries": guideline.entries} | guideline.taint._asdict()
    for title, patterns in (lists | guideline.subjects._asdict()).items():
        if patterns:
            yield f"\n{title}"
            yield from (f"  {pattern}" for pattern in patterns)
    for event in guideline.automaton.transitions:
        yield f"\nevent {event}"
        yield from (f"  {_trigger(each)}" for each in guideline.triggers if each.event == event)
    yield f"\nrule: {guideline.rule}"
    exceptions = "declared" if guideline.excuses else "all"
    loops = "proved" if guideline.proves_loops else "any"
    yield f'assume: exceptions = "{exceptions}", loops = "{loops}"\n'


def _trigger(trigger: Trigger) -> str:
    conditions = [f"{name} is {' or '.join(map(json.dumps, each))}" for name, each in trigger.when]
    if trigger.tainted:
        conditions.append(f"{' or '.join(trigger.tainted)} is tainted")
    if trigger.returns is not None:
        conditions.append(f"it returns {str(trigger.returns).lower()}")
    if trigger.on != "this":
        conditions.append(f"{trigger.on} is the subject")
    return str(trigger.pattern) + (f", if {' and '.join(conditions)}" if conditions else "")


def _joined(lines: Iterable[str]) -> str:
    return "".join(f"{line}\n" for line in lines)
