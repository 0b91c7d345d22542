"""The times as a bar chart in SVG."""

from collections.abc import Sequence
from html import escape

from benchmarks.bench.comparing import Comparison
from benchmarks.bench.tables import TITLES

_COLOURS = {"peer": "#8c959f", "cold": "#0b5cad", "changed": "#4c9be8", "unchanged": "#9ccbf7"}
_WIDTH, _LEFT, _LONGEST, _LINE = 760, 230, 400, 20


def chart(comparisons: Sequence[Comparison]) -> str:
    """All bars have one scale. A run that failed has its fault, and no bar."""
    runs = [run for each in comparisons for run in each.runs.values() if not run.fault]
    longest = max((run.seconds for run in runs), default=1)
    parts, y = ['<text x="12" y="24">Wall-clock time. Shorter is better.</text>'], 30
    for each in comparisons:
        y += _LINE + 8
        parts.append(f'<text x="12" y="{y}" font-weight="bold">{escape(each.name)}</text>')
        for name, run in each.runs.items():
            y += _LINE
            length = 0 if run.fault else max(1, round(_LONGEST * run.seconds / longest))
            label = escape(run.fault or f"{run.seconds:.1f} s")
            parts += [
                f'<text x="24" y="{y}">{TITLES[name]}</text>',
                f'<rect x="{_LEFT}" y="{y - 12}" width="{length}" height="15"'
                f' fill="{_COLOURS[name]}"/>',
                f'<text x="{_LEFT + length + 6}" y="{y}">{label}</text>',
            ]
    start = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{_WIDTH}" height="{y + _LINE}" role="img"'
        ' font-family="sans-serif" font-size="13" fill="#1f2328">'
        f"<title>Times of GuideForce and {TITLES['peer']}</title>"
        '<rect width="100%" height="100%" fill="#fff"/>'
    )
    return "\n".join([start, *parts, "</svg>\n"])
