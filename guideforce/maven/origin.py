"""Where this GuideForce was installed from, as pip recorded it, in a form that may be committed."""

import json
from pathlib import Path
from urllib.parse import urlsplit, urlunsplit
from urllib.request import url2pathname


def source_of(direct_url: str | None, project: Path) -> str:
    """A path or a URL for pip, from the text of `direct_url.json`; empty if there is none."""
    if not direct_url:
        return ""
    record = json.loads(direct_url)
    url, vcs = record["url"], record.get("vcs_info")
    subdirectory = record.get("subdirectory", "")
    if url.startswith("file:") and not vcs:
        path = Path(url2pathname(urlsplit(url).path)).resolve()
        path = path / subdirectory if path.is_dir() else path
        return (path.relative_to(project) if path.is_relative_to(project) else path).as_posix()
    url = _without_secrets(url)
    source = f"{vcs['vcs']}+{url}@{vcs['commit_id']}" if vcs else url
    sha256 = record.get("archive_info", {}).get("hashes", {}).get("sha256")
    details = {"sha256": sha256, "subdirectory": subdirectory}
    fragment = "&".join(f"{key}={value}" for key, value in details.items() if value)
    return f"{source}#{fragment}" if fragment else source


def _without_secrets(url: str) -> str:
    """A token can stand in the query or before the host. The SSH user `git` is no secret."""
    parts = urlsplit(url)
    user, _, host = parts.netloc.rpartition("@")
    host = f"git@{host}" if user == "git" else host
    return urlunsplit((parts.scheme, host, parts.path, "", ""))
