"""The rows of generated programs: a cold run at the sizes 1, n and 10n."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from benchmarks.bench.measuring import Measured, Meter
from benchmarks.bench.shapes import SHAPES, generate
from benchmarks.bench.tools import run_ours


@dataclass(frozen=True)
class Growth:
    name: str
    size: int
    least: Measured
    """At the size 1, which is what starting costs."""
    small: Measured
    large: Measured


def grow(name: str, size: int | None, meter: Meter, options: Sequence[str]) -> Growth:
    def measure(label: str, size: int) -> Measured:
        (folder := meter.log.with_name(label)).mkdir()
        classes, guidelines = generate(SHAPES[name], size, folder)
        inside = replace(meter, log=folder / meter.log.name)
        measured, report = run_ours(inside, classes, (), ["-g", guidelines, *options])
        if report is None:
            return measured
        wrong = [(r.guideline, r.verdict) for r in report.results if r.verdict != "adheres"]
        is_right = wrong == [("no-leak", "violates")]
        return measured if is_right else replace(measured, fault="wrong verdicts")

    n = size or SHAPES[name].size
    return Growth(name, n, measure("least", 1), measure("small", n), measure("large", 10 * n))
