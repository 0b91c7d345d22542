"""The library methods that possible faults rest on, as a model file for the user to finish."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from guideforce.report.escaping import printable
from guideforce.report.faults import Fault, faults_in
from guideforce.report.model import Report
from guideforce.report.summary import counted

_METHOD = re.compile(
    r"(?P<owner>[\w$.]+)#(?P<pattern>(?P<name>[A-Za-z0-9_$]+|<init>)\([\w$.\[\], ]*\))"
)
"""A method that a model file can name. A class file allows more, such as Kotlin's `box-impl`."""

_INSTRUCTIONS = """\
# The library methods that possible faults rest on; the one behind the most faults is first.
#
# A model is trusted: if it leaves out a flow or a callback, a violation can go unreported. So each
# line is commented out, and this file changes nothing yet. Find out what a method does, make its
# line say so, remove the '# ', and check with --models. After the '=' may stand, among others:
#
#   pure      it keeps nothing, and its result has the taint of the receiver and the arguments
#   clean     it keeps nothing, and its result has no taint
#   absorbs   the receiver takes the arguments' taint, and is returned
#   nothing   it has no effect
#
# None of these calls back. docs/models.md shows how to say that, and how to keep objects.
"""


class Suggestion(NamedTuple):
    method: str
    """As in `Finding.unmodelled`."""
    faults: list[Fault]


def suggestions(report: Report) -> list[Suggestion]:
    """The method behind the most faults first. No model removes a fault that is also traced."""
    resting: dict[str, list[Fault]] = {}
    for fault in _possible(report):
        for method in fault.unmodelled:
            resting.setdefault(method, []).append(fault)
    found = (Suggestion(method, faults) for method, faults in resting.items())
    return sorted(found, key=lambda each: (-len(each.faults), each.method))


def render_suggestions(report: Report) -> str:
    """A model file that loads as it is, and then models nothing."""
    blocks = ["".join(f"{printable(line)}\n" for line in _lines(s)) for s in suggestions(report)]
    preamble = _INSTRUCTIONS if blocks else f"# Nothing to suggest: {_why_none(report)}.\n"
    return "\n".join(["format 1\n", preamble, *blocks])


def _possible(report: Report) -> list[Fault]:
    return [f for f in faults_in(report) if f.is_possible and f.lead.status != "suppressed"]


def _why_none(report: Report) -> str:
    if faults := _possible(report):
        return f"no library method is behind the {counted(len(faults), 'possible fault')}"
    return "the check found no possible fault"


def _lines(suggestion: Suggestion) -> Iterator[str]:
    first, count = suggestion.faults[0], len(suggestion.faults)
    location = first.lead.location
    place = f"{location.file}:{location.line}" if location.line else location.file
    example = f"{', such as' if count > 1 else ':'} {first.guideline.name} at {place}"
    yield f"# {counted(count, 'possible fault')}{example}"
    if found := _METHOD.fullmatch(suggestion.method):
        yield f"class {found['owner']}"
        yield f"    # {found['pattern']} = {'absorbs' if found['name'] == '<init>' else 'pure'}"
    else:
        yield f"# A model file cannot spell the name of {suggestion.method}"
