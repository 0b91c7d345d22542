"""An evaluation, as the JSON format spells it."""

from collections.abc import Sequence

from msgspec import Struct


class Ratio(Struct, frozen=True):
    count: int = 0
    of: int = 0

    def __add__(self, other: "Ratio") -> "Ratio":
        return Ratio(self.count + other.count, self.of + other.of)

    def __str__(self) -> str:
        return f"{self.count}/{self.of}"


class Outcome(Struct, frozen=True):
    name: str
    category: str
    passes: bool
    """By the published key. Our own programs have one answer, which counts for both keys."""
    passes_audited: bool
    counterexamples: Ratio = Ratio()
    """Of a case that does violate: whether a path to a real fault is shown."""
    bad_lines_found: Ratio = Ratio()
    good_lines_flagged: Ratio = Ratio()
    reasons: tuple[str, ...] = ()
    """Each way in which it differs from a key, also where only a line does."""


class Published(Struct, frozen=True):
    """A row of the paper's table."""

    passes: Ratio = Ratio()
    counterexamples: Ratio = Ratio()

    def __add__(self, other: "Published") -> "Published":
        return Published(self.passes + other.passes, self.counterexamples + other.counterexamples)


class Row(Struct, frozen=True):
    category: str
    own: bool
    """All its programs are ours."""
    passes: Ratio
    counterexamples: Ratio
    paper: Published | None
    passes_audited: Ratio
    bad_lines_found: Ratio
    good_lines_flagged: Ratio
    seconds: float | None
    """None for a category of servlets, since all of those are checked in one run."""


class Evaluation(Struct, frozen=True, kw_only=True):
    format: int = 1
    title: str
    is_securibench: bool
    categories: tuple[Row, ...]
    subtotal: Row
    effects: tuple[Row, ...]
    total: Row
    cases: tuple[Outcome, ...]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


def row_of(
    category: str,
    outcomes: Sequence[Outcome],
    paper: Published | None,
    seconds: float | None = None,
    *,
    own: bool,
) -> Row:
    return Row(
        category,
        own,
        Ratio(sum(each.passes for each in outcomes), len(outcomes)),
        sum((each.counterexamples for each in outcomes), Ratio()),
        paper,
        Ratio(sum(each.passes_audited for each in outcomes), len(outcomes)),
        sum((each.bad_lines_found for each in outcomes), Ratio()),
        sum((each.good_lines_flagged for each in outcomes), Ratio()),
        None if seconds is None else round(seconds, 2),
    )
