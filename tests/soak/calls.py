"""Whether each call that the JVM made is in the call graph."""

from guideforce.graphs import reachable


def call_graph(analysis, inputs):
    """Pairs of the inputs' methods, with library code and lambdas' classes in between left out.

    Each method is also paired with the caller that has no name.
    """

    def is_own(instance):
        owner = inputs.get(instance.method.ref.owner)
        is_declared = owner and instance.method.ref.descriptor in owner.by_descriptor
        return bool(is_declared and instance.method.source)

    def callees(instance):
        return [edge.callee for edges in instance.calls.values() for edge in edges]

    pairs = set()
    for caller in filter(is_own, (each for p in analysis.procedures for each in p.instances)):
        found = reachable(callees(caller), lambda each: () if is_own(each) else callees(each))
        pairs.add(("", _name(caller)))
        pairs.update((_name(caller), _name(callee)) for callee in filter(is_own, found))
    return pairs


def missing_calls(graph, calls):
    """A static initialiser need only be in the graph: the first use of its class is no call."""
    for caller, callee in calls:
        if ("" if "#<clinit>" in callee else caller, callee) not in graph:
            yield f"no call from {caller or 'outside'} to {callee}"


def _name(instance):
    ref = instance.method.ref
    return f"{ref.owner}#{ref.name}/{len(ref.params)}"
