"""Graph algorithms that use no recursion, so that their depth does not grow with the program."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

N = TypeVar("N", bound=Hashable)


def reachable(starts: Iterable[N], successors: Callable[[N], Iterable[N]]) -> list[N]:
    """The starts and all that they lead to, nearest first."""
    found = list(dict.fromkeys(starts))
    seen = set(found)
    for node in found:
        for successor in successors(node):
            if successor not in seen:
                seen.add(successor)
                found.append(successor)
    return found


def reverse_postorder(start: N, successors: Callable[[N], Iterable[N]]) -> list[N]:
    """An order in which only the edges that close a cycle point backwards."""
    return list(postorder([start], successors))[::-1]


def postorder(roots: Iterable[N], successors: Callable[[N], Iterable[N]]) -> Iterator[N]:
    """Each node after its successors, as far as cycles allow."""
    seen: set[N] = set()
    stack: list[tuple[list[N], Iterator[N]]] = [([], iter(roots))]
    while stack:
        for successor in stack[-1][1]:
            if successor not in seen:
                seen.add(successor)
                stack.append(([successor], iter(successors(successor))))
                break
        else:
            yield from stack.pop()[0]


def components(starts: Iterable[N], successors: Callable[[N], Iterable[N]]) -> Iterator[list[N]]:
    """The strongly connected components, each after all those that it reaches (Tarjan)."""
    low: dict[N, int] = {}
    done: set[N] = set()
    unassigned: list[N] = []
    stack: list[tuple[N, int, Iterator[N]]] = []

    def enter(node: N) -> None:
        low[node] = len(unassigned)
        stack.append((node, len(unassigned), iter(successors(node))))
        unassigned.append(node)

    for start in starts:
        if start not in low:
            enter(start)
        while stack:
            node, index, pending = stack[-1]
            for successor in pending:
                if successor not in low:
                    enter(successor)
                    break
                if successor not in done:
                    low[node] = min(low[node], low[successor])
            else:
                stack.pop()
                if low[node] == index:
                    component = unassigned[index:]
                    del unassigned[index:]
                    done.update(component)
                    yield component
                else:
                    parent = stack[-1][0]
                    low[parent] = min(low[parent], low[node])
