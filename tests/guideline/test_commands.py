"""`guideforce guideline`."""

from xml.etree import ElementTree

import pytest

from guideforce.guideline.bundle import bundled_files

CLOSED = 'ltl = "G(open -> F close)"'


def test_list(cli):
    rows = [line.split() for line in cli("guideline", "list").out.splitlines() if line]
    assert [row[0] for row in rows[1:-1]] == list(bundled_files())
    assert ["sql-injection", "injection", "89"] in [row[:3] for row in rows]


def test_show_as_text(cli, door):
    assert cli("guideline", "show", door(CLOSED)).out.endswith("""
rule: G(open -> F close)
assume: exceptions = "declared", loops = "proved"

state 'start': initial, may end, may fall silent, may recur for ever
  open -> 'after open'
  close -> 'start'
state 'after open'
  open -> 'after open'
  close -> 'start'
""")


def test_a_picture_keeps_awkward_names(cli, door):
    name = '<a href="x">&lt; \\N é\\'
    path = door(f"automaton = {{ initial = '{name}', accepting = '{name}', transitions = [] }}")
    outcome = cli("guideline", "show", path, "--format", "svg")
    assert (outcome.status, outcome.err) == (0, "")
    assert name in [each.text for each in ElementTree.fromstring(outcome.out).findall(".//{*}text")]
    assert cli("guideline", "show", path, "--format", "dot").out.startswith('digraph "door" {')


def test_an_automaton_too_large_to_draw(cli, door):
    outcome = cli("guideline", "show", door('ltl = "G(open -> XXXXXXXX close)"'), "-f", "svg")
    assert outcome.status == 2 and "too many to draw" in outcome.err


@pytest.mark.parametrize("command", [("show", "-f", "dot"), ("test", "--trace", "")])
def test_what_needs_one_guideline_refuses_a_group(cli, command):
    outcome = cli("guideline", *command, "crypto")
    assert outcome.status == 2 and "is for one guideline; name one of " in outcome.err


def test_a_group_is_tested_whole(cli):
    outcome = cli("guideline", "test", "security")
    assert (outcome.status, outcome.err, outcome.out.count("examples are right")) == (0, "", 13)


@pytest.mark.parametrize(
    ("trace", "status", "answer"),
    [
        ("", 0, "adheres"),
        ("open close", 0, "adheres"),
        ("(open close)^w", 0, "adheres"),
        ("open close^ω", 0, '"open (close)^w" adheres'),
        ("open", 1, "ends while it owes"),
        ("open ()^w", 1, "falls silent while it owes"),
        ("open(open)^w", 1, "does not allow 'open' to repeat"),
        ("close", 1, "event 1, 'close', is forbidden"),
        ("opne", 2, "column 1: unknown event 'opne'; did you mean 'open'?"),
        ("(open)^w close", 2, "unexpected '('"),
        ("open, close", 2, "unexpected ','"),
    ],
)
def test_one_trace(cli, door, trace, status, answer):
    path = door('ltl = "!close & G(open -> F close)"')
    outcome = cli("guideline", "test", path, "--trace", trace)
    assert outcome.status == status and answer in outcome.out + outcome.err


def test_wrong_examples_are_shown_at_their_lines(cli, door):
    path = door(f'{CLOSED}\n[examples]\nadheres = ["",\n"open"]\nviolates = "close"')
    outcome = cli("guideline", "test", path)
    assert outcome.status == 1
    assert outcome.out.splitlines() == [
        f'{path}:8: "open" should adhere, but the run ends while it owes an event',
        f'{path}:9: "close" should violate the rule, but is allowed',
        "door: 1 of 3 examples are right",
    ]


@pytest.mark.parametrize(
    ("rule", "line", "advice"),
    [
        (
            'ltl = "G(open -> F clsoe)"',
            5,
            "column 13: unknown event 'clsoe'; did you mean 'close'?",
        ),
        ('ltl = """\nG !open\n  & F clsoe"""', 7, "did you mean 'close'?"),
        ('ltl = """G !open\n  & F clsoe"""', 6, "did you mean 'close'?"),
        ('ltl = """\nG !open &\n"""', 6, "an event is missing at the end"),
        ('order = "opne close"', 5, "did you mean 'open'?"),
        ('order = "open -> close"', 5, "unexpected '-'"),
        ('order = "open^w"', 5, "is not allowed here"),
        ('order = ""', 5, "an event is missing"),
        ("ltl = 3", 5, "'ltl' must be a string"),
        ('LTL = "open"', 5, "did you mean 'ltl'?"),
        ('ltl = "open"\norder = "open"', 4, "exactly one key"),
        (f'ltl = "G(open -> {"X" * 20} close)"', 5, "too large"),
        (f'ltl = "{"open & " * 2000} open"', 5, "longer than 10000 characters"),
        (f'{CLOSED}\n[examples]\nadheres = [\n"",\n"opne"]', 9, "did you mean 'open'?"),
        (f'{CLOSED}\n[examples]\nadhere = [""]', 7, "did you mean 'adheres'?"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_mistake_is_shown_at_its_line(cli, door, rule, line, advice):
    outcome = cli("guideline", "test", path := door(rule))
    assert outcome.status == 2
    assert outcome.err.startswith(f"error: {path}:{line}: ") and advice in outcome.err


@pytest.mark.parametrize("command", ["show", "test"])
@pytest.mark.parametrize(
    ("rule", "doubt"),
    [
        ('ltl = "G(open -> F open)"', "every trace"),
        ('ltl = "F G open | G F close"', "every trace"),
        ('order = "(open* close*)*"', "every trace"),
        ('ltl = "F(open & close)"', "no trace at all"),
    ],
)
def test_a_rule_that_says_nothing_is_a_warning(cli, door, command, rule, doubt):
    outcome = cli("guideline", command, path := door(rule))
    assert outcome.status == 0
    assert outcome.err.startswith(f"warning: {path}:5: the rule allows {doubt}")
