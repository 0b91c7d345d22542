"""The formats of a report."""

import msgspec

from guideforce.report.model import Report
from guideforce.report.sources import Sources
from guideforce.report.text import render_text


def render(report: Report, format_: str, sources: Sources) -> str:
    if format_ == "json":
        return msgspec.json.format(msgspec.json.encode(report), indent=2).decode() + "\n"
    return render_text(report, sources)
