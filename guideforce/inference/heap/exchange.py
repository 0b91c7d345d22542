"""Turns a field typing into facts, and adds to it the facts of another."""

from collections.abc import Iterable
from typing import assert_never

from guideforce.inference.heap.cells import Cell, fill, link
from guideforce.inference.heap.facts import (
    Fact,
    Flows,
    Holds,
    Listed,
    Place,
    Question,
    Reaches,
    Shared,
    Statement,
)
from guideforce.inference.heap.fields import FieldTyping
from guideforce.inference.heap.holders import Holder
from guideforce.inference.regions import CreatedAt, Region


class Exchange:
    def __init__(self, fields: FieldTyping) -> None:
        self._fields = fields
        self._holders = fields.holders
        self._known: set[Fact | Question] = set()

    def statement(self) -> Statement:
        """It leaves out what was stated before, and what was absorbed."""
        places, classes = self._places(), self._fields.exposed_classes
        facts: list[Fact] = [self._listed(name) for name in classes.known()]
        questions = [Question(Place("class", name), True) for name in classes.watched()]
        for cell, place in places.items():
            facts += self._content(place, cell)
            if (cell.taints or cell.callbacks) and not isinstance(cell, Holder):
                facts.append(self._reach(place, cell, taints=True, callbacks=True))
            for parent, flow in cell.parents.items():
                above = places[parent]
                if not _is_implied(place, above):
                    facts.append(Flows(place, above, flow))
            read = _is_read(cell), bool(cell.taint_readers), bool(cell.callback_readers)
            if any(read):
                questions.append(Question(place, *read))
        statement = Statement(
            tuple([each for each in facts if each not in self._known]),
            tuple([each for each in questions if each not in self._known]),
        )
        self._known.update(statement.facts, statement.questions)
        return statement

    def answer(self, question: Question) -> list[Fact]:
        """With all that is known of the objects that it leads to, to save further rounds."""
        place = question.place
        if place.kind == "class":
            return [self._listed(str(place.name))]
        cell = self._cell(place)
        facts: list[Fact] = []
        if question.value:
            facts += self._whole(place) if isinstance(cell, Holder) else self._content(place, cell)
        if (question.taints and cell.taints) or (question.callbacks and cell.callbacks):
            facts.append(
                self._reach(place, cell, taints=question.taints, callbacks=question.callbacks)
            )
        seen: set[Region] = set()
        for fact in facts:
            for region in _regions_in(fact):
                if type(region) is CreatedAt and region not in seen:
                    seen.add(region)
                    facts += self._whole(Place("object", region))
        return facts

    def absorb(self, facts: Iterable[Fact]) -> None:
        """Whatever follows from them does so by the rules of any other write."""
        fields, dependencies = self._fields, self._fields.dependencies
        for fact in facts:
            if fact in self._known:
                continue
            self._known.add(fact)
            match fact:
                case Holds():
                    self._store(fact)
                case Reaches():
                    callbacks = fields.callbacks.own(fields.regions.of(fact.callbacks))
                    fill(self._cell(fact.place), fact.taints, callbacks, dependencies)
                case Flows():
                    link(self._cell(fact.child), self._cell(fact.parent), dependencies, fact.flow)
                case Shared():
                    self._share(fact)
                case Listed():
                    fields.exposed_classes.list_below(fact.name, fact.below)
                    if fact.is_exposed:
                        fields.exposed_classes.add(fact.name)
                case _:
                    assert_never(fact)

    def _store(self, fact: Holds) -> None:
        fields, place = self._fields, fact.place
        value = fields.regions.of(fact.regions, fact.taints)
        assert place.key is not None
        if fact.is_widened:
            fields.widen(self._cell(place))
        if place.kind == "unknown":
            fields.store_unknown(str(place.name), place.key, value)
        else:
            fields.store(self._holder(place), place.key, value)

    def _share(self, fact: Shared) -> None:
        fields, value = self._fields, self._fields.regions.single(fact.region)
        if fact.defined is not None:
            fields.define(self._holders.of(fact.region), fact.defined)
        if fact.exposed:
            fields.expose(value)
        if fact.lasts:
            fields.make_last(value)

    def _places(self) -> dict[Cell, Place]:
        holders = self._holders
        places: dict[Cell, Place] = {self._fields.statics: Place("statics")}
        for region, holder in holders.by_region.items():
            places[holder] = Place("object", region)
            if holder.inherited is not holder:
                places[holder.inherited] = Place("inherited", region)
        for name, holder in holders.by_type.items():
            places[holder] = Place("unknown", name)
        for whole, place in list(places.items()):
            if isinstance(whole, Holder):
                for key, cell in whole.cells.items():
                    places[cell] = Place(place.kind, place.name, key)
        for name, view in holders.views.items():
            places[view] = Place("view", name)
            for key, cell in view.cells.items():
                places[cell] = Place("view", name, key)
        places[self._fields.callbacks.merged] = Place("merged")
        return places

    def _cell(self, place: Place) -> Cell:
        if place.kind == "merged":
            return self._fields.callbacks.merged
        if place.kind == "view":
            name = str(place.name)
            return self._holders.seen(name, place.key) if place.key else self._holders.view(name)
        holder = self._holder(place)
        if place.key:
            return holder.cell(place.key)
        return holder.inherited if place.kind == "inherited" else holder

    def _holder(self, place: Place) -> Holder:
        if type(place.name) is CreatedAt:
            return self._holders.of(place.name)
        return self._holders.unknown(place.name) if place.name else self._fields.statics

    def _whole(self, place: Place) -> list[Fact]:
        holder = self._holder(place)
        facts = self._content(place, holder)
        for key, cell in holder.cells.items():
            facts += self._content(Place(place.kind, place.name, key), cell)
        return facts

    def _content(self, place: Place, cell: Cell) -> list[Fact]:
        if isinstance(cell, Holder) and type(place.name) is CreatedAt:
            defined = None if cell.defined is None else tuple(sorted(cell.defined))
            return [Shared(place.name, defined, cell.exposed, cell.lasts)]
        value = cell.value
        return [Holds(place, value.regions, value.taints, cell.is_widened)] if value.regions else []

    def _reach(self, place: Place, cell: Cell, *, taints: bool, callbacks: bool) -> Fact:
        regions = self._fields.callbacks.regions(cell.callbacks) if callbacks else ()
        return Reaches(place, cell.taints if taints else (), regions)

    def _listed(self, name: str) -> Fact:
        return Listed(name, *self._fields.exposed_classes.about(name))


def _is_implied(child: Place, parent: Place) -> bool:
    """Every field typing links a cell to its own holder, and an unknown object to its views."""
    is_own = child.key is not None and parent.key is None and child.name == parent.name
    return is_own or (child.kind == "unknown" and parent.kind == "view")


def _is_read(cell: Cell) -> bool:
    if isinstance(cell, Holder) and (cell.growth_readers or cell.lasting_readers):
        return True
    return bool(cell.readers)


def _regions_in(fact: Fact) -> tuple[Region, ...]:
    if isinstance(fact, Holds):
        return fact.regions
    return fact.callbacks if isinstance(fact, Reaches) else ()
