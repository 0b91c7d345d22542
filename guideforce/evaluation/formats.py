"""The evaluation table as text, JSON, Markdown and LaTeX."""

import re
import textwrap
from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeAlias

import msgspec

from guideforce.evaluation.results import Evaluation, Ratio, Row
from guideforce.report.escaping import printable

Cells: TypeAlias = list[str]

_WIDTH = 100
_DIFFERENCES = "Cases that fail by a key, or have a wrong line"
_LATEX = {
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "[": "{[}",
    "]": "{]}",
    **{character: f"\\{character}" for character in "#$%&_{}"},
}


class _Column(NamedTuple):
    heading: str
    value: Callable[[Row], object]
    needs_suite: bool = False


def _lines(ratio: Ratio) -> Ratio | None:
    return ratio if ratio.of else None


_COLUMNS = (
    _Column("Pass", lambda row: row.passes),
    _Column("Paper", lambda row: row.paper and row.paper.passes, needs_suite=True),
    _Column("CE", lambda row: row.counterexamples),
    _Column("Paper CE", lambda row: row.paper and row.paper.counterexamples, needs_suite=True),
    _Column("Audited", lambda row: row.passes_audited, needs_suite=True),
    _Column("Bad found", lambda row: _lines(row.bad_lines_found)),
    _Column("Good flagged", lambda row: _lines(row.good_lines_flagged)),
    _Column("Time", lambda row: None if row.seconds is None else f"{row.seconds:.1f} s"),
)


def render(evaluation: Evaluation, format_: str) -> str:
    if format_ == "json":
        return msgspec.json.format(msgspec.json.encode(evaluation), indent=2).decode() + "\n"
    lines = {"text": _text, "markdown": _markdown, "latex": _latex}[format_](evaluation)
    return "".join(f"{line}\n" for line in lines)


def _blocks(evaluation: Evaluation) -> list[list[Cells]]:
    """The heading, and then the rows, in the groups that a rule sets apart."""
    columns = [each for each in _COLUMNS if evaluation.is_securibench or not each.needs_suite]

    def cells(row: Row) -> Cells:
        is_marked = row.own and (evaluation.is_securibench or row in evaluation.effects)
        values = (str(column.value(row) or "") for column in columns)
        return [row.category + " (own)" * is_marked, *values]

    groups = (evaluation.categories, [evaluation.subtotal], evaluation.effects, [evaluation.total])
    heading = ["Category", *(column.heading for column in columns)]
    return [[heading], *([cells(row) for row in group] for group in groups)]


def _differences(evaluation: Evaluation) -> list[str]:
    differing = (case for case in evaluation.cases if case.reasons)
    return [printable(f"{case.name}: {'; '.join(case.reasons)}") for case in differing]


def _text(evaluation: Evaluation) -> Iterator[str]:
    blocks = _blocks(evaluation)
    rows = [cells for block in blocks for cells in block]
    first, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
    yield from (evaluation.title, "")
    for block in blocks:
        for name, *values in block:
            yield "  ".join([name.ljust(first), *map(str.rjust, values, widths)]).rstrip()
        yield "" if block is blocks[-1] else "-" * (first + sum(widths) + 2 * len(widths))
    if differences := _differences(evaluation):
        yield from (f"{_DIFFERENCES}:", *(f"  {each}" for each in differences), "")
    for note in evaluation.notes:
        yield from textwrap.wrap(note, _WIDTH, break_on_hyphens=False)


def _markdown(evaluation: Evaluation) -> Iterator[str]:
    def escape(text: str) -> str:
        return re.sub(r"[\\`*_\[\]<>|$#&~]", r"\\\g<0>", text)

    def line(cells: Cells, emphasis: str = "") -> str:
        return f"| {' | '.join(c and f'{emphasis}{escape(c)}{emphasis}' for c in cells)} |"

    [heading], *blocks = _blocks(evaluation)
    yield from (f"## {evaluation.title}", "", line(heading))
    yield "|:---|" + "---:|" * (len(heading) - 1)
    for block in blocks:
        yield from (line(cells, "**" * (len(block) == 1)) for cells in block)
    if differences := _differences(evaluation):
        yield from ("", f"{_DIFFERENCES}:", "", *(f"- {escape(each)}" for each in differences))
    for note in evaluation.notes:
        yield from ("", escape(note))


def _latex(evaluation: Evaluation) -> Iterator[str]:
    def escape(text: str) -> str:
        return text.translate(str.maketrans(_LATEX))

    blocks = _blocks(evaluation)
    yield from (r"\begin{table*}", r"\centering\small")
    yield rf"\begin{{tabular}}{{|l|{'r|' * (len(blocks[0][0]) - 1)}}}"
    for block in blocks:
        yield r"\hline"
        for cells in block:
            bold = (c and rf"\textbf{{{escape(c)}}}" for c in cells)
            yield " & ".join(bold if len(block) == 1 else map(escape, cells)) + r" \\"
    yield from (r"\hline", r"\end{tabular}")
    yield rf"\caption{{{escape(' '.join([f'{evaluation.title}.', *evaluation.notes]))}}}"
    yield r"\end{table*}"
    if differences := _differences(evaluation):
        yield from ("", f"{_DIFFERENCES}:", r"\begin{itemize}")
        yield from (rf"\item {escape(each)}" for each in differences)
        yield r"\end{itemize}"
