"""Generated programs of five shapes. Each closes what it opens, and leaks at one place."""

import subprocess
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from guideforce.frontend.java import java_home

_LIBRARY = """
class Io {
    static String read() { return System.getProperty("text"); }
    static boolean choose() { return Boolean.getBoolean("choice"); }
    static void write(String text) {}
    static void open() {}
    static void close() {}
}"""
_GUIDELINES = {
    "no-leak": """
[taint]
sources = ["Io#read"]
[events]
leak = { call = "Io#write", tainted = "arg0" }
[rule]
ltl = "G !leak"
""",
    "closed": """
[events]
open = "Io#open"
close = "Io#close"
[rule]
order = "(open close)*"
""",
}


def _work(is_last: bool) -> str:
    written = "text" if is_last else '"safe"'
    return f"Io.open(); Io.write({written}); Io.close();"


def _main(name: str, body: str) -> str:
    start = "public static void main(String[] args) { String text = Io.read();"
    return f"class {name} {{ {start} {body} }} }}"


def _step(index: int, body: str) -> str:
    return f"class C{index} {{ static void run(String text) {{ {body} }} }}"


def _entries(n: int) -> Iterator[str]:
    for i in range(n):
        yield _main(f"C{i}", _work(i == n - 1))


def _chain(n: int) -> Iterator[str]:
    yield _main("Main", "C0.run(text);")
    for i in range(n):
        yield _step(i, _work(i == n - 1) + (f" C{i + 1}.run(text);" if i < n - 1 else ""))


def _recursion(n: int) -> Iterator[str]:
    yield _main("Main", "C0.run(text);")
    for i in range(n):
        calls = (f" if (Io.choose()) C{j % n}.run(text);" for j in (i + 1, 7 * i + 3))
        yield _step(i, _work(i == n - 1) + "".join(calls))


def _branches(n: int) -> Iterator[str]:
    branches = (f'if (Io.choose()) {{ {_work(False)} text += "{i}"; }}\n' for i in range(n))
    yield _main("Main", "".join(branches) + _work(True))


def _implementations(n: int) -> Iterator[str]:
    yield "interface Task { void run(String text); }"
    made = "".join(f"tasks.add(new C{i}());\n" for i in range(n))
    start = "java.util.List<Task> tasks = new java.util.ArrayList<>();"
    yield _main("Main", f"{start} {made} for (Task task : tasks) task.run(text);")
    for i in range(n):
        method = f"public void run(String text) {{ {_work(i == n - 1)} }}"
        yield f"class C{i} implements Task {{ {method} }}"


class Shape(NamedTuple):
    classes: Callable[[int], Iterator[str]]
    size: int
    """The smaller of its two sizes."""


SHAPES = {
    "entries": Shape(_entries, 300),
    "chain": Shape(_chain, 300),
    "recursion": Shape(_recursion, 100),
    "branches": Shape(_branches, 100),
    "implementations": Shape(_implementations, 50),
}


def generate(shape: Shape, size: int, folder: Path) -> tuple[Path, Path]:
    """Returns the folders of the classes and of the guidelines."""
    source, classes, guidelines = folder / "Main.java", folder / "classes", folder / "guidelines"
    source.write_text("\n".join([_LIBRARY, *shape.classes(size)]))
    javac = java_home() / "bin" / "javac"
    subprocess.run([javac, "-J-XX:TieredStopAtLevel=1", "-g", "-d", classes, source], check=True)
    guidelines.mkdir()
    for name, text in _GUIDELINES.items():
        (guidelines / f"{name}.toml").write_text(f"format = 1\n{text}")
    return classes, guidelines
