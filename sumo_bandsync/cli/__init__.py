"""The `bandsync` command: parse, call the API, print."""

import gc
import io
import signal
import sys
from typing import NoReturn

import click

from sumo_bandsync.cli import (
    bands,
    compare,
    corridors,
    demo,
    exporting,
    importing,
    optimize,
    solve,
    view,
    whatif,
)
from sumo_bandsync.cli.output import INTERRUPTED, say
from sumo_bandsync.errors import BandsyncError, SumoError

BAD_INPUT, SUMO_FAILED = 2, 3


@click.group(
    commands=[
        module.command
        for module in (demo, corridors, solve, bands, compare, optimize, whatif, view, importing, exporting)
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

    Exit status: 0 done, 1 a check failed, 2 bad input, 3 SUMO failed, 130 interrupted.
    """


def main() -> NoReturn:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    # Reading a city makes millions of objects and no cycles, which the collector would scan again and again.
    gc.set_threshold(200_000)
    # A CI runner stops a job with SIGTERM, which must clean up as Ctrl-C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        sys.exit(bandsync.main(prog_name="bandsync", standalone_mode=False) or 0)
    except click.ClickException as error:
        error.show()
        sys.exit(BAD_INPUT)
    except BandsyncError as error:
        say(f"Error: {error}", err=True)
        sys.exit(SUMO_FAILED if isinstance(error, SumoError) else BAD_INPUT)
    except (click.Abort, KeyboardInterrupt):
        say("Interrupted.", err=True)
        sys.exit(INTERRUPTED)
