import json
import os
from pathlib import Path

import pytest

from guideforce.maven.origin import source_of
from guideforce.maven.scaffold import pom_lines
from guideforce.settings.reader import read_settings
from tests.cli.helpers import write
from tests.support import ROOT, compile_java

GIT = {"vcs_info": {"vcs": "git", "commit_id": "abc123", "requested_revision": "main"}}


def test_init_writes_four_files_and_prints_the_lines(cli, tmp_path):
    status, out, _ = cli("init", tmp_path)
    assert (status, out.strip()) == (0, pom_lines().strip())
    written = {p.relative_to(tmp_path).as_posix() for p in tmp_path.rglob("*") if p.is_file()}
    assert written == {
        "guideforcew",
        "guideforcew.cmd",
        "guideforce.toml",
        "guidelines/starter.toml",
    }
    assert os.access(tmp_path / "guideforcew", os.X_OK)
    batch = (tmp_path / "guideforcew.cmd").read_bytes()
    assert batch.count(b"\r\n") == batch.count(b"\n")


def test_a_new_project_fails_only_on_traced_findings(cli, tmp_path):
    cli("init", tmp_path)
    assert read_settings(tmp_path / "guideforce.toml").fail_on == "traced"


def test_init_overwrites_nothing(cli, tmp_path):
    write(tmp_path / "guideforce.toml", "mine")
    (tmp_path / "guideforcew").symlink_to("elsewhere")
    status, _, err = cli("init", tmp_path)
    assert status == 0 and err.count("kept:") == err.count("wrote:") == 2
    assert (tmp_path / "guideforce.toml").read_text() == "mine"
    assert not (tmp_path / "elsewhere").exists()


def test_init_needs_a_folder_it_can_write_to(cli, tmp_path):
    assert cli("init", tmp_path / "missing").status == 2
    write(tmp_path / "guidelines", "a file")
    status, _, err = cli("init", tmp_path)
    assert status == 2 and "guidelines: cannot be created" in err


def test_the_starter_guideline_finds_what_it_describes(cli, tmp_path):
    cli("init", tmp_path)
    starter = tmp_path / "guidelines/starter.toml"
    assert cli("guideline", "test", starter).status == 0
    api = ROOT / "guideforce/data/lib/jakarta.servlet-api-4.0.4.jar"
    upload = """public class Upload {
        public Object read(javax.servlet.ServletRequest request) throws Exception {
            return new java.io.ObjectInputStream(request.getInputStream()).readObject();
        } }"""
    classes = compile_java(tmp_path, classpath=[api], Upload=upload)
    status, out, err = cli("check", classes, "-cp", api, "-g", starter)
    assert (status, err) == (1, "") and "safe-deserialisation" in out


def test_the_manual_shows_the_lines_that_init_prints():
    assert pom_lines() in (ROOT / "docs/maven.md").read_text()


@pytest.mark.parametrize(
    ("record", "source"),
    [
        (None, ""),
        ({"url": "file:///my%20wheels/g.whl", "archive_info": {}}, "/my wheels/g.whl"),
        ({"url": "file:///project/tools/g.whl", "archive_info": {}}, "tools/g.whl"),
        ({"url": "file:///checkout", "dir_info": {"editable": True}}, "/checkout"),
        ({"url": "https://me:secret@example.org/g", **GIT}, "git+https://example.org/g@abc123"),
        ({"url": "https://token@example.org/g", **GIT}, "git+https://example.org/g@abc123"),
        ({"url": "ssh://git@example.org/g", **GIT}, "git+ssh://git@example.org/g@abc123"),
        (
            {"url": "file:///repo", "subdirectory": "g", **GIT},
            "git+file:///repo@abc123#subdirectory=g",
        ),
        (
            {"url": "https://example.org/g.whl?key=1", "archive_info": {"hashes": {"sha256": "f"}}},
            "https://example.org/g.whl#sha256=f",
        ),
    ],
)
def test_the_recorded_source(record, source):
    assert source_of(record and json.dumps(record), Path("/project")) == source
