"""Runs a command under a time limit, and measures its time and memory."""

import os
import re
import signal
import subprocess
import threading
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from time import perf_counter

_SAMPLE_SECONDS = 0.05


@dataclass(frozen=True)
class Measured:
    seconds: float
    memory: int | None
    """In bytes: the peaks of the processes that ran at one time, summed. It needs /proc."""
    fault: str | None = None
    """Why the run does not count."""


@dataclass(frozen=True)
class Meter:
    limit: float
    log: Path
    """Gets the output of the latest run."""

    def run(
        self,
        command: Sequence[str | Path],
        statuses: Collection[int] = (0,),
        environment: Mapping[str, str] | None = None,
    ) -> Measured:
        with self.log.open("wb") as log:
            start = perf_counter()
            process = subprocess.Popen(
                command,
                cwd=self.log.parent,
                env={**os.environ, **(environment or {})},
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )
        ends: list[float] = []

        def wait() -> None:
            process.wait()
            ends.append(perf_counter())

        waiter, peak = threading.Thread(target=wait), 0
        waiter.start()
        try:
            while waiter.is_alive() and perf_counter() - start < self.limit:
                peak = max(peak, _memory(process.pid))
                waiter.join(_SAMPLE_SECONDS)
            is_late = waiter.is_alive()
        finally:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL)
            waiter.join()
        fault = None
        if is_late:
            fault = f"over {self.limit:g} s"
        elif process.returncode not in statuses:
            last = self.log.read_text(errors="replace").strip().rpartition("\n")[2]
            fault = f"exit {process.returncode}: {last[:120]}"
        return Measured(ends[0] - start, peak or None, fault)


def _memory(session: int) -> int:
    total = 0
    for folder in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            if os.getsid(int(folder.name)) == session:
                peak = re.search(rb"VmHWM:\s*(\d+)", (folder / "status").read_bytes())
                total += int(peak[1]) * 1024 if peak else 0
    return total
