"""The application's objects that library code can reach through a value, and so may call back."""

from collections.abc import Callable

from guideforce.bits import members
from guideforce.fj.program import Program
from guideforce.inference.heap.cells import CALLBACKS, Cell, Dependencies, fill, link
from guideforce.inference.heap.holders import Holders
from guideforce.inference.regions import CreatedAt, Region, Unknown
from guideforce.inference.values import Regions, Value
from guideforce.names import OBJECT


class Callbacks:
    def __init__(
        self,
        program: Program,
        regions: Regions,
        holders: Holders,
        dependencies: Dependencies,
        on_merge: Callable[[Value], None],
    ) -> None:
        """`on_merge` is told of those that `Unknown(Object)` has come to stand for."""
        self._program = program
        self._regions = regions
        self._holders = holders
        self._dependencies = dependencies
        self._on_merge = on_merge
        self._bits: dict[Region, int] = {}
        self._by_bit: list[Region] = []
        self._values: dict[int, Value] = {}
        self._own: dict[Value, int] = {}
        self.merged = Cell(regions.empty)
        self.merged.on_fill = self._announce
        self._announced = 0
        link(self.merged, holders.view(OBJECT), dependencies, CALLBACKS)

    @property
    def are_tangled(self) -> bool:
        """Whether any call on an object of no known type may run a great many of them."""
        return bool(self._announced)

    def own(self, value: Value) -> int:
        """A bit for each that the value itself may be."""
        value = value.clean
        if value not in self._own:
            found = 0
            for region in value.regions:
                is_object = type(region) in (CreatedAt, Unknown)
                is_ours = is_object and self._program.is_application(region.type)
                if is_ours and self._program.calls_back(region.type):
                    found |= self._bit(region)
            self._own[value] = found
        return self._own[value]

    def held(self, value: Value, most: int) -> Value:
        """Past the bound they are merged for good, so that none need be watched."""
        found, nodes = self.own(value), self._holders.nodes(value)
        for node in nodes:
            found |= node.callbacks
        if found.bit_count() > most:
            self.merge(value)
            return self._regions.some(OBJECT)
        for node in nodes:
            self._dependencies.watch(node.callback_readers)
        return self._value(found)

    def regions(self, bits: int) -> tuple[Region, ...]:
        return tuple([self._by_bit[index] for index in members(bits)])

    def pass_on(self, value: Value, cell: Cell) -> None:
        """Library code can reach through the cell what it can through the value, now or later."""
        if own := self.own(value) & ~cell.callbacks:
            fill(cell, (), own, self._dependencies)
        for node in self._holders.nodes(value):
            link(node, cell, self._dependencies, CALLBACKS)

    def merge(self, value: Value) -> None:
        self.pass_on(value, self.merged)

    def _bit(self, region: Region) -> int:
        if region not in self._bits:
            self._bits[region] = 1 << len(self._by_bit)
            self._by_bit.append(region)
        return self._bits[region]

    def _announce(self) -> None:
        self.merged.on_fill = self._announce
        new, self._announced = self.merged.callbacks & ~self._announced, self.merged.callbacks
        self._on_merge(self._value(new))

    def _value(self, bits: int) -> Value:
        if bits not in self._values:
            self._values[bits] = self._regions.of(self.regions(bits))
        return self._values[bits]
