"""Has Maven compile a project and describe it, in one run where the project allows."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from guideforce.errors import InputError
from guideforce.maven.launcher import MavenError, run_maven
from guideforce.maven.modules import Module, coordinates, read_modules

_EFFECTIVE_POM = "org.apache.maven.plugins:maven-help-plugin:3.5.1:effective-pom"
_BUILD_CLASSPATH = "org.apache.maven.plugins:maven-dependency-plugin:3.6.1:build-classpath"

# Passing through `test-compile`, though it compiles nothing, lets a sibling's test jar resolve.
_COMPILE = ("test-compile", "-Dmaven.test.skip=true")
_PACKAGE = ("package", "-DskipTests=true")

_UNPACKAGED = re.compile(r"has not been packaged yet|MDEP-(98|187)")
_UNRESOLVED = re.compile(r"(?:could not be resolved:|find artifact|Failure to find|Plugin) (\S+)")


@dataclass(frozen=True)
class Reactor:
    """All modules as one program, each before those it depends on, as on its own class path."""

    inputs: list[Path]
    classpath: list[Path]
    source_roots: list[Path]


def project_root(folder: Path) -> Path:
    if folder.name == "pom.xml" and folder.is_file():
        return folder.parent.resolve()
    if not (folder / "pom.xml").is_file():
        raise InputError(f"{folder}: has no pom.xml; name the root folder of a Maven project")
    return folder.resolve()


def ask_maven(root: Path, options: Sequence[str] = ()) -> Reactor:
    modules = _build(root, options)[::-1]
    if not modules:
        raise InputError(f"{root}: Maven compiled no class, so there is nothing to check")
    _refuse_namesakes(modules)
    inputs = _distinct(module.classes for module in modules)
    classpath = _distinct(entry for module in modules for entry in module.classpath)
    return Reactor(
        inputs,
        [entry for entry in classpath if entry not in inputs],
        _distinct(folder for module in modules for folder in module.source_roots),
    )


def _build(root: Path, options: Sequence[str]) -> list[Module]:
    with TemporaryDirectory(prefix="guideforce-") as scratch:
        pom, classpaths = Path(scratch, "effective-pom.xml"), Path(scratch, "classpaths")
        properties = {
            "output": pom,
            "mdep.outputFile": classpaths / "${project.groupId}" / "${project.artifactId}",
            "outputEncoding": "UTF-8",
            "includeScope": "compile",  # To this plugin that is compile, provided and system.
            "guideforce.skip": "true",
        }
        arguments = [*options, *(f"-D{name}={value}" for name, value in properties.items())]
        try:
            run_maven(root, [*arguments, _EFFECTIVE_POM, *_COMPILE, _BUILD_CLASSPATH])
        except MavenError as failure:
            if not pom.is_file() or not _lacks_an_archive(failure, coordinates(pom)):
                raise
            run_maven(root, [*arguments, *_PACKAGE, _BUILD_CLASSPATH])
        return read_modules(pom, classpaths)


def _lacks_an_archive(failure: MavenError, siblings: list[str]) -> bool:
    """Whether a module needs something of a sibling that only packaging makes."""
    reason = "\n".join(failure.reason)
    unresolved = {":".join(artifact.split(":")[:2]) for artifact in _UNRESOLVED.findall(reason)}
    return bool(_UNPACKAGED.search(reason)) or not unresolved.isdisjoint(siblings)


def _refuse_namesakes(modules: list[Module]) -> None:
    """Of two classes with one name only the first is analysed, though each may run somewhere."""
    owners: dict[Path, Module] = {}
    for module in modules:
        for file in sorted(module.classes.rglob("*.class")):
            if file.stem in ("module-info", "package-info"):
                continue
            relative = file.relative_to(module.classes)
            owner = owners.setdefault(relative, module)
            if owner is not module and (owner.classes / relative).read_bytes() != file.read_bytes():
                raise InputError(
                    f"{module.name} and {owner.name} have different classes named"
                    f" {'.'.join(relative.with_suffix('').parts)}, so one would go unchecked;"
                    f" check them apart, as with --module {owner.name}"
                )


def _distinct(paths: Iterable[Path]) -> list[Path]:
    return list(dict.fromkeys(paths))
