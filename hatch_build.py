"""The build hook that adds the exporter's jars, the parsers, and compiled examples and modules."""

import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

SERVLET_APIS = [f"jakarta.servlet:jakarta.servlet-api:{version}" for version in ("4.0.4", "6.0.0")]
"""The last release with the `javax` namespace, and one with `jakarta`."""


class MavenHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        if shutil.which("javac") is None and "JAVA_HOME" not in os.environ:
            raise SystemExit("GuideForce needs a JDK to build: install JDK 17 or later.")
        build_exporter(root)
        fetch_servlet_apis(root)
        compile_programs(root)
        runpy.run_path(str(root / "guideforce" / "grammars.py"))["store_tables"]()
        if compile_hot_modules(root):
            build_data.update(pure_python=False, infer_tag=True)


def build_exporter(root: Path) -> None:
    shutil.rmtree(root / "jvm" / "target", ignore_errors=True)
    goals = ["compile", "jar:jar", "dependency:copy-dependencies"]
    _maven(root, goals, "Maven could not build jvm/; its reason is above. It needs JDK 17+.")
    jars = root / "guideforce" / "frontend" / "jars"
    shutil.rmtree(jars, ignore_errors=True)
    shutil.copytree(root / "jvm" / "target" / "jars", jars)


def fetch_servlet_apis(root: Path) -> None:
    """They are only ever read for their types, so they are kept off the exporter's class path."""
    libraries = root.resolve() / "guideforce" / "data" / "lib"
    shutil.rmtree(libraries, ignore_errors=True)
    for api in SERVLET_APIS:
        goals = ["dependency:copy", f"-Dartifact={api}", f"-Djars={libraries}"]
        _maven(root, goals, f"Maven could not fetch {api}; its reason is above.")


def compile_programs(root: Path) -> None:
    data = root / "guideforce" / "data"
    libraries = sorted((data / "lib").glob("*.jar"))
    _compile(root / "examples" / "server" / "src", data / "classes" / "server", [])
    _compile(root / "securibench" / "effects", data / "classes" / "effects", [])
    _compile(root / "securibench" / "cases", data / "classes" / "cases", libraries)


def compile_hot_modules(root: Path) -> bool:
    """Whether it worked. If not, as without a C compiler, GuideForce is only slower."""
    shutil.rmtree(root / "guideforce" / "data" / "native", ignore_errors=True)
    if os.environ.get("GUIDEFORCE_NATIVE") == "0":
        return False
    command = [sys.executable, str(root / "hatch_native.py")]
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)
    if done.returncode:
        print(done.stdout[-1000:], done.stderr[-1000:], "mypyc failed, so nothing is compiled.")
    return not done.returncode


def _maven(root: Path, goals: list[str], failure: str) -> None:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("GuideForce needs Maven to build: install it and put mvn on PATH.")
    if subprocess.run([maven, "-B", "-q", *goals], cwd=root / "jvm", check=False).returncode:
        raise SystemExit(failure)


def _compile(sources: Path, classes: Path, libraries: list[Path]) -> None:
    shutil.rmtree(classes, ignore_errors=True)
    home = os.environ.get("JAVA_HOME")
    javac = shutil.which("javac", path=home and str(Path(home, "bin"))) or "javac"
    options = ["--release", "17", "-g", "-encoding", "UTF-8", "-d", str(classes)]
    options += ["-cp", os.pathsep.join(map(str, [classes, *libraries]))]
    subprocess.run([javac, *options, *map(str, sorted(sources.rglob("*.java")))], check=True)
