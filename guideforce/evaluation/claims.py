"""What an effect program says of itself, in the comments above a method.

    // returns: (a b)* c
    // endless: (a b)^w
    // weak returns: ...
    // violates: logged infinite

The endings are `returns`, `throws`, `halts` and `endless`; one that is left out has no run. After
`weak` they are the effect at the paper's precision, and after `all` that with every unchecked
exception counted. `adheres` and `violates` name a guideline beside the file.
"""

import re
from dataclasses import dataclass, field
from pathlib import Path

from guideforce.automata.expressions import Expression, ExpressionError, parse_expression
from guideforce.errors import InputError, suggest
from guideforce.textfile import read_text

EVENTS = ("a", "b", "c")
ENDINGS = ("returns", "throws", "halts", "endless")
DEFAULT, WEAK, ALL = MODES = ("", "weak", "all")

_CLAIM = re.compile(r"\s*// (?:(\w+) )?(\w+): (.*)")
_METHOD = re.compile(r"(?<![@\w])(\w+)\(")


@dataclass
class Program:
    method: str = ""
    """As in `pkg.Class#name`."""
    effects: dict[str, dict[str, Expression]] = field(default_factory=dict)
    """By mode and ending."""
    findings: dict[Path, list[str]] = field(default_factory=dict)
    """For each guideline, the kinds of its findings."""


def read_programs(file: Path, class_name: str) -> list[Program]:
    programs: list[Program] = []
    program = Program()
    for number, line in enumerate(read_text(file).splitlines(), 1):
        if claim := _CLAIM.fullmatch(line):
            try:
                _add(program, claim[1] or DEFAULT, claim[2], claim[3], file.parent)
            except (ExpressionError, InputError) as error:
                raise InputError(f"{file}:{number}: {error}") from error
        elif program != Program() and (method := _METHOD.search(line)):
            program.method = f"{class_name}#{method[1]}"
            programs.append(program)
            program = Program()
    if program != Program():
        raise InputError(f"{file}: no method follows the last claim; move it above one")
    return programs


def _add(program: Program, mode: str, key: str, text: str, folder: Path) -> None:
    for word, known in ((mode, MODES), (key, (*ENDINGS, "adheres", "violates"))):
        if word not in known:
            raise InputError(f"unknown word '{word}'{suggest(word, filter(None, known))}")
    if key in ENDINGS:
        expression = parse_expression(text, EVENTS, endless=key == "endless")
        program.effects.setdefault(mode, {})[key] = expression
    else:
        guideline, *kinds = text.split()
        if bool(kinds) != (key == "violates"):
            raise InputError("write 'adheres: GUIDELINE' or 'violates: GUIDELINE KIND'")
        program.findings[folder / f"{guideline}.toml"] = kinds
