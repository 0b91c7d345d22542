"""Real jars, fetched by Maven into `build/jars`."""

import subprocess
import tempfile
from pathlib import Path

STANDARD_ERROR = 2
"""Even a quiet Maven prints colour codes, which must stay out of the tables."""

_FOLDER = Path(__file__).parent.parent / "build" / "jars"
_COPY = "org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy"


def maven_jar(coordinates: str) -> Path:
    """For `group:artifact:version`, or `group:artifact:version:jar:classifier`."""
    _, artifact, version, *rest = coordinates.split(":")
    jar = _FOLDER / f"{'-'.join([artifact, version, *rest[1:]])}.jar"
    if not jar.exists():
        _FOLDER.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=_FOLDER) as folder:
            options = [f"-Dartifact={coordinates}", f"-DoutputDirectory={folder}"]
            command = ["mvn", "-B", "-q", _COPY, *options]
            subprocess.run(command, cwd=folder, stdout=STANDARD_ERROR, check=True)
            Path(folder, jar.name).replace(jar)
    return jar
