"""What the package logs, on standard error."""

import logging

from sumo_bandsync.cli.output import say

# What this logs explains a long wait, so it is shown without --verbose too.
COMPILER = "sumo_bandsync.delay.compiled"


class _Handler(logging.Handler):
    def __init__(self, *, with_time: bool) -> None:
        super().__init__()
        self.with_time = with_time

    def emit(self, record: logging.LogRecord) -> None:
        time = f"{record.relativeCreated / 1000:6.1f} s  " if self.with_time else ""
        say(time + record.getMessage(), err=True)


def show_log(*, verbose: bool) -> None:
    """With `verbose`, print each stage of the work with the seconds since the command began."""
    logger = logging.getLogger("sumo_bandsync")
    logger.handlers = [_Handler(with_time=verbose)]
    logger.setLevel(logging.INFO if verbose else logging.WARNING)
    logging.getLogger(COMPILER).setLevel(logging.INFO)
