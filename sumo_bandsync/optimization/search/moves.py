"""Random changes to a candidate."""

import numpy as np

from sumo_bandsync.delay.candidate import Candidate, Control
from sumo_bandsync.optimization.search.space import Space
from sumo_bandsync.signals.windows import divides


class Moves:
    """Each move changes a candidate in place, and returns the signals that it changed."""

    def __init__(
        self,
        space: Space,
        neighbours: list[list[int]],
        random: np.random.Generator,
        reach: float,
        *,
        conventional: bool = False,
    ) -> None:
        """`reach` is near 1 for a search from afar, and small for fine tuning.

        `conventional` moves keep a group on its cycle, and leave the settings of a free-running signal alone.
        """
        self.space, self.neighbours, self.random, self.reach = space, neighbours, random, reach
        self.movable, self.retimable, self.actuated = map(
            set, (space.movable, space.retimable, space.actuated)
        )
        self.conventional, self.controls = conventional, Control.FREE + 1 if conventional else len(Control)

    def at(self, plan: Candidate, row: int) -> list[int]:
        rows = self._at(plan, row)
        self.space.tied(plan, rows)
        return [each for own in rows for each in self.space.group(own)]

    def _at(self, plan: Candidate, row: int) -> list[int]:
        draw = self.random.random()
        if row in self.actuated and (draw < 0.12 or plan.modes[row] == Control.FREE):
            return self._change_mode(plan, row)
        if draw > 0.93 and len(self.space.orders.get(row, ())) > 1 and plan.modes[row] == Control.TIMED:
            return self._change_order(plan, row)
        if row in self.retimable and (draw < 0.5 or plan.modes[row] == Control.LONGER_MINIMUMS):
            single = len(self.space.phasing(plan, row).stages.greens) == 1
            return (
                self._change_cycle(plan, row)
                if single or self.random.random() < 0.15
                else self._trade_green(plan, row)
            )
        return self._shift(plan, row)

    def stretch_all(self, plan: Candidate) -> None:
        """Change the commonest cycle at every signal that runs on it, or on half of it."""
        rows = self.space.timed_rows(plan)
        if not rows:
            return
        cycles = plan.cycles.round(3)
        old = cycles[leader := rows[self.random.integers(len(rows))]]
        new = self.space.nearest_cycle(plan, leader, 2 * round(old / 2) + 2 * self._seconds(2.0))
        if self.space.freedom.common_cycle:
            new = max(self.space.nearest_cycle(plan, row, new) for row in rows)
        for row in rows:
            own = new * cycles[row] / old
            if (
                cycles[row] in (old, old / 2)
                and divides(self.space.step, own)
                and self.space.set_cycle(plan, row, own)
            ):
                plan.starts[row] = round(plan.starts[row] % old * new / old)
        self.space.tied(plan)

    def _seconds(self, scale: float) -> int:
        """A whole number, never 0, mostly small."""
        size = 1 + int(self.random.exponential(scale * (0.3 + self.reach)))
        return size if self.random.random() < 0.5 else -size

    def _shift(self, plan: Candidate, row: int) -> list[int]:
        # Moving a group as one keeps the waves inside it, which single moves would have to break first.
        group = [row]
        size = 1 if self.random.random() < 0.55 else 1 + self.random.geometric(0.35)
        for _ in range(2 * size - 2):
            near = self.neighbours[group[self.random.integers(len(group))]]
            other = near[self.random.integers(len(near))] if near else row
            if other in self.movable and other not in group and len(group) < size:
                group.append(other)
        anywhere = self.random.random() < 0.05 + 0.25 * self.reach
        plan.starts[group] += (
            self.random.integers(int(plan.cycles[row]) + 1) if anywhere else self._seconds(4.0)
        )
        return group

    def _trade_green(self, plan: Candidate, row: int) -> list[int]:
        stages = self.space.phasing(plan, row).stages
        spare = [
            index for index in stages.greens if plan.durations[row, index] > stages.minimums[index] + 1e-6
        ]
        if not spare:
            return self._change_cycle(plan, row)
        giver = spare[self.random.integers(len(spare))]
        others = [index for index in stages.greens if index != giver]
        taker = others[self.random.integers(len(others))]
        amount = min(abs(self._seconds(2.5)), plan.durations[row, giver] - stages.minimums[giver])
        plan.durations[row, giver] -= amount
        plan.durations[row, taker] += amount
        if self.random.random() < 0.5:  # Move the other boundary between the two instead.
            plan.starts[row] += round(amount) * (1 if giver < taker else -1)
        return [row]

    def _change_cycle(self, plan: Candidate, row: int) -> list[int]:
        if self.space.freedom.common_cycle:
            return self._shift(plan, row)
        cycles, near = plan.cycles, self.neighbours[row]
        if self.conventional:
            near = [other for other in near if plan.modes[other] == Control.TIMED]
        is_grouped = self.conventional and any(divides(*sorted(cycles[[row, other]])) for other in near)
        if near and (is_grouped or self.random.random() < 0.6):
            cycle = cycles[near[self.random.integers(len(near))]] * (0.5, 1, 1, 2)[self.random.integers(4)]
            if self.conventional and cycle != self.space.nearest_cycle(plan, row, cycle):
                return self._shift(plan, row)
        else:
            cycle = round(cycles[row]) + self._seconds(6.0)
        cycle = self.space.nearest_cycle(plan, row, cycle)
        if self.space.set_cycle(plan, row, cycle):
            plan.starts[row] = self.random.integers(int(cycle))
        return [row]

    def _change_mode(self, plan: Candidate, row: int) -> list[int]:
        common = self.space.commonest_cycle(plan) if self.space.freedom.common_cycle else 0.0
        plan.modes[row] = (plan.modes[row] + self.random.integers(1, self.controls)) % self.controls
        if plan.modes[row] != Control.TIMED and plan.sequences[row] != row:
            plan.durations[row], plan.sequences[row] = self.space.given.durations[row], row
        if plan.modes[row] == Control.TIMED:
            cycle = common or self.space.nearest_cycle(plan, row, plan.durations[row].sum())
            if not self.space.set_cycle(plan, row, cycle) and common:
                plan.modes[row] = Control.FREE
        return [row]

    def _change_order(self, plan: Candidate, row: int) -> list[int]:
        """Each green keeps its split, and the longest one its place in the cycle."""
        old, before = self.space.phasing(plan, row).stages, plan.durations[row].copy()
        order = self.random.choice([each for each in self.space.orders[row] if each != plan.sequences[row]])
        new, cycle = self.space.phasings[order].stages, round(before.sum(), 3)
        low, high = self.space.freedom.cycles
        if new.can_run_on(cycle) and low <= cycle <= high:
            splits = {old.states[index]: before[index] for index in old.greens}
            plan.sequences[row] = order
            self.space.set_cycle(plan, row, cycle, np.array([splits.get(state, 1.0) for state in new.states]))
            if (longest := old.states[before.argmax()]) in new.states:
                plan.starts[row] += round(
                    before[: before.argmax()].sum() - plan.durations[row, : new.states.index(longest)].sum()
                )
        return [row]
