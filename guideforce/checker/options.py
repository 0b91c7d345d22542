"""What a check is asked to do."""

from dataclasses import dataclass
from pathlib import Path

from guideforce.frontend.bridge import BridgeName
from guideforce.guideline.model import Guideline
from guideforce.guideline.patterns import Pattern
from guideforce.inference.bounds import Bounds


@dataclass(frozen=True)
class Options:
    inputs: tuple[Path, ...]
    guidelines: tuple[Guideline, ...]
    classpath: tuple[Path, ...] = ()
    entries: tuple[Pattern, ...] = ()
    models: tuple[Path, ...] = ()
    bridge: BridgeName = "jpype"
    timeout: float | None = None
    jobs: int | None = None
    use_cache: bool = True
    bounds: Bounds = Bounds()  # noqa: RUF009
