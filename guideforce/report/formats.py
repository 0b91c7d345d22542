"""The formats of a report. Each is imported only when it is asked for."""

from guideforce.report.model import Report
from guideforce.report.sources import Sources


def render(
    report: Report, format_: str, sources: Sources, *, colour: bool = False, verbose: bool = False
) -> str:
    """`colour` and `verbose` concern only the text format."""
    match format_:
        case "json":
            from guideforce.report.json import as_json

            return as_json(report)
        case "sarif":
            from guideforce.report.sarif import render_sarif

            return render_sarif(report, sources)
        case "junit":
            from guideforce.report.junit import render_junit

            return render_junit(report, sources)
        case "html":
            from guideforce.report.html import render_html

            return render_html(report, sources)
        case _:
            from guideforce.report.text import render_text

            return render_text(report, sources, colour=colour, verbose=verbose)
