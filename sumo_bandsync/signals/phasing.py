"""Retime a program of any type. Both optimisers change signals through this and nothing else."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from sumo_bandsync.signals.controllers import Controller, Mode, controller_of
from sumo_bandsync.signals.controllers.base import changed
from sumo_bandsync.signals.controllers.tuning import PRESENCES, Tuning
from sumo_bandsync.signals.intergreens import Conflicts
from sumo_bandsync.signals.program import LinkGroups, Program, format_seconds
from sumo_bandsync.signals.safety import GivenIntergreens, shortened_intergreen
from sumo_bandsync.signals.splits import Stages
from sumo_bandsync.signals.turn_order import Junction, Orders

DETECTOR_SETTINGS = ("max-gap", "detector-gap", "jam-threshold")


@dataclass(frozen=True)
class Phasing:
    """A signal's stages and their minimum splits. States, yellows and clearances never change."""

    given: Controller
    prepared: Controller
    """The given program in running order and whole steps, or with balanced rings."""
    stages: Stages
    main: LinkGroups
    """The movements whose green an actuated program must guarantee."""
    conflicts: Conflicts
    meets_minimums: bool
    """False if the given program can show a shorter green than the user allows."""
    min_green: float | None = None
    """The user's shortest green, in s."""
    design: Controller | None = None
    """The program with other phases that is retimed in place of the given one."""

    @classmethod
    def of(
        cls,
        given: Controller,
        main: LinkGroups,
        conflicts: Conflicts,
        min_green: float | None = None,
    ) -> "Phasing":
        """`min_green` replaces the usual shortest green, in seconds."""
        clock = given.clock
        stated = controller_of(given.prepared(main, conflicts.crossings), clock)
        stated_stages = stated.stages(conflicts)
        prepared = plain = controller_of(given.in_whole_steps(stated.program, stated_stages.greens), clock)
        stages = stated_stages if plain == stated else plain.stages(conflicts)
        rounding = stages.cycle - stated_stages.cycle
        meets_minimums = True
        if min_green:
            demanded = stated.stages(conflicts, min_green)
            gaps_out_sooner = stated.with_min_green(stated_stages, min_green) != stated.program
            meets_minimums = demanded.allows(demanded.durations) and not gaps_out_sooner
            prepared = controller_of(plain.with_min_green(stages, min_green), clock)
            stages = prepared.stages(conflicts, min_green)
        # An actuated program's durations need not add up to the cycle that it holds, nor need rounded ones.
        cycle = given.cycle or stages.cycle - rounding
        if abs(cycle - stages.cycle) > 1e-3 and stages.can_run_on(cycle):
            stages = replace(stages, durations=stages.fitted(cycle, clock.step))
        return cls(given, prepared, stages, main, conflicts, meets_minimums, min_green)

    def redesigned(self, program: Program, min_green: float | None = None) -> "Phasing":
        """The signal with the phases of `program`. Its minimums keep the given program's intergreens.

        `min_green` is this phasing's unless it is stated.
        """
        design = controller_of(program, self.given.clock)
        phasing = Phasing.of(design, self.main, self.conflicts, min_green or self.min_green)
        given_times = GivenIntergreens(self.given.intergreens(self.conflicts), self.conflicts)
        runs = [
            (intergreen.stages, required)
            for intergreen in phasing.prepared.intergreens(self.conflicts)
            if (required := given_times.required_of(intergreen)) > intergreen.least
        ]
        stages = phasing.stages.insisting(runs, self.given.clock.step)
        return replace(phasing, given=self.given, stages=stages, design=design)

    @property
    def untimed(self) -> Controller:
        """The signal before any retiming: its design, or else the given program."""
        return self.design or self.given

    @property
    def signal(self) -> str:
        return self.given.program.signal

    @property
    def usual_cycle(self) -> float:
        """The cycle that it holds, or else the one that its settings suggest."""
        return self.given.usual_cycle(self.stages)

    def fits_as_given(self, cycle: float) -> bool:
        """Whether a new offset is all that it needs to serve the main movements on this cycle."""
        if self.design:
            return False
        holds = self.meets_minimums and abs((self.given.cycle or 0.0) - cycle) <= 1e-3
        return holds and (not self.main or self.given.guarantees(self.main, self.prepared.program))

    def timed(self, splits: Sequence[float], *, fixed_time: bool = False) -> Controller:
        """The signal on these stage durations: the given program if that has them already."""
        same = all(abs(new - old) <= 1e-3 for new, old in zip(splits, self.stages.durations, strict=True))
        if (
            same
            and self.fits_as_given(sum(splits))
            and (self.given.program.kind == "static" or not fixed_time)
        ):
            return self.given
        program = self.prepared.retimed(self.stages, splits, self.main, fixed_time)
        return controller_of(replace(program, offset=0.0), self.given.clock)

    def on_cycle(self, cycle: float, *, fixed_time: bool = False) -> Controller:
        """The signal on this cycle, with its greens in their given proportion."""
        if self.fits_as_given(cycle) and not fixed_time:
            return self.given
        return self.timed(self.stages.fitted(cycle, self.given.clock.step), fixed_time=fixed_time)

    def running_free(self, splits: Sequence[float]) -> Program:
        """The free-running program with minimum greens to suit these splits."""
        return self.prepared.with_longer_minimums(self.stages, splits) or self.untimed.program

    def tunings(self, mode: Mode, *, any_mode: bool) -> list[Tuning]:
        """The settings that are worth trying on the signal in this mode. The first changes nothing.

        With `any_mode`, one that is on a cycle may become fixed time, coordinated actuated or free running.
        """
        is_nema, own = self.given.program.kind == "NEMA", self._responsive.tunings()
        if mode == Mode.FREE and is_nema:
            # Preparing a NEMA program puts it on a cycle, so one that runs free is tuned as it is given.
            return self.untimed.tunings() if self.meets_minimums else own[:1]
        free = list(own)
        if any_mode and self._responsive.program.kind == "actuated":
            plain = [each for each in own if not each.detection]
            free += [each._replace(presence=presence) for presence in PRESENCES for each in plain]
        if mode == Mode.FREE:
            return free
        found = own[:1] if mode == Mode.FIXED_TIME else list(own)
        if any_mode and mode == Mode.FIXED_TIME:
            found += [each._replace(mode=Mode.COORDINATED) for each in own]
        elif any_mode:
            found.append(Tuning(Mode.FIXED_TIME))
        return found + [each._replace(mode=Mode.FREE) for each in free if any_mode and not is_nema]

    def tuned(self, splits: Sequence[float], mode: Mode, tuning: Tuning) -> Controller:
        """The signal with these settings, at offset 0. It is in `mode` unless they name another."""
        mode, clock = tuning.mode or mode, self.given.clock
        if mode == Mode.FREE and self.given.program.kind == "NEMA":
            return controller_of(self.untimed.tuned(self.stages, splits, tuning), clock)
        program = self._responsive.tuned(self.stages, splits, tuning)
        if mode != Mode.FREE:
            program = controller_of(program, clock).retimed(
                self.stages, splits, self.main, mode == Mode.FIXED_TIME
            )
            return controller_of(replace(program, offset=0.0), clock)
        if program.flag("coordinated"):
            phases = tuple(replace(phase, earliest_end=None, latest_end=None) for phase in program.phases)
            program = replace(program, phases=phases).with_parameters({"coordinated": "false"})
        return controller_of(program, clock)

    @property
    def _responsive(self) -> Controller:
        return controller_of(self.prepared.actuated(self.stages), self.given.clock)

    def other_orders(self, junction: Junction) -> Orders:
        """The other safe orders of its protected turns."""
        orders = self.prepared.other_orders(self.stages, self.main, junction)
        safe = tuple((program, words) for program, words in orders.programs if self._is_safe(program))
        return Orders(safe, "" if safe else orders.why_none or "any other order would shorten an intergreen")

    def _is_safe(self, program: Program) -> bool:
        """Whether a program in another order keeps the given intergreens, even on its shortest splits."""
        reordered = Phasing.of(controller_of(program, self.given.clock), self.main, self.conflicts)
        return not shortened_intergreen(
            self.given, reordered.timed(reordered.stages.minimums), self.conflicts
        )

    def changes(self, planned: Controller) -> list[str]:
        """Everything but the offset that `planned` changes, in words."""
        given, found = self.given, []
        if replace(planned.program, offset=given.program.offset) == given.program:
            return []
        if self.design:
            found.append("phases redesigned")
        if planned.program.kind != given.program.kind:
            kind = "fixed time" if planned.program.kind == "static" else planned.program.kind
            found.append(f"{given.program.kind} becomes {kind}")
        if given.cycle and planned.mode == Mode.FREE:
            found.append("runs free")
        elif given.mode != planned.mode == Mode.COORDINATED and planned.cycle:
            found.append(f"coordinated on a {format_seconds(planned.cycle)} s cycle")
        elif planned.cycle and given.cycle != planned.cycle:
            found.append(changed("cycle", given.cycle or self.stages.cycle, planned.cycle))
        found += [
            f"{key} {given.program.parameter(key) or 'unset'} -> {value} s"
            for key in DETECTOR_SETTINGS
            if (value := planned.program.parameter(key)) != given.program.parameter(key)
        ]
        if loops := planned.program.loops:
            found.append(f"greens end by {len(loops)} presence loops")
        if planned.skips and not given.skips:
            found.append("phases without a call are skipped")
        return found + given.changes(self.prepared.program, planned)
