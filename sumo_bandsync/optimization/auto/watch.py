"""The time limit of a design, and its progress."""

import math
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from sumo_bandsync.sumo.runs.pool import Progress

# The share of the time limit that is kept for ranking the last candidates, and for measuring their bands.
FINISHING_SHARE = 0.2


class Watch:
    """Within its `with` block, it sets `stopped` when the search must end, and reports the seconds used."""

    def __init__(self, time_limit: float, progress: Progress | None) -> None:
        self.time_limit, self.progress, self.started = time_limit, progress, time.monotonic()
        self.stopped, self._finished, self._counting = threading.Event(), threading.Event(), threading.Lock()
        self._thread = threading.Thread(target=self._watch, daemon=True)

    def __enter__(self) -> "Watch":
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._finished.set()
        self._thread.join()

    @contextmanager
    def paused(self) -> Iterator[None]:
        """For compiling, which happens once after an install and would leave that one design no time."""
        with self._counting:
            paused = time.monotonic()
            yield
            self.started += time.monotonic() - paused

    def _watch(self) -> None:
        while not self._finished.wait(min(0.5, self.time_limit / 20)):
            with self._counting:
                used = time.monotonic() - self.started
            if used > (1 - FINISHING_SHARE) * self.time_limit:
                self.stopped.set()
            if self.progress:
                self.progress(int(used), math.ceil(self.time_limit))
