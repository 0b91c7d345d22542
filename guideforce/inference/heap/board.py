"""The one field typing of a program that is typed in parts.

Each part has a field typing of its own. It states what it has written there, and what it has read.
The board joins the writes of all, and tells each part what has changed in what it read. Once there
is no news for any, every typing is valid for the board's field typing, as if it had been the only
one.
"""

from collections.abc import Iterable

from guideforce.fj.program import Program
from guideforce.inference.heap.exchange import Exchange
from guideforce.inference.heap.facts import Fact, Listed, Question, Reaches, Statement
from guideforce.inference.heap.fields import FieldTyping
from guideforce.inference.heap.keys import PLAIN
from guideforce.inference.regions import CreatedAt


class Board:
    def __init__(self, program: Program, fields: FieldTyping, parts: int) -> None:
        self._program = program
        self._exchange = Exchange(fields)
        self._questions: list[list[Question]] = [[] for _ in range(parts)]
        self._known: list[set[Fact]] = [set() for _ in range(parts)]
        """What each part has stated, or been told."""
        self._answers: dict[Question, list[Fact]] = {}

    def take_hints(self, facts: Iterable[Fact]) -> tuple[Fact, ...]:
        """Of a scout's facts, those that much code reads. Gives them as news for every part.

        A part that learns of one only in a later round has to type most of its methods again.
        """
        hints = tuple([each for each in facts if self._is_far_reaching(each)])
        self._exchange.absorb(hints)
        for known in self._known:
            known.update(hints)
        return hints

    def post(self, part: int, statement: Statement) -> None:
        self._questions[part] += statement.questions
        self._known[part].update(statement.facts)
        if statement.facts:
            self._exchange.absorb(statement.facts)
            self._answers.clear()

    def news(self, part: int) -> tuple[Fact, ...]:
        known, news = self._known[part], []
        for question in self._questions[part]:
            if question not in self._answers:
                self._answers[question] = self._exchange.answer(question)
            for fact in self._answers[question]:
                if fact not in known:
                    known.add(fact)
                    news.append(fact)
        return tuple(news)

    def _is_far_reaching(self, fact: Fact) -> bool:
        if isinstance(fact, Listed):
            return not self._program.is_application(fact.name)
        if not isinstance(fact, Reaches) or fact.callbacks:
            return False
        name, key = fact.place.name, fact.place.key
        if type(name) is CreatedAt:
            return name.once
        return not key or key.part == PLAIN
