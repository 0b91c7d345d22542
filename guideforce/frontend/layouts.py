"""Which file of a folder, jar, war or Spring Boot jar is which class, and which are libraries."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from guideforce.errors import InputError
from guideforce.frontend.archives import Archive, open_archive, read_class, require_file

_MANIFEST = "META-INF/MANIFEST.MF"
_CLASS = re.compile(
    r"(?P<root>(?:WEB|BOOT)-INF/classes/)?"
    r"(?:META-INF/versions/(?P<release>[0-9]{1,9})/)?"
    r"(?P<path>(?s:.+))\.class"
)
_LIBRARY = re.compile(r"(?:WEB-INF/lib|WEB-INF/lib-provided|BOOT-INF/lib)/[^/]+\.jar")
_NO_CLASS = re.compile(r"(?:^|/)(?:module-info\.class|\._[^/]*)$")
"""A module's descriptor, or the metadata that macOS puts beside a file."""
_BOOT_LOADER = "org/springframework/boot/loader/"
_FIRST_VERSIONED_RELEASE = 9


@dataclass(frozen=True)
class ClassFile:
    name: str
    """The class that its path stands for. For an input, the file's own word counts."""
    origin: str
    read: Callable[[], bytes]


class Layout:
    def __init__(self, archive: Archive) -> None:
        self.archive = archive
        self.manifest = manifest_of(archive)
        self.libraries = list(filter(_LIBRARY.fullmatch, archive.names))
        self._is_multi_release = self.manifest.get("multi-release", "").lower() == "true"
        self._versions = self._find_versions()

    @property
    def names(self) -> Iterable[str]:
        """Of its classes."""
        return self._versions.keys()

    def find(self, name: str) -> ClassFile | None:
        """The class as the newest JVM would load it."""
        if (release := self._chosen(name)) is None:
            return None
        entry = self._versions[name][release]
        return ClassFile(name, self.archive.origin_of(entry), partial(self.archive.read, entry))

    def class_files(self) -> list[ClassFile]:
        """Raises if there are none."""
        if files := list(filter(None, map(self.find, sorted(self._versions)))):
            return files
        raise InputError(f"{self.archive.origin}: {self._why_no_classes()}")

    def unchecked(self) -> Iterator[str]:
        """Warnings about code in an input that `class_files` leaves out."""
        origin = self.archive.origin
        passed_over = {
            name: others
            for name, versions in sorted(self._versions.items())
            if (others := versions.keys() - {self._chosen(name)})
        }
        if passed_over:
            releases = sorted({release for each in passed_over.values() for release in each})
            listed = ", ".join(f"Java {release}" if release else "base" for release in releases)
            first, *more = passed_over
            why = (
                "the newest version of each class is checked"
                if self._is_multi_release
                else "no manifest says 'Multi-Release: true', so the base classes are checked"
            )
            rest = f" and {len(more)} more" if more else ""
            yield f"{origin}: {why}; these versions of {first}{rest} are not: {listed}"
        if pages := sum(name.endswith((".jsp", ".jspx")) for name in self.archive.names):
            yield (
                f"{origin}: {pages} JSP {'page is' if pages == 1 else 'pages are'} not checked;"
                " precompile pages, and give their classes as an input"
            )

    def _chosen(self, name: str) -> int | None:
        if (versions := self._versions.get(name)) is None:
            return None
        if self._is_multi_release and max(versions) >= _FIRST_VERSIONED_RELEASE:
            return max(versions)
        return 0 if 0 in versions else None

    def _find_versions(self) -> dict[str, dict[int, str]]:
        """For each class, its entry by release. The base version has the release 0."""
        matches = map(_CLASS.fullmatch, self.archive.names)
        found = [each for each in matches if each and not _NO_CLASS.search(each[0])]
        if self.libraries or any(each["root"] for each in found):
            found = [each for each in found if not each[0].startswith(_BOOT_LOADER)]
            found.sort(key=lambda each: not each["root"])
        versions: dict[str, dict[int, str]] = {}
        for each in found:
            by_release = versions.setdefault(each["path"].replace("/", "."), {})
            by_release.setdefault(int(each["release"] or 0), each[0])
        return versions

    def _why_no_classes(self) -> str:
        names = self.archive.names
        if self._versions:
            return "its classes are all in META-INF/versions; add 'Multi-Release: true' to it"
        if self.libraries:
            return "holds libraries but no classes of its own; name the jars that hold your code"
        if any(name.endswith((".java", ".kt")) for name in names):
            return "holds source files but no class files; give the compiled jar or folder"
        if any(name.endswith((".jar", ".war")) for name in names):
            return "holds jars but no class files; name the jars themselves"
        return "holds no class files; give a compiled jar or a folder of classes"


def lone_class(path: Path) -> ClassFile | None:
    if path.suffix != ".class" or path.is_dir():
        return None
    require_file(path)
    return ClassFile(path.stem, str(path), partial(read_class, path))


def class_files(path: Path, closing: ExitStack) -> list[ClassFile]:
    """The classes of an input. Raises if there are none."""
    file = lone_class(path)
    return [file] if file else Layout(open_archive(path, closing)).class_files()


def manifest_of(archive: Archive) -> dict[str, str]:
    """The main section, by names in lower case. A line that starts with a space continues."""
    manifest = archive.read(_MANIFEST) if _MANIFEST in archive.names else b""
    unfolded = re.sub(rb"\r\n?", b"\n", manifest).replace(b"\n ", b"")
    lines = unfolded.partition(b"\n\n")[0].decode("utf-8", "replace").split("\n")
    pairs = (line.partition(":") for line in lines)
    return {name.lower(): value.strip() for name, _, value in pairs}
