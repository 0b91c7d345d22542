"""The `guideforce` command. Each subcommand imports what it needs only when it runs."""

import gc
import os
import sys
import traceback
from collections.abc import Callable
from typing import Annotated

from typer import Exit, Option, Typer

from guideforce import native
from guideforce.cli import checking, evaluating, guidelines, inspecting, maven, models
from guideforce.cli.output import tell, write
from guideforce.errors import InputError, StoppedError

BAD_INPUT, OWN_FAULT, INTERRUPTED = 2, 4, 130

app = Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for command in (checking.check, checking.demo, inspecting.effects, inspecting.lower):
    app.command()(command)
app.command()(maven.maven)
app.command()(maven.init)
app.command()(evaluating.securibench)
app.add_typer(guidelines.app, name="guideline")
app.add_typer(models.app, name="models")


def _show_version(is_asked: bool) -> None:
    if is_asked:
        from importlib.metadata import version

        write(f"guideforce {version('guideforce')}\n")
        raise Exit


@app.callback()
def _options(
    version: Annotated[
        bool, Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Verify that every run of a Java program, endless ones too, follows a guideline."""


def run(arguments: list[str], on_type_error: Callable[[TypeError], None] | None = None) -> int:
    """The exit status of the command line."""
    try:
        app(arguments, prog_name="guideforce")
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else 0
    except InputError as error:
        tell("error", str(error))
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except StoppedError as error:
        tell("error", str(error))
        return OWN_FAULT
    except MemoryError:
        pass  # The traceback holds the analysis, so there is room for a message only after it.
    except Exception as error:
        if os.environ.get("GUIDEFORCE_TRACEBACK"):
            traceback.print_exc()
        if on_type_error and isinstance(error, TypeError):
            on_type_error(error)
        tell("internal error", f"{error!r}; please report it, with GUIDEFORCE_TRACEBACK=1 set")
        return OWN_FAULT
    else:
        return 0
    gc.collect()
    tell("error", "out of memory; allow more, or check fewer guidelines or entries at a time")
    return OWN_FAULT


def _start_again_in_python(error: TypeError) -> None:
    """Compiled code checks types as it runs, and mypyc is now and then wrong about one."""
    import subprocess

    if native.is_in_use():
        tell("warning", f"{error!r}; please report it. Starting again without compiled modules")
        command = [sys.executable, *sys.orig_argv[1:]]
        sys.exit(subprocess.call(command, env=os.environ | {"GUIDEFORCE_NATIVE": "0"}))


def main() -> None:
    """Nothing is gained by collecting garbage just before the process ends."""
    gc.disable()
    status = run(sys.argv[1:], _start_again_in_python)
    gc.freeze()
    sys.exit(status)
