"""The requirement that a corridor keeps a band of some width."""

from dataclasses import dataclass

from sumo_bandsync.bandwidth.corridors import street_of
from sumo_bandsync.bandwidth.exact import solve_exact
from sumo_bandsync.bandwidth.measure import measure
from sumo_bandsync.bandwidth.street import Offsets, Street
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.errors import InputError
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.optimization.search.space import Space
from sumo_bandsync.optimization.search.starts import nominal_street
from sumo_bandsync.signals.controllers import common_cycle


@dataclass(frozen=True)
class MinBand:
    space: Space
    corridor: Corridor
    width: float

    def check_possible(self) -> None:
        """Refuse a band that no offsets can give, unless retiming may yet make room for it."""
        if self.space.retimable:
            return
        street = nominal_street(self.space, self.space.given, self.corridor)
        if street is None:
            raise InputError("`min_band`: the corridor's signals hold no common cycle. Add `retime`.")
        rows = {signal: self.space.rows[signal] for signal in street.signals}
        fixed = {
            signal: float(self.space.given.starts[row])
            for signal, row in rows.items()
            if row not in self.space.movable
        }
        widths = solve_exact(street, step=max(1.0, self.space.clock.step), fixed=fixed).bands.widths
        widest = min(width for width, gates in zip(widths, street.directions, strict=True) if gates)
        if widest < self.width - 1e-6:
            raise InputError(
                f"`min_band` is {self.width:g} s, but offsets alone give at most {widest:.1f} s. Ask for "
                "less, or add `retime`."
            )

    def shortfall(self, plan: Candidate) -> float:
        """Seconds of band that are missing, from the planned stages. Quick enough to steer by."""
        street = nominal_street(self.space, plan, self.corridor)
        return self._missing(street, dict(zip(self.space.signals, plan.starts.tolist(), strict=True)))

    def is_met(self, plan: Candidate) -> bool:
        """By the programs as they would be written."""
        signals, scenario = self.corridor.signals, self.space.scenario
        planned = {signal: scenario.controller(signal) for signal in signals} | self.space.changed(plan)
        cycle = common_cycle(planned[signal] for signal in signals)
        return cycle is not None and self._missing(street_of(self.corridor, planned, cycle), {}) < 1e-6

    def _missing(self, street: Street | None, offsets: Offsets) -> float:
        if street is None:
            return 2 * self.width + 1
        widths = measure(street, offsets).widths
        return sum(
            max(0.0, self.width - width)
            for width, gates in zip(widths, street.directions, strict=True)
            if gates
        )
