"""Match the legs and turns of a count to the arms of its junction, or refuse."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise

from sumo_bandsync.errors import InputError, unknown
from sumo_bandsync.exchange.counts.junctions import Arm, Junction, Nodes, Path, Streets, angle_between
from sumo_bandsync.exchange.counts.model import SIDES, Leg
from sumo_bandsync.exchange.counts.street_names import likeness

TURN_ANGLES = {"L2": 135, "L": 90, "BL": 45, "T": 0, "BR": -45, "R": -90, "R2": -135}
"""Degrees to the left, from the leftmost turn to the rightmost."""
# In degrees: how far an arm may lie from the side or turn that it is taken for. A name vouches for more.
WIDEST_SKEW, WIDEST_NAMED_SKEW = 67.5, 112.5
# In degrees for each leg or turn: by how much the best match must beat the next.
CLEAR_LEG_MARGIN, CLEAR_TURN_MARGIN = 30.0, 10.0
# Shares of a junction's vehicles that have no way in the network. Some always turn where it is banned, so a
# small share tells nothing about a match. A large one shows that it is wrong.
STRAY_SHARE, WRONG_SHARE = 0.02, 0.1

Volumes = Mapping[Leg, Mapping[str, float]]
"""The vehicles of each turn that has any."""


@dataclass(frozen=True)
class Match:
    """One way to lay a count on a junction."""

    junction: Junction
    arms: dict[Leg, Arm]
    paths: dict[tuple[Leg, str], Path]
    lost: float
    """The share of the vehicles that have no path."""
    doubts: tuple[str, ...]
    """Turns that may lead to either of two exits, as messages."""

    def skew(self, leg: Leg) -> float:
        """Degrees between a leg's side and its arm. A leg without an arm is as far off as one may be."""
        if not leg.side:
            return 0.0
        return angle_between(leg.bearing, self.arms[leg].bearing) if leg in self.arms else WIDEST_NAMED_SKEW


def side_of(arm: Arm) -> str:
    """The nearest of eight points of the compass."""
    return SIDES[round(arm.bearing / (math.pi / 4)) % 8]


class Matcher:
    """`stated` has the user's edges for this junction, by the name of a leg or movement in small letters."""

    def __init__(self, streets: Streets, nodes: Nodes, where: str, stated: Mapping[str, str]) -> None:
        self.streets = streets
        self.nodes = nodes
        self.where = where
        self.stated = stated
        self.id = streets.id_of(nodes)
        self._routes: dict[tuple[Nodes, Leg, Arm], tuple[dict[str, Path], list[str]]] = {}

    def match(self, volumes: Volumes) -> Match:
        """The match that the names, the turns that exist and the headings single out, in that order."""
        matches = self._matches(self.streets.junction(self.nodes), volumes)
        wider = self.streets.widened(self.nodes)
        if wider != self.nodes and _least_lost(matches) > 0:
            wide_matches = self._matches(self.streets.junction(wider), volumes)
            if _least_lost(wide_matches) < _least_lost(matches) - STRAY_SHARE:
                matches = wide_matches
        self._check_stated(matches[0].junction if matches else self.streets.junction(wider), volumes)
        least = _least_lost(matches)
        plausible = [match for match in matches if match.lost <= least + STRAY_SHARE]
        plausible.sort(key=lambda match: (-len(match.arms), sum(map(match.skew, volumes))))
        if not plausible:
            raise self._misfit(volumes, None)
        best = plausible[0]
        if best.lost > WRONG_SHARE and not all(leg.name.casefold() in self.stated for leg in best.arms):
            raise self._misfit(volumes, best)
        for rival in plausible[1:]:
            if len(rival.arms) == len(best.arms):
                self._check_margin(best, rival, volumes)
        if best.doubts:
            raise InputError(best.doubts[0])
        return best

    def _check_stated(self, junction: Junction, volumes: Volumes) -> None:
        arms = {leg.name.casefold(): junction.approaches for leg in volumes}
        arms |= {leg.movement(turn).casefold(): junction.exits for leg in volumes for turn in volumes[leg]}
        for name, edge in self.stated.items():
            ids = [edge.id for arm in arms.get(name, ()) for edge in arm.edges]
            if name in arms and edge not in ids:
                raise unknown(f"edge for {name.upper()} at {self.id!r} called", edge, ids, "`legs`")

    def _check_margin(self, best: Match, rival: Match, volumes: Volumes) -> None:
        differing = [leg for leg in volumes if best.arms.get(leg) != rival.arms.get(leg)]
        margin = sum(rival.skew(leg) - best.skew(leg) for leg in differing) / len(differing)
        if margin >= CLEAR_LEG_MARGIN:
            return
        leg = next(leg for leg in differing if leg in best.arms)
        arms = [match.arms[leg] for match in (best, rival) if leg in match.arms]
        edges = " or on ".join(map(_described, arms))
        options = " or ".join(f"`legs='{self.id}:{leg.name}={arm.id}'`" for arm in arms)
        raise InputError(
            f"{self.where}: at {self.id!r}, {leg.name} may arrive on {edges}. "
            f"Neither the headings, the names nor the turns tell for sure. Say which with {options}."
        )

    def _misfit(self, volumes: Volumes, best: Match | None) -> InputError:
        junction = best.junction if best else self.streets.junction(self.nodes)
        lacking = [
            leg.movement(turn) + (f" on {leg.street}" if leg.side and leg.street else "")
            for leg in volumes
            for turn in volumes[leg]
            if not best or (leg, turn) not in best.paths
        ]
        return InputError(
            f"{self.where}: the count does not fit {self.id!r}, which has no way for "
            f"{best.lost if best else 1:.0%} of its vehicles ({', '.join(lacking)}). Traffic arrives "
            f"on {', '.join(map(_described, junction.approaches)) or 'no edge'}. Check the junction, and "
            f"that From North and Northbound are not mixed up. Or give each leg its edge with "
            f"`legs='{self.id}:{next(iter(volumes)).name}=EDGE'`, and what has no way is left out."
        )

    def _matches(self, junction: Junction, volumes: Volumes) -> list[Match]:
        legs = sorted(volumes, key=lambda leg: (leg.bearing if leg.side else 0, leg.street))
        options = [self._candidates(junction, leg, legs) for leg in legs]
        total = sum(sum(turns.values()) for turns in volumes.values())
        matches = []
        for arms in _assignments(legs, options, {}):
            if not arms or not _keeps_order(arms):
                continue
            if any(leg.name.casefold() in self.stated and leg not in arms for leg in legs):
                continue
            paths: dict[tuple[Leg, str], Path] = {}
            doubts = []
            for leg, arm in arms.items():
                key = (junction.nodes, leg, arm)
                if key not in self._routes:
                    self._routes[key] = self._turns(junction, leg, arm, volumes[leg])
                paths |= {(leg, turn): path for turn, path in self._routes[key][0].items()}
                doubts += self._routes[key][1]
            lost = sum(
                volumes[leg][turn] for leg in legs for turn in volumes[leg] if (leg, turn) not in paths
            )
            matches.append(Match(junction, arms, paths, lost / total, tuple(doubts)))
        return matches

    def _candidates(self, junction: Junction, leg: Leg, legs: Sequence[Leg]) -> list[Arm]:
        """The approaches that a leg's name and side allow."""
        edge = self.stated.get(leg.name.casefold())
        if edge:
            return [arm for arm in junction.approaches if arm.has(edge)]
        named = _named(junction, leg)
        if not leg.side:
            return [arm for arm in junction.approaches if arm in named or not named]
        # A street may change its name at the junction, and keep the one name in the count.
        claimed = {arm for other in legs if other.street != leg.street for arm in _named(junction, other)}
        # Once the user has placed one leg, the others follow it round.
        is_guided = any(other.name.casefold() in self.stated for other in legs)
        candidates = []
        for arm in junction.approaches:
            faces_named = any(angle_between(arm.bearing, other.bearing) > 135 for other in named)
            if named and arm not in named and (arm in claimed or not faces_named):
                continue
            widest = WIDEST_NAMED_SKEW if named or is_guided else WIDEST_SKEW
            if angle_between(arm.bearing, leg.bearing) <= widest:
                candidates.append(arm)
        return candidates

    def _turns(
        self, junction: Junction, leg: Leg, approach: Arm, volumes: Mapping[str, float]
    ) -> tuple[dict[str, Path], list[str]]:
        """The path of each turn of a leg, and any doubt about them."""
        exits: dict[str, Arm] = {}
        for turn in volumes:
            edge = self.stated.get(leg.movement(turn).casefold())
            for arm in junction.exits:
                if arm.has(edge):
                    exits[turn] = arm
        back = [arm for arm in junction.exits if self.streets.is_reversal(approach, arm)]
        back = sorted(back, key=lambda arm: angle_between(arm.bearing, approach.bearing))[:1]
        if back and "U" in volumes:
            exits.setdefault("U", back[0])
        free = [arm for arm in junction.exits if arm not in back and arm not in exits.values()]
        wanted = {turn: volumes[turn] for turn in TURN_ANGLES if turn in volumes and turn not in exits}
        ways = {arm: self.streets.way(junction, approach, arm) for arm in junction.exits}
        ranked = []
        for without_exit, skew, option in _turn_matches(approach, wanted, free):
            banned = sum(wanted[turn] for turn, arm in option.items() if not ways[arm])
            ranked.append(((without_exit, banned), skew, option))
        ranked.sort(key=lambda entry: entry[:2])
        lost, skew, chosen = ranked[0]
        doubts = []
        for rival_lost, rival_skew, rival in ranked[1:2]:
            if rival_lost == lost and rival_skew - skew < CLEAR_TURN_MARGIN and rival.keys() == chosen.keys():
                turn = next(turn for turn in chosen if chosen[turn] != rival[turn])
                name = leg.movement(turn)
                doubts.append(
                    f"{self.where}: at {self.id!r}, {name} may leave on {chosen[turn].id!r} or on "
                    f"{rival[turn].id!r}. Say which with `legs='{self.id}:{name}=EDGE'`."
                )
        paths = {turn: ways[arm] for turn, arm in (chosen | exits).items()}
        return {turn: path for turn, path in paths.items() if path}, doubts


def _least_lost(matches: Sequence[Match]) -> float:
    return min((match.lost for match in matches), default=math.inf)


def _described(arm: Arm) -> str:
    street = f"{arm.street}, " if arm.street else ""
    return f"{arm.id!r} ({street}from {side_of(arm)})"


def _named(junction: Junction, leg: Leg) -> list[Arm]:
    """The arms, in or out, whose name is most like the leg's street."""
    scores = {arm: likeness(leg.street, arm.street) for arm in (*junction.approaches, *junction.exits)}
    best = max(scores.values(), default=0)
    return [arm for arm, score in scores.items() if score and score == best]


def _assignments(
    legs: Sequence[Leg], options: Sequence[list[Arm]], taken: dict[Leg, Arm]
) -> Iterator[dict[Leg, Arm]]:
    """Every way to give the legs different arms. A leg may go without."""
    if not legs:
        yield taken
        return
    for arm in options[0]:
        if arm not in taken.values():
            yield from _assignments(legs[1:], options[1:], taken | {legs[0]: arm})
    yield from _assignments(legs[1:], options[1:], taken)


def _keeps_order(arms: Mapping[Leg, Arm]) -> bool:
    """Whether the arms go round the junction as the sides of their legs do."""
    bearings = [arm.bearing for leg, arm in arms.items() if leg.side]
    falls = [later for earlier, later in pairwise([*bearings, *bearings[:1]]) if later < earlier]
    return len(falls) <= 1


def _turn_matches(
    approach: Arm, volumes: Mapping[str, float], exits: Sequence[Arm]
) -> Iterator[tuple[float, float, dict[str, Arm]]]:
    """Each way to give turns their exits from left to right, with the vehicles and degrees it misses."""
    angles = {
        arm: math.degrees(math.remainder(arm.bearing - approach.bearing - math.pi, math.tau)) for arm in exits
    }
    from_left = sorted(exits, key=lambda arm: -angles[arm])
    for number in range(min(len(volumes), len(exits)) + 1):
        for turns in combinations(volumes, number):
            lost = sum(volume for turn, volume in volumes.items() if turn not in turns)
            for arms in combinations(from_left, number):
                chosen = dict(zip(turns, arms, strict=True))
                skews = [abs(TURN_ANGLES[turn] - angles[arm]) for turn, arm in chosen.items()]
                if max(skews, default=0) <= WIDEST_SKEW:
                    yield lost, sum(skews), chosen
