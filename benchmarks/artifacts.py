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
<groupId>guideforce</groupId><artifactId>jars</artifactId><version>1</version>
<build><plugins><plugin><artifactId>maven-dependency-plugin</artifactId><version>3.6.1</version>
<configuration><artifactItems>{}</artifactItems></configuration>
</plugin></plugins></build></project>"""


def maven_jar(coordinates: str) -> Path:
    """For `group:artifact:version`, or `group:artifact:version:jar:classifier`."""
    return maven_jars([coordinates])[0]


def maven_jars(several: Collection[str]) -> list[Path]:
    """Starts Maven at most once."""
    if missing := [each for each in dict.fromkeys(several) if not _file(each).exists()]:
        _FOLDER.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=_FOLDER) as folder:
            Path(folder, "pom.xml").write_text(_POM.format("".join(map(_item, missing))))
            command = ["mvn", "-B", "-q", _COPY, f"-DoutputDirectory={folder}"]
            subprocess.run(command, cwd=folder, stdout=STANDARD_ERROR, check=True)
            for jar in map(_file, missing):
                Path(folder, jar.name).replace(jar)
    return list(map(_file, several))


def _file(coordinates: str) -> Path:
    _, artifact, version, *rest = coordinates.split(":")
    return _FOLDER / f"{'-'.join([artifact, version, *rest[1:]])}.jar"


def _item(coordinates: str) -> str:
    values = zip(_TAGS, coordinates.split(":"), strict=False)
    elements = "".join(f"<{tag}>{text}</{tag}>" for tag, text in values)
    return f"<artifactItem>{elements}</artifactItem>"
