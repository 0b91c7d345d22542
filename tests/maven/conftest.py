import os
import sys
from pathlib import Path

import pytest


@pytest.fixture(autouse=True)
def environment(monkeypatch, tmp_path):
    """A wrapper finds the GuideForce under test, and has no source but what its test gives it."""
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.setenv("GUIDEFORCE_HOME", str(tmp_path / "private home"))
    monkeypatch.setenv("GUIDEFORCE_SOURCE", str(tmp_path / "no source"))
    monkeypatch.setenv("MAVEN_OPTS", f"-XX:TieredStopAtLevel=1 {os.environ.get('MAVEN_OPTS', '')}")
    monkeypatch.delenv("MAVEN_CMD_LINE_ARGS", raising=False)
