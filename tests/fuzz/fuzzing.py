"""Fuzzes the parsers: `python -m tests.fuzz.fuzzing CPU_SECONDS [FIRST_SEED [PARSER...]]`."""

import signal
import sys
import time
import traceback
from itertools import count
from random import Random

from tests.fuzz.mutating import mutated
from tests.fuzz.targets import TARGETS, Target

_MOST_CPU_SECONDS = 10


class TooSlowError(BaseException):
    pass


def _too_slow(*_):
    raise TooSlowError


def is_accepted(target: Target, text: str) -> bool:
    """Raises unless the text is read, or refused with a message, and that in good time."""
    signal.signal(signal.SIGVTALRM, _too_slow)
    signal.setitimer(signal.ITIMER_VIRTUAL, _MOST_CPU_SECONDS)
    try:
        target.parse(text)
    except target.refusal as error:
        assert str(error).strip()
        return False
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    return True


def text_of(target: Target, seed: int) -> str:
    return mutated(Random(seed), target.samples)


def _fuzz(name: str, seconds: float, first: int) -> bool:
    """Prints the first failure from each place in the code."""
    accepted, places = 0, set()
    with TARGETS[name]() as target:
        cpu = time.process_time()
        for seed in count(first):
            try:
                accepted += is_accepted(target, text := text_of(target, seed))
            except (Exception, TooSlowError) as error:
                frames = traceback.extract_tb(error.__traceback__)
                last = [each for each in frames if "/guideforce/" in each.filename] or frames
                place = f"{type(error).__name__} at {last[-1].filename}:{last[-1].lineno}"
                if place not in places:
                    print(f"{name}, seed {seed}: {place}: {text[:200]!r} ({len(text)})", flush=True)
                places.add(place)
            if time.process_time() - cpu > seconds:
                break
    print(
        f"{name}: {seed - first + 1:,} texts, {accepted:,} accepted, {len(places)} faults,"
        f" in {time.process_time() - cpu:.0f} s of CPU",
        flush=True,
    )
    return not places


if __name__ == "__main__":
    seconds, first = float(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 0
    passed = [_fuzz(name, seconds, first) for name in sys.argv[3:] or TARGETS]
    sys.exit(not all(passed))
