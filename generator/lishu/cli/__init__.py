"""The command `lishu`."""

import gc
import io
import os
import sys
from importlib import import_module
from typing import NoReturn

import click

from lishu.core.errors import LishuError
from lishu.core.version import VERSION

COMMANDS = ("year", "sky", "date", "convert", "scan", "build", "serve", "pdf")


class LazyGroup(click.Group):
    """Loads only the command that is called, as `lishu date` must start at once."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = getattr(import_module(f"{__name__}.{cmd_name}"), f"{cmd_name}_command")
        return command


@click.group(cls=LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="lishu", message="%(prog)s %(version)s")
def lishu() -> None:
    """Chinese almanacs, computed by the court's own arithmetic."""


def _prepare_streams() -> None:
    """Give files and pipes UTF-8, and a console its own encoding, with escapes for what that lacks."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace", newline="\n")


def _fail(message: str, status: int = 2) -> NoReturn:
    click.echo(f"lishu: {message}", err=True)
    sys.exit(status)


def _abandon_output() -> None:
    # Python flushes standard output once more as it exits, and would fail again.
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _run() -> int:
    try:
        with lishu.make_context("lishu", sys.argv[1:]) as context:
            lishu.invoke(context)
    except click.exceptions.Exit as done:
        return done.exit_code
    finally:
        gc.freeze()
        sys.stdout.flush()
    return 0


def main() -> NoReturn:
    # Most objects here last to the end, and searching them for cycles is a fifth of a short command's time.
    gc.set_threshold(100_000)
    _prepare_streams()
    try:
        sys.exit(_run())
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        sys.exit(2)
    except click.UsageError as error:
        _fail(f"{error.format_message()} See '{error.ctx.command_path if error.ctx else 'lishu'} --help'.")
    except (LishuError, click.ClickException) as error:
        _fail(str(error))
    except KeyboardInterrupt:
        _fail("Interrupted.", 130)
    except BrokenPipeError:
        _abandon_output()
        sys.exit(0)
    except OSError as error:
        _abandon_output()
        place = error.filename or "the output"
        _fail(f"Cannot use {place}: {error.strerror}. Check its permissions and the free space.")
