"""Classes and methods as their author knows them, not as the compiler or a model names them."""

import re

from guideforce.names import LAMBDA, MODEL_PACKAGE, simple_name

_REFERENCE = re.compile(r"[\w.$]+(#[\w$<>]+(\([^()]*\))?)?")
_MADE_UP = re.compile(rf"^{re.escape(MODEL_PACKAGE)}|{re.escape(LAMBDA)}|#(lambda\$|access\$|<)")
_LAMBDA_HOSTS = {"new": "<init>", "static": "<clinit>"}


def short(reference: str) -> str:
    """A class or `Class#method`, without its package and parameters."""
    owner, _, member = reference.partition("(")[0].partition("#")
    if not owner.startswith(MODEL_PACKAGE):
        owner = "@" * owner.startswith("@") + simple_name(owner.removeprefix("@"))
        owner = re.sub(r"(?<=\w)\$(?=[A-Z])", ".", owner)
    return _named(owner, member)


def plain(sentence: str) -> str:
    """Rewords the names in a sentence that no source file has, and keeps the others whole."""

    def reword(match: re.Match[str]) -> str:
        owner, _, member = match[0].partition("(")[0].partition("#")
        return _named(owner, member) if _MADE_UP.search(match[0]) else match[0]

    return _REFERENCE.sub(reword, sentence)


def place_name(owner: str, method: str) -> str:
    """A method as somewhere to be: a constructor is then not `new Class`."""
    return (
        f"the constructor of {short(owner)}" if method == "<init>" else short(f"{owner}#{method}")
    )


def _named(owner: str, member: str) -> str:
    if owner.startswith(MODEL_PACKAGE):
        return f"a library object's {member}" if member.isidentifier() else "library code"
    if LAMBDA in owner:
        return f"a lambda in {owner.partition(LAMBDA)[0]}"
    if member.startswith("lambda$"):
        host = member.removeprefix("lambda$").partition("$")[0]
        is_named = host.isidentifier() and host != "null"
        return f"a lambda in {_named(owner, _LAMBDA_HOSTS.get(host, host) if is_named else '')}"
    if member.startswith("access$"):
        return f"a private member of {owner}"
    match member:
        case "<init>" | "<construct>":
            return f"new {owner}"
        case "<clinit>" | "<initialise>":
            return f"the static initialiser of {owner}"
        case "<callback>":
            return "a callback"
        case "" | "<entry>":
            return owner
    return f"{owner}#{member}"
