"""Shares the parts out among this process and its workers. A part stays where it began."""

import os
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import suppress
from threading import Thread

from guideforce.checker.parts.desk import Desk, Reply, Task
from guideforce.checker.parts.splitting import Part
from guideforce.checker.parts.worker import Worker
from guideforce.checker.workspace import Workspace

_MOST_UNASKED = 4
"""Each process has a JVM and the program's declarations, so more must be asked for."""
_PATIENCE_SECONDS = 0.02


class Crew:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._desk = Desk(workspace)
        self._workers: list[Worker] = []
        self._homes: dict[Part, Desk | Worker] = {}
        self._size = workspace.options.jobs or min(_cores(), _MOST_UNASKED)

    def do(self, tasks: Sequence[Task]) -> dict[Part, Reply]:
        new = deque(task for task in tasks if not task.heard)
        replies: dict[Part, Reply] = {}
        errors: list[Exception] = []

        def assist(worker: Worker) -> None:
            try:
                for task in self._tasks_for(worker, tasks, new):
                    replies[task.part] = worker.do(task)
            except Exception as error:
                errors.append(error)
                new.clear()

        self.hire(len(new))
        is_alone = len(tasks) == len(new) == 1
        workers = [] if is_alone else self._workers
        threads = [Thread(target=assist, args=(each,), daemon=True) for each in workers]
        for thread in threads:
            thread.start()
        try:
            for task in self._tasks_for(self._desk, tasks, new):
                if not task.heard:
                    self._workspace.options.progress("Typing parts", len(replies), len(tasks))
                replies[task.part] = self._desk.do(task)
        finally:
            new.clear()
        for thread in threads:
            thread.join()
        if errors:
            raise errors[0]
        return replies

    def close(self) -> None:
        while self._workers:
            self._workers.pop().close()

    def hire(self, parts: int) -> None:
        """Gets ready for so many. Where no process can be started, this one does it all."""
        options, loader = self._workspace.options, self._workspace.loader
        with suppress(OSError):
            while len(self._workers) < min(self._size, parts) - 1:
                self._workers.append(Worker(options, loader.digest_of_inputs))

    def _tasks_for(
        self, host: Desk | Worker, tasks: Sequence[Task], new: deque[Task]
    ) -> Iterator[Task]:
        yield from (task for task in tasks if task.heard and self._homes[task.part] is host)
        while new:
            if isinstance(host, Desk) or host.is_ready.wait(_PATIENCE_SECONDS):
                try:
                    task = new.popleft()
                except IndexError:  # Another thread was quicker.
                    return
                self._homes[task.part] = host
                yield task


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
