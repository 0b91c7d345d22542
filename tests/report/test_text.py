import os
import pty
import re
import subprocess

import pytest

from guideforce.report.formats import render
from guideforce.report.sources import Sources
from guideforce.resources import compiled
from tests.cli.helpers import COMMAND
from tests.report.conftest import SERVER
from tests.report.samples import MIXED, finding, report, step, violation

COLOUR = re.compile(r"\x1b\[[\d;]*m")
ENDLESS_RUN = """error[logged-access]: after 'access', the run may go on for ever without 'log'
  --> src/com/acme/Server.java:13
   |
   | / repeats for ever:
10 | | while (queries.hasNext()) {       the loop goes round
12 | |     if (auth.verify(query)) {  1. granted: calls Auth#verify
13 | |         store.read(query);     2. access: calls Store#read
   | |         ^^^^^^^^^^^^^^^^^^ the run goes wrong from here
   | \\
   |
   = trace: (granted access)^w
   = rule: Every access to sensitive data is eventually logged.
   = also: after 'access', the run may fall silent for ever without 'log' \
(guess: the loop or recursion has a way out, but is not proved to take it) \
(trace: granted access, then silence)
   = entry: com.acme.Server#serve(com.acme.Queries)
"""


def text(made, *roots):
    return render(made, "text", Sources(roots))


def test_an_endless_run(server):
    assert server("text").startswith(ENDLESS_RUN)
    assert server("text").endswith("logged-access            0         1             0       1\n")
    assert ENDLESS_RUN in (SERVER.parent.parent / "docs" / "reports.md").read_text()


def test_colour_changes_no_text(server):
    coloured = server("text", colour=True)
    assert coloured != COLOUR.sub("", coloured) == server("text")


def test_a_fault_that_fifty_entries_reach_is_shown_once():
    out = text(report(*(violation(finding(), entry=f"app.Door#m{n}()") for n in range(50))))
    assert out.count("error[closed]") == 1
    named = "= 50 entries: app.Door#m0() app.Door#m1() app.Door#m2() and 47 more"
    assert named in " ".join(out.split())


def test_kinds_share_a_place_and_calls_do_not():
    findings = finding(kind="silent"), finding(), finding(fingerprint="second call")
    out = text(report(violation(*findings)))
    assert re.findall(r"error\[closed\]: (.*)", out) == ["it is forbidden"] * 2
    assert out.count("= also: it is silent") == 1


def test_what_is_set_aside_is_counted_and_not_shown():
    out = text(MIXED)
    assert out.count("error[closed]") == 1
    assert "set aside: 1 finding in the baseline, 1 finding suppressed\n" in out
    assert "no longer found: closed: app.Gone#use\n" in out


def test_inconclusive_entries_are_grouped_by_reason():
    assert text(MIXED).count("the time limit was reached") == 1
    assert "  = 2 entries: lib.Slow#a()\n               lib.Slow#b()\n" in text(MIXED)


def test_a_long_path_is_folded_around_its_events():
    steps = [step(n) for n in range(1, 500)]
    steps[250], steps[-1] = step(251, "knock"), step(499, "open", at_fault=True)
    out = text(report(violation(finding(499, prefix=tuple(steps)))))
    assert len(out.splitlines()) < 40
    assert "1. knock" in out and "2. open" in out
    assert sum(map(int, re.findall(r"\.\.\. (\d+) step", out))) + out.count("goes on") == 499


def test_without_sources_or_lines():
    out = text(report(violation(finding(None))))
    assert "--> app/Door.java, in Door#use\n" in out
    assert "| 1. open: goes on  <- not allowed\n" in out


def test_a_long_line_is_shown_whole(tmp_path):
    line = f"final Door door = {'building.' * 8}open();"
    (tmp_path / "Door.java").write_text(line)
    out = text(report(violation(finding(1, file="Door.java"))), tmp_path)
    assert f"1 | {line}\n  | {'^' * len(line)} not allowed\n  |   1. open" in out


@pytest.mark.parametrize("no_color", ["", "1"])
def test_a_terminal_gets_progress_and_colour(no_color):
    ours, theirs = pty.openpty()
    command = [*COMMAND, "check", compiled("server"), "-g", SERVER / "guidelines"]
    environment = {**os.environ, "TERM": "xterm", "NO_COLOR": no_color}
    shown = b""
    with subprocess.Popen(command, stdout=theirs, stderr=theirs, env=environment):
        os.close(theirs)
        try:
            while chunk := os.read(ours, 65536):
                shown += chunk
        except OSError:  # Linux's way to say that the other side has closed.
            pass
    os.close(ours)
    assert b"Reading classes" in shown and b"error[logged-access]" in shown
    assert bool(COLOUR.search(shown.decode())) == (not no_color)
