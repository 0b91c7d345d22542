"""The ranking of library methods, and the model file that lists them."""

import pytest

from guideforce.models.catalogue import Catalogue, add_user_file
from guideforce.names import OBJECT, STRING, MethodRef
from guideforce.report.suggestions import render_suggestions, suggestions
from tests.cli.helpers import write
from tests.report.samples import PUT, finding, possible, report, violation
from tests.support import ROOT

GET = "lib.Cache#get(java.lang.String)"


def ranking(*results):
    return [(each.method, len(each.faults)) for each in suggestions(report(*results))]


def loaded(text, folder):
    add_user_file(catalogue := Catalogue(), write(folder / "suggested.model", text))
    return catalogue


def test_faults_count_and_entries_do_not():
    popular = (violation(possible(3, GET), entry=f"A#m{n}()") for n in range(5))
    assert ranking(*popular, violation(possible(4), possible(5))) == [(PUT, 2), (GET, 1)]


def test_a_fault_counts_for_the_methods_of_all_its_paths():
    results = violation(possible(3, PUT)), violation(possible(3, GET), entry="B#b()")
    assert ranking(*results) == [(GET, 1), (PUT, 1)]


def test_what_is_traced_or_suppressed_does_not_count():
    set_aside = possible(4, status="suppressed"), possible(5, GET, status="baselined")
    assert ranking(violation(possible(3), *set_aside), violation(finding(3))) == [(GET, 1)]


def test_the_manual_shows_a_suggestion():
    block = render_suggestions(report(violation(possible(3), possible(4)))).split("\n\n")[-1]
    assert (
        block.startswith("# 2 possible faults") and block in (ROOT / "docs/reports.md").read_text()
    )


@pytest.mark.parametrize(
    "method", [PUT, "int[]#clone()", "k.Id#box-impl(int)", "A#b\n    c = clean\x1b()", "A\nB#c()"]
)
def test_unedited_it_models_nothing(method, tmp_path):
    text = render_suggestions(report(violation(possible(3, method, file="a\nb.java"))))
    assert loaded(text, tmp_path) == Catalogue()
    assert text.replace("\n", "").isprintable()


def test_an_uncommented_line_fits_its_method(tmp_path):
    refs = [
        MethodRef("lib.Cache", "put", (STRING, OBJECT), "void"),
        MethodRef("lib.Cache$View", "<init>", ("byte[]", "lib.Cache$Key"), "void"),
        MethodRef("lib.Cache", "size", (), "int"),
    ]
    text = render_suggestions(report(violation(possible(3, *map(str, refs)))))
    lines = loaded(text.replace("    # ", "    "), tmp_path).user_lines
    fitting = [r for r in refs for o, x in lines if o == r.owner and x.patterns[0].matches(r)]
    assert fitting == refs


@pytest.mark.parametrize(
    ("found", "why"),
    [
        (finding(), "the check found no possible fault"),
        (possible(unmodelled=()), "no library method is behind the 1 possible fault"),
    ],
)
def test_nothing_to_suggest(found, why, tmp_path):
    text = render_suggestions(report(violation(found)))
    assert text == f"format 1\n\n# Nothing to suggest: {why}.\n"
    assert loaded(text, tmp_path) == Catalogue()
