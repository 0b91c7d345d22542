"""Method patterns: `pkg.Class#name`, `pkg.Class#name(types)` and `@pkg.Annotation`."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from guideforce.errors import InputError
from guideforce.names import simple_name

_CLASS = r"[^\s#()@,/:<>]+"
_PATTERN = re.compile(rf"({_CLASS})\s*#\s*(<init>|[^\s#(),.<>]+)\s*(?:\(([^()]*)\))?")
_TYPE = re.compile(r"[^\s\[\]<>,.]+(\.[^\s\[\]<>,.]+)*(\[\])*")


@dataclass(frozen=True)
class Pattern:
    owner: str
    """The class; or the annotation, if there is no name."""
    name: str | None
    params: tuple[str, ...] | None = None
    where: str = field(default="", compare=False)
    is_bundled: bool = field(default=False, compare=False)

    def __str__(self) -> str:
        if self.name is None:
            return f"@{self.owner}"
        return f"{self.owner}#{self.name}" + (
            "" if self.params is None else f"({', '.join(self.params)})"
        )

    def fits_class(self, name: str) -> bool:
        return self._owner.fullmatch(name) is not None

    def fits_name(self, name: str) -> bool:
        """A wildcard does not stand for constructors."""
        if name[0] == "<" or self.name is None:
            return self.name in (name, None)
        return self._name.fullmatch(name) is not None

    def fits_params(self, params: tuple[str, ...]) -> bool:
        """A parameter's class may go by its simple name."""
        return self.params is None or (
            len(params) == len(self.params)
            and all(
                mine in (real, simple_name(real))
                for mine, real in zip(self.params, params, strict=True)
            )
        )

    @cached_property
    def _owner(self) -> re.Pattern[str]:
        return _glob(self.owner)

    @cached_property
    def _name(self) -> re.Pattern[str]:
        return _glob(self.name or "*")


def parse_pattern(text: str, where: str, *, is_bundled: bool = False) -> Pattern:
    text = text.strip()
    if re.fullmatch(f"@{_CLASS}", text):
        return Pattern(text[1:], None, None, where, is_bundled)
    found = _PATTERN.fullmatch(text)
    if found is None:
        repaired = text.replace("/", ".")
        if "#" not in text:
            repaired = re.sub(r"(::|\.)([^.:(]+(\(.*)?)$", r"#\2", repaired, count=1)
        advice = (
            f"did you mean '{repaired}'?"
            if _PATTERN.fullmatch(repaired)
            else "write pkg.Class#name"
        )
        raise InputError(f"{where}: '{text}' is not a method pattern; {advice}")
    params = None
    if found[3] is not None:
        listed = found[3].replace("...", "[]").split(",") if found[3].strip() else []
        params = tuple(re.sub(r"\s*\[\s*\]", "[]", each.strip()) for each in listed)
        if not all(map(_TYPE.fullmatch, params)):
            raise InputError(
                f"{where}: '{text}' has a malformed parameter; list types only, without names or"
                " type arguments, as in (int, java.util.List)"
            )
    return Pattern(found[1], found[2], params, where, is_bundled)


def _glob(text: str) -> re.Pattern[str]:
    """Each inner part is matched at its first place, so wildcards cost no backtracking."""
    first, *parts = map(re.escape, text.split("*"))
    inner = "".join(f"(?>.*?{part})" for part in parts[:-1])
    return re.compile(f"{first}{inner}.*{parts[-1]}" if parts else first)
