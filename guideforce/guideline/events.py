"""The `[events]` table."""

import re

from guideforce.errors import suggest
from guideforce.guideline.model import Returns, Trigger, Wanted
from guideforce.guideline.patterns import Pattern, parse_pattern
from guideforce.tomlfile import Item


def read_patterns(item: Item | None, *, is_bundled: bool) -> tuple[Pattern, ...]:
    listed = item.each() if item else []
    return tuple(parse_pattern(e.text(), str(e.where), is_bundled=is_bundled) for e in listed)


def read_events(table: Item, *, is_bundled: bool) -> tuple[Trigger, ...]:
    triggers: list[Trigger] = []
    for name, item in table.table().items():
        if not re.fullmatch(r"[^\W\d](\w|-(?=\w))*", name):
            raise item.error(f"'{name}' cannot name an event; use letters, digits, '_' and '-'")
        found = [t for each in item.each() for t in _triggers(name, each, is_bundled=is_bundled)]
        if not found:
            raise item.error(f"the event '{name}' has no pattern; give at least one")
        triggers += found
    return tuple(triggers)


def _triggers(event: str, item: Item, *, is_bundled: bool) -> list[Trigger]:
    if isinstance(item.value, str):
        return [Trigger(event, pattern) for pattern in read_patterns(item, is_bundled=is_bundled)]
    if not isinstance(item.value, dict):
        raise item.error(f"the event '{event}' must be a pattern, a list, or a table with 'call'")
    keys = item.table(["call", "returns", "tainted", "when", "on"])
    if "call" not in keys:
        raise item.error(f"the event '{event}' needs call = \"pkg.Class#name\"")
    returns = _returns(keys["returns"]) if "returns" in keys else None
    operands = keys["tainted"].each() if "tainted" in keys else []
    tainted = tuple(_operand(each, each.text(), "any") for each in operands)
    conditions = keys["when"].table().items() if "when" in keys else ()
    when = tuple(
        (_operand(each, key), tuple(map(_wanted, each.each()))) for key, each in conditions
    )
    patterns = read_patterns(keys["call"], is_bundled=is_bundled)
    on = _operand(keys["on"], keys["on"].text(), "result") if "on" in keys else "this"
    return [Trigger(event, pattern, returns, tainted, when, on) for pattern in patterns]


def _returns(item: Item) -> Returns:
    if isinstance(item.value, bool):
        return item.value
    for known in ("null", "nonnull", "any"):
        if item.value == known:
            return known
    raise item.error(
        f'\'returns\' cannot be {item.value!r}; write true, false, "null", "nonnull" or "any"'
    )


def _operand(item: Item, name: str, *others: str) -> str:
    if name not in ("this", *others) and not re.fullmatch(r"arg(0|[1-9]\d{0,2})", name):
        raise item.error(
            f"'{name}' is no operand{suggest(name, ['this', 'arg0', 'arg1', *others])}"
        )
    return name


def _wanted(item: Item) -> Wanted:
    if not isinstance(item.value, bool | int | str):
        raise item.error(f"'{item.name}' must be true, false, a whole number or a string")
    return item.value
