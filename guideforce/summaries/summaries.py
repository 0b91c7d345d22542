"""Which calls get a summary, and which version of it."""

from contextlib import suppress
from enum import Enum, auto

from guideforce.fj import syntax as fj
from guideforce.fj.build import parameters
from guideforce.jimple.classes import ABSTRACT, FINAL, NATIVE, MethodInfo
from guideforce.jimple.hierarchy import Hierarchy
from guideforce.models.catalogue import Catalogue
from guideforce.names import LAMBDA, MODEL_PACKAGE, MethodRef
from guideforce.summaries.archive import Archive, Entry, Shelf
from guideforce.summaries.budget import NoSummary
from guideforce.summaries.library import Bytecode, LibraryCode
from guideforce.summaries.summary import Receiver, Summary, summarise
from guideforce.summaries.values import DATA


class Binding(Enum):
    """How a call comes to run a method."""

    OPEN = auto()
    """It is virtual, on an object of unknown origin, whose class may override the method."""
    EXACT = auto()
    """It is virtual, on an object whose class is known."""
    DIRECT = auto()
    """It has no dispatch."""


class Summaries:
    def __init__(
        self, hierarchy: Hierarchy, bytecode: Bytecode, catalogue: Catalogue, shelf: Shelf | None
    ) -> None:
        self._hierarchy = hierarchy
        self._library = LibraryCode(bytecode, catalogue)
        self._archive = shelf and Archive(shelf, bytecode.digest)
        self._found: dict[tuple[MethodRef, Receiver], Summary | None] = {}
        self._methods: dict[tuple[MethodRef, fj.Term], fj.Method] = {}

    def of(self, method: MethodInfo, receiver: str, binding: Binding) -> fj.Method | None:
        """Equal summaries of a method are one object."""
        if method.access & (ABSTRACT | NATIVE) or _is_default_exact(method):
            return None
        if binding == Binding.OPEN and self._may_be_overridden(method, receiver):
            return None
        if method.is_static:
            summary = self._summary(method, Receiver())
        else:
            summary = self._on_object(method, receiver, is_exact=binding == Binding.EXACT)
        if summary is None:
            return None
        params = parameters(len(method.ref.params), static=method.is_static)
        made = fj.Method(method.ref, params, summary.body)
        return self._methods.setdefault((method.ref, summary.body), made)

    def may_apply_to(self, name: str) -> bool:
        """Whether summaries may keep the state of an object of this library class."""
        return self._library.is_unmodelled(name)

    def save(self) -> None:
        if self._archive:
            self._archive.save()

    def _on_object(self, method: MethodInfo, receiver: str, *, is_exact: bool) -> Summary | None:
        hierarchy = self._hierarchy
        if receiver.startswith(MODEL_PACKAGE) or not hierarchy.is_complete(receiver):
            return None
        outside = [each for each in hierarchy.supertypes(receiver) if not self._is_own(each)]
        if not all(map(self._library.is_unmodelled, outside)):
            return None
        base = next(each for each in hierarchy.superclasses(receiver) if not self._is_own(each))
        if is_exact or self._is_final(receiver):
            summary = self._summary(method, Receiver(base, is_unmodelled=True))
            if summary is None or all(
                hierarchy.select(receiver, each) == hierarchy.select(base, each)
                for each in summary.bound
            ):
                return summary
        is_unmodelled = is_exact or receiver != base or method.ref.name == "<init>"
        return self._summary(method, Receiver(None, is_unmodelled))

    def _summary(self, method: MethodInfo, receiver: Receiver) -> Summary | None:
        key = method.ref, receiver
        if key not in self._found:
            stored = self._archive and self._archive.get(method.ref.owner, repr(key))
            self._found[key] = (stored or self._compute(method, receiver)).summary
        return self._found[key]

    def _compute(self, method: MethodInfo, receiver: Receiver) -> Entry:
        library, summary = self._library, None
        library.consulted.clear()
        with suppress(NoSummary):
            summary = summarise(library, method, receiver)
        if self._archive:
            key = repr((method.ref, receiver))
            self._archive.put(method.ref.owner, key, summary, library.consulted)
        return Entry(summary)

    def _may_be_overridden(self, method: MethodInfo, receiver: str) -> bool:
        return method.is_virtual and not (method.access & FINAL or self._is_final(receiver))

    def _is_own(self, name: str) -> bool:
        """Of the inputs, or a lambda of theirs."""
        return name in self._hierarchy.inputs or LAMBDA in name

    def _is_final(self, name: str) -> bool:
        info = self._hierarchy.get(name)
        return bool(info and info.access & FINAL)


def _is_default_exact(method: MethodInfo) -> bool:
    """A function from data to data has nothing to change or to call back."""
    return method.is_static and DATA.issuperset((*method.ref.params, method.ref.returns))
