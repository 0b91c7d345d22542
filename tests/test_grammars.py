import pytest

from guideforce import grammars

TEXTS = {
    "automata/expressions.lark": ("open (read | write)* close", None),
    "automata/formulas.lark": ("G(a -> F b)", None),
    "fj/fj.lark": ("let x = new; if x == null { halt }", "body"),
}


@pytest.mark.parametrize("grammar", TEXTS)
def test_stored_tables_parse_as_new_ones_do(grammar, tmp_path, monkeypatch):
    monkeypatch.setattr(grammars, "_TABLES", tmp_path / "tables")
    made = grammars.parser.__wrapped__(grammar)
    grammars.store_tables()
    monkeypatch.delattr(grammars, "_made")
    loaded = grammars.parser.__wrapped__(grammar)
    assert loaded.parse(*TEXTS[grammar]) == made.parse(*TEXTS[grammar])
