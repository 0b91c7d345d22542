"""What a report says about a guideline."""

from guideforce.automata.drawing import MOST_DRAWN_ARROWS, arrows, as_dot
from guideforce.bits import members
from guideforce.guideline.model import Guideline
from guideforce.report.model import AutomatonInfo, GuidelineInfo


def describe(guideline: Guideline) -> GuidelineInfo:
    rule = guideline.automaton
    is_drawn = len(arrows(rule)) <= MOST_DRAWN_ARROWS
    return GuidelineInfo(
        guideline.name,
        guideline.description,
        guideline.rule,
        guideline.severity,
        guideline.cwe,
        guideline.help,
        AutomatonInfo(
            states=rule.names,
            initial=tuple(rule.names[state] for state in members(rule.initial)),
            dot=as_dot(rule, guideline.name, "") if is_drawn else None,
        ),
    )
