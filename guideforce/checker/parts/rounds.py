"""Types the parts in rounds, until the board has no news for any.

Whether a round is run here, run by a worker or taken from a record, its statement is the same. So
the report does not depend on the number of workers, nor on the cache.
"""

from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, field

from guideforce.checker.concluding import Conclusions, joined
from guideforce.checker.parts.crew import Crew
from guideforce.checker.parts.desk import Ending, News, Task
from guideforce.checker.parts.records import Record, Records
from guideforce.checker.parts.splitting import Part, count_parts, scout_for
from guideforce.checker.workspace import Workspace
from guideforce.inference.engine import Overrun
from guideforce.inference.heap.board import Board
from guideforce.inference.heap.facts import Statement
from guideforce.link.entries import Plan


class _Diverged(Exception):
    """A part that was run again has not stated what its record says. A timeout can do that."""


@dataclass
class _Course:
    """One part's way through the rounds."""

    part: Part
    record: Record | None
    """While it stands in for the part."""
    news: list[News] = field(default_factory=list)
    statements: list[Statement] = field(default_factory=list)
    heard: int = 0
    """The rounds that have really been run."""
    ending: Ending | None = None


def conclude_in_parts(workspace: Workspace, job: int) -> Conclusions | None:
    """None if the program has to be typed in one piece."""
    plan, classes = workspace.jobs[job].plan, workspace.classes
    count = count_parts(plan, workspace.uses, workspace.options.bounds)
    if count == 1:
        return None
    parts, records = [Part(job, number, count) for number in range(count)], Records(workspace)
    parts.insert(0, scout_for(parts[0], plan, classes))
    try:
        try:
            courses = _run(workspace, [_Course(part, records.get(part)) for part in parts])
        except _Diverged:
            courses = _run(workspace, [_Course(part, None) for part in parts])
    except Overrun:
        return None
    endings = []
    for course in courses:
        assert course.ending is not None
        endings.append(course.ending)
        workspace.loader.unreadable |= course.ending.warnings
        if course.heard:
            records.put(course.part, course.news, course.statements, course.ending)
    return joined(ending.conclusions for ending in endings)


def _run(workspace: Workspace, courses: list[_Course]) -> list[_Course]:
    scout, *others = courses
    job = workspace.jobs[scout.part.job]
    blank = job.inferrer.start(Plan([], job.plan.world, []), job.inferrer.bounds).inference
    board = Board(blank.program, blank.fields, len(others))
    with closing(Crew(workspace)) as crew:
        crew.hire(sum(not course.record for course in others))
        _advance(crew, [(scout, ())])
        hints = board.take_hints(scout.statements[0].facts)
        due = [(course, hints) for course in others]
        while due:
            _advance(crew, due)
            for course, _ in due:
                board.post(course.part.number, course.statements[-1])
            due = [(each, news) for each in others if (news := board.news(each.part.number))]
        for course in courses:
            if course.record and len(course.record.news) == len(course.news):
                course.ending = course.record.ending
        _catch_up(crew, [course for course in courses if not course.ending], is_last=True)
    return courses


def _advance(crew: Crew, due: Sequence[tuple[_Course, News]]) -> None:
    for course, news in due:
        course.news.append(news)
        if course.record and course.record.follows(course.news):
            course.statements.append(course.record.statements[len(course.statements)])
        else:
            course.record = None
    _catch_up(crew, [course for course, _ in due if not course.record], is_last=False)


def _catch_up(crew: Crew, courses: list[_Course], *, is_last: bool) -> None:
    replies = crew.do([Task(c.part, c.heard, c.news[c.heard :], is_last) for c in courses])
    for course in courses:
        reply, recalled = replies[course.part], course.statements[course.heard :]
        if reply.statements[: len(recalled)] != recalled:
            raise _Diverged
        course.statements[course.heard :] = reply.statements
        course.heard, course.ending = len(course.news), reply.ending
