"""From what a command was asked to an exit status: the part that `check` and `maven` share."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from guideforce.cli.options import Bridge, Format
from guideforce.cli.output import check_writable, tell, write
from guideforce.errors import InputError


@dataclass(frozen=True, kw_only=True)
class Request:
    """What the command line says. Whatever it leaves empty is taken from the settings."""

    inputs: Sequence[Path]
    guidelines: Sequence[str] = ()
    classpath: Sequence[str] = ()
    entries: Sequence[str] = ()
    models: Sequence[Path] = ()
    source_roots: Sequence[Path] = ()
    format: Format = Format.TEXT
    output: Path | None = None
    baseline: Path | None = None
    write_baseline: Path | None = None
    timeout: float | None = None
    bridge: Bridge = Bridge.JPYPE
    jobs: int | None = None
    use_cache: bool = True
    project: Path = Path()
    """Where the search for `guideforce.toml` starts."""
    settings: Path | None = None
    """A file to read in place of `guideforce.toml`."""


def run_gate(request: Request) -> int:
    """Checks, writes the report, and returns the exit status."""
    from dataclasses import replace

    from guideforce import api
    from guideforce.checker.checking import run_check
    from guideforce.report.formats import render
    from guideforce.report.sources import Sources

    check_writable(request.output)
    for root in request.source_roots:
        if not root.is_dir():
            raise InputError(f"{root}: no such folder; --source-root is where the packages start")
    options = api.options(
        request.inputs,
        request.guidelines,
        request.classpath,
        request.entries,
        request.models,
        request.timeout,
        request.bridge.value,
    )
    report = run_check(replace(options, jobs=request.jobs, use_cache=request.use_cache))
    for warning in report.warnings:
        tell("warning", warning)
    write(render(report, request.format, Sources(request.source_roots)), request.output)
    return report.exit_status
