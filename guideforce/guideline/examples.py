"""The `[examples]` table."""

from collections.abc import Collection

from guideforce.automata.traces import parse_trace
from guideforce.guideline.model import Example
from guideforce.guideline.notation import mistakes_at
from guideforce.tomlfile import Item

VERDICTS = ("adheres", "violates")


def read_examples(table: Item, events: Collection[str]) -> list[Example]:
    examples = []
    for verdict, listed in table.table(VERDICTS).items():
        for item in listed.each():
            with mistakes_at(item):
                trace = parse_trace(item.of(str), events)
            examples.append(Example(trace, verdict == "adheres", str(item.where)))
    return examples
