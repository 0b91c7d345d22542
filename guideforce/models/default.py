"""What a method with neither a model nor a summary is taken to do.

Its result may derive from its operands, it may call a functional operand, and it throws what it
declares. All else that it may do is a guess: keeping its operands in one another or in its result,
and calling back the application's objects that it can reach. docs/models.md has the rules.
"""

from msgspec.structs import replace

from guideforce.fj import syntax as fj
from guideforce.fj.build import NOTHING, Block, choose, parameters, throw_some
from guideforce.jimple.classes import ABSTRACT, MethodInfo
from guideforce.jimple.hierarchy import Hierarchy
from guideforce.models import conventions
from guideforce.models.compiler import failures
from guideforce.names import (
    MODEL_PACKAGE,
    NULL,
    OBJECT,
    PRIMITIVE_TYPES,
    STRING,
    THROWABLE,
    Field,
    MethodRef,
    Operand,
    string,
)

CALLBACK = MethodRef(OBJECT, "<callback>", (OBJECT,), OBJECT)
"""Stands for any method that library code can call. The argument carries the caller's taint."""
CLIENT_CALLBACK = CALLBACK._replace(name="<client callback>")
"""The same for code that knows the application, and so can also call its public interfaces."""
ANY_METHOD = CALLBACK._replace(name="<reflective callback>")
"""The same for reflection, which can call every method."""
CALLING_BACK = f"{MODEL_PACKAGE}CallingBack"
"""The owner of `callbacks`."""
NO_MODEL = "no model: "
"""Starts the assumption that names a method without a model."""
_ANSWER = Field("", "data", OBJECT)


def default(
    hierarchy: Hierarchy,
    method: MethodInfo,
    *,
    is_declared: bool,
    assumption: str = "",
    callback: MethodRef = CALLBACK,
) -> fj.Method:
    """`is_declared` says whether the method's checked exceptions are known."""
    ref, block = method.ref, Block()
    params = parameters(len(ref.params), static=method.is_static)
    block.do(fj.Assume(assumption or f"{NO_MODEL}{ref.owner}#{ref.name}"))
    behaviour = _Default(hierarchy, method, block)
    behaviour.keep_operands()
    answers = behaviour.call_back(callback)
    errors = failures(method.throws, params, ref)
    block.do(choose([NOTHING, *errors, *[_undeclared(params)] * (not is_declared)]))
    return fj.Method(ref, params, block.give(behaviour.result(answers)))


class _Default:
    def __init__(self, hierarchy: Hierarchy, method: MethodInfo, block: Block) -> None:
        self._hierarchy = hierarchy
        self._method = method
        self._block = block
        self._ref = ref = method.ref
        self._args = parameters(len(ref.params), static=True)
        self._receiver = () if method.is_static else ("this",)
        self._operands = (*self._receiver, *self._args)
        self._retained = Field(ref.owner, "<retained>", OBJECT)
        self._is_query = conventions.is_query(hierarchy, method)

    def keep_operands(self) -> None:
        """A query changes no object but a destination, though it may keep a callback."""
        block, ref = self._block, self._ref
        kept = self._guess("{} may keep what it is given, or write it into an operand")
        receiver, args = kept[: len(self._receiver)], kept[len(self._receiver) :]
        for each in kept if self._is_query else ():
            block.primitive("share", "void", each)
        for arg in self._destinations(args) if self._is_query else ():
            block.primitive("store", "void", arg, block.primitive("some", STRING, *kept))
        if not self._is_query:
            block.primitive("share", "void", *kept)
        if ref.name == "<init>":  # `share` puts nothing into an immutable object.
            block.do(fj.Set("this", fj.CONTENT, None, block.primitive("some", STRING, *self._args)))
        if receiver:
            for each in [self._callbacks_in(args)] if self._is_query else args:
                block.primitive("store", "void", *receiver, each)
        else:
            block.do(fj.Set(None, self._retained, None, self._callbacks_in(args)))
        if not receiver and ref.returns == "void" and not self._destinations(args):
            # Its arguments can be meant only for keeping.
            block.do(fj.Set(None, self._retained, None, block.primitive("some", STRING, *args)))

    def call_back(self, callback: MethodRef) -> list[Operand]:
        """Gives what has the callbacks' results, or their text."""
        block = self._block
        reached = (
            *self._guess("{} may call back an object that it was given"),
            self._kept_before(),
        )
        data = block.primitive("some", STRING, *reached)
        answers: list[Operand] = []
        for arg, type_ in zip(self._args, self._ref.params, strict=True):
            if function := conventions.function_of(self._hierarchy, type_):
                answers = answers or [block.let(fj.New(OBJECT, 0))]
                block.do(fj.Repeat(_applying(block.nested(), arg, function, data, answers[0])))
        targets = block.primitive("held", OBJECT, *reached)
        text = block.primitive(
            "some", STRING, block.let(calling_back(block.nested(), targets, data, callback))
        )
        for holder in reached[:-1] if not self._is_query else reached[: len(self._receiver)]:
            block.primitive("store", "void", holder, text)
        return [text, *answers]

    def result(self, answers: list[Operand]) -> Operand:
        block, type_ = self._block, self._ref.returns
        if type_ == "void":
            return NULL
        guessed = self._guess("the result of {} may be, or come from, what it was given")
        receiver, args = guessed[: len(self._receiver)], guessed[len(self._receiver) :]
        texts = [block.primitive("some", STRING, *each) for each in (self._surely_read(), guessed)]
        sources = (*texts, *answers, self._kept_before())
        if type_ in PRIMITIVE_TYPES or type_ == STRING:
            return block.primitive("any", type_, *sources)
        is_foreign = conventions.makes_objects(self._ref)
        is_part = conventions.is_accessor(self._hierarchy, self._method)
        if is_part and not is_foreign:
            made = block.primitive("part", type_, "this", *sources)
        else:
            made = block.primitive("foreign" if is_foreign else "any", type_, *sources)
        callbacks = self._callbacks_in(args if is_part else guessed)
        block.primitive("store", "void", made, callbacks)
        if is_foreign and type_ != OBJECT:
            block.primitive("store", "void", made, block.primitive("foreign", OBJECT))
        for destination in self._destinations(args):  # The result may wrap it.
            block.primitive("store", "void", destination, made)
        others = [block.primitive("alias", type_, callbacks, *answers, *receiver[:is_part])]
        if conventions.is_global(self._method):
            others.append(block.primitive("supplied", type_, string(str(self._ref))))
        return block.primitive("either", type_, made, *others)

    def _surely_read(self) -> tuple[str, ...]:
        """A key only selects, and nothing is known of code that is not there."""
        method = self._method
        if method.access & ABSTRACT or not self._hierarchy.exists(self._ref.owner):
            return ()
        return self._receiver if conventions.is_look_up(method) else self._operands

    def _destinations(self, args: tuple[Operand, ...]) -> list[Operand]:
        types = zip(args, self._ref.params, strict=True)
        return [arg for arg, type_ in types if conventions.is_destination(self._hierarchy, type_)]

    def _callbacks_in(self, operands: tuple[Operand, ...]) -> Operand:
        return self._block.primitive("kept", OBJECT, *operands)

    def _kept_before(self) -> Operand:
        retained = self._block.let(fj.Get(None, self._retained))
        text = string("{} may use what its class was given before")
        return self._block.primitive("guess", OBJECT, retained, text)

    def _guess(self, text: str) -> tuple[Operand, ...]:
        primitive = self._block.primitive
        return tuple([primitive("guess", OBJECT, each, string(text)) for each in self._operands])


def _applying(
    block: Block, function: Operand, ref: MethodRef, data: Operand, answers: Operand
) -> fj.Term:
    own, call = block.primitive("kept", OBJECT, function), block.nested()
    args = [call.primitive("any", type_, data) for type_ in ref.params]
    answer = call.let(fj.Call("virtual", ref, (own, *args)))
    call.do(fj.Set(answers, _ANSWER, fj.ANY_KEY, answer))
    return block.end(fj.If(fj.InstanceOf(own, (ref.owner,)), call.end(), NOTHING))


def throwing_anything(method: fj.Method) -> fj.Method:
    """The method may also throw what it does not declare, before it acts or after."""
    block = Block(names=iter(["$outcome"]))
    failure = choose([NOTHING, _undeclared(method.params)])
    block.do(failure)
    result = block.let(method.body)
    block.do(failure)
    return replace(method, body=block.give(result))


def _undeclared(params: tuple[str, ...]) -> fj.Term:
    return throw_some(THROWABLE, *params, unchecked=True, is_guessed=True)


def calling_back(
    block: Block, targets: Operand, data: Operand, callback: MethodRef = CALLBACK
) -> fj.Term:
    """Gives the text of what the targets return."""
    loop = MethodRef(CALLING_BACK, callback.name, (OBJECT, STRING), STRING)
    called = fj.Call("static", loop, (targets, data))
    return block.end(fj.If(fj.Compare("==", targets, NULL), NOTHING, called))


def callbacks(ref: MethodRef) -> fj.Method:
    """Any finite number of callbacks. An exception of one may be passed on, or swallowed."""
    names = "targets", "data", "text"
    block = Block()
    target = block.primitive("held", OBJECT, "targets")
    data = block.primitive("some", STRING, "data", "text")
    call = block.nested()
    swallowed = choose([fj.Throw("failure"), fj.Jump(0, names)])
    call.handlers = (fj.Handler(THROWABLE, "failure", swallowed),)
    result = call.let(fj.Call("virtual", CALLBACK._replace(name=ref.name), (target, data)))
    call.handlers = ()
    called = call.end(
        fj.Jump(0, ("targets", "data", call.primitive("some", STRING, "text", result)))
    )
    step = block.end(fj.If(fj.Compare("==", target, NULL), fj.Use("text"), called))
    loop = fj.Function(names, step, loops=True, finite=True)
    return fj.Method(ref, names[:2], fj.Jump(0, ("targets", "data", NULL)), (loop,))
