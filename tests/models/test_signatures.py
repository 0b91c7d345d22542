"""Every bundled model names real classes and methods, and compiles for each that it covers."""

import re
from collections import Counter
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

import guideforce.models
from benchmarks.artifacts import maven_jars
from guideforce.errors import InputError
from guideforce.fj import syntax as fj
from guideforce.fj import walking
from guideforce.frontend.loader import load
from guideforce.jimple.classes import PROTECTED, PUBLIC, MethodInfo
from guideforce.models.catalogue import INTERNAL, load_catalogue
from guideforce.models.compiler import Library
from guideforce.models.default import CALLBACK
from guideforce.models.scope import HELPERS
from guideforce.names import MODEL_PACKAGE, OBJECT, MethodRef
from tests.support import jdk

FILES = sorted(Path(guideforce.models.__file__).with_name("library").glob("*.model"))
JARS = (
    "javax.servlet:javax.servlet-api:4.0.1",
    "jakarta.servlet:jakarta.servlet-api:6.0.0",
    "org.slf4j:slf4j-api:2.0.16",
    "commons-logging:commons-logging:1.2",
    "ch.qos.reload4j:reload4j:1.2.25",
    "org.apache.logging.log4j:log4j-api:2.24.1",
    "commons-codec:commons-codec:1.17.1",
    "commons-lang:commons-lang:2.6",
    "org.apache.commons:commons-lang3:3.17.0",
    "org.apache.commons:commons-text:1.12.0",
    "org.owasp.encoder:encoder:1.3.1",
    "org.owasp.esapi:esapi:2.5.5.0",
    "org.springframework:spring-jdbc:5.3.39",
    "org.springframework:spring-web:5.3.39",
    "org.springframework:spring-core:5.3.39",
    "org.springframework:spring-webmvc:5.3.39",
    "org.springframework:spring-beans:5.3.39",
    "org.springframework:spring-context:5.3.39",
    "org.springframework.data:spring-data-commons:3.3.5",
    "org.springframework.data:spring-data-jpa:3.3.5",
    "org.mybatis:mybatis:3.5.16",
    "com.fasterxml.jackson.core:jackson-core:2.17.2",
    "com.fasterxml.jackson.core:jackson-databind:2.17.2",
    "tools.jackson.core:jackson-core:3.1.4",
    "tools.jackson.core:jackson-databind:3.1.4",
    "com.google.code.gson:gson:2.11.0",
    "com.auth0:java-jwt:4.6.0",
    "io.jsonwebtoken:jjwt-api:0.12.6",
    "javax.ws.rs:javax.ws.rs-api:2.1.1",
    "jakarta.ws.rs:jakarta.ws.rs-api:3.1.0",
    "javax.persistence:javax.persistence-api:2.2",
    "jakarta.persistence:jakarta.persistence-api:3.1.0",
    "org.hibernate:hibernate-core:5.6.15.Final",
    "org.apache.httpcomponents:httpclient:4.5.14",
    "org.apache.httpcomponents:httpcore:4.4.16",
    "org.apache.httpcomponents.client5:httpclient5:5.4.1",
    "com.squareup.okhttp3:okhttp:3.14.9",
    "com.google.guava:guava:33.3.1-jre",
    "commons-io:commons-io:2.17.0",
    "org.jetbrains.kotlin:kotlin-stdlib:2.0.21",
)


@pytest.fixture(scope="module")
def hierarchy():
    """Loaded in a JVM of its own, since other tests may have started one of an older release."""
    first, *others = maven_jars(JARS)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("JAVA_HOME", str(jdk(25)))
        with load([first], others, "py4j") as loader:
            yield loader.hierarchy


@pytest.fixture(scope="module")
def library(hierarchy):
    """A bundled line is passed over where it does not fit. Here that is a mistake."""
    catalogue = load_catalogue()
    strict = cache(lambda line: replace(line, is_bundled=False))
    catalogue.classes = {name: [*map(strict, lines)] for name, lines in catalogue.classes.items()}
    return Library(catalogue, hierarchy)


def headers_in(file, library):
    """The classes that each of the file's lines stands under."""
    headers = {}
    for name, lines in library.catalogue.classes.items():
        for line in lines:
            if line.text.file == file:
                headers.setdefault(line, []).append(name)
    return headers


def methods_of(name, library, hierarchy):
    """Those that a program can call. No static call names a class that only the models have."""
    is_model = name.startswith(MODEL_PACKAGE)
    if is_model:
        library.classes.type(name.removeprefix(MODEL_PACKAGE))
    visible = (each for each in hierarchy.methods_of(name) if each.access & (PUBLIC | PROTECTED))
    return [each for each in visible if not (is_model and each.is_static)]


def internal_method(name, pattern):
    """One that only the models have, so that its pattern is all that declares it."""
    params = (OBJECT,) * len(pattern.params or ())
    return MethodInfo(MethodRef(name, pattern.name, params, OBJECT), PUBLIC)


def faults_of(method, library, hierarchy):
    """The calls whose target does not exist."""
    for ref in (term.method for term in walking.terms_of(method) if isinstance(term, fj.Call)):
        if ref.name.startswith(INTERNAL):
            lines = (line for each in library.catalogue.classes.values() for line in each)
            exists = any(pattern.matches(ref) for line in lines for pattern in line.patterns)
        else:
            is_own = ref == CALLBACK or ref.owner.startswith(MODEL_PACKAGE)
            exists = is_own or hierarchy.resolve_method(ref)
        if not exists:
            yield f"the model of {method.ref} calls {ref}, which does not exist"


def test_classes_exist(library, hierarchy):
    named = {*library.catalogue.classes, *library.catalogue.immutable}
    real = (name for name in named if not name.startswith(MODEL_PACKAGE))
    assert sorted(name for name in real if not hierarchy.exists(name)) == []


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.name)
def test_lines_match_real_methods_and_compile(file, library, hierarchy):
    faults = []
    for line, names in headers_in(file, library).items():
        where = f"{file.name}:{line.text.line}"
        methods = [(name, m) for name in names for m in methods_of(name, library, hierarchy)]
        covered = {}
        for pattern in line.patterns:
            matched = [(name, method) for name, method in methods if pattern.matches(method.ref)]
            if pattern.name.startswith(INTERNAL):
                covered[pattern] = internal_method(names[0], pattern)
            elif not matched:
                faults.append(f"{where}: no method fits {pattern.name} {pattern.params or ''}")
            for name, method in matched:
                if library.find([name], method.ref) is line:
                    covered[len(method.ref.params), method.is_static, method.ref.returns] = method
        try:
            for method in covered.values():
                faults += faults_of(library.compile(line, method), library, hierarchy)
        except InputError as error:
            faults.append(str(error))
    assert not faults, "\n".join(faults)


def test_helpers_compile(library, hierarchy):
    for name, helper in library.catalogue.helpers.items():
        ref = MethodRef(HELPERS, name, (OBJECT,) * len(helper.params), OBJECT)
        assert list(faults_of(library.helper(ref), library, hierarchy)) == []


def test_no_name_is_declared_twice():
    """Names are global, so the later declaration would silently replace the earlier one."""
    declaration = re.compile(r"^(shape|helper|field|model) ([\w$.#]+)", re.MULTILINE)
    counts = Counter(each for file in FILES for each in declaration.findall(file.read_text()))
    assert [each for each, count in counts.items() if count > 1] == []


def test_no_shape_hides_a_parameter(library):
    params = {name for helper in library.catalogue.helpers.values() for name in helper.params}
    assert params.isdisjoint(library.catalogue.shapes)


def test_real_fields_exist(library, hierarchy):
    for declared in library.catalogue.real_fields:
        owner, _, name = declared.partition("#")
        assert name in [field.name for field in hierarchy.get(owner).fields], declared
