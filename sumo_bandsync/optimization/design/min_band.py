"""The constraint that a corridor keeps a band of some width."""

from dataclasses import dataclass

from sumo_bandsync.bandwidth.corridors import street_of
from sumo_bandsync.bandwidth.exact import solve_exact
from sumo_bandsync.bandwidth.measure import measure
from sumo_bandsync.bandwidth.street import Offsets, Street
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.errors import InputError
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.programs import changed_controllers
from sumo_bandsync.optimization.design.waves import planned_street
from sumo_bandsync.signals.controllers import common_cycle


@dataclass(frozen=True)
class MinBand:
    """Each direction of the corridor needs a band of `width` seconds."""

    decisions: Decisions
    corridor: Corridor
    width: float

    def require_possible(self) -> None:
        """Refuse a band that no offsets can give, unless retiming may yet make room for it."""
        decisions = self.decisions
        if decisions.retimable:
            return
        street = planned_street(decisions, decisions.given, self.corridor)
        if street is None:
            raise InputError("`min_band`: the corridor's signals hold no common cycle. Add `retime`.")
        held = (name for name in street.signals if decisions.indices[name] not in decisions.movable)
        fixed = {name: float(decisions.given.starts[decisions.indices[name]]) for name in held}
        widths = solve_exact(street, step=max(1.0, decisions.scenario.clock.step), fixed=fixed).bands.widths
        widest = min(width for width, gates in zip(widths, street.directions, strict=True) if gates)
        if widest < self.width - 1e-6:
            raise InputError(
                f"`min_band` is {self.width:g} s, but offsets alone give at most {widest:.1f} s. Ask for "
                "less, or add `retime`."
            )

    def shortfall(self, plan: Candidate) -> float:
        """The seconds of band that are missing, from the planned stages. It is quick enough to steer by."""
        offsets = dict(zip(self.decisions.names, plan.starts.tolist(), strict=True))
        return self._missing(planned_street(self.decisions, plan, self.corridor), offsets)

    def is_met(self, plan: Candidate) -> bool:
        """Whether the programs have the band, as they would be written."""
        controllers = {name: self.decisions.scenario.controller(name) for name in self.corridor.signals}
        controllers |= changed_controllers(self.decisions, plan)
        cycle = common_cycle(controllers[name] for name in self.corridor.signals)
        return cycle is not None and self._missing(street_of(self.corridor, controllers, cycle), {}) < 1e-6

    def _missing(self, street: Street | None, offsets: Offsets) -> float:
        if street is None:
            return 2 * self.width + 1
        directions = zip(measure(street, offsets).widths, street.directions, strict=True)
        return sum(max(0.0, self.width - width) for width, gates in directions if gates)
