"""The rows of the paper's table, with its figures for Pass and for counterexamples."""

from typing import NamedTuple

from guideforce.evaluation.results import Published, Ratio


class Category(NamedTuple):
    package: str
    title: str
    published: Published


def _row(
    package: str, passes: tuple[int, int], shown: tuple[int, int], title: str = ""
) -> Category:
    return Category(package, title or package, Published(Ratio(*passes), Ratio(*shown)))


SERVLETS = (
    _row("aliasing", (6, 6), (5, 5)),
    _row("arrays", (9, 10), (9, 9)),
    _row("basic", (42, 42), (42, 42)),
    _row("collections", (14, 14), (13, 13)),
    _row("datastructures", (6, 6), (4, 5), "data structures"),
    _row("factories", (3, 3), (3, 3)),
    _row("inter", (12, 14), (12, 12)),
    _row("pred", (6, 9), (5, 5)),
    _row("reflection", (0, 4), (0, 0)),
    _row("sanitizers", (6, 6), (3, 3)),
    _row("session", (3, 3), (3, 3)),
    _row("strong_updates", (3, 5), (1, 1), "strong updates"),
)

EFFECTS = (
    _row("paper", (8, 8), (1, 1), "paper examples"),
    _row("infinitary", (19, 19), (0, 0)),
    _row("exceptions", (10, 10), (0, 0)),
)

TOTAL = Published(Ratio(145, 157), Ratio(101, 102))
