"""The README and the manual show real output, and name things that exist."""

import re
from pathlib import Path

import pytest

from tests.manual import follow, listings
from tests.support import ROOT

PAGES = ["README.md", *sorted(f"docs/{page.name}" for page in ROOT.glob("docs/*.md"))]


def prose(page):
    text = (ROOT / page).read_text(encoding="utf-8")
    return re.sub(r"^```.*?^```$", "", text, flags=re.MULTILINE | re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def links(page):
    text = re.sub(r"`[^`]*`", "", prose(page))
    return [link for link in re.findall(r"\]\(([^)\s]+)\)", text) if "://" not in link]


def test_the_readme(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("examples").symlink_to(ROOT / "examples")
    assert follow("README.md", cli) == [0, 1]


def test_getting_started(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert follow("docs/getting-started.md", cli) == [1, 0]


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    for link in links(page):
        name, _, anchor = link.partition("#")
        target = (ROOT / page).parent / name if name else ROOT / page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_the_readme_lists_every_page():
    assert set(PAGES[1:]) <= set(links("README.md"))


@pytest.mark.parametrize("page", PAGES)
def test_make_targets_exist(page):
    scripts = "".join(text for language, text in listings(page) if language == "sh")
    shown = re.findall(r"^make (\w+)", scripts, re.MULTILINE)
    shown += re.findall(r"`make (\w+)", prose(page))
    assert set(shown) <= set(re.findall(r"^(\w+):", (ROOT / "Makefile").read_text(), re.MULTILINE))


def test_the_architecture_names_files_that_exist():
    for name in re.findall(r"`([\w/]+(?:\.py|/))`", prose("docs/architecture.md")):
        assert (ROOT / name).exists() or (ROOT / "guideforce" / name).exists(), name
