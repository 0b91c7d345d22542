import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest

from guideforce.checker import checking
from tests.cli.helpers import CLOSED, DOOR, write
from tests.support import compile_java

SOURCES = {
    "Door": DOOR,
    "Task": "public class Task { public void run() {} }",
    "Bad": "public class Bad extends Task { public void run() { Door.open(); } }",
    "Lib": "public class Lib { public static void help(Runnable r) { r.run(); } }",
    "Use": """public class Use {
        public static void use(Task task) { task.run(); }
        public static void lend() { Lib.help(() -> Door.open()); }
    }""",
}


@pytest.fixture(scope="package")
def built(tmp_path_factory):
    """The class files, by name. `Task` has a second version of the same size, `Task2`."""
    first = compile_java(tmp_path_factory.mktemp("first"), **SOURCES)
    files = {file.stem: file.read_bytes() for file in first.glob("*.class")}
    return files | {"Task2": files["Task"].replace(b"Task.java", b"Tusk.java")}


@dataclass
class Project:
    folder: Path
    cli: object
    analyses: int = 0

    def put(self, name, content):
        (file := self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content.encode() if isinstance(content, str) else content)
        return file

    def remove(self, name):
        path = self.folder / name
        shutil.rmtree(path) if path.is_dir() else path.unlink(missing_ok=True)

    @property
    def arguments(self):
        folder = self.folder
        return ["check", folder / "app", "-g", folder / "top.toml", "-e", "Use#*", "-f", "json"]

    def check(self, *options):
        return self.cli(*self.arguments, *options)

    def is_cached(self, *options):
        before = self.analyses
        self.check(*options)
        return self.analyses == before


@pytest.fixture
def project(tmp_path, built, cli, monkeypatch):
    project, real = Project(tmp_path, cli), checking.run_check

    def counted(options):
        project.analyses += 1
        return real(options)

    monkeypatch.setattr(checking, "run_check", counted)
    # Editing GuideForce while its tests run would otherwise turn the cache off.
    monkeypatch.setattr("guideforce.cache.keys._tool", lambda: ())
    for name in ("Door", "Task", "Use"):
        project.put(f"app/{name}.class", built[name])
    write(tmp_path / "base.toml", CLOSED)
    write(tmp_path / "top.toml", 'format = 1\nextends = ["base.toml"]\n')
    return project
