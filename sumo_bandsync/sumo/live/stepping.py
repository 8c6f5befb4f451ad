"""Do things at given simulation times while the caller keeps its own step loop."""

import math
import uuid
import warnings
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import traci
from traci.step import StepListener

from sumo_bandsync.signals.windows import EPSILON, floor_to
from sumo_bandsync.sumo.live.overrides import Overrides
from sumo_bandsync.sumo.live.step_lists import StepLists

Task = Iterator[float]
"""It yields each time at which it wants to go on, and is resumed before the step that holds that time."""

MARK = "bandsync.run"


class Stepper(StepListener):  # type: ignore[misc]
    """Runs one task per signal, and listens to the connection only while it has work."""

    def __init__(self, connection: Any) -> None:
        self.connection = connection
        self.step_length: float = connection.simulation.getDeltaT()
        self.now: float = connection.simulation.getTime()
        self._tasks: dict[str, tuple[float, Task, Callable[[], Task]]] = {}
        self._overrides = Overrides()
        self._lists = StepLists(connection, self._stands_at_end_of_step)
        self._end_of_step = self.now
        """Where the last step that went through our wrapper ended."""
        self._in_wrapper = False
        self._mark = uuid.uuid4().hex
        connection.simulation.setParameter("", MARK, self._mark)

    @property
    def same_run(self) -> bool:
        """False after `load` or a new start of libsumo, both of which keep their listeners."""
        return bool(self.connection.simulation.getParameter("", MARK) == self._mark)

    def start(self, beginnings: Mapping[str, Callable[[], Task]]) -> None:
        """Replace each signal's task by the one that its function makes, and run it up to its first wait."""
        for signal in beginnings:
            self._tasks.pop(signal, None)
        self._resume_due()
        for signal, begin in beginnings.items():
            self._resume(signal, begin(), begin)
        if self._tasks and not self._overrides:
            self.connection.addStepListener(self)
            self._wrap_steps()

    def stop(self) -> None:
        """Drop every task."""
        self._tasks.clear()
        if self._overrides:
            self.connection.removeStepListener(self.getID())

    def step(self, t: float = 0) -> bool:
        """Called by the connection after each of its steps, even one that went round our wrapper."""
        if not self._in_wrapper:
            self._lists.clear()
            self._resume_due()
        return bool(self._tasks or self._lists)

    def cleanUp(self) -> None:
        """Called by the connection when it stops calling `step`."""
        self._lists.clear()
        self._overrides.restore()

    def _stands_at_end_of_step(self) -> bool:
        return self.connection.simulation.getTime() == self._end_of_step and self.same_run

    def _resume_due(self) -> None:
        before = self.now
        self.now = self.connection.simulation.getTime()
        if before <= self.now < self._due - EPSILON:
            return
        if not self.same_run:
            self._tasks.clear()
        jumped = self.now < before or self.now > self._due + EPSILON
        if jumped and self._tasks:
            warnings.warn(
                "The simulation time jumped past a signal change of the applied plan, so its signals start "
                "their transition again. Advance with the connection's own `simulationStep`, and call "
                "`apply` again after `loadState`.",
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
            was_in_wrapper = self._in_wrapper
            self._in_wrapper = True
            try:
                return self._advance_in_parts(advance, time or step)
            finally:
                self._in_wrapper = was_in_wrapper

        self._overrides.replace(self.connection, "simulationStep", in_parts)
        self._overrides.replace(self.connection.simulation, "step", in_parts)
        if traci.simulationStep is advance:  # LIBSUMO_AS_TRACI gives libsumo's function a second name.
            self._overrides.replace(traci, "simulationStep", in_parts)

    def _advance_in_parts(self, advance: Callable[[float], Any], target: float) -> Any:
        """Make the caller's step, with a stop wherever a task is due. To the caller it is one step."""
        self._lists.clear()
        self._resume_due()
        if self._due >= target - EPSILON:
            return advance(target)
        listeners = getattr(self.connection, "_stepManager", self.connection)
        muted = Overrides()
        muted.replace(listeners, "manageStepListeners", lambda time: None)
        try:
            while self._due < target - EPSILON:
                advance(self._due)
                self._lists.gather()
                self._resume_due()
            responses = advance(target)
        finally:
            muted.restore()
        self._end_of_step = self.connection.simulation.getTime()
        self._lists.publish()
        listeners.manageStepListeners(target)
        return responses
