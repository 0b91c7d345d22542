"""Whether each recorded trace lies in the inferred effect."""

from guideforce.automata.automaton import Automaton
from guideforce.buchi.words import shortest_lasso
from guideforce.inference.solving.effects import FiniteEffects
from guideforce.inference.solving.infinitary import InfinitaryEffects
from guideforce.link.conditions import event_label
from guideforce.witness.judge import Judge
from tests.soak.factors import Factors
from tests.soak.rules import EVENTS

_LONGEST_WORD = 16
_LONGEST_LASSO = 8
_MOST_LASSOS = 3


def missing_traces(guideline, root, runs):
    """Describes each trace that the effect lacks. Of a long trace, only the start is looked for."""
    labels = {event: event_label(guideline, event) for event in EVENTS}

    def word(events):
        return tuple(labels[event.name] for event in events if event.name in labels)

    wanted, lassos = {}, {}
    for run in runs:
        trace = word(run.events + run.cycle * 3)
        is_whole = len(trace) <= _LONGEST_WORD and run.ending not in ("cut", "endless")
        wanted[run.faulted, run.ending if is_whole else "starts", trace[:_LONGEST_WORD]] = None
        lasso = shortest_lasso(word(run.events), word(run.cycle))
        if run.ending == "endless" and len(lasso.prefix + lasso.cycle) <= _LONGEST_LASSO:
            lassos[run.faulted, lasso] = None
    algebra = Factors([trace for *_, trace in wanted], set(labels.values()))
    solvers = {faulted: FiniteEffects(algebra, excused=faulted) for faulted in (False, True)}
    for faulted, ending, trace in wanted:
        if not algebra.has(_effect(solvers[faulted], root, ending), trace):
            yield f"no run in the effect {ending} with [{' '.join(trace)}]"
    for faulted, lasso in list(lassos)[:_MOST_LASSOS]:
        if Judge(_all_but(lasso, labels.values()), excuses=not faulted).adheres(root):
            yield f"no run in the effect is {lasso}"


def _effect(solver, root, ending):
    if ending == "starts":
        return solver.of(root).prefixes
    if ending == "halts":
        return InfinitaryEffects(solver).of(root).halts
    effect = 0
    for index, traces in solver.of(root).exits.items():
        effect |= traces if root.exits[index].throws == (ending == "throws") else 0
    return effect


def _all_but(lasso, alphabet):
    """The automaton that rejects one endless run, and nothing else."""
    word = lasso.prefix + lasso.cycle
    end = len(word)
    free, every = 2 << end, (4 << end) - 1
    transitions = {event: [free] * (end + 2) for event in alphabet}
    for state, event in enumerate(word):
        is_last = lasso.cycle and state == end - 1
        transitions[event][state] = 1 << (len(lasso.prefix) if is_last else state + 1)
    rows = {event: tuple(row) for event, row in transitions.items()}
    return Automaton(("",) * (end + 2), 1, rows, every, free, every & ~(1 << end))
