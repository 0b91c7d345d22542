"""A part is taken from the cache only while it would do the same again."""

import random
from dataclasses import replace

import pytest

from guideforce.cache.reports import cached_check
from guideforce.cache.shelf import Shelf
from guideforce.checker.checking import run_check
from guideforce.checker.parts.splitting import SCOUT
from tests.parts.channels import CHANNELS, holder, reader, servlet, writer
from tests.support import compile_java

_USED = ("static", "lambda", "session", "chain")
_TEXT = "public class Text { %s static String get() { return %s; } }"


def _sources(text):
    """Each class has this text, or a constant. The declarations are the same either way."""
    sources = {"Text": _TEXT % ("", text.replace("source", "support.Support.source"))}
    sources["Alone"] = servlet("Alone", f"source(); sink({text});")
    sources["Helped"] = servlet("Helped", "sink(Text.get());")
    sources["Task"] = "public class Task { public void run() {} }"
    run = 'Object task = request.getAttribute("task"); ((Task) task).run();'
    sources["Runner"] = servlet("Runner", run)
    for n, channel in enumerate(CHANNELS[name] for name in _USED):
        sources[f"Held{n}"] = holder(f"Held{n}", channel)
        sources[f"Read{n}"] = reader(f"Read{n}", channel, f"Held{n}")
        sources[f"Write{n}"] = writer(f"Write{n}", channel, f"Held{n}", text)
    return sources


@pytest.fixture(scope="module")
def versions(tmp_path_factory, classpath):
    """The class files of a safe and of a leaking program; the second has a further subclass."""
    bad = "support.Support.sink(support.Support.source());"
    subclass = f"public class Bad extends Task {{ public void run() {{ {bad} }} }}"
    return [
        {
            file.name: file.read_bytes()
            for file in compile_java(
                tmp_path_factory.mktemp("version"), classpath=classpath, **sources
            ).iterdir()
        }
        for sources in (_sources('"safe"'), _sources("source()") | {"Bad": subclass})
    ]


class Project:
    def __init__(self, folder, versions, options, started):
        self.options = options
        self._folder, self._versions, self._started = folder, versions, started
        for name, content in versions[0].items():
            (folder / name).write_bytes(content)

    def flip(self, name):
        """To its other version, or out of the program."""
        file = self._folder / f"{name}.class"
        safe, leaking = (version.get(file.name) for version in self._versions)
        content = safe if file.exists() and file.read_bytes() == leaking else leaking
        file.write_bytes(content) if content else file.unlink()

    def check(self):
        """The classes of the entries that violate, and how many parts were typed."""
        fresh = run_check(self.options)
        self._started.clear()
        report = cached_check(self.options)
        assert report == fresh
        names = {r.entry.partition("#")[0] for r in report.results if r.verdict != "adheres"}
        return names, len(set(self._started) - {SCOUT})


@pytest.fixture
def project(tmp_path, versions, apart, started, monkeypatch):
    monkeypatch.setattr("guideforce.cache.keys._tool", lambda: ())
    return Project(tmp_path, versions, apart(tmp_path), started)


def test_an_edit_costs_the_parts_that_it_bears_on(project):
    assert project.check() == (set(), 11)
    project.flip("Alone")
    assert project.check() == ({"Alone"}, 1)
    project.flip("Text")
    assert project.check() == ({"Alone", "Helped"}, 1)
    project.flip("Write0")
    assert project.check() == ({"Alone", "Helped", "Read0"}, 2)


def test_a_leak_that_is_mended_leaves_no_trace_in_the_part_that_read_it(project):
    project.flip("Write0")
    assert project.check()[0] == {"Read0"}
    project.flip("Write0")
    assert project.check() == (set(), 2)


def test_a_new_subclass_elsewhere_is_seen(project):
    assert project.check()[0] == set()
    project.flip("Bad")
    assert project.check()[0] == {"Runner"}


def test_cached_and_fresh_reports_are_the_same_after_random_edits(project):
    names = ["Alone", "Text", "Bad", *(f"Write{n}" for n in range(len(_USED)))]
    seen = set()
    for name in random.Random(1).choices(names, k=20):
        project.flip(name)
        seen.add(frozenset(project.check()[0]))
    assert len(seen) > 10


def test_a_class_that_appears_on_the_class_path_is_seen(project, tmp_path_factory, classpath):
    library, *others = classpath
    later = tmp_path_factory.mktemp("later") / "library"
    project.options = replace(project.options, classpath=(later, *others))
    later.mkdir()
    everything = project.check()[1]
    (later / "support").symlink_to(library / "support")
    assert project.check()[1] == everything


@pytest.mark.parametrize("content", [b"", b"[1]", b"\xff"])
def test_a_damaged_record_is_made_again(project, monkeypatch, content):
    with monkeypatch.context() as patch:
        put = Shelf.put
        patch.setattr(Shelf, "put", lambda shelf, key, _: put(shelf, key, content))
        project.check()
    project.flip("Alone")
    assert project.check() == ({"Alone"}, 11)


def test_a_part_that_ran_out_of_time_is_not_kept(project, cache):
    report = cached_check(replace(project.options, timeout=1e-9))
    assert {result.verdict for result in report.results} == {"inconclusive"}
    assert not cache.exists()
