"""The random changes that annealing makes to a candidate."""

from collections.abc import Callable, Sequence
from random import Random

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.optimization.design.splits import FlowTimings
from sumo_bandsync.signals.windows import divides

# How often each kind of move is drawn, among those that a signal allows.
SHIFT, TRADE, CYCLE, CONTROL, SEQUENCE = 6, 5, 1, 1, 1
# The mean size of a move, in s.
STEP_SIZE = 1.5
# The chance that a shift takes one more neighbour along, and the chance that it goes anywhere in the cycle.
COMPANY, JUMP = 0.55, 0.1

Move = Callable[[Candidate, int], list[int]]


class Moves:
    """Each move changes a candidate in place, and returns the leaders that it changed."""

    def __init__(self, timings: FlowTimings, neighbours: Sequence[Sequence[int]], random: Random) -> None:
        self.decisions = timings.decisions
        self.timings = timings
        self.neighbours = neighbours
        self.random = random
        self._movable = set(self.decisions.movable)
        self._retimable = set(self.decisions.retimable)
        self._may_run_free = set(self.decisions.may_run_free)

    def at(self, plan: Candidate, leader: int) -> list[int]:
        """Make one move at a signal. Returns all the signals that it changed, followers included."""
        weights: dict[Move, int] = {}
        if leader in self._may_run_free:
            weights[self._change_control] = CONTROL
        if leader in self._retimable and len(self.decisions.choices[leader]) > 1:
            weights[self._change_sequence] = SEQUENCE
        if not plan.is_free[leader]:
            weights[self._shift] = SHIFT
            if leader in self._retimable:
                weights |= {self._trade_green: TRADE, self._change_cycle: CYCLE}
        (move,) = self.random.choices(list(weights), list(weights.values()))
        leaders = move(plan, leader)
        self.decisions.tied(plan, leaders)
        return self.decisions.with_followers(leaders)

    def stretch(self, plan: Candidate) -> None:
        """Change the cycle of a random signal, at every signal that runs on it or on half of it."""
        decisions = self.decisions
        timed = decisions.timed(plan)
        if not timed:
            return
        cycles = plan.cycles
        chosen = self.random.choice(timed)
        old = cycles[chosen]
        # An even cycle can be halved.
        new = decisions.nearest_cycle(plan, chosen, 2 * (round(old / 2) + self._seconds()))
        if decisions.constraints.common_cycle:
            new = max(decisions.nearest_cycle(plan, signal, new) for signal in timed)
        for signal in timed:
            cycle = new * cycles[signal] / old
            is_in_step = cycles[signal] in (old, old / 2) and divides(decisions.grain, cycle)
            if is_in_step and decisions.set_cycle(plan, signal, cycle):
                plan.starts[signal] = round(plan.starts[signal] % old * new / old)
        decisions.tied(plan)

    def _seconds(self, step_size: float = STEP_SIZE) -> int:
        """A whole number, never 0, mostly small."""
        return self.random.choice((-1, 1)) * (1 + int(self.random.expovariate(1 / step_size)))

    def _shift(self, plan: Candidate, leader: int) -> list[int]:
        # Moving a group as one keeps the waves inside it, which single moves would have to break first.
        group = [leader]
        while self.random.random() < COMPANY:
            other = self.random.choice(self.neighbours[self.random.choice(group)] or [leader])
            if other in self._movable and other not in group:
                group.append(other)
        jumps = self.random.random() < JUMP
        plan.starts[group] += (
            round(self.random.uniform(0, plan.cycles[leader])) if jumps else self._seconds(2 * STEP_SIZE)
        )
        return group

    def _trade_green(self, plan: Candidate, leader: int) -> list[int]:
        stages = self.decisions.stages(plan, leader)
        durations = plan.durations[leader]
        givers = [green for green in stages.greens if durations[green] > stages.minimums[green] + 1e-6]
        if not givers or len(stages.greens) < 2:
            return self._change_cycle(plan, leader)
        giver = self.random.choice(givers)
        taker = self.random.choice([green for green in stages.greens if green != giver])
        amount = min(abs(self._seconds()), durations[giver] - stages.minimums[giver])
        durations[giver] -= amount
        durations[taker] += amount
        if self.random.random() < 0.5:  # Move the other boundary between the two instead.
            plan.starts[leader] += round(amount if giver < taker else -amount)
        return [leader]

    def _change_cycle(self, plan: Candidate, leader: int) -> list[int]:
        """A signal that is in step with a neighbour stays in step with one."""
        cycles = plan.cycles
        nearby = [cycles[other] for other in self.neighbours[leader] if not plan.is_free[other]]
        is_in_step = any(divides(*sorted((cycles[leader], cycle))) for cycle in nearby)
        if is_in_step or (nearby and self.random.random() < 0.5):
            cycle = self.random.choice(nearby) * self.random.choice((0.5, 1, 2))
        else:
            cycle = round(cycles[leader]) + self._seconds(2 * STEP_SIZE)
        is_allowed = cycle == self.decisions.nearest_cycle(plan, leader, cycle)
        if is_allowed and not self.decisions.constraints.common_cycle:
            self.decisions.set_cycle(plan, leader, cycle)
        return self._shift(plan, leader)

    def _change_control(self, plan: Candidate, leader: int) -> list[int]:
        decisions = self.decisions
        if not plan.is_free[leader]:
            if not decisions.sequence(plan, leader).is_redesigned:
                plan.sequences[leader] = leader
            self._run_free(plan, leader)
            return [leader]
        nearby = [plan.cycles[other] for other in self.neighbours[leader] if not plan.is_free[other]]
        cycle = decisions.nearest_cycle(plan, leader, self.random.choice(nearby or self.timings.cycles))
        if decisions.constraints.common_cycle:
            cycle = decisions.commonest_cycle(plan) or cycle
        if decisions.set_cycle(plan, leader, cycle, self.timings.durations(plan.sequences[leader], cycle)):
            plan.is_free[leader] = False
            plan.starts[leader] = round(self.random.uniform(0, cycle))
        return [leader]

    def _run_free(self, plan: Candidate, leader: int) -> None:
        durations = self.decisions.stages(plan, leader).durations
        plan.is_free[leader] = True
        plan.durations[leader] = 0.0
        plan.durations[leader, : len(durations)] = durations

    def _change_sequence(self, plan: Candidate, leader: int) -> list[int]:
        """A green that both sequences have keeps its split, and the longest one its place in the cycle."""
        decisions = self.decisions
        signal = self.random.choice(decisions.ties.group(leader))
        old_sequence = plan.sequences[signal]
        sequence = self.random.choice(decisions.choices[signal])
        if plan.is_free[leader]:
            if sequence == leader or decisions.sequences[sequence].is_redesigned:
                plan.sequences[leader] = sequence
                self._run_free(plan, leader)
            return [leader]
        old = decisions.stages(plan, leader)
        old_durations = plan.durations[leader].copy()
        cycle = plan.cycles[leader]
        plan.sequences[signal] = sequence
        new = decisions.stages(plan, leader)
        wanted = self.timings.durations(plan.sequences[leader], cycle).copy()
        if sorted(old.states[green] for green in old.greens) == sorted(
            new.states[green] for green in new.greens
        ):
            for green in new.greens:
                wanted[green] = old_durations[old.states.index(new.states[green])]
        if not decisions.set_cycle(plan, leader, cycle, wanted):
            plan.sequences[signal] = old_sequence
            return [leader]
        longest = int(old_durations.argmax())
        counterpart = max(new.greens, key=lambda green: _likeness(new.states[green], old.states[longest]))
        plan.starts[leader] += round(
            old_durations[:longest].sum() - plan.durations[leader, :counterpart].sum()
        )
        return [leader]


def _likeness(state: str, other: str) -> int:
    return sum(light == other_light for light, other_light in zip(state, other, strict=True))
