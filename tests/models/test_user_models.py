"""A user's model file is checked before it is used."""

import guideforce
from tests.models.harness import CASES
from tests.support import javac


def test_a_line_is_compiled_only_for_the_methods_that_it_stands_for(tmp_path):
    models = tmp_path / "scanner.model"
    models.write_text(
        "format 1\nclass java.util.Scanner\n    hasNext() = fresh\n    hasNext = some(arg0)\n"
    )
    classes = javac([CASES / "Probe.java"], tmp_path / "classes")
    report = guideforce.check(classes, CASES / "flows.toml", entries="Probe#source", models=models)
    assert [result.verdict for result in report.results] == ["adheres"]
