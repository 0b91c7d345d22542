"""`guideforcew`. Except for one test, what it finds or installs is a stand-in that echoes."""

import os
import signal
import subprocess
import sys
import zipfile
from importlib.metadata import version
from pathlib import Path

import pytest

from guideforce.maven.scaffold import new_files
from tests.cli.helpers import write
from tests.maven.projects import example, script

ECHO = """import sys
print("guideforce 1.0" if sys.argv[1:] == ["--version"] else sys.argv[1:])
sys.exit(3)
"""
BUILD_SYSTEM = """[build-system]
requires = []
build-backend = "backend"
backend-path = ["."]
"""
BACKEND = """import shutil
def build_wheel(folder, *_, **__):
    shutil.copy("{wheel}", "litter")
    shutil.copy("{wheel}", folder)
    return "{wheel}"
"""


@pytest.fixture
def tools(tmp_path, monkeypatch):
    """The start of a PATH that has a Python and no GuideForce."""
    folder = tmp_path / "tools"
    script(folder / "python3", f'exec "{sys.executable}" "$@"')
    others = [each for each in os.get_exec_path() if not Path(each, "guideforce").exists()]
    monkeypatch.setenv("PATH", os.pathsep.join([str(folder), *others]))
    monkeypatch.delenv("GUIDEFORCE_SOURCE")
    return folder


@pytest.fixture
def project(tmp_path, tools):
    (tmp_path / "my project").mkdir()
    return tmp_path / "my project"


def wrapper(project, source="", recorded="1.0"):
    for file in new_files(recorded, source):
        file.create_in(project)
    return project / "guideforcew"


def echo_wheel(folder):
    with zipfile.ZipFile(folder / "guideforce-1.0-py3-none-any.whl", "w") as wheel:
        wheel.writestr("guideforce/__main__.py", ECHO)
        for name, text in {
            "METADATA": "Metadata-Version: 2.1\nName: guideforce\nVersion: 1.0\n",
            "WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
            "RECORD": "",
        }.items():
            wheel.writestr(f"guideforce-1.0.dist-info/{name}", text)
    return Path(wheel.filename).name


def start(*command):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    return subprocess.Popen(command, start_new_session=True, **pipes)


def finish(process):
    out, err = process.communicate()
    return process.returncode, out, err


def run(*command):
    return finish(start(*command))


def environments():
    return [each.name for each in Path(os.environ["GUIDEFORCE_HOME"]).glob("*")]


def test_arguments_and_status_pass_through_to_a_guideforce_on_the_path(project, tools):
    script(tools / "guideforce", f"exec python3 -c '{ECHO}' \"$@\"")
    words = ["a b", "", "*", "$HOME"]
    assert run(wrapper(project), *words, "-Dguideforce.skip=false") == (3, f"{words}\n", "")


def test_another_version_on_the_path_is_not_used(project, tools):
    script(tools / "guideforce", "echo guideforce 0.9")
    status, out, err = run(wrapper(project), "maven")
    assert (status, out) == (2, "") and "no source is recorded; set SOURCE" in err


@pytest.mark.parametrize("source", ["guideforce", "guideforce==1.0", "gone.whl"])
def test_a_name_is_never_handed_to_pip(project, source):
    status, _, err = run(wrapper(project, source), "maven")
    assert status == 2 and f"there is no {project / source}" in err
    assert environments() == []


def test_skipping_installs_nothing(project, monkeypatch):
    assert run(wrapper(project), "maven", "-Dguideforce.skip")[0] == 0
    monkeypatch.setenv("MAVEN_CMD_LINE_ARGS", "verify -Dguideforce.skip=true")
    assert run(wrapper(project), "maven")[0] == 0


def test_a_missing_python_gets_a_remedy(project, monkeypatch):
    monkeypatch.setenv("PATH", str(project))
    status, _, err = run(wrapper(project))
    assert status == 2 and "install Python 3.11" in err


def test_two_installs_at_once_after_a_killed_one(project):
    command = wrapper(project, echo_wheel(project))
    with start(command) as killed:
        assert "installing" in killed.stderr.readline()
        os.killpg(killed.pid, signal.SIGKILL)
    debris = environments()
    for process in [start(command, "x"), start(command, "x")]:
        assert finish(process)[:2] == (3, "['x']\n")
    assert len(environments()) == len(debris) + 1
    assert run(command, "x") == (3, "['x']\n", "")


def test_a_folder_is_built_in_a_copy(project):
    source = project / "vendor"
    write(source / "pyproject.toml", BUILD_SYSTEM)
    write(source / "backend.py", BACKEND.format(wheel=echo_wheel(source)))
    assert run(wrapper(project, "vendor"), "x")[:2] == (3, "['x']\n")
    assert not (source / "litter").exists()


def test_a_source_of_another_version_leaves_nothing(project):
    status, _, err = run(wrapper(project, echo_wheel(project), recorded="2.0"))
    assert status == 2 and "the source gives version 1.0" in err
    assert environments() == []


def test_the_real_wheel_is_installed_and_records_itself(wheel, tools, tmp_path):
    shop = example("servlet-war", tmp_path)
    command = wrapper(shop, str(wheel), version("guideforce"))
    status, out, err = run(command, "maven", shop)
    assert status == 1 and "--> store/src/main/java/com/acme/shop/store/Orders.java:19" in out, err
    assert run(command, "init", tools)[0] == 0
    assert f'\nSOURCE = "{wheel}"\n' in (tools / "guideforcew").read_text()
