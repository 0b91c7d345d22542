"""A report, as the Python API returns it and as the JSON format spells it."""

from typing import Literal, TypeAlias

from msgspec import Struct, field

Verdict: TypeAlias = Literal["adheres", "violates", "inconclusive"]
Kind: TypeAlias = Literal["forbidden", "unfinished", "infinite", "silent"]
Certainty: TypeAlias = Literal["traced", "possible"]
StepKind: TypeAlias = Literal[
    "event", "call", "branch", "throw", "catch", "loop", "source", "flow", "subject", "end"
]

CERTAINTIES: tuple[Certainty, ...] = ("traced", "possible")

OUT_OF_TIME = "the time limit was reached"
"""The one reason that another run on the same input may not give."""


class Location(Struct, frozen=True):
    class_name: str = field(name="class")
    method: str
    file: str
    """Below a source root."""
    line: int | None
    """None without debug information."""


class Step(Struct, frozen=True):
    event: str | None
    file: str
    line: int | None
    kind: StepKind
    message: str
    states: tuple[str, ...]
    """Where the automaton may be after the step."""
    method: str = ""
    """The method that the step is in, for people to read."""
    at_fault: bool = False
    guess: bool = False
    """Whether the step rests on a guess, and not on bytecode, a model or a summary."""


class Finding(Struct, frozen=True):
    kind: Kind
    message: str
    fingerprint: str
    """The same for the same fault, from whichever entry, and when its line moves."""
    location: Location
    prefix: tuple[Step, ...]
    cycle: tuple[Step, ...]
    """What repeats for ever, in a finding of the kinds `infinite` and `silent`."""
    status: Literal["new", "baselined", "suppressed"] = "new"
    """Only a new finding fails the build."""
    justification: str | None = None
    """The reason that its suppression gives."""
    certainty: Certainty = "traced"
    """`possible` if each path that the analysis knows needs a guess."""
    guesses: tuple[str, ...] = ()
    """One sentence each, such as `com.acme.Cache#put may keep its arguments`."""
    unmodelled: tuple[str, ...] = ()
    """The library methods behind the guesses, as in `com.acme.Cache#put(java.lang.String)`."""

    @property
    def trace(self) -> str:
        """The events, as in `a b (c d)^w`."""
        prefix, cycle = ([s.event for s in steps if s.event] for steps in (self.prefix, self.cycle))
        while prefix and cycle and prefix[-1] == cycle[-1]:
            cycle = [prefix.pop(), *cycle[:-1]]
        return " ".join([*prefix, f"({' '.join(cycle)})^w"] if cycle else prefix)


class Result(Struct, frozen=True):
    guideline: str
    entry: str
    verdict: Verdict
    findings: tuple[Finding, ...] = ()
    reason: str | None = None
    """What could not be followed. A violation may have one too: there may then be more."""


class AutomatonInfo(Struct, frozen=True):
    states: tuple[str, ...] = ()
    initial: tuple[str, ...] = ()
    dot: str | None = None
    """For Graphviz, unless it is too large to draw. The node of the first state is `s0`."""


class GuidelineInfo(Struct, frozen=True):
    name: str
    description: str
    rule: str
    severity: str
    cwe: tuple[int, ...]
    help: str
    automaton: AutomatonInfo = AutomatonInfo()


class Report(Struct, frozen=True, kw_only=True):
    format: int = 1
    results: tuple[Result, ...]
    assumptions: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    guidelines: tuple[GuidelineInfo, ...] = ()
    baselined: int = 0
    """This and the next two count faults: one that many entries reach counts once."""
    suppressed: int = 0
    excluded_findings: int = 0
    excluded_entries: int = 0
    stale_baseline: tuple[str, ...] = ()
    """The entries of the baseline that no finding matches, each as a line of text."""
    unused_suppressions: tuple[str, ...] = ()
    fail_on: Certainty = "possible"
    """The least certainty at which a new finding fails the build."""

    def fails(self, finding: Finding) -> bool:
        """Whether the finding gives exit status 1."""
        is_certain_enough = self.fail_on == "possible" or finding.certainty == "traced"
        return finding.status == "new" and is_certain_enough

    @property
    def verdict(self) -> Verdict:
        verdicts = {result.verdict for result in self.results}
        if "violates" in verdicts:
            return "violates"
        return "inconclusive" if "inconclusive" in verdicts else "adheres"

    @property
    def exit_status(self) -> int:
        """1 if a finding fails the build, else 3 if some analysis is incomplete, else 0."""
        if any(self.fails(each) for result in self.results for each in result.findings):
            return 1
        return 3 if any(r.reason or r.verdict == "inconclusive" for r in self.results) else 0
