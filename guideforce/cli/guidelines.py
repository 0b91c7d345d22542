"""`guideline list`, `show`, `test` and `schema`."""

from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option, Typer

from guideforce.cli import options as o
from guideforce.cli.output import tell, write
from guideforce.errors import InputError
from guideforce.report.escaping import printable

if TYPE_CHECKING:
    from guideforce.guideline.model import Guideline

app = Typer(no_args_is_help=True, rich_markup_mode=None, help="List, show and test guidelines.")


class Picture(StrEnum):
    TEXT = "text"
    DOT = "dot"
    SVG = "svg"


Name = Annotated[
    str, Argument(metavar="G", help="A file, a folder of them, or a bundled guideline or group.")
]


@app.command("list")
def list_() -> None:
    """List the bundled guidelines and their groups."""
    from guideforce.guideline.describing import catalogue

    write(catalogue())


@app.command()
def show(
    name: Name,
    format_: Annotated[Picture, Option("--format", "-f", help="How to show it.")] = Picture.TEXT,
    output: o.Output = None,
) -> None:
    """Show a guideline and the automaton of its rule."""
    from guideforce.automata import drawing
    from guideforce.guideline.describing import description

    guidelines = _load(name)
    if format_ == Picture.TEXT:
        write(_printable("\n".join(map(description, guidelines))), output)
        return
    guideline = _only(name, guidelines, "a picture")
    dot = drawing.as_dot(guideline.automaton, guideline.name, f"{guideline.name}: {guideline.rule}")
    if (
        format_ == Picture.SVG
        and len(drawing.arrows(guideline.automaton)) > drawing.MOST_DRAWN_ARROWS
    ):
        raise InputError(
            f"{guideline.file}: the automaton has more than {drawing.MOST_DRAWN_ARROWS} arrows,"
            " too many to draw; use --format text or dot"
        )
    write(drawing.as_svg(dot) if format_ == Picture.SVG else dot, output)


@app.command()
def test(
    name: Name,
    trace: Annotated[
        str | None,
        Option("--trace", metavar="TRACE", help='Test this trace, such as "a b (c d)^w", instead.'),
    ] = None,
) -> None:
    """Run a guideline's examples. Exits with 1 if one is wrong, or the trace is not allowed."""
    from guideforce.guideline.testing import try_examples, try_trace

    guidelines = _load(name)
    if trace is None:
        trials = [try_examples(guideline) for guideline in guidelines]
    else:
        trials = [try_trace(_only(name, guidelines, "--trace"), trace)]
    write(_printable("".join(trial.text for trial in trials)))
    raise Exit(0 if all(trial.has_passed for trial in trials) else 1)


@app.command()
def schema(output: o.Output = None) -> None:
    """Print the JSON Schema of guideline files, for editors."""
    from guideforce.guideline.bundle import schema_text

    write(schema_text(), output)


def _load(name: str) -> list["Guideline"]:
    from guideforce.guideline.catalogue import load_guidelines

    guidelines = load_guidelines([name])
    for guideline in guidelines:
        for warning in guideline.warnings:
            tell("warning", warning)
    return guidelines


def _only(name: str, guidelines: list["Guideline"], purpose: str) -> "Guideline":
    if len(guidelines) > 1:
        names = ", ".join(guideline.name for guideline in guidelines)
        raise InputError(f"{name}: {purpose} is for one guideline; name one of {names}")
    return guidelines[0]


def _printable(text: str) -> str:
    return "\n".join(map(printable, text.split("\n")))
