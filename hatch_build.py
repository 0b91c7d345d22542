"""The build hook that puts the exporter's jars and the compiled examples into the package."""

import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class MavenHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        maven = shutil.which("mvn")
        if shutil.which("javac") is None and "JAVA_HOME" not in os.environ:
            raise SystemExit("GuideForce needs a JDK to build: install JDK 17 or later.")
        if maven is None:
            raise SystemExit("GuideForce needs Maven to build: install it and put mvn on PATH.")
        shutil.rmtree(root / "jvm" / "target", ignore_errors=True)
        goals = ["compile", "jar:jar", "dependency:copy-dependencies"]
        if subprocess.run([maven, "-B", "-q", *goals], cwd=root / "jvm", check=False).returncode:
            raise SystemExit("Maven could not build jvm/; its reason is above. It needs JDK 17+.")
        jars = root / "guideforce" / "frontend" / "jars"
        shutil.rmtree(jars, ignore_errors=True)
        shutil.copytree(root / "jvm" / "target" / "jars", jars)
        classes = root / "guideforce" / "data" / "classes"
        shutil.rmtree(classes, ignore_errors=True)
        _compile(root / "examples" / "server" / "src", classes / "server")


def _compile(sources: Path, classes: Path) -> None:
    home = os.environ.get("JAVA_HOME")
    javac = shutil.which("javac", path=home and str(Path(home, "bin"))) or "javac"
    options = ["--release", "17", "-g", "-encoding", "UTF-8", "-d", str(classes)]
    subprocess.run([javac, *options, *map(str, sorted(sources.rglob("*.java")))], check=True)
