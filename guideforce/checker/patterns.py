"""Whether a guideline's own patterns and conditions fit the methods that they name."""

from guideforce.errors import InputError
from guideforce.guideline.model import Guideline
from guideforce.link.classes import Classes
from guideforce.link.conditions import can_return
from guideforce.link.matching import Matcher


def check_patterns(guideline: Guideline, classes: Classes) -> list[str]:
    """The warnings. Raises for an event that could never fire."""
    matcher = Matcher(classes)
    own = [pattern for pattern in guideline.patterns() if not pattern.is_bundled]
    warnings = [warning for pattern in own if (warning := matcher.check(pattern))]
    for trigger in (each for each in guideline.triggers if not each.pattern.is_bundled):
        methods = matcher.methods(trigger.pattern)
        if not methods:
            continue
        where, returns = trigger.pattern.where, trigger.returns
        if returns is not None and not any(can_return(m.ref, returns) for m in methods):
            raise InputError(
                f"{where}: '{trigger.pattern}' returns {methods[0].ref.returns}, so the event"
                f" '{trigger.event}' could never fire; correct or remove 'returns'"
            )
        operands = {f"arg{index}" for m in methods for index in range(len(m.ref.params))}
        operands |= {"any", *(["this"] * any(not m.is_static for m in methods))}
        for name in (*trigger.tainted, *(name for name, _ in trigger.when)):
            if name not in operands:
                raise InputError(
                    f"{where}: '{trigger.pattern}' has no operand '{name}';"
                    f" choose from {', '.join(sorted(operands))}"
                )
    return warnings
