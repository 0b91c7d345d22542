"""The options of the Maven build that called GuideForce, so that both see the same project."""

import os
import re
from pathlib import Path

_OPTION = re.compile(r"(--[\w-]+|-gs|-gt|-nsu|-[DPost])[= ]?(.*)", re.DOTALL)
_SWITCHES = {"-o", "--offline", "-nsu", "--no-snapshot-updates"}
_FILES = {
    *("-s", "--settings", "-gs", "--global-settings"),
    *("-t", "--toolchains", "-gt", "--global-toolchains"),
}
_REPOSITORY = "maven.repo.local="


def outer_options() -> list[str]:
    """Profiles, properties, settings and offline mode; not goals, nor the choice of modules."""
    line = os.environ.get("MAVEN_CMD_LINE_ARGS", "")
    start = Path(os.environ.get("GUIDEFORCE_MAVEN_CWD", "")).absolute()
    options: list[str] = []
    for piece in re.split(r"\s+(?=-)", line.replace('"', "")):
        if not (option := _OPTION.fullmatch(piece)):
            continue
        name, words = option[1], option[2].split()
        if name in _SWITCHES:
            options.append(name)
        elif not words:
            continue
        elif name in _FILES:
            options += [name, _path(start, words)]
        elif name in ("-P", "--activate-profiles"):
            options.append(f"-P{words[0]}")
        elif name in ("-D", "--define") and words[0].startswith(_REPOSITORY):
            words[0] = words[0].removeprefix(_REPOSITORY)
            options.append(f"-D{_REPOSITORY}{_path(start, words)}")
        elif name in ("-D", "--define"):
            options.append(f"-D{words[0]}")
    return options


def _path(start: Path, words: list[str]) -> str:
    """Maven joins its arguments with spaces, so only the disk can tell where a path ends."""
    paths = [start / " ".join(words[:end]) for end in range(len(words), 0, -1)]
    return str(next((path for path in paths if os.path.lexists(path)), paths[-1]))
