"""One trace, as people write it: `a b`, `a (b c)^w`, or `a ()^w` for a silent endless run."""

import re
from collections.abc import Collection
from typing import NamedTuple

from guideforce.automata.automaton import Automaton
from guideforce.automata.expressions import ExpressionError
from guideforce.errors import suggest

_WORD = r"[^\s()^]+"
_CYCLE = re.compile(rf"(\([^()^]*\)|(?<![^\s]){_WORD})\s*\^[wω]\s*$")


class Trace(NamedTuple):
    prefix: tuple[str, ...]
    cycle: tuple[str, ...] | None = None
    """What repeats for ever. None if the run ends."""

    def __str__(self) -> str:
        repeated = () if self.cycle is None else (f"({' '.join(self.cycle)})^w",)
        return " ".join((*self.prefix, *repeated))

    def is_allowed(self, automaton: Automaton) -> bool:
        if self.cycle is None:
            return automaton.accepts(self.prefix)
        return automaton.accepts_lasso(self.prefix, self.cycle)


def parse_trace(text: str, events: Collection[str]) -> Trace:
    cycle = _CYCLE.search(text)
    end = cycle.start() if cycle else len(text)
    if stray := re.search(r"[()^|*+?,]", text[:end]):
        raise ExpressionError(
            stray.start(),
            f"unexpected '{stray[0]}'; write events with spaces between them,"
            " and what repeats for ever last, as in a (b c)^w",
        )

    def names(start: int, stop: int) -> tuple[str, ...]:
        words = list(re.compile(_WORD).finditer(text, start, stop))
        for word in words:
            if word[0] not in events:
                advice = suggest(word[0], events)
                raise ExpressionError(word.start(), f"unknown event '{word[0]}'{advice}")
        return tuple(word[0] for word in words)

    return Trace(names(0, end), names(*cycle.span(1)) if cycle else None)
