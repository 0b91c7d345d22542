"""One JVM that compiles programs and records their runs."""

import subprocess
from pathlib import Path
from typing import NamedTuple

from tests.support import javac, jdk

RUNTIME = Path(__file__).with_name("runtime")


class CompileError(Exception):
    pass


class Event(NamedTuple):
    name: str
    line: int
    """0 if it is not known."""
    subject: int
    """-1 for an event that is not on an object."""


class Run(NamedTuple):
    ending: str
    """`returns`, `throws`, `halts`, `endless`, or `cut` if the fuel ran out without a cycle."""
    events: tuple[Event, ...]
    cycle: tuple[Event, ...]
    faulted: bool
    """It met an unchecked exception that the JVM or the library raised."""
    kept: frozenset[int]
    """The leases that a static field reaches at the end."""


class Recorded(NamedTuple):
    runs: list[Run]
    calls: list[tuple[str, str]]
    """Callers and callees, as `Class#name/arity`. The launcher and the container have no name."""


def compile_library(folder):
    return javac(sorted([*RUNTIME.glob("soak/*.java"), *RUNTIME.glob("javax/**/*.java")]), folder)


class Jvm:
    def __init__(self, folder):
        self.library = compile_library(folder / "library")
        tools, base = jdk(17) / "bin", folder / "base"
        patch = ["--patch-module", f"java.base={RUNTIME / 'base'}"]
        sources = RUNTIME.glob("base/java/lang/*.java")
        subprocess.run([tools / "javac", *patch, "-d", base, *sources], check=True)
        command = [tools / "java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m"]
        command += ["--patch-module", f"java.base={base}", "-cp", self.library]
        self._process = subprocess.Popen(
            [*command, "-Xss64m", "soak.Runner"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )

    def record(self, programs, folder, release):
        """What each program does, by name. Leaves the classes in `folder/classes`."""
        (folder / "classes").mkdir(parents=True)
        for program in programs:
            (folder / f"{program.name}.java").write_text(str(program))
        request = [folder, release, *(program.name for program in programs)]
        print(*request, sep="|", file=self._process.stdin, flush=True)
        lines = []
        while (line := self._process.stdout.readline()) != "done\n":
            assert line, "the JVM has stopped"
            lines.append(line.rstrip())
        if lines[0].startswith("error "):
            raise CompileError("\n".join(lines))
        recorded = {program.name: Recorded([], []) for program in programs}
        for line in lines:
            match line.split("|"):
                case name, calls:
                    recorded[name].calls.extend(tuple(c.split(",")) for c in calls.split())
                case name, faulted, kept, ending, events, cycle:
                    leases = frozenset(map(int, kept.split()))
                    run = Run(ending, _read(events), _read(cycle), faulted == "true", leases)
                    recorded[name].runs.append(run)
        return recorded

    def close(self):
        self._process.kill()
        self._process.communicate()


def _read(events):
    fields = (event.split(":") for event in events.split())
    return tuple(Event(name, int(line), int(subject)) for name, line, subject in fields)
