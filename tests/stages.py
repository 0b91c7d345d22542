"""Runs the inference on a Java class, for tests that look at what each stage has found."""

from dataclasses import replace

from guideforce.api import options
from guideforce.budgets import Budgets
from guideforce.checker.workspace import open_workspace
from tests.programs.cases import HERE
from tests.support import compile_java, javac


class Stages:
    """The class is `Main`, and has the static methods of `support.Support` at hand."""

    def __init__(self, folder, members):
        self._library = javac(
            [HERE / "library" / "support" / "Support.java"],
            folder / "library",
            "-sourcepath",
            HERE / "library",
        )
        source = f"import static support.Support.*;\npublic class Main {{{members}}}"
        self._classes = compile_java(folder, classpath=[self._library], Main=source)

    def options(self, guideline="no-leak", **changes):
        chosen = options(
            self._classes,
            HERE / "guidelines" / f"{guideline}.toml",
            self._library,
            models=HERE / "library" / "support.model",
        )
        return replace(chosen, **changes)

    def infer(self, guideline="no-leak", **budgets):
        with open_workspace(self.options(guideline, budgets=Budgets(**budgets))) as workspace:
            (job,) = workspace.jobs
            return workspace.infer(job).inference


def instances(analysis, name):
    """Those of the application's methods with this name."""
    found = (each for procedure in analysis.procedures for each in procedure.instances)
    return [each for each in found if each.method.source and each.method.ref.name == name]


def first_parameters(analysis, name):
    """The nodes of a static method's first parameter."""
    nodes = [each.first for each in instances(analysis, name)]
    assert nodes, f"{name} is not reached"
    return nodes


def names(procedures):
    return {each.head.method.ref.name for each in procedures if each.head.method.source}
