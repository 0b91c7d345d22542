import pytest

import guideforce
from guideforce.report.formats import render
from guideforce.report.sources import Sources
from guideforce.resources import bundled, compiled
from tests.report.browser import chromium

SERVER = bundled("examples") / "server"


@pytest.fixture(scope="session")
def server():
    """Gives the report on the bundled server in a format."""
    report = guideforce.check(compiled("server"), SERVER / "guidelines")
    sources = Sources([SERVER / "src"], relative_to=SERVER)
    return lambda format_, **options: render(report, format_, sources, **options)


@pytest.fixture(scope="package")
def tab(tmp_path_factory):
    with chromium(tmp_path_factory.mktemp("profile")) as opened:
        yield opened


@pytest.fixture
def browse(tab, tmp_path):
    def show(html):
        (tmp_path / "report.html").write_text(html, encoding="utf-8")
        return tab.open(tmp_path / "report.html")

    yield show
    assert tab.errors() == []
