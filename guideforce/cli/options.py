"""The arguments and options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

from typer import Argument, Option


class Bridge(StrEnum):
    JPYPE = "jpype"
    PY4J = "py4j"


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"


Inputs = Annotated[
    list[Path],
    Argument(metavar="INPUT...", help="Class files, folders of classes, or jars.", readable=False),
]
Guidelines = Annotated[
    list[str],
    Option("--guideline", "-g", help="A file, a folder of them, or a bundled name. Repeatable."),
]
Classpath = Annotated[
    list[str] | None,
    Option("--classpath", "-cp", help="Dependencies, as java takes them. Repeatable."),
]
Entries = Annotated[
    list[str] | None,
    Option("--entry", "-e", help="A method pattern, such as com.acme.Server#serve. Repeatable."),
]
Models = Annotated[
    list[Path] | None,
    Option("--models", help="A file of library models, or a folder of them. Repeatable."),
]
SourceRoots = Annotated[
    list[Path] | None,
    Option("--source-root", help="Where the sources are, for excerpts. Repeatable."),
]
Output = Annotated[
    Path | None, Option("--output", "-o", help="A file, in place of standard output.")
]
FormatOption = Annotated[Format, Option("--format", "-f", help="The report's format.")]
BridgeOption = Annotated[Bridge, Option("--bridge", help="How to reach Soot's JVM.")]
Timeout = Annotated[
    float | None,
    Option("--timeout", metavar="SECONDS", help="For each entry; past it, it is inconclusive."),
]
