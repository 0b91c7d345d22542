"""Installs GuideForce as users do. Each build runs in a copy, because it rewrites the jars."""

import shutil
import sys
import tomllib
import zipfile

import pytest

from guideforce.frontend.java import java_home
from tests.support import ROOT
from tests.wheels import run, succeed


def only_tools(folder, *tools):
    """A folder to use as the whole PATH."""
    folder.mkdir()
    for tool in tools:
        (folder / tool).symlink_to(
            shutil.which(tool, path=java_home() / "bin") or shutil.which(tool)
        )
    return folder


def install(requirement, folder):
    """The `guideforce` command of a new virtual environment."""
    succeed(sys.executable, "-m", "venv", "--without-pip", "venv", cwd=folder)
    pip = sys.executable, "-m", "pip", "--python", folder / "venv" / "bin" / "python"
    succeed(*pip, "install", "--quiet", "--no-compile", requirement, cwd=folder)
    return folder / "venv" / "bin" / "guideforce"


def assert_is_the_demo(done):
    assert done.stderr == ""
    assert "error[logged-access]" in done.stdout and "error[authorised-access]" not in done.stdout
    assert "while (" in done.stdout


def test_the_wheel_needs_only_a_java_runtime(wheel, tmp_path):
    command, path = install(wheel, tmp_path), only_tools(tmp_path / "path", "java")
    assert_is_the_demo(succeed(command, "demo", cwd=path, path=path))
    assert_is_the_demo(succeed(command, "demo", "--bridge", "py4j", cwd=path, path=path))


def test_an_install_from_git(repository, tmp_path):
    command = install(f"git+{repository.as_uri()}", tmp_path)
    assert_is_the_demo(succeed(command, "demo", cwd=tmp_path))


def test_the_licences_page_is_shipped_and_names_every_dependency(wheel):
    with zipfile.ZipFile(wheel) as archive:
        names = archive.namelist()
        (page,) = (archive.read(n).decode() for n in names if n.endswith("docs/licences.md"))
    jars = [name.rpartition("/")[2] for name in names if name.endswith(".jar")]
    assert "soot-4.6.0.jar" in jars
    for jar in jars:
        artifact, _, version = jar.removesuffix(".jar").removesuffix("-jre").rpartition("-")
        assert any(artifact in line and version in line for line in page.splitlines()), jar
    for requirement in tomllib.loads((ROOT / "pyproject.toml").read_text())["project"][
        "dependencies"
    ]:
        assert f"`{requirement.partition('>')[0]}`" in page


@pytest.mark.parametrize(
    ("tools", "remedy"),
    [
        (["java", "javac"], "GuideForce needs Maven to build: install it and put mvn on PATH."),
        (["java", "mvn"], "GuideForce needs a JDK"),
    ],
    ids=["Maven", "JDK"],
)
def test_a_missing_build_tool_gets_a_one_line_remedy(repository, tmp_path, tools, remedy):
    path = only_tools(tmp_path / "path", "find", *tools)
    build = sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path
    for command in (build, (shutil.which("make"), "demo")):
        done = run(*command, cwd=repository, path=path)
        assert done.returncode != 0
        (line,) = (each for each in done.stderr.splitlines() if not each.startswith("make: "))
        assert line.startswith(remedy)
