"""`maven` and `init`."""

import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from guideforce.cli import options as o
from guideforce.cli.gate import Request, run_gate
from guideforce.cli.output import tell, write
from guideforce.errors import InputError
from guideforce.report.escaping import printable

Folder = Annotated[
    Path, Argument(metavar="DIR", help="The project's root. Default: here.", show_default=False)
]
Modules = Annotated[
    list[str] | None,
    Option(
        "--module",
        metavar="NAME",
        help="Only this module, and the modules it depends on. Repeatable.",
    ),
]
Profiles = Annotated[
    list[str] | None,
    Option("--profile", "-P", metavar="ID", help="A Maven profile to activate. Repeatable."),
]
Properties = Annotated[
    list[str] | None, Option("-D", metavar="NAME=VALUE", help="A Maven property. Repeatable.")
]
MavenArguments = Annotated[
    list[str] | None,
    Option(
        "--maven-arg",
        metavar="ARG",
        help="Any other argument for Maven, such as --offline. Repeatable.",
    ),
]


def maven(
    folder: Folder = Path(),
    guidelines: o.OptionalGuidelines = None,
    modules: Modules = None,
    profiles: Profiles = None,
    properties: Properties = None,
    maven_arguments: MavenArguments = None,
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
    """Compile a Maven project and check all its modules together."""
    from guideforce.maven.launcher import MavenError, is_nested
    from guideforce.maven.outer import outer_options
    from guideforce.maven.reactor import ask_maven, project_root
    from guideforce.settings.reader import find_settings

    if is_nested():
        return
    root = project_root(folder)
    if not (guidelines or settings or find_settings(root)):
        raise InputError("no guideline is given: run 'guideforce init', or add -g security")
    if (root.parent / "pom.xml").is_file():
        tell("note", f"to analyse its sibling modules too, check {root.parent}")
    arguments = [
        *outer_options(),
        *(["--projects", ",".join(modules), "--also-make"] if modules else []),
        *(f"-P{profile}" for profile in profiles or ()),
        *(f"-D{definition}" for definition in properties or ()),
        *(maven_arguments or ()),
    ]
    if sys.stderr.isatty():
        tell("note", "Maven is compiling the project; on a first run it also downloads plugins")
    try:
        reactor = ask_maven(root, arguments)
    except MavenError as failure:
        print(*map(printable, failure.reason), sep="\n", file=sys.stderr)
        raise
    request = Request(
        inputs=reactor.inputs,
        guidelines=guidelines or (),
        classpath=[*map(str, reactor.classpath), *(classpath or ())],
        entries=entries or (),
        models=models or (),
        source_roots=[*(source_roots or ()), *reactor.source_roots],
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
        project=root,
        settings=settings,
    )
    raise Exit(run_gate(request))


def init(folder: Folder = Path()) -> None:
    """Make the check a part of a project's build.

    Writes the wrapper, settings and a starter guideline, and prints the lines for pom.xml.
    """
    from importlib.metadata import distribution

    from guideforce.maven.origin import source_of
    from guideforce.maven.scaffold import new_files, pom_lines

    if not folder.is_dir():
        raise InputError(f"{folder}: no such folder; name the root folder of your project")
    root, installed = folder.resolve(), distribution("guideforce")
    source = source_of(installed.read_text("direct_url.json"), root)
    for file in new_files(installed.version, source):
        if not file.create_in(root):
            tell("kept", f"{folder / file.name}, which was there already")
            continue
        tell("wrote", str(folder / file.name))
        if file.name == "guideforcew":
            _tell_about(source)
    if not (root / "pom.xml").is_file():
        tell("warning", f"{folder}: has no pom.xml; without Maven, use './guideforcew check'")
    write(f"\n{pom_lines()}\n")
    tell("next", "run './guideforcew maven' there, or add these lines and run 'mvn verify'")


def _tell_about(source: str) -> None:
    remedy = "set SOURCE in guideforcew to a git+ URL, or to a wheel inside the project"
    if not source:
        tell("warning", f"it is not recorded where GuideForce came from; {remedy}")
    elif Path(source).is_absolute() or "+file:" in source:
        tell("note", f"it installs from {source}; for other machines, {remedy}")
