"""What a check is asked to do."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol, TypeAlias

from guideforce.budgets import Budgets
from guideforce.frontend.bridge import BridgeName
from guideforce.guideline.model import Guideline
from guideforce.guideline.patterns import Pattern

Progress: TypeAlias = Callable[[str, int, int | None], None]
"""Is told the phase, how much of it is done, and of how much, if that is known."""


def no_progress(phase: str, done: int, total: int | None) -> None:
    pass


class Shelf(Protocol):
    """Keeps bytes for later checks with the same tool, guidelines, models and options."""

    def get(self, key: str) -> bytes | None: ...

    def put(self, key: str, data: bytes) -> None: ...


@dataclass(frozen=True)
class Options:
    inputs: tuple[Path, ...]
    guidelines: tuple[Guideline, ...]
    classpath: tuple[Path, ...] = ()
    entries: tuple[Pattern, ...] = ()
    models: tuple[Path, ...] = ()
    bridge: BridgeName = "jpype"
    timeout: float | None = None
    jobs: int | None = field(default=None, repr=False)
    use_cache: bool = True
    shelf: Shelf | None = field(default=None, compare=False, repr=False)
    progress: Progress = field(default=no_progress, compare=False, repr=False)
    budgets: Budgets = Budgets()  # noqa: RUF009
