"""A desk in another process, which loads the same inputs with a JVM of its own."""

import gc
import os
import pickle
import signal
import subprocess
import sys
from contextlib import suppress
from dataclasses import replace
from threading import Event, Thread
from typing import IO

from guideforce.checker.options import Options, no_progress
from guideforce.checker.parts.desk import Desk, Reply, Task
from guideforce.checker.workspace import open_workspace
from guideforce.errors import StoppedError

_BROKEN = (OSError, EOFError, ValueError, pickle.UnpicklingError)


class Worker:
    def __init__(self, options: Options, inputs: str) -> None:
        """It never gets ready if it cannot start, or finds inputs with another digest."""
        self.is_ready = Event()
        path = os.pathsep.join(each or os.curdir for each in sys.path)
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"PYTHONPATH": path},
        )
        plain = replace(options, progress=no_progress, shelf=None)
        self._greeting = Thread(target=self._greet, args=(plain, inputs), daemon=True)
        self._greeting.start()

    def do(self, task: Task) -> Reply:
        reply = self._ask(task)
        if isinstance(reply, Exception):
            raise reply
        assert isinstance(reply, Reply)
        return reply

    def close(self) -> None:
        self._process.kill()
        self._greeting.join()
        for pipe in filter(None, (self._process.stdin, self._process.stdout)):
            with suppress(OSError):
                pipe.close()
        self._process.wait()

    def _greet(self, options: Options, inputs: str) -> None:
        with suppress(StoppedError):
            if self._ask(options) == inputs:
                self.is_ready.set()

    def _ask(self, message: object) -> object:
        assert self._process.stdin and self._process.stdout
        try:
            _send(message, self._process.stdin)
            return pickle.load(self._process.stdout)
        except _BROKEN as error:
            raise StoppedError(
                "a worker was killed or crashed, perhaps for lack of memory; try again with -j 1"
            ) from error


def _send(message: object, pipe: IO[bytes]) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()


def _serve() -> None:
    """Until its input ends. Nothing else may write to its output, as a JVM that logs would."""
    gc.disable()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    tasks, replies = sys.stdin.buffer, os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    with suppress(EOFError), open_workspace(pickle.load(tasks)) as workspace:
        desk = Desk(workspace)
        _send(workspace.loader.digest_of_inputs, replies)
        while True:
            task = pickle.load(tasks)
            try:
                _send(desk.do(task), replies)
            except Exception as error:
                _send(error, replies)


if __name__ == "__main__":
    _serve()
