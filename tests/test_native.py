"""The modules that mypyc compiled are used only for the sources that they were compiled from."""

import os
import shutil
import sys

import pytest

from guideforce import native
from tests.wheels import run, succeed

_WHICH = "import guideforce.graphs as graphs; print(graphs.__file__)"

needs_native = pytest.mark.skipif(
    not native.is_in_use(), reason="no compiled modules for these sources; run make -B build"
)


def _python(*arguments, cwd, is_wanted):
    variables = f"GUIDEFORCE_NATIVE={int(is_wanted)}"
    return succeed("env", variables, sys.executable, *arguments, cwd=cwd).stdout


@needs_native
def test_an_edit_to_any_source_puts_the_compiled_modules_out_of_use(tmp_path):
    unwanted = shutil.ignore_patterns("jars", "classes", "__pycache__")
    package = shutil.copytree(native.PACKAGE, tmp_path / "guideforce", ignore=unwanted)
    assert f"{os.sep}native{os.sep}" in _python("-c", _WHICH, cwd=tmp_path, is_wanted=True)
    assert _python("-c", _WHICH, cwd=tmp_path, is_wanted=False) == f"{package / 'graphs.py'}\n"
    with (package / "names.py").open("a") as file:
        file.write("\n")
    assert _python("-c", _WHICH, cwd=tmp_path, is_wanted=True) == f"{package / 'graphs.py'}\n"


@needs_native
def test_a_type_error_starts_the_command_again_without_them(tmp_path):
    script = """
from guideforce import native
from guideforce.cli import main
if native.is_in_use():
    main.app = lambda *_, **__: len(None)
main.main()
"""
    done = run(
        "env", "GUIDEFORCE_NATIVE=1", sys.executable, "-c", script, "--version", cwd=tmp_path
    )
    assert (done.returncode, done.stdout.split()[0]) == (0, "guideforce")
    assert "Starting again without compiled modules" in done.stderr


@needs_native
def test_compiled_and_pure_code_give_the_same_report(tmp_path):
    script = (
        "import guideforce; from guideforce.resources import compiled;"
        "print(guideforce.check(compiled('cases'), ['security', 'resources']))"
    )
    compiled, pure = (_python("-c", script, cwd=tmp_path, is_wanted=each) for each in (True, False))
    assert compiled == pure
    assert "violates" in pure
