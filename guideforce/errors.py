"""The exceptions that end a command with a message, and help for wording them."""

import difflib
from collections.abc import Iterable


class InputError(Exception):
    """An input, guideline or option that cannot be used. The message names the file and cause."""


class StoppedError(Exception):
    """Something outside has ended the analysis, so there is no report."""


def suggest(word: str, known: Iterable[str]) -> str:
    """A clause for the end of a message: the nearest spelling, or else the choices."""
    choices = sorted(set(known))
    if not choices:
        return ""
    more = ", ..." if len(choices) > 8 else ""
    return did_you_mean(word, choices) or f"; choose from {', '.join(choices[:8])}{more}"


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A clause with the nearest spelling. Empty if none is near."""
    by_lower_case = {choice.lower(): choice for choice in sorted(known)}
    close = difflib.get_close_matches(word.lower(), by_lower_case, n=1)
    return f"; did you mean '{by_lower_case[close[0]]}'?" if close else ""
