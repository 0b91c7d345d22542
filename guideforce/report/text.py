"""The report as people read it in a terminal."""

from collections import Counter
from collections.abc import Iterator

from guideforce.report.model import Finding, GuidelineInfo, Report, Step
from guideforce.report.sources import Sources, printable

_MOST_ENTRIES = 3
_CODE_WIDTH = 72


def render_text(report: Report, sources: Sources) -> str:
    guidelines = {each.name: each for each in report.guidelines}
    faults: dict[str, tuple[GuidelineInfo, Finding, list[str]]] = {}
    for result in report.results:
        for finding in result.findings:
            fault = faults.setdefault(
                finding.fingerprint, (guidelines[result.guideline], finding, [])
            )
            fault[2].append(result.entry)
    blocks = [list(_fault(*fault, sources)) for fault in faults.values()]
    blocks += [list(_inconclusive(report)), list(_summary(report))]
    return "\n\n".join("\n".join(map(printable, lines)) for lines in blocks if lines) + "\n"


def _fault(
    guideline: GuidelineInfo, finding: Finding, entries: list[str], sources: Sources
) -> Iterator[str]:
    location = finding.location
    steps = [*finding.prefix, *finding.cycle]
    gutter = " " * max(len(str(step.line or "")) for step in steps) if steps else " "
    yield f"{guideline.severity}[{guideline.name}]: {finding.message}"
    place = f":{location.line}" if location.line else f" (in {location.method})"
    yield f"{gutter}--> {sources.path(location.file)}{place}"
    yield f"{gutter} |"
    codes = [sources.line(step.file, step.line).strip()[:_CODE_WIDTH] for step in steps]
    width = max(map(len, codes), default=0)
    file, number = location.file, 0
    for index, (step, code) in enumerate(zip(steps, codes, strict=True)):
        if index == len(finding.prefix):
            yield f"{gutter} | and then, for ever:"
        if step.file != file:
            file = step.file
            yield f"{gutter}::: {sources.path(file)}"
        number += step.event is not None
        yield f"{step.line or '':>{len(gutter)}} | {code.ljust(width + 2) if width else ''}{_note(step, number)}"
    yield f"{gutter} |"
    silence = ", then silence" * (finding.kind == "silent")
    yield f"{gutter} = trace: {finding.trace or '(empty)'}{silence}"
    yield f"{gutter} = rule: {guideline.description or guideline.rule}"
    more = f" and {len(entries) - _MOST_ENTRIES} more" * (len(entries) > _MOST_ENTRIES)
    yield f"{gutter} = entry: {', '.join(entries[:_MOST_ENTRIES])}{more}"


def _note(step: Step, number: int) -> str:
    return f"{number}. {step.event}: {step.message}" if step.event else f"   {step.message}"


def _inconclusive(report: Report) -> Iterator[str]:
    for result in report.results:
        if result.verdict == "inconclusive":
            yield f"inconclusive[{result.guideline}]: {result.entry}: {result.reason}"


def _summary(report: Report) -> Iterator[str]:
    width = max(len("guideline"), *(len(each.name) for each in report.guidelines))
    yield f"{'guideline':<{width}}  adheres  violates  inconclusive"
    for guideline in report.guidelines:
        counts = Counter(r.verdict for r in report.results if r.guideline == guideline.name)
        yield (
            f"{guideline.name:<{width}}  {counts['adheres']:>7}  {counts['violates']:>8}"
            f"  {counts['inconclusive']:>12}"
        )
    if any(result.verdict == "adheres" for result in report.results):
        yield ""
        yield "'adheres' assumes that:"
        yield from (f"  - {assumption}" for assumption in report.assumptions)
