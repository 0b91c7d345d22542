"""The report as JSON."""

import json
import re
from typing import TypeAlias

import msgspec

Json: TypeAlias = dict[str, object]


def as_json(value: object) -> str:
    """Characters that could steer a terminal are written as escapes, which parsers undo."""
    try:
        text = msgspec.json.format(msgspec.json.encode(value), indent=2).decode()
    except UnicodeEncodeError:  # Half of a surrogate pair, which a class file may have in a name.
        text = json.dumps(msgspec.to_builtins(value), indent=2, ensure_ascii=False)
    is_plain = text.isascii() and "\x7f" not in text
    return (text if is_plain else re.sub(r"[^\x00-\x7e]", _escaped, text)) + "\n"


def _escaped(match: re.Match[str]) -> str:
    return match[0] if match[0].isprintable() else json.dumps(match[0]).strip('"')
