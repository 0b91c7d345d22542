"""Reports that are made up, for what no small program gives."""

from msgspec.structs import replace

from guideforce.report.model import (
    AutomatonInfo,
    Finding,
    GuidelineInfo,
    Location,
    Report,
    Result,
    Step,
)

AUTOMATON = AutomatonInfo(("idle", "busy"), ("idle",))
GUIDELINE = GuidelineInfo("closed", "Doors close.", "open close", "error", (772,), "", AUTOMATON)


def step(line, event=None, kind="branch", file="app/Door.java", **changes):
    made = Step(event, file, line, "event" if event else kind, "goes on", ("busy",), "Door#use")
    return replace(made, **changes)


def finding(line=3, kind="forbidden", owner="app.Door", file="app/Door.java", **changes):
    steps = (step(line, "open", file=file, at_fault=True),)
    location = Location(owner, "use", file, line)
    made = Finding(kind, f"it is {kind}", f"{owner}{line}{kind}", location, steps, ())
    return replace(made, **changes)


PUT = "lib.Cache#put(java.lang.String, java.lang.Object)"
KEEPS = "lib.Cache#put may keep its arguments"


def possible(line=3, *methods, **changes):
    steps = step(2, kind="flow", guess=True), step(line, "open", at_fault=True)
    guessed = {"guesses": (KEEPS,), "unmodelled": methods or (PUT,), "prefix": steps}
    return finding(line, certainty="possible", **guessed | changes)


def violation(*findings, entry="app.Door#use()"):
    return Result("closed", entry, "violates", findings)


def report(*results, **changes):
    return replace(Report(results=results, guidelines=(GUIDELINE,)), **changes)


def many(count):
    """Each fault has a class of its own and twelve steps. There are fifty packages."""

    def result(number):
        owner, file = f"p{number % 50}.C{number}", f"p{number % 50}/C{number}.java"
        steps = (*(step(n, file=file) for n in range(1, 12)), step(12, "open", file=file))
        return violation(finding(12, owner=owner, file=file, prefix=steps), entry=f"{owner}#use()")

    return report(*map(result, range(count)))


MIXED = report(
    violation(finding(3)),
    violation(finding(4, status="baselined"), entry="app.Door#old()"),
    violation(finding(5, status="suppressed", justification="a test door"), entry="app.Door#t()"),
    Result("closed", "lib.Slow#a()", "inconclusive", (), "the time limit was reached"),
    Result("closed", "lib.Slow#b()", "inconclusive", (), "the time limit was reached"),
    Result("closed", "lib.Good#use()", "adheres"),
    warnings=("a class is missing",),
    assumptions=("doors are doors",),
    baselined=1,
    suppressed=1,
    stale_baseline=("closed: app.Gone#use",),
)
