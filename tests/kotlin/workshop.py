"""Compiles, checks and runs the Kotlin programs.

They are marked as `tests/programs/cases.py` says. `Name.kt` is in the package `name`, and its
top-level functions are in the class `Name`. `library/` is on their class path, and `callers/` calls
it for `test_patterns.py`.
"""

import os
import subprocess
from collections import defaultdict
from pathlib import Path

from benchmarks.artifacts import maven_jar, maven_jars
from guideforce.api import options
from guideforce.checker.checking import run_check
from tests.programs.cases import HERE, JARS, Case
from tests.support import javac, jdk

FOLDER = Path(__file__).parent
PROGRAMS = [Case(path, 17) for path in sorted(FOLDER.glob("programs/*.kt"))]
RUNNABLE = [program for program in PROGRAMS if not program.header("not run")]
STDLIB = "org.jetbrains.kotlin:kotlin-stdlib:2.0.21"
ANNOTATIONS = "org.jetbrains:annotations:13.0"
COMPILER = (
    "org.jetbrains.kotlin:kotlin-compiler-embeddable:2.0.21",
    "org.jetbrains.kotlinx:kotlinx-coroutines-core-jvm:1.6.4",
    "org.jetbrains.intellij.deps:trove4j:1.0.20200330",
    ANNOTATIONS,
    STDLIB,
)


def java(classpath, *arguments):
    command = [jdk(17) / "bin" / "java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"]
    command += ["-cp", os.pathsep.join(map(str, classpath)), *arguments]
    done = subprocess.run(command, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stderr
    return done.stdout


def package(program):
    return program.path.stem.lower()


class Workshop:
    def __init__(self, folder):
        self.stdlib = maven_jar(STDLIB)
        self.classes = folder / "classes"
        self.library = folder / "library"

    def compile(self):
        javac(sorted(HERE.glob("library/support/*.java")), self.library)
        classpath = [self.library, self.stdlib, maven_jar(JARS["javax-servlet"])]
        java(
            maven_jars(COMPILER),
            "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler",
            *("-no-stdlib", "-no-reflect", "-nowarn", "-jvm-target", "17", "-d", self.classes),
            *("-cp", os.pathsep.join(map(str, classpath))),
            *sorted(FOLDER.glob("*/*.kt")),
        )
        (self.classes / "shelf").rename(self.library / "shelf")
        javac(sorted(FOLDER.glob("callers/*.java")), self.classes, classpath=classpath)

    def check(self, program, *, inputs=(), classpath=()):
        chosen = options(
            [self.classes / package(program), *inputs],
            program.guidelines,
            classpath=[self.library, *classpath],
            entries=program.header("entries"),
            models=HERE / "library" / "support.model",
            timeout=60,
        )
        return run_check(chosen)

    def run(self):
        """For each program, thread and run: how the run ended, and the events with their lines."""
        names = {f"{package(program)}.{program.path.stem}": program for program in RUNNABLE}
        printed = java([self.library, self.stdlib], "support.Recorder", self.classes, *names)
        traces = defaultdict(list)
        for line in printed.splitlines():
            _, name, ending, *steps = line.split()
            traces[names[name]].append((ending, [step.split(":") for step in steps]))
        return traces
