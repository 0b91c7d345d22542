from guideforce.report.formats import render
from guideforce.report.sources import Sources
from tests.report.samples import MIXED, many, report


def html(made):
    return render(made, "html", Sources())


def lit(page):
    (line,), states = page.texts("#source .lit span"), page.texts("#automaton .node.lit text")
    return int(line), states[0]


def test_stepping_lights_the_line_and_the_state(browse, server):
    page = browse(server("html"))
    assert lit(page) == (13, "after access")
    assert page.texts("#automaton .edge.lit text") == ["access"]
    page.press("ArrowLeft")
    assert lit(page) == (12, "start")
    page.click("#previous")
    page.press("ArrowLeft")
    assert lit(page) == (10, "start")
    page.click("#next")
    page.press("ArrowRight")
    assert lit(page) == (13, "after access")
    page.press("ArrowRight")
    assert page.texts("#position") == ["Step 1 of 3"]
    page.click("#kinds button:last-child")
    assert page.texts("#facts dd")[2] == "granted access, then silence"


def test_the_page_loads_nothing_else(browse, server):
    (only,) = browse(server("html")).requests()
    assert only.endswith("/report.html")


def test_filters(browse, server):
    page = browse(html(MIXED))
    assert "1 finding in the baseline, 1 finding suppressed" in page.texts("#remark")[0]
    page.enter("package", "lib")
    assert page.texts(".row .badge:first-child") == ["inconclusive", "inconclusive", "adheres"]
    page.enter("verdict", "suppressed")
    assert page.texts("#count") == ["0 of 6 results"]
    page.enter("package", "")
    assert page.texts("#facts dd")[-1] == "a test door"
    page = browse(server("html"))
    page.enter("guideline", "authorised-access")
    assert page.texts(".row .badge") == ["adheres", "authorised-access"]


def test_without_sources_or_a_picture(browse):
    page = browse(html(MIXED))
    assert "--source-root" in page.texts("#source")[0]
    assert page.texts("#automaton .lit") == ["busy"]


def test_an_empty_report_shows_the_summary(browse):
    assert browse(html(report())).value("document.getElementById('summary').hidden") is False


def test_five_thousand_findings_are_drawn_as_needed(browse):
    page = browse(html(many(5000)))
    assert page.texts("#count") == ["5000 of 5000 results"]
    assert page.value("document.querySelectorAll('*').length") < 2000
    page.click("#more")
    assert len(page.texts(".row")) == 200
    page.press("ArrowDown")
    assert page.value("document.querySelector('.row:nth-child(2)').ariaCurrent") == "true"
    page.enter("search", "C4999.java")
    assert page.texts("#facts dd")[0] == "p49/C4999.java:12"
