"""A guideline file, from its top level down."""

from pathlib import Path

from guideforce import tomlfile
from guideforce.guideline.events import read_events, read_patterns
from guideforce.guideline.model import Guideline, Subjects, TaintPolicy, Trigger
from guideforce.guideline.rules import read_rule
from guideforce.tomlfile import Item

FORMAT = 1
_KEYS = (
    "format", "name", "description", "severity", "cwe", "help", "entries",
    "events", "rule", "taint", "subject", "assume",
)  # fmt: skip


def read_guideline(path: Path, *, is_bundled: bool = False) -> Guideline:
    document = tomlfile.load(path)
    if (version := document.table().get("format")) and version.of(int) != FORMAT:
        raise version.error(f"this GuideForce reads guideline format {FORMAT}; upgrade it")
    keys = document.table(_KEYS)
    for key in ("events", "rule"):
        if key not in keys:
            raise document.error(
                f"there is no [{key}] table; docs/guidelines.md shows a whole file"
            )
    triggers = read_events(keys["events"], is_bundled=is_bundled)
    if not triggers:
        raise keys["events"].error('[events] is empty; add one, as in log = "com.acme.Audit#log"')
    automaton, rule = read_rule(keys["rule"], list(dict.fromkeys(t.event for t in triggers)))
    assumed = keys["assume"].table(["exceptions", "loops"]) if "assume" in keys else {}
    exceptions = assumed.get("exceptions")
    loops = assumed.get("loops")
    severity = keys.get("severity")
    return Guideline(
        name=_text(keys, "name") or path.stem,
        file=path,
        triggers=triggers,
        automaton=automaton,
        rule=rule,
        description=_text(keys, "description"),
        severity=severity.choice(["error", "warning", "note"]) if severity else "error",
        cwe=tuple(map(_cwe, keys["cwe"].each())) if "cwe" in keys else (),
        help=_text(keys, "help"),
        entries=read_patterns(keys.get("entries"), is_bundled=is_bundled),
        taint=_taint(keys, triggers, is_bundled=is_bundled),
        subjects=_subjects(keys, triggers, is_bundled=is_bundled),
        proves_loops=loops is None or loops.choice(["proved", "any"]) == "proved",
        excuses=exceptions is None or exceptions.choice(["declared", "all"]) == "declared",
    )


def _text(keys: dict[str, Item], key: str) -> str:
    return keys[key].text() if key in keys else ""


def _cwe(item: Item) -> int:
    number = str(item.value).upper().removeprefix("CWE-")
    if not (number.isascii() and number.isdigit()):
        raise item.error("'cwe' must be a number, as in cwe = 89")
    return int(number)


def _taint(
    keys: dict[str, Item], triggers: tuple[Trigger, ...], *, is_bundled: bool
) -> TaintPolicy:
    parts = keys["taint"].table(TaintPolicy._fields) if "taint" in keys else {}
    policy = TaintPolicy(
        *(read_patterns(parts.get(name), is_bundled=is_bundled) for name in TaintPolicy._fields)
    )
    for trigger in triggers:
        if trigger.tainted and not policy.sources:
            raise keys["events"].error(
                f"'{trigger.event}' asks for taint, but nothing is a source; add [taint] sources"
            )
    return policy


def _subjects(
    keys: dict[str, Item], triggers: tuple[Trigger, ...], *, is_bundled: bool
) -> Subjects:
    parts = keys["subject"].table(Subjects._fields) if "subject" in keys else {}
    subjects = Subjects(
        *(read_patterns(parts.get(name), is_bundled=is_bundled) for name in Subjects._fields)
    )
    if "subject" in keys and not any(subjects):
        raise keys["subject"].error("[subject] names no call; add 'created_by' or 'acquired_by'")
    for trigger in triggers:
        if trigger.on != "this" and not any(subjects):
            raise keys["events"].error(f"'{trigger.event}' has 'on', but there is no [subject]")
    return subjects
