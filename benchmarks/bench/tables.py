"""The results, as Markdown tables."""

from collections import Counter
from collections.abc import Iterator, Sequence

from benchmarks.bench.comparing import Comparison
from benchmarks.bench.growing import Growth
from benchmarks.bench.measuring import Measured
from benchmarks.bench.precision import Precision
from benchmarks.bench.tools import PEER

TITLES = {
    "peer": PEER,
    "cold": "GuideForce, cold",
    "unchanged": "GuideForce, unchanged",
    "changed": "GuideForce, one class changed",
}
_NOISE_SECONDS = 0.1


def comparison_text(found: Comparison) -> str:
    peer = found.runs.get("peer")
    rows = [[found.name, "time", "ratio", "memory"]]
    for run, measured in found.runs.items():
        is_compared = peer and not (peer.fault or measured.fault)
        ratio = _ratio(measured.seconds, peer.seconds) if peer and is_compared else ""
        rows.append([TITLES[run], _time(measured), ratio, _memory(measured)])
    return "\n\n".join([_table(rows), *_verdicts(found), *_scores(found)])


def growth_text(found: Sequence[Growth]) -> str:
    times = ["time at 1", "at n", "at 10n", "ratio", "ratio past start-up"]
    rows = [["shape", "n", *times, "memory at n", "at 10n", "ratio"]]
    for each in found:
        least, small, large = each.least, each.small, each.large
        time = net = memory = ""
        if not (least.fault or small.fault or large.fault):
            time, memory = _ratio(large.seconds, small.seconds), _ratio(large.memory, small.memory)
            if small.seconds - least.seconds > _NOISE_SECONDS:
                net = _ratio(large.seconds - least.seconds, small.seconds - least.seconds)
        times = [*map(_time, (least, small, large)), time, net]
        rows.append([each.name, str(each.size), *times, _memory(small), _memory(large), memory])
    return _table(rows)


def precision_text(found: Sequence[Precision]) -> str:
    rows = [
        ["faults", "possible", "traced", "real", "false", "unlabelled", "real, of the labelled"]
    ]
    for each in (*found, _total(found)):
        labelled = each.real + each.false
        counts = each.possible, each.traced, each.real, each.false, len(each.unlabelled)
        share = f"{each.real / labelled:.0%}" if labelled else ""
        rows.append([each.program, *map(str, counts), share])
    return f"{_table(rows)}\n\nThe labels are of the traced faults, and model-labelled."


def _total(found: Sequence[Precision]) -> Precision:
    return Precision(
        "total",
        sum(each.possible for each in found),
        sum(each.real for each in found),
        sum(each.false for each in found),
        [sink for each in found for sink in each.unlabelled],
    )


def _verdicts(found: Comparison) -> Iterator[str]:
    if found.report:
        results = found.report.results
        counts = Counter(result.verdict for result in results)
        entries = {result.entry for result in results}
        unsure = {result.entry for result in results if result.verdict == "inconclusive"}
        yield (
            f"Results: {counts['adheres']:,} adhere, {counts['violates']:,} violate,"
            f" {counts['inconclusive']:,} are inconclusive"
            f" (in {len(unsure):,} of {len(entries):,} entries)."
        )


def _scores(found: Comparison) -> Iterator[str]:
    rows: dict[str, list[str]] = {}
    heads = [found.name]
    for tool, scores in found.scores.items():
        heads += [f"{tool} finds", "false alarms"]
        for category, (hits, bad, alarms, good) in scores.items():
            rows.setdefault(category, [category]).extend([f"{hits}/{bad}", f"{alarms}/{good}"])
    if rows:
        yield _table([heads, *rows.values()])


def _time(measured: Measured) -> str:
    return measured.fault or f"{measured.seconds:.2f} s"


def _memory(measured: Measured) -> str:
    return f"{measured.memory / 1e9:.2f} GB" if measured.memory else ""


def _ratio(value: float | None, base: float | None) -> str:
    return f"{value / base:.2f}x" if value and base else ""


def _table(rows: list[list[str]]) -> str:
    widths = [max(3, *map(len, column)) for column in zip(*rows, strict=True)]
    rule = ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])]
    lines = (
        [row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]
        for row in (rows[0], rule, *rows[1:])
    )
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)
