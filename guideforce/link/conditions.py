"""An event's conditions, as FJ tests."""

from dataclasses import replace

from guideforce.automata.automaton import Automaton
from guideforce.fj import syntax as fj
from guideforce.fj.build import Block
from guideforce.guideline.model import Guideline, Returns, Trigger, Wanted
from guideforce.names import BOXES, FALSE, NULL, STRING, TRUE, Const, MethodRef, Operand, string

_YES, _NO = fj.Use(TRUE), fj.Use(FALSE)


def event_label(guideline: Guideline, event: str) -> str:
    """Guidelines share one program, so their events need names that differ."""
    return f"{guideline.name}/{event}"


def labelled_automaton(guideline: Guideline) -> Automaton:
    transitions = guideline.automaton.transitions.items()
    relabelled = {event_label(guideline, event): rows for event, rows in transitions}
    return replace(guideline.automaton, transitions=relabelled)


def if_receiver(
    call: fj.Call, types: tuple[str, ...], then: fj.Term, otherwise: fj.Term
) -> fj.Term:
    if not types or types == (call.method.owner,):
        return then
    return fj.If(fj.InstanceOf(call.args[0], types), then, otherwise)


def fire(
    outer: Block,
    call: fj.Call,
    trigger: Trigger,
    kind: int,
    receivers: tuple[str, ...],
    result: Operand | None,
    event: fj.Term,
    otherwise: fj.Term,
) -> fj.Term:
    """The event if the trigger's conditions hold for the call, and `otherwise` if not."""
    operands = operands_of(call)
    holds: fj.Term = _YES
    if trigger.tainted:
        named = operands if "any" in trigger.tainted else trigger.tainted
        values = tuple(operands[name][0] for name in named if name in operands)
        holds = fj.If(fj.Tainted(kind, values), holds, _NO)
    for name, wanted in trigger.when:
        if name not in operands:
            return otherwise
        holds = _if_unknown(outer.nested(), operands[name][0], holds)
        holds = _is_one_of(outer.nested(), *operands[name], wanted, holds)
    if result is not None and trigger.returns is not None and trigger.returns != "any":
        holds = _returned(outer.nested(), result, call.method.returns, trigger.returns, holds)
    if receivers:  # Also where the type is certain: a call on null is not made.
        is_static_type = receivers == (call.method.owner,)
        test: fj.Test = fj.InstanceOf(call.args[0], receivers)
        holds = fj.If(fj.Compare("!=", call.args[0], NULL) if is_static_type else test, holds, _NO)
    block = outer.nested()
    return block.end(fj.If(fj.Compare("==", block.let(holds), TRUE), event, otherwise))


def operands_of(call: fj.Call) -> dict[str, tuple[Operand, str]]:
    """The call's operands and their types, under the names that guidelines use."""
    ref = call.method
    args = call.args[len(call.args) - len(ref.params) :]
    named = {f"arg{index}": each for index, each in enumerate(zip(args, ref.params, strict=True))}
    return named if call.kind == "static" else {"this": (call.args[0], ref.owner), **named}


def can_return(ref: MethodRef, returns: Returns) -> bool:
    if returns == "any":
        return True
    if isinstance(returns, bool):
        return ref.returns in ("boolean", BOXES["boolean"], "java.lang.Object")
    return ref.returns not in BOXES and ref.returns != "void"


def _if_unknown(block: Block, value: Operand, then: fj.Term) -> fj.Term:
    """Marks the path as a guess where the analysis does not know the value."""
    text = string("the value of the argument is not known, and may be one that the rule names")
    guess = fj.Primitive("guess", "void", (NULL, text))
    block.do(fj.If(fj.Compare("==", block.primitive("known", "boolean", value), FALSE), guess, _NO))
    return block.end(then)


def _returned(
    block: Block, result: Operand, type_: str, returns: Returns, then: fj.Term
) -> fj.Term:
    if isinstance(returns, bool):
        return _is_one_of(block, result, type_, (returns,), then)
    if type_ in BOXES or type_ == "void":
        return _NO
    return fj.If(fj.Compare("==" if returns == "null" else "!=", result, NULL), then, _NO)


def _is_one_of(
    block: Block, value: Operand, type_: str, options: tuple[Wanted, ...], then: fj.Term
) -> fj.Term:
    found: fj.Term = _NO
    for wanted in options:
        inner = block.nested()
        if isinstance(wanted, str):
            if type_ not in BOXES:
                found = fj.If(fj.Matches(value, wanted), _YES, found)
        elif type_ in BOXES:
            constant = Const("long" if type_ == "long" else "int", int(wanted))
            found = fj.If(fj.Compare("==", value, constant), _YES, found)
        elif type_ != STRING:
            unboxed = inner.primitive("convert", "int", value)
            test = fj.Compare("==", unboxed, Const("int", int(wanted)))
            compared = inner.end(fj.If(test, _YES, _NO))
            is_wanted = block.let(fj.If(fj.Compare("==", value, NULL), _NO, compared))
            found = fj.If(fj.Compare("==", is_wanted, TRUE), _YES, found)
    return block.end(fj.If(fj.Compare("==", block.let(found), TRUE), then, _NO))
