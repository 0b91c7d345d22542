"""An automaton as text, in Graphviz's DOT language, and as SVG."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from guideforce.automata.automaton import Automaton
from guideforce.bits import members

MOST_DRAWN_ARROWS = 300
_STDERR = 2


def arrows(automaton: Automaton) -> dict[tuple[int, int], list[str]]:
    """The events that lead from one state to another."""
    found: dict[tuple[int, int], list[str]] = {}
    for state in range(len(automaton.names)):
        for event, rows in automaton.transitions.items():
            for target in members(rows[state]):
                found.setdefault((state, target), []).append(event)
    return found


def as_text(automaton: Automaton) -> str:
    blocks = []
    for state, name in enumerate(automaton.names):
        marks = ["initial"] * (automaton.initial >> state & 1) + _liberties(automaton, state)
        blocks.append([f"state '{name}'" + (f": {', '.join(marks)}" if marks else "")])
    for (source, target), events in arrows(automaton).items():
        blocks[source].append(f"  {', '.join(events)} -> '{automaton.names[target]}'")
    for state, block in enumerate(blocks):
        if stuck := [event for event, rows in automaton.transitions.items() if not rows[state]]:
            block.append(f"  no move for {', '.join(stuck)}")
    return "".join(f"{line}\n" for block in blocks for line in block)


def as_dot(automaton: Automaton, name: str, caption: str) -> str:
    """A double border marks where a run may end. A state says so if other runs differ there."""
    lines = [
        f"digraph {_quoted(name)} {{",
        f'  graph [rankdir=LR, fontname="Helvetica", labelloc=t, label={_quoted(caption)}];',
        '  node [shape=box, style=rounded, fontname="Helvetica", margin="0.2,0.1"];',
        '  edge [fontname="Helvetica"];',
    ]
    for state, title in enumerate(automaton.names):
        is_final = automaton.final >> state & 1
        liberties = _liberties(automaton, state)
        notes = [] if len(liberties) in (0, 3) else [f"({each})" for each in liberties]
        lines.append(f"  s{state} [label={_quoted(title, *notes)}, peripheries={1 + is_final}];")
    for state in members(automaton.initial):
        lines += [f"  in{state} [shape=point];", f"  in{state} -> s{state};"]
    for (source, target), events in arrows(automaton).items():
        lines.append(f"  s{source} -> s{target} [label={_quoted(*events)}];")
    return "\n".join([*lines, "}", ""])


def as_svg(dot: str) -> str:
    from pygraphviz import AGraph

    with _quietly():
        picture: bytes = AGraph(string=dot).draw(format="svg", prog="dot")
    return picture.decode()


@contextmanager
def _quietly() -> Iterator[None]:
    """The wheel's Fontconfig complains on standard error of a newer system's settings."""
    saved = os.dup(_STDERR)
    try:
        with Path(os.devnull).open("wb") as nowhere:
            os.dup2(nowhere.fileno(), _STDERR)
        yield
    finally:
        os.dup2(saved, _STDERR)
        os.close(saved)


def _liberties(automaton: Automaton, state: int) -> list[str]:
    goals = {
        "may end": automaton.final,
        "may fall silent": automaton.silent,
        "may recur for ever": automaton.recurring,
    }
    return [text for text, goal in goals.items() if goal >> state & 1]


def _quoted(*lines: str) -> str:
    """Graphviz reads escapes and XML entities in a string, and XML forbids control characters."""
    escapes = str.maketrans({"\\": "\\\\", '"': '\\"', "&": "&amp;"})
    printable = ("".join(c if c.isprintable() else " " for c in line) for line in lines)
    return '"' + "\\n".join(line.translate(escapes) for line in printable) + '"'
