"""A progress bar on standard error, if that is a terminal. It leaves nothing behind."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from guideforce.checker.options import Progress, no_progress
from guideforce.cli.output import is_terminal


@contextmanager
def progress_bar() -> Iterator[Progress]:
    if not is_terminal(sys.stderr):
        yield no_progress
        return
    from rich import progress
    from rich.console import Console

    bar = progress.Progress(
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(bar_width=24),
        progress.TextColumn("{task.fields[count]}"),
        progress.TimeElapsedColumn(),
        console=Console(stderr=True),
        transient=True,
        redirect_stdout=False,
        refresh_per_second=5,
    )
    current, task = "", bar.add_task("Starting", total=None, count="")

    def show(phase: str, done: int, total: int | None) -> None:
        nonlocal current, task
        if phase != current:  # A task cannot go back to having no total.
            bar.remove_task(task)
            current, task = phase, bar.add_task(phase, total=total, count="")
        bar.update(task, completed=done, count=f"{done}/{total}" if total else done or "")

    with bar:
        yield show
