"""Rewrite a program of any type on other durations. States, yellows and clearances never change."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from sumo_bandsync.signals.controllers import actuated, nema
from sumo_bandsync.signals.program import Clock, Phase, Program, format_seconds
from sumo_bandsync.signals.sequence import in_running_order
from sumo_bandsync.signals.splits import Stages, stages_of_phases
from sumo_bandsync.signals.timing import cycle_of

Links = Sequence[Sequence[int]]
"""Groups of links, each of which must be green together for a movement to pass."""


def can_be_timed(program: Program) -> bool:
    return program.kind in ("static", "actuated", "delay_based") or (
        program.kind == "NEMA" and not nema.fault(program)
    )


@dataclass(frozen=True)
class Phasing:
    given: Program
    base: Program
    """The given program in running order, or with balanced rings."""
    stages: Stages
    main: Links
    usual_cycle: float
    """The cycle that it holds, or else the one that its durations suggest."""

    @classmethod
    def of(cls, program: Program, main: Links, crossings: Mapping[int, float], clock: Clock) -> "Phasing":
        """`main` are the movements whose green a responsive program must guarantee."""
        if program.kind == "NEMA":
            base = nema.balanced(program, main, crossings)
            stages = nema.stages_of(base, crossings)
            free = max(nema.stated_cycle(program) or nema.FREE_CYCLE, stages.shortest_cycle)
            return cls(program, base, stages, main, cycle_of(program, clock) or free)
        phases = in_running_order(program, clock)
        if program.kind != "static":
            phases = tuple(replace(phase, duration=max(phase.duration, phase.shortest)) for phase in phases)
        stages = stages_of_phases(phases, crossings, actuated.link_minimums(program))
        return cls(
            program, replace(program, phases=phases), stages, main, cycle_of(program, clock) or stages.cycle
        )

    def build(self, durations: Sequence[float], *, fixed_time: bool = False) -> Program:
        """The program on these stage durations at offset 0. It holds their sum as its cycle."""
        base = replace(self.base, offset=0.0)
        if base.kind == "NEMA":
            program = nema.with_stages(base, durations)
            everyone = ",".join(phase.name for phase in program.phases)
            recalls = {"minRecall": everyone, "maxRecall": everyone, "fixForceOff": "true"}
            return program.with_parameters(recalls) if fixed_time else program
        phases = [
            self._lasting(phase, duration) for phase, duration in zip(base.phases, durations, strict=True)
        ]
        if base.kind == "static":
            return replace(base, phases=tuple(phases))
        if fixed_time:
            return replace(
                base, kind="static", rules=(), phases=tuple(map(actuated.without_actuation, phases))
            )
        greens = self.stages.greens or range(len(phases))
        pinned = [
            index
            for index in greens
            if any(
                phases[index].passes(links) and not all(p.passes(links) for p in phases)
                for links in self.main
            )
        ]
        return actuated.coordinated(base, phases, pinned or [max(greens, key=lambda index: durations[index])])

    def steadied(self, durations: Sequence[float]) -> Program:
        """The free-running program with each variable green lasting at least half of `durations`.

        Short minimum greens make a busy street gap out, and every change of phase costs a yellow.
        """
        if self.given.kind == "NEMA":
            return self.given
        phases = tuple(
            replace(
                phase,
                min_duration=max(phase.shortest, duration // 2),
                max_duration=max(phase.longest, duration),
            )
            if index in self.stages.greens and phase.shortest < phase.longest < float("inf")
            else phase
            for index, (phase, duration) in enumerate(zip(self.base.phases, durations, strict=True))
        )
        return replace(self.base, phases=phases)

    def zero_of(self, built: Program) -> float:
        """Seconds from the start of the first stage to the moment that the program's offset refers to."""
        if built.kind == "static":
            return 0.0
        return nema.zero_of(built) if built.kind == "NEMA" else actuated.zero_of(built)

    def changes(self, built: Program, clock: Clock) -> list[str]:
        """Everything but the offset that `built` changes, in words."""
        found = []
        before, after = cycle_of(self.given, clock), cycle_of(built, clock)
        if built.kind != self.given.kind:
            found.append(
                f"{self.given.kind} becomes {'fixed time' if built.kind == 'static' else built.kind}"
            )
        if before is None and after and built.kind != "static":
            found.append(f"coordinated on a {format_seconds(after)} s cycle")
        elif after and before != after:
            found.append(f"cycle {format_seconds(before or self.stages.cycle)} -> {format_seconds(after)} s")
        if built.kind == "NEMA":
            greens = [
                (old.name, old.longest, new.longest)
                for old, new in zip(self.given.phases, built.phases, strict=True)
            ]
            found += [
                f"{key} {self.given.parameter(key) or 'unset'} -> {value}"
                for key, value in built.parameters
                if value != self.given.parameter(key) and key not in ("coordinate-mode", "total-cycle-length")
            ]
        else:
            pairs = enumerate(zip(self.base.phases, built.phases, strict=True))
            greens = [(str(index), old.duration, new.duration) for index, (old, new) in pairs]
            found += [
                f"phase {index} runs {old.shortest:g}-{old.longest:g} -> {new.shortest:g}-{new.longest:g} s"
                for index, (old, new) in enumerate(zip(self.base.phases, built.phases, strict=True))
                if after is None and old != new
            ]
            if any(phase.next for phase in self.given.phases):
                found.append("phases renumbered in running order")
            if any(key in actuated.CUSTOM_TIMING for phase in self.given.phases for key, _ in phase.other):
                found.append("custom switching rules dropped")
            if built.kind == "actuated" and actuated.area_detectors(self.given):
                found.append("its area detectors give way to SUMO's own induction loops")
        return found + [
            f"phase {name} green {format_seconds(old)} -> {format_seconds(new)} s"
            for name, old, new in greens
            if abs(old - new) >= 1e-3
        ]

    def _lasting(self, phase: Phase, duration: float) -> Phase:
        if duration == phase.duration:
            return phase
        if self.base.kind != "static" and phase.longest == phase.shortest:
            return replace(phase, duration=duration, min_duration=None, max_duration=None)
        longest = phase.max_duration and max(phase.max_duration, duration)
        return replace(phase, duration=duration, max_duration=longest)
