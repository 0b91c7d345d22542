"""The real programs. Maven fetches the jars; the user names compiled copies of the others."""

from argparse import Namespace
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

from benchmarks.artifacts import maven_jar, maven_jars, with_dependencies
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
_JSP = "javax.servlet.jsp:javax.servlet.jsp-api:2.3.3"
APPLICATIONS = {
    "jspwiki": (
        "org.apache.jspwiki:jspwiki-main:2.11.0",
        "javax.servlet:javax.servlet-api:3.1.0",
        _JSP,
    ),
    "javamelody": (
        "net.bull.javamelody:javamelody-core:2.2.0",
        "jakarta.servlet:jakarta.servlet-api:6.0.0",
    ),
    "spring-cloud-config": ("org.springframework.cloud:spring-cloud-config-server:2.1.1.RELEASE",),
    "activemq": ("org.apache.activemq:activemq-web:5.18.3", _JSP),
}
"""Each input, and what its container provides. Their dependencies are the class path."""
_CONSOLE = "org.apache.activemq:activemq-web-console:5.18.3:war"
SUITES = {
    "securibench": "securibench",
    "owasp": "owasp",
    "owasp-crypto": "owasp",
    "webgoat": "webgoat",
}
"""The option that each of these rows needs."""
SUBJECTS = (*SUITES, *APPLICATIONS, "h2", "tomcat", *(f"{name}-resources" for name in _JARS))


def subject(name: str, given: Namespace) -> Subject:
    if name == "securibench":
        classpath = _absolute(given.securibench_classpath)
        return Subject(given.securibench, classpath, ["-g", name], score=scores.securibench)
    if name == "webgoat":
        classpath = _absolute(given.webgoat_classpath)
        return Subject(given.webgoat, classpath, ["-g", "injection"], score=scores.webgoat)
    if name in APPLICATIONS:
        jar, *libraries = with_dependencies(*APPLICATIONS[name])
        if name == "activemq":
            jar, libraries = _console(jar, libraries)
        return Subject(jar, libraries, ["-g", "injection"])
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


def _console(web: Path, libraries: list[Path]) -> tuple[Path, list[Path]]:
    """The war's classes with those of its own jar. In a war, the peer checks every jar."""
    war = maven_jar(_CONSOLE)
    folder = war.with_suffix("")
    if not folder.exists():
        with (
            TemporaryDirectory(dir=war.parent) as scratch,
            ZipFile(war) as outer,
            ZipFile(web) as own,
        ):
            outer.extractall(scratch)
            own.extractall(Path(scratch, "WEB-INF", "classes"))
            Path(scratch, "WEB-INF").replace(folder)
    packed = {jar.name: jar for jar in sorted(folder.glob("lib/*.jar")) if jar.name != web.name}
    return folder / "classes", [*packed.values(), *(j for j in libraries if j.name not in packed)]


def _absolute(classpath: list[str]) -> list[Path]:
    return [path.absolute() for path in expand(classpath)]
