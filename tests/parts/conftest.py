from dataclasses import replace
from math import inf

import pytest

from guideforce.api import options
from guideforce.checker.parts.desk import Desk
from guideforce.inference.bounds import Bounds
from tests.parts.channels import servlet_api
from tests.programs.cases import HERE
from tests.support import javac

APART = Bounds(part_methods=1, most_overlap=inf)
"""Each entry is a part of its own."""


@pytest.fixture(scope="package")
def classpath(tmp_path_factory):
    library = javac(sorted(HERE.glob("library/*/*.java")), tmp_path_factory.mktemp("library"))
    return [library, servlet_api()]


@pytest.fixture(scope="package")
def apart(classpath):
    """Gives the options that check these classes for leaks, in parts and in one process."""

    def choose(classes, **changes):
        guideline, models = HERE / "guidelines" / "no-leak.toml", HERE / "library" / "support.model"
        chosen = options(classes, guideline, classpath, models=models)
        return replace(chosen, **{"bounds": APART, "jobs": 1} | changes)

    return choose


@pytest.fixture
def started(monkeypatch):
    """The numbers of the parts that this process has typed."""
    numbers, real = [], Desk.do

    def do(desk, task):
        if not task.heard:
            numbers.append(task.part.number)
        return real(desk, task)

    monkeypatch.setattr(Desk, "do", do)
    return numbers
