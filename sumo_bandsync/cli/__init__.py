"""The `bandsync` command: parse, call the API, print.

Libraries are imported inside `_exit_status`, so that a broken one cannot pass for a failed check.
"""

import gc
import io
import os
import signal
import sys
from typing import NoReturn

from sumo_bandsync.cli.status import BAD_INPUT, INTERRUPTED, SUMO_FAILED, UNEXPECTED
from sumo_bandsync.errors import BandsyncError, SumoError


def main() -> NoReturn:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    # Reading a city makes millions of objects and no cycles, which the collector would scan again and again.
    gc.set_threshold(200_000)
    # Our arrays are too small for numpy's threads, which would only spin beside the runs of SUMO.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A CI runner stops a job with SIGTERM, which must clean up as Ctrl-C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # Our runs use a socket. These would load a library for nothing, and print a line before the JSON.
    for switch in ("LIBSUMO_AS_TRACI", "LIBTRACI_AS_TRACI"):
        os.environ.pop(switch, None)
    try:
        status = _exit_status()
    except OSError:
        status = UNEXPECTED  # Even the message could not be written.
    # Python would search all objects for cycles as it exits, which takes a tenth of a small command's time.
    gc.freeze()
    sys.exit(status)


def _exit_status() -> int:
    """Run the command. Python and click both end with 1 on an error, but here that means a failed check."""
    try:
        return _run()
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return INTERRUPTED
    except SystemExit as error:
        return _report_fault(error) if error.code else 0
    except (OSError, MemoryError) as error:
        print(f"Error: the system stopped the command: {str(error) or 'out of memory'}", file=sys.stderr)
        return UNEXPECTED
    except Exception as error:
        return _report_fault(error)


def _run() -> int:
    import click

    from sumo_bandsync.cli.commands import bandsync

    try:
        return bandsync.main(prog_name="bandsync", standalone_mode=False) or 0
    except click.ClickException as error:
        error.show()
        return BAD_INPUT
    except click.Abort as error:
        if isinstance(error.__cause__, EOFError):  # click takes any for the end of a prompt's input.
            return _report_fault(error.__cause__)
        raise KeyboardInterrupt from error
    except BandsyncError as error:
        from sumo_bandsync.cli.output import say

        say(f"Error: {error}", err=True)
        return SUMO_FAILED if isinstance(error, SumoError) else BAD_INPUT


def _report_fault(error: BaseException) -> int:
    sys.excepthook(type(error), error, error.__traceback__)
    advice = "Error: this is a fault in bandsync or its installation. Please report the lines above."
    print(advice, file=sys.stderr)
    return UNEXPECTED
