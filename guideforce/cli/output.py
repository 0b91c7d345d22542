"""Results go to standard output or to a file, whole or not at all; the rest to standard error."""

import os
import sys
from pathlib import Path
from typing import TextIO

from guideforce.errors import InputError


def write(text: str, output: Path | None = None) -> None:
    data = text.encode("utf-8", "backslashreplace")
    if output is None:
        sys.stdout.buffer.write(data)
        sys.stdout.buffer.flush()
        return
    partial = output.with_name(f".{output.name}.{os.getpid()}.part")
    try:
        if output.exists() and not output.is_file():  # A device or a pipe cannot be replaced.
            output.write_bytes(data)
        else:
            partial.write_bytes(data)
            partial.replace(output)
    except OSError as error:
        raise _unwritable(output, error) from error
    finally:
        if os.path.lexists(partial):
            partial.unlink()


def is_terminal(stream: TextIO) -> bool:
    return stream.isatty() and os.environ.get("TERM") != "dumb"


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
    from guideforce.report.sources import printable

    print(f"{kind}: {printable(message)}", file=sys.stderr)
