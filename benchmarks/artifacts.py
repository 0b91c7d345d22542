"""Real jars, fetched by Maven into `build/jars`."""

import subprocess
import tempfile
from collections.abc import Collection
from pathlib import Path

STANDARD_ERROR = 2
"""Even a quiet Maven prints colour codes, which must stay out of the tables."""

_FOLDER = Path(__file__).parent.parent / "build" / "jars"
_COPY = "org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy"
_TAGS = ("groupId", "artifactId", "version", "type", "classifier")
_POM = """<project><modelVersion>4.0.0</modelVersion>
<groupId>guideforce</groupId><artifactId>jars</artifactId><version>1</version>{}</project>"""
_ITEMS = """<build><plugins><plugin>
<artifactId>maven-dependency-plugin</artifactId><version>3.6.1</version>
<configuration><artifactItems>{}</artifactItems></configuration>
</plugin></plugins></build>"""


def maven_jar(coordinates: str) -> Path:
    """For `group:artifact:version`, which may go on with `:type` or `:type:classifier`."""
    return maven_jars([coordinates])[0]


def maven_jars(several: Collection[str]) -> list[Path]:
    """Starts Maven at most once."""
    if missing := [each for each in dict.fromkeys(several) if not _file(each).exists()]:
        _FOLDER.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=_FOLDER) as folder:
            items = _ITEMS.format(_elements("artifactItem", missing))
            _maven(folder, items, _COPY, f"-DoutputDirectory={folder}")
            for jar in map(_file, missing):
                Path(folder, jar.name).replace(jar)
    return list(map(_file, several))


def with_dependencies(first: str, *others: str) -> list[Path]:
    """The artifacts and all that they need at run time. The first one's jar is first."""
    folder = _file(first).with_suffix("")
    if not folder.exists():
        _FOLDER.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=_FOLDER) as scratch:
            listed = f"<dependencies>{_elements('dependency', [first, *others])}</dependencies>"
            fetched = Path(scratch, "lib")
            options = "-DincludeScope=runtime", f"-DoutputDirectory={fetched}"
            _maven(scratch, listed, f"{_COPY}-dependencies", *options)
            fetched.replace(folder)
    return sorted(folder.glob("*.jar"), key=lambda jar: (jar.name != _file(first).name, jar))


def _maven(folder: str, project: str, *arguments: str) -> None:
    Path(folder, "pom.xml").write_text(_POM.format(project))
    subprocess.run(["mvn", "-B", "-q", *arguments], cwd=folder, stdout=STANDARD_ERROR, check=True)


def _file(coordinates: str) -> Path:
    _, artifact, version, *rest = coordinates.split(":")
    return _FOLDER / f"{'-'.join([artifact, version, *rest[1:]])}.{rest[0] if rest else 'jar'}"


def _elements(name: str, several: Collection[str]) -> str:
    def inside(coordinates: str) -> str:
        values = zip(_TAGS, coordinates.split(":"), strict=False)
        return "".join(f"<{tag}>{text}</{tag}>" for tag, text in values)

    return "".join(f"<{name}>{inside(each)}</{name}>" for each in several)
