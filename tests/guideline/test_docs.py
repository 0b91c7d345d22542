"""Runs the examples of the manual."""

import pytest

from tests.manual import follow, listings, save


@pytest.mark.parametrize("page", ["guidelines.md", "patterns.md", "tutorial.md"])
def test_the_guidelines_pass_their_examples(cli, page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    texts = [text for language, text in listings(f"docs/{page}") if language == "toml"]
    assert texts
    for text in texts:
        path = save(text)
        if "[events]" in text:
            outcome = cli("guideline", "test", path)
            assert (outcome.status, outcome.err) == (0, ""), text
            assert "examples are right" in outcome.out, text


def test_the_tutorial(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert follow("docs/tutorial.md", cli) == [0, 0, 1, 0, 1, 0]
