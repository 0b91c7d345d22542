"""Makes nearly right text from right text."""

import re
from collections.abc import Sequence
from random import Random

_TOKEN = re.compile(r"\w+|\s+|.", re.DOTALL)
_ODD = (
    *"()[]{}<>\"'`\\/#@$%^&*+-=?!|;:,._~ \t\r\n\0\x1c\x85\xa0\u2028\ufeff\u0301ω²٣İ😀",
    "9" * 30, "-1", "0", "%zz", "\\u12", '"\\ud800"', "``", "[]", "..", "^w", "<init>", "\n    ",
)  # fmt: skip
_REPEATS = (2, 2, 3, 3, 8, 49, 51, 160, 1100, 5000)
_LONGEST = 30_000


def mutated(random: Random, samples: Sequence[str]) -> str:
    tokens = _TOKEN.findall(random.choice(samples))
    for _ in range(random.choice((1, 1, 1, 2, 2, 3, 8))):
        start = random.randint(0, len(tokens))
        end = start + random.choice((0, 1, 1, 1, 2, 3, 6, 20))
        other = _TOKEN.findall(random.choice(samples)) or [""]
        at, times = random.randrange(len(other)), random.choice(_REPEATS)
        piece = tokens[start:end]
        match random.randrange(9):
            case 0:
                piece = []
            case 1:
                piece = [random.choice(_ODD)]
            case 2:
                piece = [*piece, random.choice(_ODD) * random.choice((1, times))]
            case 3:
                piece = other[at : at + random.randint(1, 12)]
            case 4:
                piece *= times
            case 5:
                opening, closing = random.choice(("()", "{}", "[]", '""'))
                piece = [opening * times, *piece, closing * times]
            case 6:
                piece, end = other[at:], len(tokens)
            case _:  # One word for another mostly still parses, and so gets further.
                words = [n for n, token in enumerate(tokens) if token.isidentifier()] or [0]
                start = random.choice(words)
                known = [token for token in other if token.isidentifier()] or ["x"]
                piece, end = [random.choice(known)], start + 1
        tokens[start:end] = piece[:_LONGEST]
    return "".join(tokens)[:_LONGEST]
