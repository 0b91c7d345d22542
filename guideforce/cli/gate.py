"""From what a command was asked to an exit status: what the commands that check share."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from guideforce.cli.options import Bridge, FailOn, Format
from guideforce.cli.output import check_writable, tell, wants_colour, write
from guideforce.errors import InputError

if TYPE_CHECKING:
    from guideforce.checker.options import Options
    from guideforce.report.model import Report
    from guideforce.settings.baseline import Known
    from guideforce.settings.reader import Settings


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
    fail_on: FailOn | None = None
    verbose: bool = False
    timeout: float | None = None
    effort: int | None = None
    bridge: Bridge = Bridge.JPYPE
    jobs: int | None = None
    use_cache: bool = True
    project: Path = Path()
    """Where the search for `guideforce.toml` starts, and what paths in reports are relative to."""
    settings: Path | None = None
    """A file to read in place of `guideforce.toml`."""


def run_gate(request: Request) -> int:
    """Checks, writes the report, and returns the exit status."""
    from guideforce.report.formats import render
    from guideforce.report.sources import Sources

    _check_paths(request)
    settings = settings_for(request)
    report = _report(request, settings)
    for warning in report.warnings:
        tell("warning", warning)
    sources = Sources([*request.source_roots, *settings.source_roots], request.project)
    colour = wants_colour(request.output)
    text = render(report, request.format, sources, colour=colour, verbose=request.verbose)
    write(text, request.output)
    return 0 if request.write_baseline else report.exit_status


def settings_for(request: Request) -> "Settings":
    from guideforce.settings.reader import Settings, find_settings, read_settings

    file = request.settings or find_settings(request.project)
    return read_settings(file) if file else Settings()


def checked(request: Request, settings: "Settings") -> "Report":
    """The report after exclusions and suppressions, and before the baseline."""
    from guideforce.cache.reports import cached_check
    from guideforce.cli.progress import progress_bar
    from guideforce.settings.exclusions import exclude
    from guideforce.settings.suppressions import suppress

    options = _options(request, settings)
    with progress_bar() as progress:
        report = cached_check(replace(options, progress=progress))
    return suppress(exclude(report, settings.exclude), settings.suppressions)


def _check_paths(request: Request) -> None:
    check_writable(request.output)
    check_writable(request.write_baseline)
    baselines = filter(None, (request.baseline, request.write_baseline))
    if request.output and request.output.resolve() in map(Path.resolve, baselines):
        raise InputError(f"{request.output}: is the baseline; write the report to another file")
    for root in request.source_roots:
        if not root.is_dir():
            raise InputError(f"{root}: no such folder; --source-root is where the packages start")


def _report(request: Request, settings: "Settings") -> "Report":
    """The baseline and `fail_on` are applied after the cache, so one analysis serves for all."""
    from msgspec import structs

    from guideforce.settings.baseline import apply_baseline, read_baseline

    file = request.baseline or settings.baseline
    baseline = read_baseline(file) if file and not request.write_baseline else []
    report = checked(request, settings)
    if request.write_baseline:
        baseline = _write_baseline(report, request.write_baseline)
    fail_on = request.fail_on.value if request.fail_on else settings.fail_on
    return structs.replace(apply_baseline(report, baseline), fail_on=fail_on)


def _options(request: Request, settings: "Settings") -> "Options":
    from guideforce import api

    if not (guidelines := request.guidelines or settings.guidelines):
        raise InputError(
            "no guideline is given; name one with -g, or in guideforce.toml (see --help)"
        )
    options = api.options(
        request.inputs,
        guidelines,
        request.classpath,
        request.entries,
        request.models or settings.models,
        settings.timeout if request.timeout is None else request.timeout,
        request.bridge.value,
    )
    return replace(
        options,
        classpath=options.classpath + settings.classpath,
        entries=options.entries or settings.entries,
        jobs=request.jobs,
        budgets=options.budgets.times(request.effort or settings.effort),
        use_cache=request.use_cache,
    )


def _write_baseline(report: "Report", file: Path) -> list["Known"]:
    from guideforce.report.summary import counted
    from guideforce.settings.baseline import baseline_of, baseline_text

    baseline = baseline_of(report)
    write(baseline_text(baseline), file)
    tell("note", f"{file}: wrote {counted(len(baseline), 'finding')}")
    if any(result.reason for result in report.results):
        tell("warning", "the analysis is incomplete, so the baseline may lack findings")
    return baseline
