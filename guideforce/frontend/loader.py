"""Declarations for all inputs at once; bodies and library classes when they are asked for."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

import msgspec

from guideforce.errors import InputError
from guideforce.frontend.archives import ClassFile, class_files, why_no_classes
from guideforce.frontend.bridge import Bridge, BridgeName, connect
from guideforce.jimple.classes import ClassInfo, MethodInfo
from guideforce.jimple.hierarchy import Hierarchy
from guideforce.jimple.syntax import Body, Failure, Tagged
from guideforce.names import MethodRef

_MAGIC = b"\xca\xfe\xba\xbe"


class Bodies(Tagged, frozen=True):
    methods: tuple[Body | Failure | None, ...]


_HEADERS = msgspec.json.Decoder(list[ClassInfo | Failure | None])
_BODIES = msgspec.json.Decoder(list[Bodies | Failure])


@contextmanager
def load(
    inputs: Sequence[Path], classpath: Sequence[Path] = (), bridge: BridgeName = "jpype"
) -> Iterator["Loader"]:
    with ExitStack() as stack:
        files: list[ClassFile] = []
        for path in inputs:
            if not (found := class_files(path, stack)):
                raise InputError(why_no_classes(path))
            files += found
        libraries = [file for path in classpath for file in class_files(path, stack)]
        yield Loader(stack.enter_context(closing(connect(bridge))), files, libraries)


class Loader:
    def __init__(self, bridge: Bridge, files: list[ClassFile], libraries: list[ClassFile]) -> None:
        self.warnings: list[str] = []
        self.damaged: dict[str, str] = {}
        """Why each input class that could not be read is unusable."""
        self._bridge = bridge
        self._libraries = {file.name: file for file in reversed(libraries)}
        self._bytes: dict[str, bytes] = {}
        self._bodies: dict[MethodRef, Body | Failure | None] = {}
        self.hierarchy = Hierarchy(self._read_inputs(files), self._library_class)

    def body(self, method: MethodInfo) -> Body | Failure | None:
        """The Jimple of an input's method; None if it is abstract or native."""
        if method.ref not in self._bodies:
            owner = self.hierarchy.inputs[method.ref.owner]
            (answer,) = _BODIES.decode(self._export("bodies", [self._bytes[owner.name]]))
            for index, each in enumerate(owner.methods):
                lowered = answer if isinstance(answer, Failure) else answer.methods[index]
                self._bodies[each.ref] = lowered
        return self._bodies[method.ref]

    def _read_inputs(self, files: list[ClassFile]) -> list[ClassInfo]:
        contents = [file.read() for file in files]
        headers = _HEADERS.decode(self._export("header", contents))
        classes: list[ClassInfo] = []
        origins: dict[str, str] = {}
        for file, content, header in zip(files, contents, headers, strict=True):
            if not isinstance(header, ClassInfo) or not content.startswith(_MAGIC):
                self.damaged[file.name] = f"{file.origin}: {_why_unreadable(content, header)}"
            elif header.name not in origins:
                classes.append(header)
                origins[header.name] = file.origin
                self._bytes[header.name] = content
            elif self._bytes[header.name] != content:
                self.warnings.append(
                    f"{header.name} is in the inputs twice; {origins[header.name]} is checked,"
                    f" {file.origin} is not"
                )
        if not classes:
            raise InputError(f"{next(iter(self.damaged.values()))}; compile it again")
        self.warnings += self.damaged.values()
        return classes

    def _library_class(self, name: str) -> ClassInfo | None:
        (header,) = _HEADERS.decode(self._export("platform", [name.encode()]))
        if header is None and (file := self._libraries.get(name)):
            content = file.read()
            (header,) = _HEADERS.decode(self._export("declarations", [content]))
            if not isinstance(header, ClassInfo):
                self.warnings.append(f"{file.origin}: {_why_unreadable(content, header)}")
        return header if isinstance(header, ClassInfo) and header.name == name else None

    def _export(self, request: str, items: Iterable[bytes]) -> bytes:
        batch = b"".join(len(item).to_bytes(4, "big") + item for item in items)
        return self._bridge.export(request, batch)


def _why_unreadable(content: bytes, header: ClassInfo | Failure | None) -> str:
    if not content.startswith(_MAGIC):
        return "not a class file" if content else "the file is empty"
    if isinstance(header, Failure) and "major version" in header.reason:
        release = int.from_bytes(content[6:8], "big") - 44
        return f"compiled for Java {release}, which is newer than GuideForce can read"
    return "the class file is cut short or damaged"
