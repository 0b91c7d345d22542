"""How much the inference tells apart. Past a bound it widens (WEAK); it never drops a state."""

from dataclasses import dataclass, replace
from enum import IntEnum


class Scale(IntEnum):
    """An inference that takes too many steps is started again at the next scale."""

    WHOLE = 0
    """Every method gets a full typing."""
    CROWDED = 1
    """Only the methods near a subject, an event or taint do. The others are sketched."""
    SWAMPED = 2
    """Those near taint are sketched too."""


@dataclass(frozen=True)
class Bounds:
    paths: int = 8
    """Typings of one program point, or exits of one method."""
    loop_states: int = 5
    """Typings of a loop head whose iterations are not known."""
    unrolling: int = 9
    """Typings of a loop head that is reached without a guess."""
    signatures: int = 12
    """Signatures that one call site may add at each level of detail."""
    local_objects: int = 24
    """Objects that are tracked exactly at one time."""
    keys: int = 24
    """Indices or keys that are kept apart in such an object."""
    regions: int = 32
    """Regions in one field or result."""
    context: int = 2
    """Call sites in the name of a region."""
    proves_loops: bool = True
    """If not, any loop of the application may run for ever."""
    free_steps: int = 1000
    """Typing steps that any method may take at full precision."""
    passes: int = 6
    """Further steps, as a multiple of the method's size, for each level of detail."""
    roomy: int = 30_000
    """A program that takes more steps than this gets fewer for each method, the more it takes."""
    least_roomy: int = 2_000
    """That limit for one part of a program, however many there are."""
    part_methods: int = 1000
    """A program is cut into parts of about so many methods."""
    most_overlap: float = 1.5
    """That is, if the code that they reach adds up to no more than this multiple of the whole."""
    scale: Scale = Scale.WHOLE
    most_steps: int = 150_000
    most_passes: float = 2.5
    """A scale is given up past that many steps, and this many for each term that was typed."""
    many_methods: int = 8000
    most_tangled_steps: int = 60_000
    """The limit instead, for inputs with so many methods, once callbacks have tied them into one
    piece: that would take minutes at full precision."""
    spent: int = 1_000_000
    """Past so many steps, a crowded program keeps only the detail that its subjects need."""
    effort: int = 1
    """A factor for these limits."""
    reach: int = 2
    """In a crowded program, the depth of the calls that are typed in full below a relevant one."""

    def next_scale(self, *, is_tangled: bool) -> "Bounds":
        """A tangled program will be so again, though the sketches may not show it at once."""
        bounds = replace(self, scale=Scale(self.scale + 1))
        if is_tangled:
            return replace(bounds, most_steps=self.most_tangled_steps, most_passes=0)
        return bounds


PAPER = Bounds(local_objects=0, context=0, unrolling=0, proves_loops=False)
"""The paper's precision: every update is weak, and every field may be null."""
