"""Lambdas and method references, as classes whose one method calls the implementation."""

from dataclasses import dataclass

from guideforce.fj import syntax as fj
from guideforce.fj.build import Block, parameters
from guideforce.jimple.classes import (
    FINAL,
    PUBLIC,
    SYNTHETIC,
    ClassInfo,
    DynamicSite,
    Handle,
    Literal,
    MethodInfo,
    MethodType,
)
from guideforce.jimple.hierarchy import Hierarchy
from guideforce.names import CLASS, LAMBDA, OBJECT, CallKind, Field, MethodRef, Operand

_STATIC, _SPECIAL, _CONSTRUCTOR = 6, 7, 8


def is_lambda(site: DynamicSite) -> bool:
    arguments = site.arguments
    is_factory = site.bootstrap.startswith("java.lang.invoke.LambdaMetafactory#")
    return is_factory and len(arguments) >= 3 and isinstance(arguments[1], Handle)


def source_of(owner: ClassInfo, method: MethodInfo) -> fj.Source:
    """A lambda's body goes by the name of the method that it is written in."""
    named = method
    for _ in owner.sites if method.access & SYNTHETIC else ():
        makers = (s for s in owner.sites if is_lambda(s) and _handle(s).member == named.ref)
        if not named.access & SYNTHETIC or (site := next(makers, None)) is None:
            break
        named = owner.methods[site.method]
    return fj.Source(owner.name, named.ref.name, owner.file, method.line)


def _handle(site: DynamicSite) -> Handle:
    handle = site.arguments[1]
    assert isinstance(handle, Handle)
    return handle


@dataclass(frozen=True)
class Lambda:
    owner: ClassInfo
    index: int

    @property
    def site(self) -> DynamicSite:
        return self.owner.sites[self.index]

    @property
    def name(self) -> str:
        return f"{self.owner.name}{LAMBDA}{self.index}"

    @property
    def implementation(self) -> MethodRef:
        return _handle(self.site).member

    def captures(self) -> list[Field]:
        types = enumerate(self.site.shape.params)
        return [Field(self.name, f"captured{index}", type_, final=True) for index, type_ in types]

    def declaration(self) -> ClassInfo:
        """The class, with the marker interfaces and bridges that `altMetafactory` may ask for."""
        first, _, _, *extras = self.site.arguments
        shapes = [each.shape for each in (first, *extras) if isinstance(each, MethodType)]
        constants = [each.constant for each in extras if isinstance(each, Literal)]
        markers = [str(each.value) for each in constants if each.type == CLASS]
        markers += ["java.io.Serializable"] * bool(constants and int(constants[0].value or 0) & 1)
        methods = [
            MethodInfo(shape._replace(owner=self.name, name=self.site.shape.name), PUBLIC)
            for shape in shapes
        ]
        interfaces = (self.site.shape.returns, *markers)
        return ClassInfo(
            self.name, OBJECT, interfaces, FINAL, is_local=True, methods=tuple(methods)
        )

    def method(self, ref: MethodRef, hierarchy: Hierarchy) -> fj.Method:
        kind, target = _handle(self.site).kind, self.implementation
        params = parameters(len(ref.params), static=False)
        block = Block(self.site.line)
        if not self._fits(ref):
            block.do(fj.Gap(f"a lambda in {self.owner.name} is damaged; compile the class again"))
            return fj.Method(ref, params, block.give(block.primitive("any", ref.returns, *params)))
        given: list[tuple[Operand, str]]
        given = [(block.let(fj.Get("this", field)), field.type) for field in self.captures()]
        instantiated = self.site.arguments[2]
        assert isinstance(instantiated, MethodType)
        for name, erased, type_ in zip(
            params[1:], ref.params, instantiated.shape.params, strict=True
        ):
            given.append((block.adapt(name, erased, type_), type_))
        wanted = (
            target.params if kind in (_STATIC, _CONSTRUCTOR) else (target.owner, *target.params)
        )
        args = tuple(block.adapt(*each, type_) for each, type_ in zip(given, wanted, strict=True))
        if kind in (_STATIC, _CONSTRUCTOR):
            declared = hierarchy.resolve_method(target)
            declarer = declared.ref.owner if declared else target.owner
            if declarer != self.owner.name or self.owner.is_interface:
                block.do(fj.Initialise(declarer))
        elif kind == _SPECIAL:
            target = hierarchy.special(self.owner.name, target)
        if kind == _CONSTRUCTOR:
            result, returns = block.let(fj.New(target.owner, 0)), target.owner
            block.do(fj.Call("special", target, (result, *args)))
        else:
            dispatch: CallKind = (
                "static" if kind == _STATIC else "special" if kind == _SPECIAL else "virtual"
            )
            result, returns = block.let(fj.Call(dispatch, target, args)), target.returns
        source = source_of(self.owner, self.owner.methods[self.site.method])
        body = block.give(block.adapt(result, returns, ref.returns))
        return fj.Method(ref, params, body, source=source._replace(line=self.site.line))

    def _fits(self, ref: MethodRef) -> bool:
        """Whether the JVM could link it, as far as its own class tells."""
        kind, target = _handle(self.site).kind, self.implementation
        instantiated = self.site.arguments[2]
        own = target.owner == self.owner.name and self.owner.by_descriptor.get(target.descriptor)
        wanted = len(target.params) + (kind not in (_STATIC, _CONSTRUCTOR))
        return (
            isinstance(instantiated, MethodType)
            and len(instantiated.shape.params) == len(ref.params)
            and len(self.site.shape.params) + len(ref.params) == wanted
            and not (own and own.is_static != (kind == _STATIC))
        )
