"""The real programs. Maven fetches the jars; the user names compiled copies of the two suites."""

from argparse import Namespace
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from benchmarks.artifacts import maven_jars
from benchmarks.bench import scores
from benchmarks.bench.comparing import Subject
from guideforce.frontend.classpath import expand
from guideforce.frontend.layouts import class_files

_JARS = {
    "h2": ("com.h2database:h2:2.3.232",),
    "tomcat": (
        "org.apache.tomcat.embed:tomcat-embed-core:10.1.34",
        "org.apache.tomcat:tomcat-annotations-api:10.1.34",
    ),
    "guava": ("com.google.guava:guava:33.3.1-jre", "com.google.guava:failureaccess:1.0.2"),
}
"""Each input, and then its class path."""
SUITES = {"securibench": "securibench", "owasp": "owasp", "owasp-crypto": "owasp"}
"""The option that each of these rows needs."""
SUBJECTS = (*SUITES, "h2", "tomcat", *(f"{name}-resources" for name in _JARS))


def subject(name: str, given: Namespace) -> Subject:
    if name == "securibench":
        classpath = _absolute(given.securibench_classpath)
        return Subject(given.securibench, classpath, ["-g", name], score=scores.securibench)
    if name in SUITES:
        with ExitStack() as stack:
            classes = [file.name for file in class_files(given.owasp, stack)]
        is_taint = name == "owasp"
        group, categories = ("injection", scores.TAINT) if is_taint else ("crypto", scores.CRYPTO)
        score = partial(scores.owasp, given.owasp_key, classes, categories)
        classpath = _absolute(given.owasp_classpath)
        return Subject(given.owasp, classpath, ["-g", group], has_peer=is_taint, score=score)
    program, _, group = name.partition("-")
    jar, *libraries = maven_jars(_JARS[program])
    if group:
        # The other two have a main method, so their public methods are not entries by default.
        entries = [] if program == "guava" else ["-e", "*#*", "-e", "*#<init>"]
        return Subject(jar, libraries, ["-g", group, *entries], has_peer=False)
    return Subject(jar, libraries, ["-g", "injection"])


def _absolute(classpath: list[str]) -> list[Path]:
    return [path.absolute() for path in expand(classpath)]
