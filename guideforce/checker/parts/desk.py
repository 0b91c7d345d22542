"""The parts that one process has taken on. They stay open until all have agreed on the heap."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeAlias

from msgspec import Struct

from guideforce.checker.concluding import Conclusions, conclude
from guideforce.checker.inferring import Typed
from guideforce.checker.options import no_progress
from guideforce.checker.parts.splitting import Part
from guideforce.checker.workspace import Workspace
from guideforce.inference.heap.exchange import Exchange
from guideforce.inference.heap.facts import Fact, Holds, Reaches, Statement

News: TypeAlias = tuple[Fact, ...]


class Task(Struct, frozen=True):
    part: Part
    heard: int
    """The rounds that the part has been through. With 0 it starts afresh."""
    news: Sequence[News]
    """For each further round."""
    is_last: bool


class Ending(Struct, frozen=True, array_like=True):
    conclusions: Conclusions
    classes: dict[str, str]
    """A digest of each class that played a part, apart from what the program's outline says."""
    warnings: set[str]


class Reply(Struct, frozen=True):
    statements: list[Statement]
    ending: Ending | None


class Desk:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._open: dict[Part, tuple[Typed, Exchange]] = {}

    def do(self, task: Task) -> Reply:
        if not task.heard:
            self._start(task.part)
        typed, exchange = self._open[task.part]
        statements = []
        for news in task.news:
            exchange.absorb(news)
            typed.inference.has_taint |= any(
                isinstance(fact, Holds | Reaches) and fact.taints for fact in news
            )
            typed.inference.settle()
            statements.append(exchange.statement())
        return Reply(statements, self._end(task.part) if task.is_last else None)

    def _start(self, part: Part) -> None:
        """The parts share the steps that a program may take at ease."""
        job = self._workspace.jobs[part.job]
        bounds = job.inferrer.bounds
        bounds = replace(bounds, roomy=max(bounds.roomy // part.among, bounds.least_roomy))
        self._workspace.lower_ahead(plan := part.of(job.plan))
        typed = job.inferrer.start(plan, bounds)
        self._open[part] = typed, Exchange(typed.inference.fields)

    def _end(self, part: Part) -> Ending:
        workspace, loader = self._workspace, self._workspace.loader
        typed, _ = self._open.pop(part)
        typed.inference.run()
        conclusions = conclude(typed, workspace.jobs[part.job].guidelines, workspace, no_progress)
        owners = {method.ref.owner for method in typed.inference.effort.methods}
        owners |= {entry.method.ref.owner for entry in typed.roots}
        names = sorted({*workspace.inputs_behind(owners), *loader.sought})
        return Ending(conclusions, {name: loader.digest(name) for name in names}, loader.unreadable)
