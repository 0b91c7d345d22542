"""Names for faults that do not depend on lines, on the entry, or on the compiler.

Baselines store them, so what goes into one is part of the baseline format.
"""

import re
from collections.abc import Sequence
from hashlib import sha256

from guideforce.checker.findings import Explained
from guideforce.witness.places import Place


def fingerprints(guideline: str, findings: Sequence[Explained]) -> list[str]:
    """Faults that are alike within one method are told apart by their order."""
    places: dict[str, set[Place]] = {}
    for each in findings:
        places.setdefault(_kind_of(guideline, each), set()).add(each.place)
    ordered = {
        kind: sorted(found, key=lambda p: (p.line, p.site, p.source))
        for kind, found in places.items()
    }
    names = (f"{(kind := _kind_of(guideline, e))}|{ordered[kind].index(e.place)}" for e in findings)
    return [sha256(name.encode()).hexdigest()[:20] for name in names]


def _kind_of(guideline: str, explained: Explained) -> str:
    """Without what compilers choose: the numbers of local classes, and the class a call names."""
    finding = explained.finding
    owner = re.sub(r"\$\d+", "$", finding.location.class_name)
    cause = re.sub(r"\S+#", "", explained.cause)
    return f"{guideline}|{finding.kind}|{owner}#{finding.location.method}|{cause}"
