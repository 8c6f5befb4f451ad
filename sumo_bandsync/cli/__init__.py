"""The `bandsync` command: parse, call the API, print."""

import gc
import io
import os
import signal
import sys
import traceback
from typing import Any, NoReturn

import click

from sumo_bandsync.cli import (
    bands,
    compare,
    corridors,
    counts,
    demo,
    exporting,
    importing,
    optimize,
    solve,
    view,
    whatif,
)
from sumo_bandsync.cli.log import show_log
from sumo_bandsync.cli.output import INTERRUPTED, say
from sumo_bandsync.errors import BandsyncError, SumoError

BAD_INPUT = 2
SUMO_FAILED = 3
UNEXPECTED = 4
# What a shell reports for a program that SIGPIPE has ended.
PIPE_CLOSED = 141


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        """As click's, which would exit with 1 when the reader of our output, such as `head`, has gone."""
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            # Python flushes the stream once more as it exits.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return PIPE_CLOSED


@click.group(
    cls=_Commands,
    commands=[
        module.command
        for module in (
            demo,
            corridors,
            solve,
            bands,
            compare,
            optimize,
            whatif,
            view,
            counts,
            importing,
            exporting,
        )
    ],
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(package_name="sumo-bandsync", message="sumo-bandsync %(version)s")
def bandsync() -> None:
    """Green waves for SUMO, confirmed in SUMO.

    \b
    Example:
      bandsync demo
      bandsync solve -c city.sumocfg -o plan.add.xml
      bandsync compare -c city.sumocfg plan.add.xml

    Exit status: 0 done, 1 a check failed, 2 bad input, 3 SUMO failed, 4 unexpected error,
    130 interrupted.
    """


for _command in bandsync.commands.values():
    click.option(
        "-v",
        "--verbose",
        is_flag=True,
        expose_value=False,
        callback=lambda _context, _option, verbose: show_log() if verbose else None,
        help="Show the stages of the work on standard error.",
    )(_command)


def main() -> NoReturn:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    # Reading a city makes millions of objects and no cycles, which the collector would scan again and again.
    gc.set_threshold(200_000)
    # A CI runner stops a job with SIGTERM, which must clean up as Ctrl-C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # Our runs use a socket. These would load a library for nothing, and print a line before the JSON.
    for switch in ("LIBSUMO_AS_TRACI", "LIBTRACI_AS_TRACI"):
        os.environ.pop(switch, None)
    try:
        status = _exit_status()
    except OSError:
        status = UNEXPECTED  # Even the message could not be written.
    sys.exit(status)


def _exit_status() -> int:
    """Run the command. Python and click both end with 1 on an error, but here that means a failed check."""
    try:
        return bandsync.main(prog_name="bandsync", standalone_mode=False) or 0
    except click.ClickException as error:
        error.show()
        return BAD_INPUT
    except BandsyncError as error:
        say(f"Error: {error}", err=True)
        return SUMO_FAILED if isinstance(error, SumoError) else BAD_INPUT
    except (click.Abort, KeyboardInterrupt) as error:
        if isinstance(error.__cause__, EOFError):  # click takes any for the end of a prompt's input.
            return _report_fault(error.__cause__)
        say("Interrupted.", err=True)
        return INTERRUPTED
    except SystemExit as error:
        return _report_fault(error) if error.code else 0
    except (OSError, MemoryError) as error:
        say(f"Error: the system stopped the command: {str(error) or 'out of memory'}", err=True)
        return UNEXPECTED
    except Exception as error:
        return _report_fault(error)


def _report_fault(error: BaseException) -> int:
    traceback.print_exception(error)
    say("Error: this is a fault in bandsync or its installation. Please report the lines above.", err=True)
    return UNEXPECTED
