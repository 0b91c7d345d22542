"""What a part did in an earlier check. It would do the same again, if told the same news."""

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from hashlib import sha256

import msgspec

from guideforce.checker.parts.desk import Ending, News
from guideforce.checker.parts.outline import outline
from guideforce.checker.parts.splitting import Part
from guideforce.checker.workspace import Workspace
from guideforce.errors import InputError
from guideforce.inference.heap.facts import Statement
from guideforce.report.model import OUT_OF_TIME


class Record(msgspec.Struct, frozen=True, array_like=True):
    news: list[str]
    """A digest for each round."""
    statements: list[Statement]
    ending: Ending

    def follows(self, news: Sequence[News]) -> bool:
        """Whether the part was told the same in the last of these rounds."""
        return self.news[len(news) - 1 : len(news)] == [_digest(news[-1])]


class Records:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._shelf = workspace.options.shelf

    def get(self, part: Part) -> Record | None:
        """None unless every class that it read is as it was."""
        if stored := self._shelf and self._shelf.get(self._key(part)):
            with suppress(msgspec.DecodeError, InputError):
                record, loader = msgspec.json.decode(stored, type=Record), self._workspace.loader
                if all(loader.digest(name) == was for name, was in record.ending.classes.items()):
                    return record
        return None

    def put(
        self, part: Part, news: Sequence[News], statements: list[Statement], ending: Ending
    ) -> None:
        """The warnings of a process may be due to another of its parts, so none are kept."""
        outcomes = ending.conclusions.outcomes.values()
        if self._shelf and not ending.warnings and all(o.reason != OUT_OF_TIME for o in outcomes):
            with suppress(UnicodeEncodeError):  # A reason may name a file of any name.
                record = Record(list(map(_digest, news)), statements, ending)
                self._shelf.put(self._key(part), msgspec.json.encode(record))

    def _key(self, part: Part) -> str:
        return f"{self._workspace.options!r} {self._outline} {part}"

    @cached_property
    def _outline(self) -> str:
        return outline(self._workspace)


def _digest(news: News) -> str:
    return sha256(msgspec.json.encode(news)).hexdigest()
