"""The code that an exclusion or a suppression is about."""

import re
from dataclasses import dataclass
from itertools import accumulate

from guideforce.guideline.patterns import Pattern, parse_pattern
from guideforce.report.model import Finding
from guideforce.tomlfile import Item

_CLASS = re.compile(r"[^\s#()@,/:<>]+")


@dataclass(frozen=True)
class Scope:
    """Classes with those nested in them, or methods with their lambdas."""

    pattern: Pattern
    is_class: bool

    def __str__(self) -> str:
        return self.pattern.owner if self.is_class else str(self.pattern)

    def holds(self, finding: Finding) -> bool:
        return self._covers(finding.location.class_name, finding.location.method)

    def holds_entry(self, entry: str) -> bool:
        owner, _, method = entry.partition("(")[0].rstrip().partition("#")
        return self._covers(owner, method)

    def _covers(self, owner: str, method: str) -> bool:
        if self.is_class:
            return any(map(self.pattern.fits_class, accumulate(owner.split("$"), "{}${}".format)))
        return self.pattern.fits_class(owner) and bool(method) and self.pattern.fits_name(method)


def read_scope(item: Item) -> Scope:
    text, where = item.text(), str(item.where)
    if _CLASS.fullmatch(text):
        return Scope(Pattern(text, "*", where=where), is_class=True)
    if "#" not in text and "(" not in text:
        raise item.error(
            f"'{text}' is not a class or a method; write pkg.Class, pkg.* or pkg.Class#name"
        )
    pattern = parse_pattern(text, where)
    if pattern.params is not None:
        raise item.error(
            f"overloads cannot be told apart here; write '{pattern.owner}#{pattern.name}'"
        )
    return Scope(pattern, is_class=False)
