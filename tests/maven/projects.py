"""Maven projects for tests."""

import shutil
import subprocess

from tests.cli.helpers import write
from tests.support import ROOT

PLUGINS_GO_HERE = "<!-- The lines that `guideforce init` prints go here. -->"


def example(name, tmp_path):
    ignore = shutil.ignore_patterns("target")
    return shutil.copytree(ROOT / "examples" / name, tmp_path / "my project", ignore=ignore)


def edit(path, old, new):
    text = path.read_text()
    assert old in text
    path.write_text(text.replace(old, new))


def script(path, body):
    write(path, f"#!/bin/sh\n{body}\n").chmod(0o755)
    return path


def add_module(shop, name, body=""):
    """Writes the POM of a child of the servlet example."""
    parent = "<groupId>com.acme.shop</groupId><artifactId>shop</artifactId>"
    write(
        shop / name / "pom.xml",
        f"<project><modelVersion>4.0.0</modelVersion><artifactId>{name}</artifactId>"
        f"<parent>{parent}<version>1.0-SNAPSHOT</version></parent>{body}</project>",
    )


def bind_to_verify(project, printed):
    """Pastes what `init` printed into the POM."""
    plugin, profile = printed.strip().split("\n\n")
    edit(project / "pom.xml", PLUGINS_GO_HERE, plugin)
    edit(project / "pom.xml", "</project>", f"<profiles>{profile}</profiles></project>")


def mvn(folder, *arguments):
    return subprocess.run(
        ["mvn", "--batch-mode", *map(str, arguments)],
        cwd=folder,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )


def files_outside_target(project):
    return {path for path in project.rglob("*") if "target" not in path.relative_to(project).parts}
