"""The files that `guideforce init` puts into a project."""

import json
from dataclasses import dataclass
from pathlib import Path

from guideforce.errors import InputError


@dataclass(frozen=True)
class NewFile:
    name: str
    text: str
    is_executable: bool = False

    def create_in(self, root: Path) -> bool:
        """False if something of this name is there already."""
        path, mode = root / self.name, 0o777 if self.is_executable else 0o666
        if path.is_symlink() or path.exists():
            return False
        try:
            path.parent.mkdir(exist_ok=True)
            path.touch(mode, exist_ok=False)
            try:
                path.write_bytes(self.text.encode())
            except BaseException:
                path.unlink()  # The next run would keep half a file.
                raise
        except OSError as error:
            where = error.filename or path
            raise InputError(f"{where}: cannot be created: {error.strerror}") from error
        return True


def new_files(version: str, source: str) -> list[NewFile]:
    wrapper = _template("guideforcew.py")
    for name, value in (("VERSION", version), ("SOURCE", source)):
        literal = json.dumps(value, ensure_ascii=False)
        wrapper = wrapper.replace(f'\n{name} = ""\n', f"\n{name} = {literal}\n")
    return [
        NewFile("guideforcew", wrapper, is_executable=True),
        NewFile("guideforcew.cmd", _template("guideforcew.cmd").replace("\n", "\r\n")),
        NewFile("guidelines/starter.toml", _template("starter.toml")),
        NewFile("guideforce.toml", _template("settings.toml")),
    ]


def pom_lines() -> str:
    return _template("pom-lines.xml")


def _template(name: str) -> str:
    return Path(__file__).with_name("templates").joinpath(name).read_text("utf-8")
