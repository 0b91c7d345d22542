"""Results go to standard output or to a file, whole or not at all; the rest to standard error."""

import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import TextIO

from guideforce.errors import InputError
from guideforce.report.escaping import printable


def write(text: str, output: Path | None = None) -> None:
    data = text.encode("utf-8", "backslashreplace")
    if output is None:
        _print(data)
        return
    target = Path(os.path.realpath(output))  # A link stays a link.
    partial = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        if output.exists() and not output.is_file():  # A device or a pipe cannot be replaced.
            output.write_bytes(data)
        else:
            partial.write_bytes(data)
            partial.replace(target)
    except OSError as error:
        raise _unwritable(output, error) from error
    finally:
        if os.path.lexists(partial):
            partial.unlink()


def _print(data: bytes) -> None:
    """A reader that has seen enough, as `head` has, is no error: the exit status stands."""
    if sys.stdout is None:
        raise InputError("standard output is closed; name a file with -o")
    try:
        rest = memoryview(data)
        while rest:  # Without a buffer, a write may take only a part.
            rest = rest[sys.stdout.buffer.write(rest) :]
        sys.stdout.buffer.flush()
    except OSError as error:
        _abandon(sys.stdout)
        if not isinstance(error, BrokenPipeError):
            raise InputError(f"standard output cannot be written: {error.strerror}") from error


def _abandon(stream: TextIO) -> None:
    """Python would try again as it exits, and put a status of its own in place of ours."""
    with suppress(OSError), Path(os.devnull).open("wb") as nowhere:
        os.dup2(nowhere.fileno(), stream.fileno())


def is_terminal(stream: TextIO | None) -> bool:
    return stream is not None and stream.isatty() and os.environ.get("TERM") != "dumb"


def wants_colour(output: Path | None = None) -> bool:
    return output is None and is_terminal(sys.stdout) and not os.environ.get("NO_COLOR")


def check_writable(output: Path | None) -> None:
    """Fails before the work is done, and not after it."""
    if output is None:
        return
    try:
        if output.is_dir():
            raise InputError(f"{output}: is a folder; name a file")
        if not output.parent.is_dir():
            raise InputError(f"{output}: there is no folder {output.parent}; create it first")
    except OSError as error:
        raise _unwritable(output, error) from error


def _unwritable(output: Path, error: OSError) -> InputError:
    return InputError(f"{output}: cannot be written: {error.strerror}; name another file")


def tell(kind: str, message: str) -> None:
    try:
        if sys.stderr is not None:
            print(f"{kind}: {printable(message)}", file=sys.stderr, flush=True)
    except OSError:
        _abandon(sys.stderr)
