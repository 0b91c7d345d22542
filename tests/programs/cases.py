"""A case is a Java file in one of FOLDERS, with one top-level class and its answers in comments.

Beside a line:

    // violates: GUIDELINE [(KIND)], ...    it must be reported, and goes wrong in some run
    // false alarm: GUIDELINE, ...          it is reported, though no run goes wrong there

In the header:

    // guidelines: NAME, ...    files of `guidelines/`, or bundled guidelines
    // release: 8, 17           compiled and checked for each of these; 17 by default
    // entries: PATTERN, ...    found by GuideForce by default
    // jars: NAME, ...          keys of JARS; checked with them on the class path, and without
    // not run: REASON          running `main` cannot confirm the answers
"""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).parent
FOLDERS = ("language", "precision", "entries", "applications", "objects")
JARS = {
    "javax-servlet": "javax.servlet:javax.servlet-api:4.0.1",
    "jakarta-servlet": "jakarta.servlet:jakarta.servlet-api:6.0.0",
    "javax-rs": "javax.ws.rs:javax.ws.rs-api:2.1.1",
    "jakarta-rs": "jakarta.ws.rs:jakarta.ws.rs-api:3.1.0",
    "inject": "javax.inject:javax.inject:1",
    "spring-beans": "org.springframework:spring-beans:5.3.39",
    "spring-context": "org.springframework:spring-context:5.3.39",
    "spring-web": "org.springframework:spring-web:5.3.39",
}


class Place(NamedTuple):
    guideline: str
    line: int


@dataclass(frozen=True)
class Case:
    path: Path
    release: int

    def __str__(self):
        return f"{self.path.parent.name}/{self.path.stem}-{self.release}"

    @property
    def batch(self):
        """Cases with the same batch are compiled together, and run in one JVM."""
        return self.path.parent.name, self.release

    @property
    def guidelines(self):
        files = {name: HERE / "guidelines" / f"{name}.toml" for name in self.header("guidelines")}
        return [file if file.exists() else name for name, file in files.items()]

    def header(self, key):
        return _header(self.path, key)

    def marked(self, marker):
        """The places with this marker, each with the kind of finding if it names one."""
        return {
            Place(name, number): kind or None
            for number, line in enumerate(self.path.read_text("utf-8").splitlines(), 1)
            for answers in re.findall(rf"// {marker}: ([^/]+)", line)
            for name, kind in re.findall(r"([\w-]+)(?: \((\w+)\))?", answers)
        }


def _header(path, key):
    found = re.search(rf"^// {key}: (.+)", path.read_text("utf-8"), re.MULTILINE)
    return found[1].split(", ") if found else []


CASES = [
    Case(path, int(release))
    for folder in FOLDERS
    for path in sorted((HERE / folder).glob("*.java"))
    for release in _header(path, "release") or [17]
]
