"""Reads a project's modules from the files that Maven wrote about them."""

import os
from dataclasses import dataclass
from pathlib import Path
from xml.etree.ElementTree import Element, parse

from guideforce.errors import InputError

_PLUGIN = "{*}build/{*}plugins/{*}plugin"
_MORE_SOURCES = (
    f"{_PLUGIN}[{{*}}artifactId='build-helper-maven-plugin']/{{*}}executions/{{*}}execution"
    "/{*}goals[{*}goal='add-source']/../{*}configuration/{*}sources/*",
    f"{_PLUGIN}[{{*}}artifactId='maven-compiler-plugin']/{{*}}configuration"
    "/{*}compileSourceRoots/*",
)


@dataclass(frozen=True)
class Module:
    name: str
    classes: Path
    classpath: tuple[Path, ...]
    source_roots: tuple[Path, ...]


def coordinates(effective_pom: Path) -> list[str]:
    """The `group:artifact` of every module."""
    return [_name(project) for project in _projects(effective_pom)]


def read_modules(effective_pom: Path, classpaths: Path) -> list[Module]:
    """The modules that have classes, in the order in which Maven builds them."""
    modules = []
    for project in _projects(effective_pom):
        classes = Path(_text(project, "build", "outputDirectory"))
        if any(classes.rglob("*.class")):
            name = _name(project)
            classpath = _classpath(classpaths.joinpath(*name.split(":")), name)
            modules.append(Module(name, classes, classpath, _source_roots(project)))
    return modules


def _projects(effective_pom: Path) -> list[Element]:
    if not effective_pom.is_file():
        raise InputError("Maven wrote no effective POM; let -Doutput steer maven-help-plugin")
    document = parse(effective_pom).getroot()
    return list(document) if document.tag.endswith("projects") else [document]


def _name(project: Element) -> str:
    return f"{_text(project, 'groupId')}:{_text(project, 'artifactId')}"


def _text(project: Element, *tags: str) -> str:
    return project.findtext("/".join(f"{{*}}{tag}" for tag in tags), "").strip()


def _classpath(listing: Path, module: str) -> tuple[Path, ...]:
    if not listing.is_file():
        raise InputError(
            f"Maven wrote no class path for {module}; move 'skip' or 'outputFile' from the"
            " configuration of maven-dependency-plugin into the execution that needs it"
        )
    entries = map(Path, filter(None, listing.read_text("utf-8").strip().split(os.pathsep)))
    return tuple(entry for entry in entries if entry.suffix == ".jar" or entry.is_dir())


def _source_roots(project: Element) -> tuple[Path, ...]:
    main = Path(_text(project, "build", "sourceDirectory"))
    target = Path(_text(project, "build", "directory"))
    above = (*target.parents, *main.parents)
    base = next((folder for folder in above if (folder / "pom.xml").is_file()), target.parent)
    added = [each.text for query in _MORE_SOURCES for each in project.findall(query)]
    generated = sorted((target / "generated-sources").glob("*"))
    roots = [main, *(base / text.strip() for text in added if text), *generated]
    return tuple(root for root in roots if root.is_dir())
