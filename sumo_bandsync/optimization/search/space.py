"""What a search may change, and the timing plan that a candidate stands for."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from statistics import mode

import numpy as np

from sumo_bandsync.bandwidth.street import Leaders
from sumo_bandsync.delay.candidate import Candidate, Control, Controllers, Floats
from sumo_bandsync.delay.fluid import FluidModel
from sumo_bandsync.delay.links import Links
from sumo_bandsync.delay.movements import Movements
from sumo_bandsync.delay.samples import Departure
from sumo_bandsync.network.close_signals import close_signals, tie_notes
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.optimization.cycles import USUAL_CYCLES
from sumo_bandsync.signals.controllers import Controller, Mode, controller_of
from sumo_bandsync.signals.controllers.base import changed
from sumo_bandsync.signals.controllers.tuning import Tuning
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.plan import Period, TimingPlan
from sumo_bandsync.signals.presence import with_presence
from sumo_bandsync.signals.turn_order import Junction
from sumo_bandsync.signals.windows import ceil_to, divides, floor_to, wrap
from sumo_bandsync.sumo.scenario import Scenario


@dataclass(frozen=True, kw_only=True)
class Freedom:
    """What the user allows."""

    signals: Collection[str]
    held: Collection[str] = ()
    """These stay as they are, and so do the signals that are tied to them."""
    retime: bool = False
    cycles: tuple[float, float] = (0.0, USUAL_CYCLES[1])
    """Of a signal that is retimed, in s."""
    min_green: float | None = None
    turn_order: bool = False
    actuated: bool = False
    """A retimed signal may change between fixed time, coordinated actuated and free running."""
    common_cycle: bool = False
    """The retimed signals that hold a cycle all hold the same one."""


class Space:
    """Signals are numbered by their place in `signals`."""

    def __init__(self, scenario: Scenario, corridors: Sequence[Corridor], freedom: Freedom) -> None:
        """A signal that is coordinated keeps a sure green for the first of `corridors` that passes it."""
        self.scenario, self.clock, self.corridors, self.freedom = scenario, scenario.clock, corridors, freedom
        self.step = next(step for count in range(1, 1001) if divides(1.0, step := count * self.clock.step))
        self._main = main = {signal: corridor for corridor in corridors[::-1] for signal in corridor.signals}
        given = map(
            scenario.controller, sorted(scenario.working_signals & scenario.network.controlled.keys())
        )
        self.phasings = [
            self._phasing(each, main.get(each.program.signal)) for each in given if each.can_be_timed
        ]
        """One per signal, and after those, one for each other order of a signal's stages."""
        self.signals = [phasing.signal for phasing in self.phasings]
        self.rows = {signal: row for row, signal in enumerate(self.signals)}
        self.ties = {
            signal: tie
            for signal, tie in close_signals(scenario.network, self.rows, corridors).items()
            if (cycle := self.phasings[self.rows[signal]].given.cycle)
            and cycle == self.phasings[self.rows[tie.leader]].given.cycle
        }
        self.leaders: dict[int, int] = {}
        """Each signal that is tied to others, to the one that the search moves for them all."""
        for signal, tie in self.ties.items():
            self.leaders[self.rows[signal]] = self.leaders.get(self.rows[tie.leader], self.rows[tie.leader])
        rows = self._free_rows()
        self.retimable = [
            row for row in rows if freedom.retime and all(map(self._can_be_retimed, self.group(row)))
        ]
        self.actuated = [row for row in self.retimable if not self.phasings[row].given.cycle]
        self.movable = sorted({*self.retimable, *(row for row in rows if self.phasings[row].given.cycle)})
        self.words: dict[int, str] = {}
        self.orders = {
            row: self._orders(row, main[self.signals[row]])
            for row in self.retimable
            if freedom.turn_order and self.signals[row] in main and len(self.group(row)) == 1
        }
        """For each signal, its rows in `phasings`."""
        self.controllers = Controllers.of(self.phasings)
        self.given = Candidate.of(self.phasings[: len(self.signals)], self.controllers.lights.shape[1])

    def _phasing(self, given: Controller, corridor: Corridor | None) -> Phasing:
        signal, freedom = given.program.signal, self.freedom
        # A signal that is coordinated already keeps its own coordinated phases.
        main = corridor.links(signal) if corridor and not given.cycle else ()
        is_free = (
            freedom.retime
            and signal in freedom.signals
            and signal not in freedom.held
            and not given.is_locked
        )
        return self.scenario.phasing(given, main, freedom.min_green if is_free else None)

    def _free_rows(self) -> list[int]:
        groups = (
            [self.phasings[each] for each in self.group(row)]
            for row in range(len(self.signals))
            if row not in self.leaders
        )
        return [
            self.rows[group[0].signal]
            for group in groups
            if any(each.signal in self.freedom.signals for each in group)
            and not any(each.signal in self.freedom.held or each.given.is_locked for each in group)
        ]

    def _can_be_retimed(self, row: int) -> bool:
        stages, schedule = self.phasings[row].stages, self.scenario.signals.schedules.get(self.signals[row])
        fits = stages.shortest_cycle <= self.freedom.cycles[1]
        return (
            fits
            and bool(stages.greens)
            and len(set(stages.states)) > 1
            and not (schedule and schedule.is_gradual)
        )

    def _orders(self, row: int, corridor: Corridor) -> list[int]:
        phasing, found = self.phasings[row], [row]
        approaches = {line.edge for way in corridor.directions for line in way.stop_lines}
        junction = Junction.of(self.scenario.network, phasing.signal, approaches)
        for program, words in (
            replace(phasing, main=corridor.links(phasing.signal)).other_orders(junction).programs
        ):
            found.append(len(self.phasings))
            self.words[found[-1]] = words
            reordered = controller_of(program, self.clock)
            self.phasings.append(
                Phasing.of(reordered, phasing.main, phasing.conflicts, self.freedom.min_green)
            )
        return found

    @cached_property
    def _followers(self) -> dict[int, list[int]]:
        return {
            leader: [row for row, own in self.leaders.items() if own == leader]
            for leader in self.leaders.values()
        }

    def group(self, row: int) -> list[int]:
        """A signal, and those that follow it."""
        return [row, *self._followers.get(row, ())]

    def lags(self, candidate: Candidate) -> Leaders:
        """Each follower's leader, and the seconds by which it starts later."""
        starts = candidate.starts.tolist()
        return {
            self.signals[row]: (self.signals[own], starts[row] - starts[own])
            for row, own in self.leaders.items()
        }

    def fluid_model(self, demand: Demand) -> FluidModel:
        """For candidates in which every signal keeps its given order of stages."""
        return FluidModel(
            Movements(self.scenario.network, demand, self.signals, self.clock.step),
            self.controllers.at(self.given.sequences),
        )

    def links(self, samples: Sequence[Sequence[Departure]]) -> Links:
        """For the queue model."""
        return Links(self.scenario.network, self.signals, self.controllers, samples, self.clock.step)

    def phasing(self, candidate: Candidate, row: int) -> Phasing:
        """The signal's stages, in the candidate's order."""
        return self.phasings[int(candidate.sequences[row])]

    def nearest_cycle(self, candidate: Candidate, row: int, cycle: float) -> float:
        """The allowed cycle that is nearest to this one, among those that the signal can run on."""
        low, high = self.freedom.cycles
        shortest = max(self.phasing(candidate, each).stages.shortest_cycle for each in self.group(row))
        return min(max(ceil_to(max(cycle, low, shortest), self.step), shortest), high)

    def set_cycle(self, candidate: Candidate, row: int, cycle: float, wanted: Floats | None = None) -> bool:
        """Fit a signal's greens to `cycle`, in place. False if it cannot, or may not, run on that cycle."""
        low, high = self.freedom.cycles
        if not (
            low <= cycle <= high
            and all(self.phasing(candidate, r).stages.can_run_on(cycle) for r in self.group(row))
        ):
            return False
        self._fit(candidate, row, cycle, candidate.durations[row] if wanted is None else wanted)
        return True

    def timed_rows(self, candidate: Candidate) -> list[int]:
        """The signals that may be retimed and that the candidate has on a cycle."""
        return [row for row in self.retimable if candidate.modes[row] == Control.TIMED]

    def commonest_cycle(self, candidate: Candidate) -> float:
        """Among `timed_rows`. It is 0 if there are none."""
        return float(mode(candidate.cycles[self.timed_rows(candidate)].round(3).tolist() or [0.0]))

    def has_minimums(self, candidate: Candidate, row: int) -> bool:
        """Whether each of the signal's stages lasts as long as it must."""
        stages = self.phasing(candidate, row).stages
        return stages.allows(candidate.durations[row, : len(stages.durations)].tolist())

    def within_limits(self, candidate: Candidate) -> Candidate:
        """A copy, changed as little as the user's cycles and minimum green allow."""
        plan, (low, high), rows = candidate.copy(), self.freedom.cycles, self.timed_rows(candidate)
        cycles = plan.cycles.round(3)
        if self.freedom.common_cycle and len(set(cycles[rows])) > 1:
            cycles[rows] = self.commonest_cycle(plan)
        for row in rows:
            shortest = max(self.phasing(plan, each).stages.shortest_cycle for each in self.group(row))
            if not max(low, shortest) <= cycles[row] <= high:
                cycles[row] = self.nearest_cycle(plan, row, cycles[row])
        if self.freedom.common_cycle and rows:
            cycles[rows] = cycles[rows].max()
        unfit = [
            row
            for row in rows
            if abs(cycles[row] - candidate.cycles[row]) > 1e-3
            or not all(self.has_minimums(plan, each) for each in self.group(row))
        ]
        for row in unfit:
            self.set_cycle(plan, row, cycles[row])
        return self.tied(plan, unfit)

    def _fit(self, candidate: Candidate, row: int, cycle: float, wanted: Floats) -> None:
        splits = self.phasing(candidate, row).stages.fitted(cycle, self.step, wanted.tolist())
        candidate.durations[row] = 0.0
        candidate.durations[row, : len(splits)] = splits

    def tied(self, candidate: Candidate, rows: Collection[int] | None = None) -> Candidate:
        """Bring the followers of these signals, by default of all, in step with them. It works in place.

        A follower switches at the same points of its leader's stages as it is given.
        """
        given = self.given
        for row, leader in self.leaders.items():
            if rows is None or leader in rows:
                old, new = (
                    np.cumsum([0.0, *np.tile(plan.durations[leader], 2)]) for plan in (given, candidate)
                )
                lag = wrap(given.starts[row] - given.starts[leader], old[-1] / 2)
                switches = np.interp(lag + np.cumsum([0.0, *given.durations[row]]), old, new)
                self._fit(candidate, row, round(new[-1] / 2, 3), np.diff(switches).round(3))
                candidate.starts[row] = candidate.starts[leader] + switches[0]
        return candidate

    def tunings(self, candidate: Candidate, row: int) -> list[Tuning]:
        """The settings that a retimable signal may take. Signals that are tied must switch as planned."""
        if len(self.group(row)) > 1:
            return [Tuning()]
        found = self.phasing(candidate, row).tunings(
            self._mode(candidate, row), any_mode=self.freedom.actuated
        )
        # Rules cannot read a loop in a mesoscopic run.
        return [each for each in found if not (each.presence and self.scenario.inputs.flag("mesosim"))]

    def _mode(self, candidate: Candidate, row: int) -> Mode:
        if candidate.modes[row] != Control.TIMED:
            return Mode.FREE
        return Mode.FIXED_TIME if self.phasings[row].given.mode == Mode.FIXED_TIME else Mode.COORDINATED

    def _tuned(self, candidate: Candidate, row: int, splits: Sequence[float]) -> Controller:
        phasing, tuning = self.phasing(candidate, row), candidate.tunings[row]
        if phasing.given.mode == Mode.FIXED_TIME and (corridor := self._main.get(phasing.signal)):
            phasing = replace(phasing, main=corridor.links(phasing.signal))
        if candidate.modes[row] == Control.LONGER_MINIMUMS and phasing.given.program.kind != "NEMA":
            phasing = replace(phasing, prepared=controller_of(phasing.running_free(splits), self.clock))
        tuned = phasing.tuned(splits, self._mode(candidate, row), tuning)
        if not tuning.presence:
            return tuned
        program = with_presence(tuned.program, phasing.stages, self.scenario.network, tuning.presence)
        return controller_of(program, self.clock)

    def controller(self, candidate: Candidate, row: int) -> Controller:
        """The timing that the candidate gives one signal."""
        given, phasing = self.phasings[row], self.phasing(candidate, row)
        splits = candidate.durations[row, : len(phasing.stages.durations)].round(3).tolist()
        if row in candidate.tunings:
            if not (timed := self._tuned(candidate, row, splits)).cycle:
                return timed
        elif candidate.modes[row] == Control.FREE:
            return given.given if given.meets_minimums else given.prepared
        elif candidate.modes[row] == Control.LONGER_MINIMUMS:
            return controller_of(phasing.running_free(splits), self.clock)
        else:
            timed = phasing.timed(splits)
        start = float(candidate.starts[row])
        if timed is given.given and wrap(start - self.given.starts[row], phasing.stages.cycle) < 1e-3:
            return timed
        return controller_of(timed.at_offset(floor_to(start + timed.zero, self.clock.step)), self.clock)

    def changed(self, candidate: Candidate) -> dict[str, Controller]:
        """The timings that differ from the given ones."""
        planned = {row: self.controller(candidate, row) for own in self.movable for row in self.group(own)}
        return {self.signals[row]: each for row, each in planned.items() if each != self.phasings[row].given}

    def plan(self, candidate: Candidate) -> TimingPlan:
        """The plan of the signals that the candidate changes."""
        signals, changes = self.changed(candidate), {}
        for signal, planned in signals.items():
            row = self.rows[signal]
            given, order = self.phasings[row].given, int(candidate.sequences[row]) if planned.cycle else row
            old, new = given.program.offset, planned.program.offset
            own = [self.words.get(order, ""), *replace(self.phasings[order], given=given).changes(planned)]
            changes[signal] = tuple(filter(None, [*own, changed("offset", old, new) * (old != new)]))
        return TimingPlan((Period(self.clock.begin, signals, changes),))

    def notes(self) -> list[str]:
        """Which signals move together, and why others that the user left free are not changed."""
        names, freedom = self.scenario.names, self.freedom
        moving = {self.signals[row] for own in self.movable for row in self.group(own)}
        notes = tie_notes(names, {signal: tie for signal, tie in self.ties.items() if signal in moving})
        idle = sorted(set(freedom.signals) - set(freedom.held) - moving)
        locked = [signal for signal in idle if self.scenario.controller(signal).is_locked]
        tied = [
            s
            for s in idle
            if s not in locked
            and s in self.rows
            and len(self.group(self.leaders.get(self.rows[s], self.rows[s]))) > 1
        ]
        others = [signal for signal in idle if signal not in locked and signal not in tied]
        reasons = {
            "are locked, and stay as they are: {}.": locked,
            "are a few car lengths from one that is held, and stay as they are: {}.": tied,
            "have no green that can be retimed, and stay as they are: {}."
            if freedom.retime
            else "run free, so an offset means nothing to them: {}. `retime` can coordinate them.": others,
        }
        return notes + [
            f"{len(own)} signal(s) {words.format(names.listed(own, 4))}"
            for words, own in reasons.items()
            if own
        ]
