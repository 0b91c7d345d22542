"""Seeded random FJ programs. They are well typed, so the interpreter never gets stuck."""

from itertools import count
from random import Random
from typing import NamedTuple

from guideforce.fj import primitives
from guideforce.fj import syntax as fj
from guideforce.fj.classtable import Class, ClassTable
from guideforce.names import NULL, OBJECT, THROWABLE, Field, MethodRef, integer

EVENTS = ("a", "b", "c")
MAIN = MethodRef("Main", "main", (), OBJECT)

_UNCHECKED = "java.lang.RuntimeException"
_FAULTS = (primitives.NULL_POINTER, primitives.CLASS_CAST, primitives.DIVISION_BY_ZERO)
_NODES = {"A": OBJECT, "B": "A", "C": "B", "D": "A"}
_EXCEPTIONS = {"E": THROWABLE, "F": "E", "G": "E"}
_LIBRARY = {THROWABLE: OBJECT, _UNCHECKED: THROWABLE, **dict.fromkeys(_FAULTS, _UNCHECKED)}
_CLASSES = {"A": tuple(_NODES), "E": tuple(_EXCEPTIONS)}
_CAUGHT = (THROWABLE, THROWABLE, _UNCHECKED, *_FAULTS, *_EXCEPTIONS)
_FIELDS = (Field("A", "next", "A"), Field("A", "other", "A"), Field("A", "size", "int"))
_STATICS = (Field("Main", "head", "A"), Field("Main", "count", "int"), Field("Main", "last", "E"))
_KEYED = Field("", "entry", "A")
_INITIALISED = ("B", "D")
_METHODS = (
    MethodRef("Main", "walk", ("A", "A", "int"), "A"),
    MethodRef("A", "visit", ("A",), "A"),
    MethodRef("Main", "weigh", ("A", "int"), "int"),
    MethodRef("A", "measure", ("int",), "int"),
    MethodRef("A", "link", ("A",), "A"),
)
"""Most calls go down this list, so that most runs end."""
_NUMBERS = (0, 0, 1, 1, 2, 3, -1, 5, 2**31 - 1, -(2**31))
_LOCALS = {"i": "int", "j": "int", "x": "A", "y": "A"}
_NESTED = {"branch": 3, "try": 2, "repeat": 1}
_FORMS = {
    "emit": 3, "probe": 3, "new": 3, "get": 6, "set": 6, "either": 3, "static": 3, "call": 5,
    "number": 2, "cast": 0.5, "unknown": 2, "share": 2, "keyed": 6, "initialise": 0.7, **_NESTED,
}  # fmt: skip
_THEMES = (
    ("get", "set", "either"),
    ("get", "set", "share", "unknown"),
    ("get", "set", "static"),
    ("get", "set", "call", "either"),
    ("keyed", "either", "unknown"),
    ("keyed", "either", "share", "branch"),
    ("emit", "call", "branch", "try", "repeat"),
)


class _Style(NamedTuple):
    """What one program is mostly made of. Few forms and few fields make them meet more often."""

    forms: dict[str, float]
    fields: list[Field]


def _random_style(random):
    theme = random.choice([*_THEMES, random.sample(list(_FORMS), 5), _FORMS])
    rest = random.choice([0.01, 0.1, 0.3])
    forms = {form: weight * (1 if form in theme else rest) for form, weight in _FORMS.items()}
    return _Style(forms, random.sample(_FIELDS, random.choice([1, 1, 1, 2, 3])))


def random_program(seed):
    random = Random(seed)
    style = _random_style(random)
    methods = {name: [] for name in (*_LIBRARY, *_EXCEPTIONS, *_NODES, "Main")}
    methods["Main"].append(_Writer(random, style, MAIN, _METHODS).method())
    for index, ref in enumerate(_METHODS):
        overriders = [name for name in "BCD" if ref.owner == "A" and random.random() < 0.4]
        for owner in (ref.owner, *overriders):
            writer = _Writer(random, style, ref._replace(owner=owner), _METHODS[index + 1 :])
            methods[owner].append(writer.method())
    for owner in _INITIALISED:
        ref = MethodRef(owner, "<clinit>", (), "void")
        methods[owner].append(_Writer(random, style, ref, _METHODS[-2:]).initialiser())
    parents = {**_LIBRARY, **_EXCEPTIONS, **_NODES, "Main": OBJECT}
    return ClassTable([Class(name, parents[name], tuple(own)) for name, own in methods.items()])


def methods_of(program):
    return [method for each in program.classes.values() for method in each.methods]


class _Writer:
    """Writes one method. A scope maps each variable to its type: int, A or E."""

    def __init__(self, random, style, ref, callees):
        self._random = random
        self._style = style
        self._ref = ref
        self._callees = callees
        self._serial = count(1)
        self._kinds = []
        self._runs_once = ref == MAIN
        self._source = fj.Source(ref.owner, ref.name, ref.owner, 0)

    def method(self):
        ref = self._ref
        scope = {} if ref.owner == "Main" else {"this": "A"}
        scope |= {f"arg{index}": type_ for index, type_ in enumerate(ref.params)}
        kinds = ["join", "join", "counted", "finite", "finite", "loop"]
        self._kinds = self._random.choices(kinds, k=self._pick([0, 0, 0, 1, 1, 2, 3]))
        body = self._block(scope, ref.returns, 2, tail=-1, size=18 if ref == MAIN else 4)
        self._runs_once = False
        functions = tuple(map(self._function, range(len(self._kinds))))
        return fj.Method(ref, tuple(scope), body, functions, self._source)

    def initialiser(self):
        """It catches everything: the interpreter does not know of classes that failed."""
        caught = fj.Handler(THROWABLE, "failure", fj.Use(NULL))
        body = fj.Let((fj.Binding(None, self._block({}, "A", 1), (caught,)),), fj.Use(NULL))
        return fj.Method(self._ref, (), body, (), self._source)

    def _function(self, index):
        kind, returns = self._kinds[index], self._ref.returns
        body = self._block(_LOCALS, returns, 1, tail=index)
        if kind == "join":
            return fj.Function(tuple(_LOCALS), body)
        scope = dict(_LOCALS)
        bindings = self._bindings(scope, returns, 1, index, 3)
        bindings.append(fj.Binding("later", fj.Primitive("add", "int", ("i", integer(1)))))
        again = fj.Let(tuple(bindings), fj.Jump(index, ("later", *self._arguments(scope)[1:])))
        test = fj.Compare("<", "i", integer(self._pick([1, 2, 3, 4, 15])))
        body = fj.If(self._test(_LOCALS) if kind == "loop" else test, again, body)
        return fj.Function(tuple(_LOCALS), body, True, kind == "finite", ("i",))

    def _block(self, scope, type_, depth, tail=None, size=3):
        """`tail` is the number of the enclosing function, where a jump is allowed."""
        scope = dict(scope)
        bindings = self._bindings(scope, type_, depth, tail, size)
        end = self._end(scope, type_, depth, tail)
        return fj.Let(tuple(bindings), end) if bindings else end

    def _bindings(self, scope, type_, depth, tail, size):
        bindings = []
        written = []

        def bind(term, result, handlers=()):
            variable = f"v{next(self._serial)}" if result else None
            bindings.append(fj.Binding(variable, term, handlers, next(self._serial)))
            scope.update({variable: result} if result else {})

        for _ in range(3 if self._ref == MAIN and size > 4 else "A" not in scope.values()):
            bind(self._new("A"), "A")
        for _ in range(self._random.randint(size // 3, size)):
            term, result = self._statement(scope, depth, written)
            caught = self._random.sample(_CAUGHT, self._pick([0, 0, 0, 0, 1, 2]) if depth else 0)
            can_throw = not isinstance(term, fj.Emit | fj.New | fj.Use)
            is_read = isinstance(term, fj.Get) and result != "E"
            handlers = (self._handler(c, scope, type_, depth, tail) for c in caught if can_throw)
            if can_throw and self._chance(0.95 if self._ref == MAIN and depth == 2 else 0.3):
                term = self._attempt(term, scope, result)
            bind(term, result, tuple(handlers))
            if is_read:
                bind(self._report(bindings[-1].variable, result), None)
            if isinstance(term, fj.New) and result == "A" and self._chance(0.6):
                field = self._pick(_FIELDS[:2])
                bind(fj.Set(bindings[-1].variable, field, None, self._operand(scope, "A")), None)
        return bindings

    def _report(self, variable, type_):
        """Puts what was read into the trace, where a wrong field typing shows."""
        if type_ == "int":
            tests = [fj.Compare(operator, variable, integer(0)) for operator in ("==", ">")]
        else:
            tests = [fj.Compare("==", variable, NULL), fj.InstanceOf(variable, ("B",))]
        first, second, third = map(fj.Emit, EVENTS)
        return fj.If(tests[0], first, fj.If(tests[1], second, third))

    def _attempt(self, term, scope, type_):
        """Lets the run go on after an exception, so that it gets deep into the program."""
        result = f"v{next(self._serial)}"
        handler = fj.Handler(THROWABLE, f"e{result}", fj.Use(self._operand(scope, type_)))
        return fj.Let((fj.Binding(result, term, (handler,)),), fj.Use(result))

    def _handler(self, caught, scope, type_, depth, tail):
        variable = f"e{next(self._serial)}"
        inner = {**scope, variable: "E" if caught in _EXCEPTIONS else THROWABLE}
        return fj.Handler(caught, variable, self._block(inner, type_, depth - 1, tail))

    def _end(self, scope, type_, depth, tail):
        roll = self._random.random()
        targets = [
            index
            for index, kind in enumerate(self._kinds if tail is not None else ())
            if index > tail or (kind in ("loop", "counted") and roll < 0.15)
        ]
        thrown = [name for name, each in scope.items() if each in ("E", THROWABLE)]
        if targets and roll < 0.6:
            return fj.Jump(self._pick(targets), self._arguments(scope))
        if depth and roll < 0.75:
            return self._branch(scope, type_, depth, tail)
        if thrown and self._chance(0.4):
            return fj.Throw(self._pick(thrown), self._chance(0.2))
        if roll > 0.985:
            return fj.Halt()
        return fj.Use(self._operand(scope, "A" if type_ == OBJECT else type_))

    def _branch(self, scope, type_, depth, tail=None):
        arms = [self._block(scope, type_, depth - 1, tail, size=2) for _ in range(2)]
        return fj.Choose(tuple(arms)) if self._chance(0.3) else fj.If(self._test(scope), *arms)

    def _statement(self, scope, depth, written):
        """A term and the type of its result. `written` holds the keyed places that may be read."""
        type_, node = self._pick(["A", "A", "int"]), self._operand(scope, "A")
        field, static = self._pick(self._style.fields), self._pick(_STATICS)
        forms = {form: w for form, w in self._style.forms.items() if depth or form not in _NESTED}
        match self._random.choices(list(forms), list(forms.values()))[0]:
            case "emit":
                return fj.Emit(self._pick(EVENTS)), None
            case "probe":
                return fj.If(self._test(scope), *map(fj.Emit, self._random.sample(EVENTS, 2))), None
            case "either":
                return fj.Choose(tuple(fj.Use(self._operand(scope, type_)) for _ in "xy")), type_
            case "new":
                made = self._pick("AAE")
                return self._new(made), made
            case "get":
                return fj.Get(node, field), field.type
            case "set":
                return fj.Set(node, field, None, self._operand(scope, field.type)), None
            case "static" if self._chance(0.5):
                return fj.Get(None, static), static.type
            case "static":
                return fj.Set(None, static, None, self._operand(scope, static.type)), None
            case "call":
                return self._call(scope, node)
            case "number":
                name = self._pick(["add", "add", "sub", *primitives.ARITHMETIC])
                args = (self._operand(scope, "int") for _ in range(1 if name == "neg" else 2))
                return fj.Primitive(name, "int", tuple(args)), "int"
            case "cast":
                return fj.Cast(self._pick(_CLASSES["A"]), node), "A"
            case "unknown":
                exact, result = self._pick(
                    [*[("A", "A")] * 2, ("B", "A"), ("E", "E"), ("int", "int")]
                )
                return fj.Primitive(self._pick(["some", "any"]), exact, ()), result
            case "share":
                return fj.Primitive("share", "void", (node,)), None
            case "keyed" if written and self._chance(0.6):
                base, key = self._pick(written)
                return fj.Get(base, _KEYED, key), "A"
            case "keyed":
                node = self._pick(written)[0] if written and self._chance(0.7) else node
                written.append((node, key := self._operand(scope, "int")))
                return fj.Set(node, _KEYED, key, self._operand(scope, "A")), None
            case "initialise":
                return fj.Initialise(self._pick(_INITIALISED)), None
            case "branch":
                return self._branch(scope, type_, depth), type_
            case "try":
                body = self._block(scope, type_, depth - 1)
                handler = self._handler(self._pick(_CAUGHT), scope, type_, depth, None)
                result = f"v{next(self._serial)}"
                return fj.Let((fj.Binding(result, body, (handler,)),), fj.Use(result)), type_
            case _:
                before, self._runs_once = self._runs_once, False
                body = self._block(scope, type_, depth - 1)
                self._runs_once = before
                return fj.Repeat(body), None

    def _call(self, scope, receiver):
        callees = _METHODS if self._chance(0.15) else self._callees
        if not callees:
            return fj.Emit(self._pick(EVENTS)), None
        ref = self._pick(callees)
        args = tuple(self._operand(scope, type_) for type_ in ref.params)
        if ref.owner == "Main":
            return fj.Call("static", ref, args), ref.returns
        kind = "special" if self._chance(0.1) else "virtual"
        return fj.Call(kind, ref, (receiver, *args)), ref.returns

    def _new(self, type_):
        return fj.New(self._pick(_CLASSES[type_]), next(self._serial), self._runs_once)

    def _test(self, scope):
        roll, node = self._random.random(), self._operand(scope, "A")
        if roll < 0.4:
            operator = self._pick(list(primitives.COMPARISONS))
            return fj.Compare(operator, self._operand(scope, "int"), self._operand(scope, "int"))
        if roll < 0.55:
            return fj.InstanceOf(node, tuple(self._random.sample("BCD", self._pick([1, 1, 2]))))
        other = NULL if roll < 0.75 else self._operand(scope, "A")
        return fj.Compare(self._pick(["==", "!="]), node, other)

    def _arguments(self, scope):
        return tuple(self._operand(scope, type_) for type_ in _LOCALS.values())

    def _operand(self, scope, type_):
        variables = [name for name, each in scope.items() if each == type_]
        if variables and self._chance(0.65 if type_ == "int" else 0.97):
            return self._pick(variables[-2:] if self._chance(0.3) else variables)
        return integer(self._pick(_NUMBERS)) if type_ == "int" else NULL

    def _pick(self, options):
        return self._random.choice(options)

    def _chance(self, probability):
        return self._random.random() < probability
