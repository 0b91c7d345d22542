"""Finds the model of a library method, and compiles it to FJ."""

from collections.abc import Iterable
from functools import cache

from guideforce.errors import InputError, suggest
from guideforce.fj import syntax as fj
from guideforce.fj import walking
from guideforce.fj.build import NOTHING, Block, choose, parameters, throw_some
from guideforce.fj.parser import ParseError, parse_body
from guideforce.fj.validator import problems
from guideforce.jimple.classes import MethodInfo
from guideforce.jimple.hierarchy import Hierarchy
from guideforce.models.catalogue import INTERNAL, Catalogue, Line, Text
from guideforce.models.expansion import expand
from guideforce.models.scope import ModelClasses, ModelScope
from guideforce.names import MODEL_PACKAGE, OBJECT, PRIMITIVE_TYPES, STRING, UNCHECKED, MethodRef


def failures(
    declared: Iterable[str], params: tuple[str, ...], ref: MethodRef | None = None
) -> list[fj.Term]:
    """The exceptions of a library call. That their messages quote the operands is a guess, except
    for a declared one and the strings that the method was given."""
    types = enumerate(ref.params if ref else ())
    texts = [f"arg{index}" for index, type_ in types if type_ == STRING]
    thrown = []
    for each in declared:
        thrown += [throw_some(each, *texts)] * bool(texts)
        if len(texts) < len(params) or not texts:
            thrown.append(throw_some(each, *params, is_guessed=True))
    return [*thrown, *(throw_some(e, *params, unchecked=True, is_guessed=True) for e in UNCHECKED)]


class Library:
    def __init__(self, catalogue: Catalogue, hierarchy: Hierarchy) -> None:
        self.catalogue = catalogue
        self.classes = ModelClasses(catalogue, hierarchy)
        self._hierarchy = hierarchy
        self._most_specific = cache(self._find)
        self._parsed = cache(self._parse)

    def find(self, types: Iterable[str], ref: MethodRef, *, static: bool = False) -> Line | None:
        """The line for the most specific of the types, which are listed from the receiver up."""
        modelled = tuple([name for name in types if name in self.catalogue.classes])
        return self._most_specific(modelled, ref, parameters(len(ref.params), static=static))

    def compile(self, line: Line, method: MethodInfo) -> fj.Method:
        ref = method.ref
        params = parameters(len(ref.params), static=method.is_static)
        body = self._parsed(line.text, ref, params)
        if ref.name.startswith(INTERNAL):
            return fj.Method(ref, params, body)
        errors = [] if line.total else failures(method.throws, params, ref)
        block = Block(names=iter(["$result"]))
        result = block.let(body)
        # What the method did before it failed matters only if that can be seen afterwards.
        is_late = any(isinstance(each, fj.Call | fj.Spawn) for each in walking.subterms(body))
        if errors and (is_late or method.throws):
            block.do(choose([NOTHING, *errors]))
        end = NOTHING if ref.returns == "void" else fj.Primitive("narrow", ref.returns, (result,))
        # By the contract of Closeable, what is behind an object is closed before any throw.
        early = failures((), params) if errors and ref.name == "close" else errors
        return fj.Method(ref, params, choose([block.end(end), *early]))

    def helper(self, ref: MethodRef) -> fj.Method:
        helper = self.catalogue.helpers[ref.name]
        body = self._parse(helper.text, ref, helper.params)
        if not helper.endless:
            return fj.Method(ref, helper.params, body)
        again = fj.Jump(0, helper.params)
        loop = fj.Function(helper.params, fj.Let((fj.Binding(None, body),), again), loops=True)
        return fj.Method(ref, helper.params, again, (loop,))

    def check_user_models(self) -> list[str]:
        """Raises at a mistake in the user's models. Returns warnings for what cannot be checked."""
        for name, text in self.catalogue.declared_types:
            try:
                self.classes.type(name)
            except ParseError as error:
                raise text.error(str(error)) from error
        warnings = []
        first_line = cache(lambda owner, ref: self.find([owner], ref))
        for name, line in self.catalogue.user_lines:
            owner = (
                self.classes.type(name.removeprefix(MODEL_PACKAGE))
                if name in self.catalogue.parents
                else name
            )
            if not (self._hierarchy.exists(owner) and self._hierarchy.is_complete(owner)):
                warnings.append(
                    f"{line.text.file}: {name} is not found, so its models cannot be checked"
                )
                continue
            for method in self._named_by(line, name, owner):
                if first_line(owner, method.ref) is line:
                    self.compile(line, method)
        return list(dict.fromkeys(warnings))

    def _named_by(self, line: Line, name: str, owner: str) -> list[MethodInfo]:
        """Each method once, however many of the line's patterns fit it."""
        methods = list(self._hierarchy.methods_of(owner))
        named: dict[MethodRef, MethodInfo] = {}
        for pattern in dict.fromkeys(line.patterns):
            matched = {method.ref: method for method in methods if pattern.matches(method.ref)}
            if not (matched or pattern.name.startswith(INTERNAL)):
                advice = suggest(pattern.name, (method.ref.name for method in methods))
                raise line.text.error(f"{name} has no method that fits '{pattern.name}'{advice}")
            named |= matched
        return list(named.values())

    def _find(self, types: tuple[str, ...], ref: MethodRef, params: tuple[str, ...]) -> Line | None:
        found = [
            (name, line)
            for name in types
            if (line := self._line_of(name, ref, params))
            and (ref.name != "<init>" or name == ref.owner or line.inherited)
        ]
        for name, line in found:
            below = (other for other, _ in found if other != name)
            if not any(name in self._hierarchy.supertypes(other) for other in below):
                return line
        return None

    def _line_of(self, name: str, ref: MethodRef, params: tuple[str, ...]) -> Line | None:
        for line in self.catalogue.classes.get(name, ()):
            for pattern in line.patterns:
                if (
                    pattern.matches(ref)
                    and self._has(name, ref, by_wildcard="*" in pattern.name)
                    and (not line.is_bundled or self._fits(line, ref, params))
                ):
                    return line
        return None

    def _fits(self, line: Line, ref: MethodRef, params: tuple[str, ...]) -> bool:
        """Whether the line's FJ has a meaning for the method.

        A name is all that ties the two where a class is missing, or is of another release. The
        method may then lack an operand that the line uses, or give a number for an object.
        """
        try:
            body = self._parsed(line.text, ref, params)
        except InputError:
            return False
        made = (term.type for term in walking.subterms(body) if isinstance(term, fj.New))
        return not any(type_.removeprefix(MODEL_PACKAGE) in PRIMITIVE_TYPES for type_ in made)

    def _has(self, name: str, ref: MethodRef, *, by_wildcard: bool) -> bool:
        """A model does not speak for what a subclass adds, nor a wildcard for Object's methods."""
        is_open = name.startswith(MODEL_PACKAGE) or ref.name == "<init>"
        if ref.name.startswith(INTERNAL):
            return not by_wildcard or name.startswith(MODEL_PACKAGE)
        if is_open and not by_wildcard:
            return True
        methods = (
            m for m in self._hierarchy.methods_named(name, ref.name) if m.ref.params == ref.params
        )
        owners = [m.ref.owner for m in methods if not (is_open and m.is_static)]
        if by_wildcard and OBJECT in owners:
            return False
        return bool(owners) or not self._hierarchy.is_complete(name)

    def _parse(self, text: Text, ref: MethodRef, params: tuple[str, ...]) -> fj.Term:
        code = expand(text, self.catalogue.shapes, ref, params, self._hierarchy)
        try:
            body = parse_body(code, ModelScope(self.classes, ref.returns))
        except ParseError as error:
            raise text.error(f"{error} (in the model of {ref})", error.line) from error
        for problem in problems(fj.Method(ref, params, body)):
            raise text.error(f"{problem} (in the model of {ref})")
        return body
