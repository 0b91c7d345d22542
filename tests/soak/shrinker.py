"""Makes a batch with a miss as small as it can while it still has one."""

from tests.soak.generator import simplest
from tests.soak.harness import examine
from tests.soak.jvm import CompileError
from tests.soak.syntax import Node


def shrink(jvm, batch, miss):
    def fails(programs):
        try:
            misses = examine(jvm, batch._replace(programs=tuple(programs))).misses
        except CompileError:
            return False
        return any(each[:2] == miss[:2] for each in misses)

    (program,) = (each for each in batch.programs if each.name == miss.program)
    others = [each for each in batch.programs if each is not program]
    if not fails([program]):  # It takes the others to make the analysis coarse.
        return batch._replace(programs=(program, *others))
    return batch._replace(programs=(smallest(program, lambda each: fails([each])),))


def smallest(program, fails):
    """Goes round the possible cuts until none of them keeps the failure."""
    position = refusals = 0
    while cuts := list(_cuts(Node("program", program.members))):
        if refusals >= len(cuts):
            break
        candidate = program._replace(members=cuts[position % len(cuts)].parts).used()
        if fails(candidate):
            program, refusals = candidate, 0
        else:
            position, refusals = position % len(cuts) + 1, refusals + 1
    return program


def _cuts(node):
    """The node with one statement dropped or unwrapped, or one expression made simpler."""
    parts = [(i, part) for i, part in enumerate(node.parts) if isinstance(part, Node)]

    def with_(index, *new):
        return node._replace(parts=(*node.parts[:index], *new, *node.parts[index + 1 :]))

    for index, part in parts:
        inner = [each for each in part.parts if isinstance(each, Node)]
        if part.kind == "statement":
            yield with_(index)
            yield from (with_(index, *b.parts) for b in inner if b.kind == "block" and b.parts)
        elif part.kind not in ("block", "member") and str(part) != str(simplest(part.kind)):
            yield with_(index, simplest(part.kind))
            yield from (with_(index, each) for each in inner if each.kind == part.kind)
    for index, part in parts:
        yield from (with_(index, smaller) for smaller in _cuts(part))
