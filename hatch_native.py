"""Compiles the hot modules with mypyc, into `guideforce/data/native`. The build hook runs this."""

import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from mypyc.build import mypycify
from setuptools import setup

GROUPS = {
    "guideforce._rules": ["inference/*.py"],
    "guideforce._others": [
        "pointsto/*.py",
        "taint/*.py",
        "witness/*.py",
        "buchi/profiles.py",
        "fj/rewriting.py",
        "fj/walking.py",
        "graphs.py",
    ],
}
"""Each becomes one library, and they are built side by side."""
LEFT_OUT = ("__init__.py", "scalars.py")
"""msgspec decodes their classes. mypyc cannot compile a struct, and drops a tuple's annotations."""


def _files(patterns: list[str]) -> list[str]:
    found = (file for pattern in patterns for file in Path("guideforce").glob(pattern))
    return sorted(str(file) for file in found if file.name not in LEFT_OUT)


def main() -> None:
    native = runpy.run_path(str(Path(__file__).resolve().parent / "guideforce" / "native.py"))
    with TemporaryDirectory() as scratch:
        for source in native["sources"]():
            copy = Path(scratch, source.relative_to(native["PACKAGE"].parent))
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(source, copy)
        os.chdir(scratch)
        groups: list[tuple[list[str], str | None]]
        groups = [(_files(patterns), name) for name, patterns in GROUPS.items()]
        files = [file for group, _ in groups for file in group]
        options = ["--ignore-missing-imports", "--follow-imports=silent"]
        modules = mypycify(
            [*options, *files],
            opt_level="2",
            debug_level="0",
            separate=groups,
        )
        command = ["--quiet", "build_ext", "--parallel", "2", "--build-lib", "built"]
        setup(name="native", ext_modules=modules, packages=[], script_args=command)
        Path("built", native["STAMP"]).write_text(native["digest"]())
        shutil.copytree("built", native["FOLDER"])
        os.chdir(native["PACKAGE"].parent)
        names = (".".join(Path(file).with_suffix("").parts) for file in files)
        if subprocess.call([sys.executable, "-B", "-c", f"import {', '.join(names)}"]):
            shutil.rmtree(native["FOLDER"])
            raise SystemExit("the compiled modules cannot be imported")


if __name__ == "__main__":
    main()
