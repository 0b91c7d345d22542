"""`guideforce effects` prints the class tables that the paper derives for its examples."""

import re

import pytest

from guideforce.resources import bundled, compiled

FOLDER = bundled("securibench") / "effects"
A_PLUS = "{a, a a, a a a}"


class Table:
    """The printed table, with names in place of its numbers.

    A region is named by the variable that it is assigned to, or else by its class. A signature is
    named `region.method`, or `method` if it is static. Sums are sets, without constructors' calls.
    """

    def __init__(self, text):
        for label, type_, owner, line in re.findall(r"(ℓ\d+): new (\S+) in (\S+)#\S+:(\d+)", text):
            source = FOLDER.parent / f"{owner.replace('.', '/')}.java"
            statement = source.read_text(encoding="utf-8").splitlines()[int(line) - 1]
            variable = re.search(r"Node (\w+) =", statement)
            name = variable[1] if variable else re.split(r"[.$]", type_)[-1]
            text = text.replace(f"CreatedAt({label})", name)
        self.fields, self.T, self.H, self.eta, names, calls = {}, {}, {}, {}, {}, {}
        for line in text.splitlines():
            if line.startswith("class "):
                region = line.partition("@")[2]
            elif found := re.fullmatch(r"  (\w+) : \{(.*)\}", line):
                self.fields[f"{region}.{found[1]}"] = set(found[2].split(", "))
            elif found := re.fullmatch(
                r"  (δ\d+) = (\S+?)\(.* : (.*) throws (.*) calls (.*)", line
            ):
                name = names[found[1]] = f"{region}.{found[2]}".lstrip(".")
                self.T[name], self.H[name] = (_sum(each, " | ") for each in found.group(3, 4))
                calls[name] = _sum(found[5], " ∪ ")
            elif line.startswith("    η = "):
                self.eta[name] = line.removeprefix("    η = ")
        self.S = {
            name: {
                f"{prefix}·{names[callee]}"
                for prefix, callee in (each.split("·") for each in summands)
                if not re.fullmatch(r"[abc]|.*<init>", names[callee])
            }
            for name, summands in calls.items()
        }


def _sum(text, operator):
    return set(text.split(operator)) - {"∅"}


@pytest.fixture
def table(cli):
    def of(entry, *options, guideline="events.toml"):
        arguments = [compiled("effects"), "-g", FOLDER / guideline, "-e", f"effects.{entry}"]
        outcome = cli("effects", *arguments, *options)
        assert outcome.status == 0, outcome.err
        return Table(outcome.out)

    return of


def test_the_linear_list_as_in_the_paper(table):
    printed = table("paper.Lists#walkLinear", "--weak-updates")
    assert printed.fields == {"x.next": {"Null"}, "y.next": {"Null", "x"}}
    assert printed.T["x.last"] == {"x & {a}"}
    assert printed.T["y.last"] == printed.T["linear"] == {"x & {a a}", "y & {a}"}
    assert printed.S["x.last"] == set()
    assert printed.S["y.last"] == {"{a}·x.last"}
    assert printed.S["linear"] == {"{ε}·y.last"}
    assert set(printed.eta.values()) == {"∅"}


def test_the_cyclic_list_as_in_the_paper(table):
    printed = table("paper.Lists#walkCyclic", "--weak-updates")
    assert printed.fields == {"z.next": {"Null", "z"}}
    assert printed.T["z.last"] == printed.T["cyclic"] == {f"z & {A_PLUS}"}
    assert printed.S["z.last"] == {"{a}·z.last"}
    assert printed.S["cyclic"] == {"{ε}·z.last"}
    assert printed.eta["z.last"] == printed.eta["cyclic"] == "{(a)^ω}"


def test_strong_updates_are_more_precise_on_the_lists(table):
    printed = table("paper.Lists#walk*")
    assert (printed.T["linear"], printed.eta["linear"]) == ({"x & {a a}"}, "∅")
    assert (printed.T["cyclic"], printed.eta["cyclic"]) == (set(), "{(a)^ω}")


@pytest.mark.parametrize("options", [[], ["--weak-updates"]])
def test_a_body_is_typed_once_for_each_region(table, options):
    printed = table("paper.Regions#*", *options)
    assert (printed.T["C.f"], printed.T["D.f"]) == ({"Null & {a}"}, {"Null & {b}"})
    assert printed.T["once"] == {"Null & {a, b}"}
    assert printed.T["twice"] == printed.T["throughMethod"] == {"Null & {a a, b b}"}


@pytest.mark.parametrize("options", [[], ["--weak-updates"]])
def test_the_region_picks_the_overriding_method(table, options):
    printed = table("paper.Overriding#*", *options)
    assert printed.T["created"] == printed.T["B.f"] == {"Null & {b}"}
    assert printed.S["created"] == {"{ε}·B.f"}
    assert printed.T["unknown"] == {"Null & {a, b}"}


def test_each_thrown_region_has_its_own_traces(table):
    printed = table("exceptions.ThrownRegions#run")
    assert (printed.T["run"], printed.S["run"]) == (set(), set())
    assert printed.H["run"] == {"Failure & {a b}", "Exception & {b}"}


def test_the_server_logs_if_it_returns_but_need_not_return(table):
    printed = table("paper.Server#serve", guideline="paper/logged.toml")
    assert printed.T["Unknown(Server).serve"] == {"Null & {log}"}
    assert "authcheck access (authcheck)^ω" in printed.eta["Unknown(Server).serve"]
