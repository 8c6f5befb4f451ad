"""Time-of-day schedules, which SUMO calls WAUTs."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import pairwise

from sumo_bandsync.errors import InputError


@dataclass(frozen=True)
class Schedule:
    """A WAUT as one signal sees it: the program to start in, and (time, program) switches."""

    id: str
    start_program: str
    switches: tuple[tuple[float, str], ...]
    period: float = 0.0
    """The switches repeat after this long; 0 if they do not."""
    procedure: str = ""
    synchronised: bool = False
    written_times: tuple[float, ...] = ()
    """If it leads through transitions, which `switches` leaves out, the times of all that it does."""

    @property
    def is_gradual(self) -> bool:
        """True if SUMO eases into each switch, so that a second schedule cannot redirect it."""
        return self.procedure in ("GSP", "Stretch")

    def require_immediate(self) -> None:
        """Refuse a schedule in whose place a plan cannot switch."""
        if self.is_gradual:
            raise InputError(
                f"WAUT {self.id!r} switches by the {self.procedure} procedure, which a plan cannot redirect. "
                "Remove `procedure` from its <wautJunction>: the plan has transitions of its own."
            )

    @property
    def loses_offsets(self) -> bool:
        return self.procedure == "GSP" and not self.synchronised

    def as_run(self, begin: float) -> "Schedule":
        """What SUMO makes of switches that are written out of order, in a run from `begin`.

        It waits for the earliest switch to come, in the program of the one written before that. From there
        it goes down the list, and gives up at a switch that is not later than the last.
        """
        if all(earlier[0] < later[0] for earlier, later in pairwise(self.switches)):
            return self
        coming = [(at, index) for index, (at, _) in enumerate(self.switches) if at > begin]
        first = min(coming)[1] if coming else len(self.switches)
        again = [(at + self.period, to) for at, to in self.switches if coming and self.period > 0]
        switches: list[tuple[float, str]] = []
        for switch in (*self.switches[first:], *again):
            if switches and switch[0] <= switches[-1][0]:
                break
            switches.append(switch)
        start = self.switches[first - 1][1] if first else self.start_program
        return replace(self, start_program=start, switches=tuple(switches), period=0.0)

    @property
    def times(self) -> tuple[float, ...]:
        """When SUMO switches programs by it."""
        return self.written_times or tuple(time for time, _ in self.switches)

    def without_transitions(self, transitions: Mapping[str, tuple[float, str]]) -> "Schedule":
        """The schedule of plans alone. Each transition's id gives the time and the plan that it leads to."""
        used = [transitions[to] for to in dict.fromkeys(to for _, to in self.switches) if to in transitions]
        if not used:
            return self
        direct = []
        running = self.start_program
        for time, to in self.switches:
            if to != running and to not in transitions and running not in transitions:
                direct.append((time, to))
            running = to
        return replace(self, switches=tuple(sorted([*used, *direct])), written_times=self.times)

    def overrides(self, other: "Schedule", begin: float) -> bool:
        """Whether it switches right after each coming switch of `other`, as a plan's schedule does."""
        coming = (at for at in other.times if at > begin)
        return all(any(0 <= own - at < 0.1 for own in self.times) for at in coming)

    def switches_between(self, begin: float, end: float) -> list[tuple[float, str]]:
        """After `begin`, up to `end`. SUMO repeats them only if the run begins before the last one."""
        repeats = self.period > 0 and bool(self.switches) and begin < self.switches[-1][0]
        turns = [turn * self.period for turn in range(int(end // self.period) + 1)] if repeats else [0.0]
        return [(at + turn, to) for turn in turns for at, to in self.switches if begin < at + turn <= end]

    def first_program(self, begin: float) -> str:
        return next((to for at, to in reversed(self.switches) if at <= begin), self.start_program)
