"""Automata for property tests."""

from functools import reduce

from guideforce.automata.automaton import Automaton
from guideforce.buchi.profiles import EMPTY_WORD


def random_automaton(random, events, most_states=3):
    """Deterministic or not, total or not; as in the paper, or with three sets of its own."""
    size = random.randint(2, most_states)
    fan_outs = random.choice([[1], [1, 1, 1, 0], [0, 1, 1, 2, 2]])

    def states(number):
        return sum(1 << each for each in random.sample(range(size), number))

    transitions = {e: tuple(states(random.choice(fan_outs)) for _ in range(size)) for e in events}
    sets = [states(random.randint(1, size)) for _ in range(3)]
    final, recurring, silent = sets if random.random() < 0.3 else [sets[0]] * 3
    names = tuple(f"s{each}" for each in range(size))
    return Automaton(names, states(random.choice([1, 1, 2])), transitions, final, recurring, silent)


def all_but(word, events):
    """Allows every trace, except that no run may end after exactly this word."""
    size = len(word) + 2
    transitions = {
        event: tuple(
            1 << (state + 1 if word[state : state + 1] == (event,) else size - 1)
            for state in range(size)
        )
        for event in events
    }
    every = (1 << size) - 1
    names = tuple(f"s{each}" for each in range(size))
    return Automaton(names, 1, transitions, every & ~(1 << len(word)), every, every)


def class_of(algebra, word):
    return reduce(algebra.product, (algebra.letters[event] for event in word), EMPTY_WORD)
