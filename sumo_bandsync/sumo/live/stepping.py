"""Do things at given simulation times while the caller keeps its own step loop."""

import math
import uuid
import warnings
from collections.abc import Callable, Iterator
from typing import Any

from traci.step import StepListener

from sumo_bandsync.signals.windows import EPSILON, floor_to

Task = Iterator[float]
"""It yields each time at which it wants to go on, and is resumed before the step that holds that time."""

MARK = "bandsync.run"


class Stepper(StepListener):  # type: ignore[misc]
    """Runs one task per signal, and listens to the connection only while there is one."""

    def __init__(self, connection: Any) -> None:
        self.connection = connection
        self.step_length: float = connection.simulation.getDeltaT()
        self.now: float = connection.simulation.getTime()
        self._tasks: dict[str, tuple[float, Task, Callable[[], Task]]] = {}
        self._replaced: list[tuple[Any, str, Any]] = []
        self._in_wrapper = False
        self._mark = uuid.uuid4().hex
        connection.simulation.setParameter("", MARK, self._mark)

    @property
    def same_run(self) -> bool:
        """False after `load` or a new start of libsumo, both of which keep their listeners."""
        return bool(self.connection.simulation.getParameter("", MARK) == self._mark)

    def start(self, signal: str, begin: Callable[[], Task]) -> None:
        """Replace the signal's task by the one that `begin` makes, and run it up to its first wait."""
        self._resume(signal, begin(), begin)
        if self._tasks and not self._replaced:
            self.connection.addStepListener(self)
            self._wrap_steps()

    def stop(self) -> None:
        """Drop every task."""
        self._tasks.clear()
        if self._replaced:
            self.connection.removeStepListener(self.getID())

    def step(self, t: float = 0) -> bool:
        """Called by the connection after each of its steps, even one that went round our wrapper."""
        if not self._in_wrapper:
            self._resume_due()
        return bool(self._tasks)

    def cleanUp(self) -> None:
        """Called by the connection when it stops calling `step`."""
        while self._replaced:
            setattr(*self._replaced.pop())

    def _resume_due(self) -> None:
        before, self.now = self.now, self.connection.simulation.getTime()
        if before <= self.now < self._due - EPSILON:
            return
        if not self.same_run:
            self._tasks.clear()
        jumped = self.now < before or self.now > self._due + EPSILON
        if jumped and self._tasks:
            warnings.warn(
                "The simulation time jumped past a signal change of the applied plan, so its signals start "
                "their transition again. Advance with the connection's own `simulationStep`.",
                RuntimeWarning,
                stacklevel=1,
            )
        for signal, (due, task, begin) in list(self._tasks.items()):
            if jumped or due < self.now + EPSILON:
                self._resume(signal, begin() if jumped else task, begin)

    @property
    def _due(self) -> float:
        return min((due for due, _, _ in self._tasks.values()), default=math.inf)

    def _resume(self, signal: str, task: Task, begin: Callable[[], Task]) -> None:
        for time in task:
            if (wait := floor_to(time - self.now, self.step_length)) > 0:
                self._tasks[signal] = (round(self.now + wait, 3), task, begin)
                return
        self._tasks.pop(signal, None)

    def _wrap_steps(self) -> None:
        """A listener alone is not enough.

        It hears nothing during `simulationStep(later)`, so that call must stop at our times. And it acts
        after a step, so a caller that then reads the lights would see our switches a step early.
        """
        advance = self.connection.simulationStep

        # traci and libsumo name the argument differently.
        def in_parts(time: float = 0.0, *, step: float = 0.0) -> Any:
            self._in_wrapper = True
            try:
                self._resume_due()
                while self._due < (time or step) - EPSILON:
                    advance(self._due)
                    self._resume_due()
                return advance(time or step)
            finally:
                self._in_wrapper = False

        for owner, name in ((self.connection, "simulationStep"), (self.connection.simulation, "step")):
            self._replaced.append((owner, name, getattr(owner, name)))
            setattr(owner, name, in_parts)
