"""`models suggest`."""

from collections.abc import Sequence
from pathlib import Path

from typer import Typer

from guideforce.cli import options as o
from guideforce.cli.gate import Request, checked, settings_for
from guideforce.cli.output import check_writable, tell, write
from guideforce.errors import InputError

app = Typer(no_args_is_help=True, rich_markup_mode=None, help="Find the library methods to model.")


@app.command()
def suggest(
    inputs: o.Inputs,
    guidelines: o.OptionalGuidelines = None,
    classpath: o.Classpath = None,
    entries: o.Entries = None,
    output: o.Output = None,
    models: o.Models = None,
    settings: o.SettingsFile = None,
    timeout: o.Timeout = None,
    effort: o.Effort = None,
    jobs: o.Jobs = None,
    no_cache: o.NoCache = False,
    bridge: o.BridgeOption = o.Bridge.JPYPE,
) -> None:
    """List the library methods behind the most guesses.

    Checks the inputs, and writes a model file with a line to edit for each method.
    """
    from guideforce.report.suggestions import render_suggestions, suggestions
    from guideforce.report.summary import by_reason

    request = Request(
        inputs=inputs,
        guidelines=guidelines or (),
        classpath=classpath or (),
        entries=entries or (),
        models=models or (),
        timeout=timeout,
        effort=effort,
        bridge=bridge,
        jobs=jobs,
        use_cache=not no_cache,
        settings=settings,
    )
    check_writable(output)
    project = settings_for(request)
    if output:
        _protect([*request.models, *project.models], output)
    report = checked(request, project)
    for warning in report.warnings:
        tell("warning", warning)
    if by_reason(report):
        tell("warning", "the analysis is incomplete, so the list may lack methods")
    write(render_suggestions(report), output)
    if output and not suggestions(report):
        tell("note", f"{output}: there is nothing to suggest")


def _protect(models: Sequence[Path], output: Path) -> None:
    """The suggestions leave out what is modelled, so they must not replace those models."""
    files = (file for path in models for file in (path, *path.glob("*.model")))
    if output.exists() and output.resolve() in map(Path.resolve, files):
        raise InputError(f"{output}: holds models that are in use; write to another file")
