"""`[[suppress]]`: findings that a team has looked at and accepted, with its reason."""

from collections.abc import Sequence
from dataclasses import dataclass

from msgspec.structs import replace

from guideforce.errors import did_you_mean
from guideforce.guideline.bundle import bundled_files
from guideforce.report.model import Finding, Report
from guideforce.settings.marking import mark
from guideforce.settings.scopes import Scope, read_scope
from guideforce.tomlfile import Item, Location

_TARGETS = ("method", "class", "fingerprint")


@dataclass(frozen=True)
class Suppression:
    target: Scope | str
    """Where the findings are, or the fingerprint of one."""
    guideline: str | None
    reason: str
    where: Location

    def __str__(self) -> str:
        guideline = f"{self.guideline} in " if self.guideline else ""
        return f"{self.where}: {guideline}{self.target}"

    def covers(self, guideline: str, finding: Finding) -> bool:
        if self.guideline not in (None, guideline):
            return False
        if isinstance(self.target, str):
            return self.target == finding.fingerprint
        return self.target.holds(finding)


def read_suppression(item: Item) -> Suppression:
    table = item.table((*_TARGETS, "guideline", "reason"))
    targets = [table[key] for key in _TARGETS if key in table]
    if len(targets) != 1:
        raise item.error("a suppression needs exactly one of 'method', 'class' and 'fingerprint'")
    if "reason" not in table or not table["reason"].text():
        raise item.error("a suppression needs a 'reason'; say why the finding is acceptable")
    guideline = table["guideline"].text() if "guideline" in table else None
    return Suppression(_target(targets[0]), guideline, table["reason"].text(), item.where)


def suppress(report: Report, suppressions: Sequence[Suppression]) -> Report:
    used: set[Suppression] = set()

    def change(guideline: str, finding: Finding) -> Finding:
        covering = [each for each in suppressions if each.covers(guideline, finding)]
        used.update(covering)
        if not covering:
            return finding
        return replace(finding, status="suppressed", justification=covering[0].reason)

    marked = mark(report, change)
    checked = [guideline.name for guideline in report.guidelines]
    unused = (_why_unused(each, checked) for each in suppressions if each not in used)
    return replace(marked, unused_suppressions=tuple(filter(None, unused)))


def _target(item: Item) -> Scope | str:
    if item.name == "fingerprint":
        return item.text()
    scope = read_scope(item)
    if scope.is_class != (item.name == "class"):
        advice = "write pkg.Class#name, or use 'class'" if scope.is_class else "use 'method'"
        raise item.error(f"'{scope}' is not a {item.name}; {advice}")
    return scope


def _why_unused(suppression: Suppression, checked: list[str]) -> str | None:
    """One for a guideline that is not checked this time is left alone, unless it looks misspelt."""
    if suppression.guideline is None or suppression.guideline in checked:
        return str(suppression)
    advice = did_you_mean(suppression.guideline, checked)
    is_misspelt = advice and suppression.guideline not in bundled_files()
    return f"{suppression}{advice}" if is_misspelt else None
