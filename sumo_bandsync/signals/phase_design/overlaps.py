"""Overlaps: more green, and more priority, for movements that are in nobody's way."""

from collections.abc import Sequence

from sumo_bandsync.signals.phase_design.changes import Changes
from sumo_bandsync.signals.phase_design.cycle import Stage, joined
from sumo_bandsync.signals.phase_design.traffic import Traffic
from sumo_bandsync.signals.program import PASSING, passing_links
from sumo_bandsync.signals.windows import EPSILON

# A lane gains from a green only if the vehicle at its head usually has one: more than this share of them.
SERVED_SHARE = 0.5


class Overlaps:
    """The greens of one cycle, with every overlap that lengthens no change of phase."""

    def __init__(self, greens: Sequence[Stage], traffic: Traffic, changes: Changes) -> None:
        self._traffic = traffic
        self._changes = changes
        self._states = [green.state for green in greens]
        self.extended: set[int] = set()
        """The links that run on through a neighbouring green."""
        self.prioritised: set[int] = set()
        """The links that no longer give way where nothing crosses them. In SUMO a `g` slows down anyway."""
        places = [place for place, green in enumerate(greens) if not green.stops_all]
        for place in places:
            self._prioritise(place)
        # An overlap can reach on from green to green, in either direction.
        for place in [*places, *places[-2::-1]]:
            self._extend(place)
        self.greens: list[Stage] = []
        """Neighbours that the overlaps have made alike are one green."""
        for green, state in zip(greens, self._states, strict=True):
            if self.greens and self.greens[-1].state == state and not green.stops_all:
                self.greens[-1] = joined(self.greens[-1], green)
            else:
                self.greens.append(green.showing(state))

    def _prioritise(self, place: int) -> None:
        for link, light in enumerate(self._states[place]):
            gains = light == "g" and self._traffic.flow([link]) and self._is_free(link, place)
            if gains and self._try_green(place, {link}):
                self.prioritised.add(link)

    def _extend(self, place: int) -> None:
        traffic = self._traffic
        before, after = self._neighbours(place)
        nearby = passing_links(before) | passing_links(after)
        for lane in traffic.lanes.values():
            state = self._states[place]
            passing = {link for link in lane if state[link] in PASSING}
            gained = {link for link in (lane - passing) & nearby if self._is_free(link, place)}
            gained = {link for link in gained if not traffic.leads_to_red(link, state)}
            if not traffic.flow(gained) or traffic.flow(passing | gained) <= SERVED_SHARE * traffic.flow(
                lane
            ):
                continue
            if self._try_green(place, gained):
                self.extended |= gained

    def _is_free(self, link: int, place: int) -> bool:
        """Whether the link can have priority in this green, and would have to give way to nothing there."""
        rules, state = self._traffic.rules, self._states[place]
        if link in self._traffic.fixed or not rules.fits(link, "G", state):
            return False
        for foe in rules.foes.get(link, ()):
            if state[foe] in PASSING and (state[foe] != "g" or link not in rules.yields_to.get(foe, ())):
                return False
        return all(state[foe] not in PASSING for foe in rules.yields_to[link] if foe < len(state))

    def _try_green(self, place: int, links: set[int]) -> bool:
        """Give the links a `G` in this green, unless they cross each other or a change would take longer."""
        if any(not links.isdisjoint(self._traffic.rules.foes.get(link, ())) for link in links):
            return False
        old = self._states[place]
        new = "".join("G" if link in links else light for link, light in enumerate(old))
        if len(self._states) > 1 and self._lost_time(place, new) > self._lost_time(place, old) + EPSILON:
            return False
        self._states[place] = new
        return True

    def _lost_time(self, place: int, state: str) -> float:
        before, after = self._neighbours(place)
        return self._changes.seconds(before, state) + self._changes.seconds(state, after)

    def _neighbours(self, place: int) -> tuple[str, str]:
        return self._states[place - 1], self._states[(place + 1) % len(self._states)]
