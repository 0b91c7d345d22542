"""Summaries are kept on disk, and that changes no result."""

import shutil

import pytest

from guideforce.cache.shelf import Shelf
from guideforce.summaries import summaries
from tests.summaries.harness import KIT, flagged, jar_of

OPERANDS = ["Exact#taintedOperand", "Exact#cleanOperand"]


@pytest.fixture
def computed(monkeypatch):
    """The methods whose bodies have been summarised."""
    found, summarise = [], summaries.summarise

    def noting(library, method, receiver):
        found.append(method.ref)
        return summarise(library, method, receiver)

    monkeypatch.setattr(summaries, "summarise", noting)
    return found


def test_another_check_computes_none_again(exact, computed):
    exact.check(use_cache=True, timeout=1000)
    computed.clear()
    report = exact.check(use_cache=True)
    assert computed == []
    fresh = exact.check()
    assert (report.results, report.assumptions) == (fresh.results, fresh.assumptions)


def test_nothing_is_kept_or_used_without_the_cache(exact, computed, cache):
    exact.check(OPERANDS)
    assert not cache.exists()
    exact.check(OPERANDS, use_cache=True)
    computed.clear()
    exact.check(OPERANDS)
    assert computed


def test_a_changed_jar_is_read_again(exact, kit, tmp_path):
    jar = shutil.copy(kit, tmp_path / "library.jar")
    assert flagged(exact.check(OPERANDS, libraries=[jar], use_cache=True)) == {OPERANDS[0]}
    (tmp_path / "Kit.java").write_text(KIT.read_text().replace("return one;", "return other;"))
    assert jar_of(tmp_path / "Kit.java", tmp_path) == jar
    assert flagged(exact.check(OPERANDS, libraries=[jar], use_cache=True)) == {OPERANDS[1]}


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: data[:-9],
        lambda data: b"[1]",
        lambda data: data.replace(b'"Use"', b'"Abuse"'),
        lambda data: data.replace(b'"Summary"', b'"tuple"'),
    ],
)
def test_a_damaged_entry_is_rebuilt(exact, computed, monkeypatch, damage):
    put = Shelf.put
    with monkeypatch.context() as patch:
        patch.setattr(Shelf, "put", lambda shelf, key, data: put(shelf, key, damage(data)))
        exact.check(OPERANDS, use_cache=True, timeout=1000)
    for timeout, is_rebuilt in ((999, True), (998, False)):
        computed.clear()
        assert flagged(exact.check(OPERANDS, use_cache=True, timeout=timeout)) == {OPERANDS[0]}
        assert bool(computed) == is_rebuilt
