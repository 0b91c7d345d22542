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
    SARIF = "sarif"
    HTML = "html"
    JUNIT = "junit"


class FailOn(StrEnum):
    POSSIBLE = "possible"
    TRACED = "traced"


Inputs = Annotated[
    list[Path],
    Argument(
        metavar="INPUT", help="Class files, folders of classes, jars or wars.", readable=False
    ),
]
_GUIDELINE = Option(
    "--guideline",
    "-g",
    metavar="G",
    help="A file, a folder of them, or a bundled name. Repeatable.",
)
Guidelines = Annotated[list[str], _GUIDELINE]
OptionalGuidelines = Annotated[list[str] | None, _GUIDELINE]
Classpath = Annotated[
    list[str] | None,
    Option(
        "--classpath", "-cp", metavar="PATH", help="Dependencies, as java takes them. Repeatable."
    ),
]
Entries = Annotated[
    list[str] | None,
    Option(
        "--entry",
        "-e",
        metavar="PATTERN",
        help="A method pattern, such as com.acme.Server#serve. Repeatable.",
    ),
]
Models = Annotated[
    list[Path] | None,
    Option(
        "--models",
        metavar="PATH",
        help="A file of library models, or a folder of them. Repeatable.",
    ),
]
SourceRoots = Annotated[
    list[Path] | None,
    Option("--source-root", metavar="DIR", help="Where the sources are, for excerpts. Repeatable."),
]
Output = Annotated[
    Path | None,
    Option("--output", "-o", metavar="FILE", help="A file, in place of standard output."),
]
FormatOption = Annotated[Format, Option("--format", "-f", help="The report's format.")]
BridgeOption = Annotated[Bridge, Option("--bridge", help="How to reach Soot's JVM.")]
Timeout = Annotated[
    float | None,
    Option("--timeout", metavar="SECONDS", help="For each entry; past it, it is inconclusive."),
]
Effort = Annotated[
    int | None,
    Option(
        min=1,
        metavar="N",
        help="Multiplies each question's budget by N: slower, and more precise.",
    ),
]
SettingsFile = Annotated[
    Path | None,
    Option("--settings", metavar="FILE", help="The settings, in place of guideforce.toml."),
]
Baseline = Annotated[
    Path | None,
    Option("--baseline", metavar="FILE", help="Fail only on findings that are not in FILE."),
]
WriteBaseline = Annotated[
    Path | None,
    Option("--write-baseline", metavar="FILE", help="Accept today's findings: list them in FILE."),
]
FailOnOption = Annotated[
    FailOn | None,
    Option(
        "--fail-on",
        help="Which new findings give exit status 1: all (possible, the default), or only those"
        " that rest on no guess (traced).",
    ),
]
Verbose = Annotated[
    bool, Option("--verbose", "-v", help="In the text report, show possible faults in full too.")
]
Jobs = Annotated[
    int | None,
    Option(
        "--jobs",
        "-j",
        min=1,
        metavar="N",
        help="With 1, bytecode is not read ahead on a second core.",
    ),
]
NoCache = Annotated[bool, Option("--no-cache", help="Neither read nor write the cache.")]
