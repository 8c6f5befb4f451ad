"""Cycle choice: the common cycles that a group of signals can run on, and the share of it that each takes."""

from collections import Counter
from collections.abc import Collection, Mapping

from sumo_bandsync.errors import InputError
from sumo_bandsync.optimization.constraints import LONGEST_CYCLE, USUAL_CYCLES
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.program import format_seconds
from sumo_bandsync.signals.windows import ceil_to, divides

# Beside the signals' own cycles, these are tried where they have none in common.
ROUND_CYCLES = (60.0, 80.0, 100.0, 120.0)
MOST_OWN_CYCLES = 4


class Cycles:
    """The cycles open to the signals that are to be coordinated."""

    def __init__(self, phasings: Mapping[str, Phasing], step: float) -> None:
        self.phasings, self.step = phasings, step
        self.shortest = max(phasing.stages.shortest_cycle for phasing in phasings.values())

    @property
    def longest(self) -> float:
        """The longest given cycle. If any signal has to change for it, it is rounded up to the step."""
        longest = max(phasing.usual_cycle for phasing in self.phasings.values())
        held = [phasing.given.cycle for phasing in self.phasings.values()]
        return longest if all(own and divides(own, longest) for own in held) else ceil_to(longest, self.step)

    def to_try(self) -> list[float]:
        """The cycle that the signals share, or else a few to choose from."""
        usual = Counter(phasing.usual_cycle for phasing in self.phasings.values())
        if all(divides(own, max(usual)) for own in usual) and not self.unable(self.longest):
            return [self.longest]
        own = [cycle for cycle, _ in usual.most_common() if self.shortest <= cycle <= USUAL_CYCLES[1]]
        cycles = sorted({ceil_to(cycle, self.step) for cycle in (*own[:MOST_OWN_CYCLES], *ROUND_CYCLES)})
        usable = [cycle for cycle in cycles if not self.unable(cycle)]
        return usable or [max(self.longest, ceil_to(self.shortest, max(1.0, self.step)))]

    def refuse_placeholders(self) -> None:
        """Networks that are driven through TraCI often have phases that last for days."""
        for signal, phasing in self.phasings.items():
            if phasing.usual_cycle > LONGEST_CYCLE:
                raise InputError(
                    f"Signal {signal!r} has a cycle of {format_seconds(phasing.usual_cycle)} s, "
                    "so its durations look like placeholders. Give a real cycle, such as `cycle=90`."
                )

    def own(self, cycle: float) -> dict[str, float]:
        """The cycle that each signal takes under a common one.

        A signal that is on a whole fraction of `cycle` stays there. One that runs two cycles to each of
        the longest given cycle keeps doing so. The longest ones take `cycle` itself if no other signal would.
        """
        longest = max(phasing.usual_cycle for phasing in self.phasings.values())

        def own_cycle(phasing: Phasing) -> float:
            if divides(phasing.usual_cycle, cycle):
                return phasing.usual_cycle
            halved = abs(2 * phasing.usual_cycle - longest) < 1e-3 and divides(self.step, cycle / 2)
            return cycle / 2 if halved and phasing.stages.can_run_on(cycle / 2) else cycle

        found = {signal: own_cycle(phasing) for signal, phasing in self.phasings.items()}
        if max(found.values()) < cycle - 1e-3:
            found |= {signal: cycle for signal, each in self.phasings.items() if each.usual_cycle == longest}
        return found

    def changing(self, cycle: float) -> list[str]:
        """The signals for which a new offset is not enough."""
        return [
            signal for signal, own in self.own(cycle).items() if not self.phasings[signal].fits_as_given(own)
        ]

    def unable(self, cycle: float) -> list[str]:
        """The signals that cannot run on this cycle."""
        own = self.own(cycle)
        return [
            signal
            for signal in self.changing(cycle)
            if not self.phasings[signal].stages.can_run_on(own[signal])
        ]

    def checked(self, cycle: float, *, offsets_only: bool = False) -> float:
        """The cycle, if every signal can run on it."""
        changing = self.changing(cycle)
        if changing and offsets_only:
            given = self.phasings[changing[0]].given
            problem = f"runs on {given.cycle:g} s, not {cycle:g} s" if given.cycle else given.why_no_cycle
            if given.cycle == self.own(cycle)[changing[0]]:
                problem = "does not guarantee the main street a green"
            raise InputError(
                f"`offsets_only`: signal {changing[0]!r} {problem}, so offsets alone give no band. "
                "Drop `offsets_only`, or leave the signal out with `signals`."
            )
        if changing and not divides(self.step, cycle):
            raise InputError(
                f"`cycle={cycle:g}` is not a whole number of {self.step:g} s steps. "
                f"Use {ceil_to(cycle, self.step):g}."
            )
        self._require_able(cycle)
        return cycle

    def between(self, low: float, high: float) -> list[float]:
        """Every whole-second cycle in the range that is whole steps too, and that all signals can run on."""
        grain = next(seconds for count in range(1, 1001) if divides(1.0, seconds := count * self.step))
        first = ceil_to(max(low, self.shortest), grain)
        cycles = (round(first + index * grain, 3) for index in range(int((high - first) / grain + 1 + 1e-9)))
        if usable := [cycle for cycle in cycles if not self.unable(cycle)]:
            return usable
        self._require_able(high)
        raise InputError(
            f"`cycle=({low:g}, {high:g})` holds no whole number of {grain:g} s. Widen the range."
        )

    def around(self, locked: Collection[str], *, offsets_only: bool) -> float:
        """The cycle of signals that cannot change, which the others must take."""
        cycles = [self.phasings[signal].usual_cycle for signal in locked]
        cycle = self.longest if all(divides(own, self.longest) for own in cycles) else max(cycles)
        changing = self.changing(cycle)
        if changing and (offsets_only or set(changing) & set(locked)):
            if self.phasings[changing[0]].given.is_locked:
                raise InputError(
                    f"Signal {changing[0]!r} is locked, and gives the corridor no sure green on a "
                    f"{format_seconds(cycle)} s cycle. Leave it out with `signals`, or use `auto`."
                )
            raise InputError(
                f"`all_periods`: signal {changing[0]!r} would need a {format_seconds(cycle)} s cycle in one "
                "period only. Give it a program of its own for each period, "
                "or choose one cycle with `cycle=S`."
            )
        self._require_able(cycle)
        return cycle

    def _require_able(self, cycle: float) -> None:
        for signal in self.unable(cycle):
            stages = self.phasings[signal].stages
            remedy = (
                f"Use `cycle={ceil_to(self.shortest, 1):g}` or more."
                if stages.greens
                else "It has no green to lengthen; leave it out with `signals`."
            )
            raise InputError(
                f"Signal {signal!r} cannot run on a {cycle:g} s cycle: "
                f"its yellows, clearances and shortest greens take {stages.shortest_cycle:g} s. {remedy}"
            )
