"""A cached report is the fresh one, whatever changes."""

import os
import random
import subprocess
import sys

import pytest

from guideforce import check
from guideforce.cache import keys, snapshot
from guideforce.checker import checking
from guideforce.frontend.java import java_home
from tests.cli.helpers import CLOSED, verdicts, write_jar

REAL_TOOL = keys._tool
MODELS = ("", "class Lib\n  help = nothing\n")


def manifest(names):
    return {"META-INF/MANIFEST.MF": f"Class-Path: {names}\n"}


def test_cached_and_fresh_reports_are_the_same_after_random_edits(project, built):
    folder, rng = project.folder, random.Random(1)
    library = {"Lib.class": built["Lib"]}

    def one_of(name, *contents):
        """Gives the file the next of its contents, where None is no file. Its time stays."""
        turns = []

        def edit():
            turns.append(None)
            content = contents[len(turns) % len(contents)]
            project.remove(name)
            if isinstance(content, dict):
                write_jar(folder / name, content)
            elif content is not None:
                project.put(name, content)
            if content is not None:
                os.utime(folder / name, (1, 1))

        return edit

    edits = [
        one_of("app/far/away/Bad.class", None, built["Bad"]),
        one_of("app/Task.class", built["Task"], built["Task2"], built["Task"][:40]),
        one_of("app/page.jsp", None, "<p>"),
        one_of("app/WEB-INF/lib/x.jar", None, b"damaged"),
        one_of("app/META-INF/MANIFEST.MF", None, "Class-Path: named.jar\n"),
        one_of("named.jar", None, manifest("further.jar"), library),
        one_of("further.jar", None, library),
        one_of("lib/Lib.class", None, built["Lib"], b"damaged"),
        one_of("base.toml", CLOSED, CLOSED.replace('["shut"]', '["shut", "ajar"]')),
        one_of("lib.model", *MODELS),
    ]
    project.put("lib.model", MODELS[0])
    options = ("-cp", folder / "lib", "--models", folder / "lib.model")
    seen = set()
    for edit in [*rng.sample(edits, len(edits)), *rng.choices(edits, k=14)]:
        edit()
        fresh = project.check(*options, "--no-cache")
        assert fresh.status in (0, 1, 3), fresh.err
        assert project.check(*options) == fresh
        analyses = project.analyses
        assert (project.check(*options), project.analyses) == (fresh, analyses)
        seen.add(fresh)
    assert len(seen) > 10


def test_a_new_subclass_elsewhere_changes_the_verdict(project, built):
    assert verdicts(project.check())["use"] == "adheres"
    project.put("app/other/Bad.class", built["Bad"])
    assert verdicts(project.check())["use"] == "violates"
    project.remove("app/other")
    assert project.is_cached()


def test_a_jar_that_a_manifest_names_may_appear_later(project, built):
    first = write_jar(project.folder / "first.jar", manifest("second.jar"))
    write_jar(project.folder / "second.jar", manifest("third.jar first.jar"))
    assert "missing" in project.check("-cp", first).err
    assert project.is_cached("-cp", first)
    write_jar(project.folder / "third.jar", {"Lib.class": built["Lib"]})
    assert "missing" not in project.check("-cp", first).err


def test_links_are_followed_and_may_go_round(project, built):
    project.put("elsewhere/readme", "")
    (project.folder / "app" / "link").symlink_to(project.folder / "elsewhere")
    (project.folder / "elsewhere" / "back").symlink_to(project.folder / "app")
    assert not project.is_cached() and project.is_cached()
    project.put("elsewhere/Bad.class", built["Bad"])
    assert verdicts(project.check())["use"] == "violates"


def test_a_rebuild_with_the_same_bytes_is_no_change(project, built):
    project.check()
    project.remove("app/Use.class")
    project.put("app/Use.class", built["Use"])
    assert project.is_cached()
    assert project.is_cached("-f", "sarif")
    assert not project.is_cached("-e", "Task#run")


def test_the_tool_and_the_jdk_are_in_the_key(project, monkeypatch):
    code = project.put("tool/models/a.model", "one")
    monkeypatch.setattr(keys, "_PACKAGE", project.folder / "tool")
    monkeypatch.setattr(keys, "_tool", REAL_TOOL)
    assert not project.is_cached() and not project.is_cached()  # It is newer than this process.
    monkeypatch.setattr(keys, "_IMPORTED", 1 << 63)
    release = project.put("jdk/release", (java_home() / "release").read_bytes())
    modules = project.put("jdk/lib/modules", "")
    monkeypatch.setattr(keys, "java_home", lambda: release.parent)
    for change in (
        lambda: code.write_text("two"),
        lambda: release.write_text("other"),
        lambda: modules.write_text("other"),
        lambda: monkeypatch.setattr(keys, "version", lambda name: "99"),
        lambda: monkeypatch.setenv("JDK_JAVA_OPTIONS", "-Xss1m"),
    ):
        change()
        assert not project.is_cached() and project.is_cached()


def test_an_edit_that_is_undone_during_the_analysis_is_not_stored(project, built, monkeypatch):
    real = checking.run_check

    def disturbed(options):
        project.put("app/Bad.class", built["Bad"])
        report = real(options)
        project.remove("app/Bad.class")
        return report

    with monkeypatch.context() as patch:
        patch.setattr(checking, "run_check", disturbed)
        assert verdicts(project.check())["use"] == "violates"
    assert verdicts(project.check())["use"] == "adheres"


def test_a_report_cut_short_is_not_stored(project):
    assert project.check("--timeout", "1e-9").status == 3
    assert not project.is_cached("--timeout", "1e-9")
    assert not project.is_cached("--timeout", "100") and project.is_cached("--timeout", "100")


def test_reports_are_stored_before_the_baseline_marks_them(project, built):
    project.put("app/Bad.class", built["Bad"])
    baseline = project.folder / "baseline.json"
    assert project.check("--write-baseline", baseline).status == 0
    assert project.check().status == 1
    assert project.check("--baseline", baseline).status == 0
    assert project.analyses == 1


def test_no_cache_and_the_api_leave_it_alone(project, cache):
    project.check("--no-cache")
    arguments = project.folder / "app", project.folder / "top.toml"
    fresh = check(*arguments)
    assert not cache.exists()
    assert check(*arguments, use_cache=True) == check(*arguments, use_cache=True) == fresh
    assert project.analyses == 3
    assert not project.is_cached("--no-cache")


def test_too_much_to_read_is_checked_without_the_cache(project, cache, monkeypatch):
    monkeypatch.setattr(snapshot, "MOST_FILES", 2)
    assert verdicts(project.check())["use"] == "adheres"
    assert not cache.exists()


LISTING = """
import sys
from guideforce.cli.main import run
status = run(sys.argv[1:])
print(*sys.modules, file=sys.stderr)
sys.exit(status)
"""


def _start(*arguments):
    command = [sys.executable, "-c", LISTING, *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)


def test_two_runs_at_once_then_one_without_jvm_or_analysis(project):
    both = [_start(*project.arguments), _start(*project.arguments)]
    (first, _), (second, _) = (each.communicate() for each in both)
    third, modules = _start(*project.arguments).communicate()
    assert first == second == third != ""
    heavy = ("jpype", "py4j", "guideforce.link", "guideforce.translate", "guideforce.witness")
    assert not {*heavy, "guideforce.inference.engine"} & set(modules.split())


@pytest.mark.parametrize("arguments", [["--help"], ["check", "--help"]])
def test_help_imports_nothing_heavy(arguments):
    _, modules = _start(*arguments).communicate()
    assert not {"lark", "msgspec", "rich", "jinja2", "guideforce.api"} & set(modules.split())
