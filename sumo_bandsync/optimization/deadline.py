"""The time limit of a command."""

import math
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

# The shortest time limit, in s.
SHORTEST_LIMIT = 0.001

Progress = Callable[[int, int], None]
"""Called with the seconds that are used and the seconds in all."""
Item = TypeVar("Item")


class Deadline:
    """It counts from when it is made. Effort is never measured by it, so a result in time repeats exactly."""

    def __init__(
        self, seconds: float | None = None, progress: Progress | None = None, spare: float = 0.0
    ) -> None:
        """`progress` is told the seconds used and allowed. The share `spare` is kept for finishing."""
        self.seconds = seconds or math.inf
        self.has_cut_short = False
        """Whether any work has asked, and been told to stop."""
        self._progress = progress
        self._spare = spare
        self._started = time.monotonic()

    @property
    def used(self) -> float:
        """The seconds so far."""
        return time.monotonic() - self._started

    @property
    def left(self) -> float:
        """The seconds that remain."""
        return self.seconds * (1 - self._spare) - self.used

    def tick(self) -> None:
        """Report the progress."""
        if self._progress:
            self._progress(int(self.used), math.ceil(self.seconds))

    def has_passed(self) -> bool:
        """Whether work must stop."""
        self.tick()
        self.has_cut_short = self.left <= 0
        return self.has_cut_short

    def in_time(self, items: Iterable[Item]) -> Iterator[Item]:
        """The items, until it has passed."""
        for item in items:
            if self.has_passed():
                return
            yield item

    @contextmanager
    def paused(self) -> Iterator[None]:
        """For compiling, which happens once after an install and would leave that one design no time."""
        paused_at = time.monotonic()
        yield
        self._started += time.monotonic() - paused_at
