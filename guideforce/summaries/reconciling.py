"""Keeps a model's writes visible to the summaries of a class that has no models of its own."""

from collections.abc import Callable

from msgspec.structs import replace

from guideforce.fj import syntax as fj
from guideforce.fj import walking
from guideforce.fj.build import Block, variables
from guideforce.names import OBJECT, STRING, Operand, is_array


def reconciled(model: fj.Method, is_summarised: Callable[[str], bool]) -> fj.Method:
    """A result that the model makes, or an argument that it fills, then counts as the default's.

    So reading one of its real fields gives the data that the model put into it.
    """
    ref, terms = model.ref, walking.terms_of(model)
    filled = {each.base for each in terms if type(each) is fj.Set}
    changed: list[Operand] = [
        name
        for name, type_ in zip(model.params[::-1], ref.params[::-1], strict=False)
        if name in filled and type_ != OBJECT and not is_array(type_) and is_summarised(type_)
    ]
    is_made = any(type(each) is fj.New and each.type == ref.returns for each in terms)
    is_made = is_made and not is_array(ref.returns) and is_summarised(ref.returns)
    if not (changed or is_made):
        return model
    block = Block(names=variables("$r"))
    result = block.let(model.body)
    for each in [*changed, *[result] * is_made]:
        block.primitive("store", "void", each, block.primitive("some", STRING, each))
    return replace(model, body=block.give(result))
