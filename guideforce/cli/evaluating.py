"""`securibench`: the evaluation table."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from guideforce.cli import options as o
from guideforce.cli.output import check_writable, tell, write
from guideforce.errors import InputError


class TableFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    MARKDOWN = "markdown"
    LATEX = "latex"


def securibench(
    classes: Annotated[
        Path | None,
        Argument(
            metavar="CLASSES",
            help="Your compiled copy of Securibench Micro: a folder or a jar.",
            readable=False,
        ),
    ] = None,
    classpath: o.Classpath = None,
    format_: Annotated[
        TableFormat, Option("--format", "-f", help="The table's format.")
    ] = TableFormat.TEXT,
    output: o.Output = None,
) -> None:
    """Print the evaluation table.

    It is that of Securibench Micro, or with no CLASSES, that of our own programs.
    """
    from guideforce.evaluation.evaluating import evaluate
    from guideforce.evaluation.formats import render

    if classpath and classes is None:
        raise InputError("--classpath is for the suite's libraries; give its CLASSES too")
    check_writable(output)
    evaluation = evaluate(classes, classpath or ())
    for warning in evaluation.warnings:
        tell("warning", warning)
    write(render(evaluation, format_), output)
