"""A baseline: the findings that a project had when it began to check, which fail no build."""

import json
from collections.abc import Sequence
from pathlib import Path

import msgspec
from msgspec import Struct, field
from msgspec.structs import replace

from guideforce.errors import InputError
from guideforce.report.model import Finding, Report
from guideforce.settings.marking import mark
from guideforce.textfile import read_text

FORMAT = 1
_REMEDY = "write it with --write-baseline"


class Known(Struct, frozen=True, order=True):
    """A fault. Its fingerprint identifies it; the rest is for whoever reviews the file."""

    guideline: str
    class_name: str = field(name="class")
    method: str
    kind: str
    fingerprint: str

    def __str__(self) -> str:
        return f"{self.guideline} in {self.class_name}#{self.method} ({self.fingerprint})"


class _Version(Struct):
    format: int


class _Baseline(_Version):
    findings: list[Known]


def read_baseline(path: Path) -> list[Known]:
    if not path.exists():
        raise InputError(f"{path}: there is no such baseline; {_REMEDY}")
    text = read_text(path)
    try:
        document = json.loads(text)
        if msgspec.convert(document, _Version).format != FORMAT:
            raise InputError(f"{path}: this GuideForce reads baseline format {FORMAT}; upgrade it")
        return msgspec.convert(document, _Baseline).findings
    except json.JSONDecodeError as error:
        cause = "it holds a merge conflict" if "\n<<<<<<<" in text else error.msg
        raise InputError(
            f"{path}:{error.lineno}: not valid JSON: {cause}; repair the baseline or {_REMEDY}"
        ) from error
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path}: not a baseline: {error}; {_REMEDY}") from error


def baseline_of(report: Report) -> list[Known]:
    return sorted(
        {
            Known(result.guideline, f.location.class_name, f.location.method, f.kind, f.fingerprint)
            for result in report.results
            for f in result.findings
            if f.status != "suppressed"
        }
    )


def baseline_text(baseline: list[Known]) -> str:
    document = msgspec.to_builtins(_Baseline(FORMAT, baseline))
    return json.dumps(document, indent=2, ensure_ascii=False) + "\n"


def apply_baseline(report: Report, baseline: Sequence[Known]) -> Report:
    known = {each.fingerprint for each in baseline}

    def change(_: str, finding: Finding) -> Finding:
        return replace(finding, status="baselined") if finding.fingerprint in known else finding

    found = {each.fingerprint for result in report.results for each in result.findings}
    checked = {guideline.name for guideline in report.guidelines}
    stale = {e for e in baseline if e.guideline in checked and e.fingerprint not in found}
    return replace(mark(report, change), stale_baseline=tuple(map(str, sorted(stale))))
