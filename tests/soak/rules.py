"""Random guidelines for the events of `Probe`, as the text of their files."""

import json

EVENTS = ("a", "b", "c", "granted", "one", "leak")
_TAINT = """
[taint]
sources = "soak.Probe#source"
sanitizers = "soak.Probe#escape"
decoders = "soak.Probe#unescape"
[events]
leak = { call = "soak.Probe#sink", tainted = "arg0" }
"""
_ORDINARY = """
a = "soak.Probe#a"
b = "soak.Probe#b"
c = "soak.Probe#c"
granted = { call = "soak.Probe#verify", returns = true }
one = { call = "soak.Probe#level", when = { arg0 = 1 } }
"""
_LEASES = """
[subject]
created_by = "soak.Probe#lease"
[events]
use = "soak.Probe$Lease#use"
close = "soak.Probe$Lease#close"
"""
_LATCHES = """
[subject]
acquired_by = "soak.Probe$Latch#take"
[events]
take = "soak.Probe$Latch#take"
drop = "soak.Probe$Latch#drop"
"""
_PATTERNS = (
    *("G({0} -> F {1})", "G({0} -> X !{1})", "!{0} W {1}", "G F {0} -> G F {1}", "F G !{0}"),
    *("G({0} -> G !{1})", "G({0} -> ({1} R !{2}))", "F {0} | G !{1}", "!({0} U {1})"),
)


def guideline(name, random):
    """`traces` has all the events that are not on objects; `taint` only bans leaks."""
    if name == "traces":
        head, rule = _TAINT + _ORDINARY, random.choice([_ltl, _ltl, _order, _automaton])(random)
    elif name == "taint":
        head, rule = _TAINT, 'ltl = "G !leak"'
    elif name == "leases":
        rules = ['order = "use* close"', 'order = "use* close*"', 'ltl = "F close"']
        head, rule = _LEASES, random.choice([*rules, 'ltl = "G(use -> F close)"'])
    else:
        rules = ['order = "(take drop)*"', 'ltl = "G(take -> F drop)"']
        head, rule = _LATCHES, random.choice(rules)
    exceptions = random.choice(["declared", "declared", "all"])
    return f'name = "{name}"\n{head}\n[rule]\n{rule}\n[assume]\nexceptions = "{exceptions}"\n'


def _ltl(random):
    patterns = random.sample(_PATTERNS, random.randint(1, 2))
    parts = (f"({each.format(*random.sample([*'abc', 'leak'], 3))})" for each in patterns)
    return f'ltl = "{random.choice([" & ", " | "]).join(parts)}"'


def _order(random):
    first, second, *others = [*random.sample("abc", 3), *EVENTS[3:]]
    rest = " | ".join(others)
    return f'order = "({rest} | {second} | {first}{random.choice("+ ")} ({rest})* {second})*"'


def _automaton(random):
    states = ["s0", "s1", "s2"]
    transitions = [
        [state, event, target]
        for state in states
        for event in EVENTS
        for target in random.sample(states, random.choice([1, 1, 1, 1, 1, 1, 2, 2, 0]))
    ]
    accepting = json.dumps(states[: random.randint(1, 2)])
    fields = f'initial = "s0", accepting = {accepting}, transitions = {json.dumps(transitions)}'
    return f"automaton = {{ {fields} }}"
