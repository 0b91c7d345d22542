"""For rules about acquired objects: the fields that never change, the types that lead to one."""

from collections.abc import Sequence
from functools import cached_property

from guideforce.guideline.model import Guideline
from guideforce.jimple.classes import STATIC
from guideforce.link.classes import Classes
from guideforce.link.kotlin import DEFAULT
from guideforce.link.matching import Matcher
from guideforce.models.catalogue import Catalogue
from guideforce.names import OBJECT, Field, zero

_LONGEST_CHAIN = 3


class Identity:
    def __init__(
        self, classes: Classes, catalogue: Catalogue, guidelines: Sequence[Guideline]
    ) -> None:
        self._classes = classes
        self._hierarchy = classes.hierarchy
        self._catalogue = catalogue
        matcher = Matcher(classes)
        patterns = [pattern for each in guidelines for pattern in each.subjects.acquired_by]
        called = {*classes.called, *(name.removesuffix(DEFAULT) or name for name in classes.called)}
        used = [p for p in patterns if any(map(p.fits_name, called))]
        owners = (
            {m.ref.owner for m in matcher.methods(p)} if p.name is None else matcher.owners(p)
            for p in used
        )
        self.acquired = sorted({owner for each in owners for owner in each})
        self._leading: dict[tuple[str, int], bool] = {}

    def is_stable(self, field: Field) -> bool:
        """Final, or assigned by constructors and injection alone."""
        if field.final or not field.owner:
            return field.final or field.name in self._catalogue.stable_fields
        if field.owner not in self._classes.application:
            return f"{field.owner}#{field.name}" in self._catalogue.real_fields
        return field.name not in self._reassigned

    def leads_to_subject(self, name: str, steps: int = _LONGEST_CHAIN) -> bool:
        if (name, steps) not in self._leading:
            self._leading[name, steps] = name != OBJECT and self._leads(name, steps)
        return self._leading[name, steps]

    def _leads(self, name: str, steps: int) -> bool:
        hierarchy = self._hierarchy
        if any(hierarchy.is_subtype(name, each) for each in self.acquired):
            return True
        if name not in self._classes.application:
            getters = (m.ref.returns for m in hierarchy.methods_of(name) if not m.ref.params)
            return any(
                hierarchy.is_subtype(each, owner) for each in getters for owner in self.acquired
            )
        related = [*hierarchy.known_supertypes(name), *self._classes.below(name)] if steps else []
        fields = [
            field.declared_in(info)
            for info in related
            for field in info.fields
            if info.name in self._classes.application and not field.access & STATIC
        ]
        if name in self._classes.lambdas and steps:
            fields += self._classes.lambdas[name].captures()
        return any(
            zero(field.type).value is None
            and self.is_stable(field)
            and self.leads_to_subject(field.type, steps - 1)
            for field in fields
        )

    @cached_property
    def _reassigned(self) -> set[str]:
        return {name for info in self._hierarchy.inputs.values() for name in info.field_writes}
