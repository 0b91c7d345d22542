"""A bundled guideline gives no warnings, so this is the only check of its spelling."""

from zipfile import ZipFile

import pytest

from guideforce.frontend.loader import load
from guideforce.guideline.catalogue import load_guidelines
from guideforce.models.catalogue import load_catalogue
from guideforce.models.compiler import Library
from guideforce.names import MODEL_PACKAGE
from tests.catalogue.jars import all_jars

GUIDELINES = load_guidelines(["security"])
JDK_CLASSES = ("java.time.LocalDate", "java.nio.channels.FileChannel")
"""For the wildcards in the JDK, whose classes are not listed."""


@pytest.fixture(scope="module")
def class_names():
    names = set(JDK_CLASSES)
    for path in all_jars():
        with ZipFile(path) as jar:
            files = (name for name in jar.namelist() if name.endswith(".class"))
            names.update(name.removesuffix(".class").replace("/", ".") for name in files)
    return sorted(names, key=lambda name: (len(name), name))


@pytest.fixture(scope="module")
def hierarchy():
    first, *others = all_jars()
    with load([first], others, "jpype") as loader:
        library = Library(load_catalogue(), loader.hierarchy)
        for name in library.catalogue.parents:
            library.classes.type(name.removeprefix(MODEL_PACKAGE))
        yield loader.hierarchy


def exists(pattern, owners, hierarchy):
    if pattern.name is None:
        return any(map(hierarchy.exists, owners))
    return any(
        pattern.fits_name(method.ref.name) and pattern.fits_params(method.ref.params)
        for owner in owners
        for method in hierarchy.methods_of(owner)
    )


def test_every_pattern_names_a_real_method(hierarchy, class_names):
    wrong = []
    for pattern in dict.fromkeys(p for each in GUIDELINES for p in each.patterns()):
        start, star, _ = pattern.owner.partition("*")
        for prefix in ("javax.", "jakarta.") if start == "ja" else (start,):
            near = (name for name in class_names if name.startswith(prefix))
            owners = filter(pattern.fits_class, near) if star else [start]
            if not exists(pattern, owners, hierarchy):
                wrong.append(f"{pattern.where}: {pattern} in {prefix}")
    assert wrong == []


@pytest.mark.parametrize("guideline", GUIDELINES, ids=lambda each: each.name)
def test_guideline_explains_itself(cli, guideline):
    assert guideline.name == guideline.file.stem
    assert guideline.description
    assert guideline.cwe
    assert guideline.help
    assert "[examples]" in guideline.file.read_text()
    assert cli("guideline", "test", guideline.name).status == 0
