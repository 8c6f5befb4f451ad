"""What the package logs, on standard error."""

import logging
import sys

from sumo_bandsync.cli.spelling import as_flags
from sumo_bandsync.report.text import printable


class _Formatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        seconds = record.relativeCreated / 1000
        return printable(as_flags(f"{seconds:6.1f} s  {record.getMessage()}"))


class _Handler(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        # A progress bar replaces sys.stderr while it is shown, so the stream is looked up each time.
        print(self.format(record), file=sys.stderr, flush=True)


def show_log() -> None:
    """From now on, print each stage of the work with the seconds since the command began."""
    handler = _Handler()
    handler.setFormatter(_Formatter())
    logger = logging.getLogger("sumo_bandsync")
    logger.handlers = [handler]
    logger.setLevel(logging.INFO)
