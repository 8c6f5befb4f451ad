"""Time-of-day schedules, which SUMO calls WAUTs."""

from dataclasses import dataclass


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

    @property
    def is_gradual(self) -> bool:
        """True if SUMO eases into each switch, so that a second schedule cannot redirect it."""
        return self.procedure in ("GSP", "Stretch")

    @property
    def loses_offsets(self) -> bool:
        return self.procedure == "GSP" and not self.synchronised

    def switches_between(self, begin: float, end: float) -> list[tuple[float, str]]:
        """After `begin`, up to `end`. SUMO repeats them only if the run begins before the last one."""
        repeats = self.period > 0 and bool(self.switches) and begin < self.switches[-1][0]
        turns = [turn * self.period for turn in range(int(end // self.period) + 1)] if repeats else [0.0]
        return [(at + turn, to) for turn in turns for at, to in self.switches if begin < at + turn <= end]

    def first_program(self, begin: float) -> str:
        return next((to for at, to in reversed(self.switches) if at <= begin), self.start_program)
