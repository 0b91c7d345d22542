"""The steps of a finding, each beside its line of source."""

import re
from collections.abc import Iterator
from itertools import accumulate

from guideforce.report.escaping import printable
from guideforce.report.folding import shown_steps
from guideforce.report.model import Finding, Kind, Step
from guideforce.report.sources import Sources
from guideforce.report.styles import Line, columns
from guideforce.report.summary import counted

_MOST_STEPS = 20
_CODE_WIDTH = 60
_LONGEST_LINE = 120
_DEEPEST_INDENT = 24
_COMMENT = re.compile(r'\s/[/*][^"]*$')
_LABELS = {
    "forbidden": "not allowed",
    "unfinished": "left unfinished",
    "infinite": "the run goes wrong from here",
    "silent": "left unfinished for ever",
}


class Excerpt:
    def __init__(self, finding: Finding, severity: str, sources: Sources) -> None:
        self._finding = finding
        self._severity = severity
        self._sources = sources
        self._steps = [*finding.prefix, *finding.cycle]
        self._shown = shown_steps(finding, _MOST_STEPS)
        self._numbers = list(accumulate(int(step.event is not None) for step in self._steps))
        self._code = self._dedented([self._steps[index] for index in self._shown])
        widths = map(columns, self._code.values())
        self._width = max((n for n in widths if n <= _CODE_WIDTH), default=0)
        self.gutter = " " * max((len(str(step.line or 0)) for step in self._code), default=1)

    def lines(self) -> Iterator[Line]:
        start = len(self._finding.prefix)
        last: Step | None = None
        for before, index in zip([-1, *self._shown], self._shown, strict=False):
            step, rail = self._steps[index], "|" if index > start else " "
            if skipped := index - before - 1:
                yield self._row(None, rail, [("faint", f"... {counted(skipped, 'step')} ...")])
            if index == start:
                rail = "|"
                yield self._row(None, "/", [("loop", "repeats for ever:")])
            if heading := self._heading(step, last):
                yield self._row(None, rail, [("frame", "::: "), heading])
            is_again = last is not None and _line_of(last) == _line_of(step)
            yield from self._step(index, rail, is_again and index != start and not step.at_fault)
            last = step
        if self._finding.cycle:
            yield self._row(None, "\\", [])

    def _heading(self, step: Step, last: Step | None) -> str:
        """Says where the steps go on, whenever that is another method or file."""
        if step.file != (last.file if last else self._finding.location.file):
            return f"{self._sources.path(step.file)}, in {step.method}"
        if last is None:
            return f"in {step.method}" if len({each.method for each in self._code}) > 1 else ""
        is_known = last.method == step.method or last.message == f"enters {step.method}"
        return "" if is_known else f"in {step.method}"

    def _step(self, index: int, rail: str, is_again: bool) -> Iterator[Line]:
        """The note goes below a line that leaves no room for it."""
        step = self._steps[index]
        code = "" if is_again else self._code[step]
        room = self._width + 2 if any(self._code.values()) else 0
        note, label = self._note(index), _label(self._finding.kind, step)
        if step.guess:
            note = [*note, ("warning", " (guess)")]
        if step.at_fault and not code:
            note = [*note, (self._severity, f"  <- {label}")]
        is_long = columns(code) > self._width
        beside: Line = [] if is_long else [" " * (room - columns(code)), *note]
        yield self._row(None if is_again else step.line, rail, [code, *beside])
        if step.at_fault and code:
            marked = "^" * columns(_COMMENT.sub("", code).strip()) + f" {label}"
            yield self._row(None, rail, [" " * _indent(code), (self._severity, marked)])
        if is_long:
            yield self._row(None, rail, [" " * room, *note])

    def _note(self, index: int) -> Line:
        step = self._steps[index]
        if step.event:
            style = self._severity if step.at_fault else "strong"
            return [(style, f"{self._numbers[index]}. {step.event}"), f": {step.message}"]
        return ["   ", ("faint", step.message) if step.kind == "branch" else step.message]

    def _row(self, number: int | None, rail: str, text: Line) -> Line:
        rails: Line = [("loop", rail), " "] if self._finding.cycle else []
        return [("frame", f"{number or '':>{len(self.gutter)}} |"), " ", *rails, *text]

    def _dedented(self, steps: list[Step]) -> dict[Step, str]:
        """The lines of one method keep their indentation relative to each other."""
        lines = {step: self._sources.line(step.file, step.line).rstrip() for step in steps}
        code = {}
        for step, line in lines.items():
            near = (text for s, text in lines.items() if text and s.method == step.method)
            indent = _indent(line) - min(map(_indent, near), default=0)
            text = " " * min(indent, _DEEPEST_INDENT) + printable(line.lstrip(" "))
            code[step] = text if len(text) <= _LONGEST_LINE else f"{text[:_LONGEST_LINE]}..."
        return code


def _line_of(step: Step) -> tuple[str, str, int | None]:
    return step.file, step.method, step.line


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip(" "))


def _label(kind: Kind, step: Step) -> str:
    return _LABELS[kind] if step.kind in ("event", "subject") else "this may never end"
