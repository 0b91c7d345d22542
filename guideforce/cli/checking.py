"""`check` and `demo`."""

from typer import Exit

from guideforce.cli import options as o
from guideforce.cli.output import check_writable, tell, write
from guideforce.errors import InputError


def check(
    inputs: o.Inputs,
    guidelines: o.Guidelines,
    classpath: o.Classpath = None,
    entries: o.Entries = None,
    format_: o.FormatOption = o.Format.TEXT,
    output: o.Output = None,
    source_roots: o.SourceRoots = None,
    models: o.Models = None,
    timeout: o.Timeout = None,
    bridge: o.BridgeOption = o.Bridge.JPYPE,
) -> None:
    """Check that every run of the inputs follows the guidelines."""
    from guideforce import api
    from guideforce.report.formats import render
    from guideforce.report.sources import Sources

    check_writable(output)
    for root in source_roots or ():
        if not root.is_dir():
            raise InputError(f"{root}: no such folder; --source-root is where the packages start")
    report = api.check(
        inputs,
        guidelines,
        classpath or (),
        entries or (),
        models=models or (),
        timeout=timeout,
        bridge=bridge.value,
    )
    for warning in report.warnings:
        tell("warning", warning)
    write(render(report, format_, Sources(source_roots or ())), output)
    raise Exit(report.exit_status)


def demo(bridge: o.BridgeOption = o.Bridge.JPYPE) -> None:
    """Check the bundled server: one guideline holds, and an endless run breaks the other."""
    from guideforce import api
    from guideforce.report.formats import render
    from guideforce.report.sources import Sources
    from guideforce.resources import bundled, compiled

    example = bundled("examples") / "server"
    report = api.check(compiled("server"), example / "guidelines", bridge=bridge.value)
    write(render(report, "text", Sources([example / "src"], relative_to=example)))
