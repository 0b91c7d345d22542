"""A batch: programs that one check takes together, and how they are checked. Its seed fixes all."""

from random import Random
from typing import NamedTuple

from guideforce.inference.bounds import PAPER, Bounds, Scale
from tests.soak.generator import generate
from tests.soak.rules import guideline
from tests.soak.syntax import Program

_THEMES = (
    (("traces",), ()),
    (("taint",), ("taint",)),
    (("traces",), ("loops",)),
    (("leases",), ("leases",)),
    (("traces",), ("collections", "taint")),
    (("traces",), ("aliasing",)),
    (("traces", "leases", "latches"), ()),
    (("latches",), ("latches",)),
)
"""Guidelines, and the features that all programs then have."""

_TINY = Bounds(
    paths=1, loop_states=1, unrolling=1, signatures=1, local_objects=2, keys=1, regions=2, context=1
)
_HURRIED = Bounds(free_steps=0, passes=1, signatures=2, regions=4)
_CROWDED, _SWAMPED = Bounds(scale=Scale.CROWDED), Bounds(scale=Scale.SWAMPED)
_SETTINGS = (
    *((Bounds(), 20), (_TINY, 15), (Bounds(), 40), (_HURRIED, 20), (PAPER, 10), (Bounds(), 20)),
    *((_TINY, 15), (Bounds(), 40), (_CROWDED, 20), (Bounds(), 20), (Bounds(), 120)),
    *((_SWAMPED, 20), (_CROWDED, 40)),
)
"""Bounds, and a number of programs. The largest batches make the default bounds tighten."""


class Batch(NamedTuple):
    seed: int
    programs: tuple[Program, ...]
    guidelines: tuple[str, ...]
    bounds: Bounds
    release: int
    entries: tuple[str, ...]
    """`main` by default; else a method that unknown code calls."""


def batch(seed):
    random = Random(seed)
    names, features = _THEMES[seed % len(_THEMES)]
    bounds, size = _SETTINGS[seed % len(_SETTINGS)]
    return Batch(
        seed,
        tuple(generate(f"P{seed}n{number}", features) for number in range(size)),
        tuple(guideline(name, random) for name in names),
        bounds,
        random.choice([8, 17, 17]),
        random.choice([(), (), (), (), ("P*n*#run",)]),
    )
