"""`check` and `demo`."""

from typer import Exit

from guideforce.cli import options as o
from guideforce.cli.gate import Request, run_gate
from guideforce.cli.output import wants_colour, write


def check(
    inputs: o.Inputs,
    guidelines: o.OptionalGuidelines = None,
    classpath: o.Classpath = None,
    entries: o.Entries = None,
    format_: o.FormatOption = o.Format.TEXT,
    output: o.Output = None,
    source_roots: o.SourceRoots = None,
    models: o.Models = None,
    settings: o.SettingsFile = None,
    baseline: o.Baseline = None,
    write_baseline: o.WriteBaseline = None,
    fail_on: o.FailOnOption = None,
    verbose: o.Verbose = False,
    timeout: o.Timeout = None,
    effort: o.Effort = None,
    jobs: o.Jobs = None,
    no_cache: o.NoCache = False,
    bridge: o.BridgeOption = o.Bridge.JPYPE,
) -> None:
    """Check that every run of the inputs follows the guidelines."""
    request = Request(
        inputs=inputs,
        guidelines=guidelines or (),
        classpath=classpath or (),
        entries=entries or (),
        models=models or (),
        source_roots=source_roots or (),
        format=format_,
        output=output,
        baseline=baseline,
        write_baseline=write_baseline,
        fail_on=fail_on,
        verbose=verbose,
        timeout=timeout,
        effort=effort,
        bridge=bridge,
        jobs=jobs,
        use_cache=not no_cache,
        settings=settings,
    )
    raise Exit(run_gate(request))


def demo(bridge: o.BridgeOption = o.Bridge.JPYPE) -> None:
    """Check the bundled server.

    One guideline holds, and an endless run breaks the other.
    """
    from guideforce import api
    from guideforce.report.formats import render
    from guideforce.report.sources import Sources
    from guideforce.resources import bundled, compiled

    example = bundled("examples") / "server"
    report = api.check(compiled("server"), example / "guidelines", bridge=bridge.value)
    sources = Sources([example / "src"], relative_to=example)
    write(render(report, "text", sources, colour=wants_colour()))
