"""A generated program: a tree of Java text, from which any statement can be taken out."""

import re
from typing import NamedTuple

_IMPORTS = {
    "java.lang.reflect": "Method|Field|Constructor|Invocation",
    "java.util": "",
    "java.util.concurrent": "Concurrent",
    "java.util.concurrent.atomic": "Atomic",
    "java.util.function": "Consumer|Supplier|Function",
    "java.util.stream": "Stream|Collectors",
    "javax.inject": "@Named",
    "javax.ws.rs": "@GET",
}
_DECLARED = re.compile(r"(?:class|interface|enum) (\w+)|(\w+)(?:\(| =|;)")


class Node(NamedTuple):
    kind: str
    parts: tuple["Node | str", ...]

    def __str__(self):
        if self.kind == "block":
            return "".join(f"\n{part}" for part in self.parts) + "\n"
        return "".join(map(str, self.parts))


class Program(NamedTuple):
    name: str
    members: tuple[Node, ...]
    """The first is `main`."""

    def used(self):
        """The program without the members that `main` does not lead to."""
        unused = {declared_name(str(member)): member for member in self.members[1:]}
        found = [self.members[0]]
        for member in found:
            found += [unused.pop(w) for w in re.findall(r"\w+", str(member)) if w in unused]
        return self._replace(members=tuple(m for m in self.members if m in found))

    def __str__(self):
        body = "\n".join(map(str, self.members)).replace("SELF", self.name)
        imports = [f"import {name}.*;" for name, uses in _IMPORTS.items() if re.search(uses, body)]
        lines = ["import static soak.Probe.*;", *imports, "import soak.Probe;"]
        depth = 0
        for line in filter(None, f"public class {self.name} {{\n{body}\n}}".splitlines()):
            line = line.strip()
            lines.append("    " * (depth - line.startswith("}")) + line)
            depth += line.count("{") - line.count("}")
        return "\n".join(lines) + "\n"


def declared_name(member):
    found = _DECLARED.search(member)
    return found[1] or found[2]
