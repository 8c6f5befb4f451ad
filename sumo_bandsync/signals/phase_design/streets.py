"""How a street serves its turns across traffic: permitted, protected or both, leading or lagging."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from sumo_bandsync.signals.phase_design.cycle import Stage
from sumo_bandsync.signals.phase_design.options import Choice, Option
from sumo_bandsync.signals.phase_design.traffic import Traffic, Turn
from sumo_bandsync.signals.program import PASSING, Phase, passing_links
from sumo_bandsync.signals.splits import MIN_GREEN

# The planned green of a turn phase that is added, in s: about five vehicles.
TURN_GREEN = 10.0
# The veh/h that turn on the yellow alone: two in each cycle of 90 s. Fewer gain little from their own phase.
SNEAKERS = 80.0


class Layout(NamedTuple):
    """The turns that are protected before and after the green that both directions share."""

    leading: Sequence[Turn] = ()
    lagging: Sequence[Turn] = ()
    is_permitted: bool = True
    """False if those turns lose the green that they have beside the opposing traffic."""
    is_split: bool = False
    """True if the directions share no green."""

    @property
    def protected(self) -> list[Turn]:
        return [*self.leading, *self.lagging]


@dataclass(frozen=True)
class Street:
    """A green in which turns face opposing traffic, and the greens next to it that protect them."""

    shared: Stage
    before: Stage | None
    after: Stage | None
    turns: Sequence[Turn]
    """The one with the most need of protection comes first."""

    @property
    def turn_greens(self) -> list[Stage]:
        return [green for green in (self.before, self.after) if green]

    def others(self, greens: Sequence[Stage]) -> list[Stage]:
        """The greens of the cycle that are not its own."""
        return [green for green in greens if green not in (self.shared, self.before, self.after)]

    def protects(self, turn: Turn) -> bool:
        """Whether the turn has a protected phase as given."""
        return _protects(self.turn_greens, turn)

    def needs_protection(self, turn: Turn) -> bool:
        """Whether the rules keep the turn's protected phase."""
        is_protected_only = any(self.shared.state[link] not in PASSING for link in turn.links)
        return self.protects(turn) and (is_protected_only or turn.is_warranted)


def _protects(greens: Sequence[Stage], turn: Turn) -> bool:
    return any(green.state[link] == "G" for green in greens for link in turn.links)


def streets_of(greens: Sequence[Stage], traffic: Traffic) -> list[Street]:
    """The streets of a cycle. No green belongs to two."""
    streets = []
    taken: set[Stage] = set()
    by_size = sorted(enumerate(greens), key=lambda item: -len(passing_links(item[1].state)))
    for place, shared in by_size:
        opposed = traffic.by_approach(_opposed_links(shared, greens, traffic))
        if shared in taken or not opposed:
            continue
        taken.add(shared)
        turns = [traffic.turn(links, [shared.state]) for links in opposed.values()]
        turn_links = set().union(*opposed.values())
        neighbours: list[Stage | None] = []
        for green in (greens[(place + 1) % len(greens)], greens[place - 1]):
            is_turn_green = green not in taken and _only_protects(green, turn_links, greens)
            neighbours.append(green if is_turn_green else None)
            if is_turn_green:
                taken.add(green)
        street = Street(shared, neighbours[1], neighbours[0], turns)
        turns.sort(key=lambda turn: (street.needs_protection(turn), turn.is_heavy, turn.flow), reverse=True)
        streets.append(street)
    return streets


def _opposed_links(green: Stage, greens: Sequence[Stage], traffic: Traffic) -> Iterator[int]:
    """The links that give way in this green, or that are held while the rest of their approach goes."""
    rules, state = traffic.rules, green.state
    passing = passing_links(state)
    for approach in traffic.approaches:
        oncoming = passing.intersection(traffic.connections) - approach
        goes_straight = bool(approach & passing & rules.straight)
        for link in approach:
            gives_way = state[link] == "g" and not oncoming.isdisjoint(rules.yields_to[link])
            # A slip lane that always gives way has no phase to gain or lose.
            if gives_way and any(other.state[link] != "g" for other in greens):
                yield link
            is_held = link not in passing and link in rules.across and goes_straight
            if is_held and not oncoming.isdisjoint(rules.foes.get(link, ())):
                yield link


def _only_protects(green: Stage, turn_links: set[int], greens: Sequence[Stage]) -> bool:
    """Whether the green protects one of the turns, and other greens serve all else that it does."""
    elsewhere = set().union(*(passing_links(other.state) for other in greens if other is not green))
    protects = any(green.state[link] == "G" for link in turn_links)
    return protects and passing_links(green.state) - turn_links <= elsewhere


def street_choice(street: Street, greens: Sequence[Stage], traffic: Traffic) -> Choice:
    """The street's layouts. Those that protect every heavy turn with the fewest greens come first."""
    heavy = [turn for turn in street.turns if turn.is_heavy]
    elsewhere = street.others(greens)
    needed = [
        turn for turn in street.turns if street.needs_protection(turn) and not _protects(elsewhere, turn)
    ]
    ranked = [((sum(not street.protects(turn) for turn in heavy), 1 + len(street.turn_greens)), Option())]
    seen = {tuple(green.state for green in (street.before, street.shared, street.after) if green)}
    builder = _LayoutBuilder(street, greens, traffic)
    for layout in _layouts(street, [*needed, *heavy]):
        if any(turn not in layout.protected for turn in needed):
            continue
        new_greens = builder.greens(layout)
        states = tuple(green.state for green in new_greens)
        if not new_greens or states in seen:
            continue
        seen.add(states)
        replacements: dict[int | None, Sequence[Stage]] = {green.origin: () for green in street.turn_greens}
        replacements[street.shared.origin] = new_greens
        unprotected = sum(turn not in layout.protected for turn in heavy)
        # Taking a permitted green away costs the turn about as much as another phase costs the rest.
        size = len(new_greens) if layout.is_permitted else len(new_greens) + 1
        ranked.append(((unprotected, size), Option(replacements, tuple(builder.reasons(layout, new_greens)))))
    return [option for _, option in sorted(ranked, key=lambda item: item[0])]


def _layouts(street: Street, pressing: Sequence[Turn]) -> Iterator[Layout]:
    """Those that are worth a forecast. `pressing` are the turns that are heavy or must be protected."""
    first = street.turns[0]
    others = [turn for turn in street.turns[1:] if turn.flow or street.protects(turn)]
    yield Layout()
    for turn in street.turns[:2]:
        if turn in pressing or (turn is first and street.protects(turn) and turn.flow > SNEAKERS):
            yield Layout(leading=[turn])
            yield Layout(lagging=[turn])
    if pressing and others:
        yield Layout(lagging=[first, *others])
        yield Layout([first], others, is_split=True)
        yield Layout(leading=[first, *others])
    if any(turn in pressing for turn in others):
        yield Layout([first], others)
        yield Layout(others, [first])
        # Without a permitted green, the leading turn cannot be trapped by the lagging one.
        yield Layout([first], others, is_permitted=False)
    if any(turn.is_heavy for turn in pressing):
        yield Layout(leading=[turn for turn in street.turns if turn in pressing], is_permitted=False)


class _LayoutBuilder:
    """Makes the greens of a street's layouts."""

    def __init__(self, street: Street, greens: Sequence[Stage], traffic: Traffic) -> None:
        self._street = street
        self._given = greens
        self._elsewhere = street.others(greens)
        self._traffic = traffic
        self._rules = traffic.rules
        self._turn_links = {link for turn in street.turns for link in turn.links}
        self._always_passing = set.intersection(*(passing_links(green.state) for green in greens))

    def greens(self, layout: Layout) -> list[Stage]:
        """The street's greens in running order, or none if the rules forbid the layout."""
        street = self._street
        shared = street.shared
        if not layout.is_permitted:
            held = {link for turn in layout.protected for link in turn.links}
            if not self._traffic.have_own_lanes(held):
                return []
            shared = shared.showing(
                ["r" if link in held else light for link, light in enumerate(shared.state)]
            )
        greens = [] if layout.is_split else [shared]
        if layout.leading:
            state = self._protecting(layout.leading, shared.state, layout, is_lagging=False)
            if state is None:
                return []
            greens.insert(0, self._green(state, street.before, layout))
        if layout.lagging:
            state = self._protecting(layout.lagging, shared.state, layout, is_lagging=not layout.is_split)
            if state is None:
                return []
            traps = self._rules.traps(greens[-1].state, state, self._turn_links)
            if any(foe in self._rules.straight for _, foe in traps):
                return []
            greens.append(self._green(state, street.after, layout))
        return greens

    def _green(self, state: str, given: Stage | None, layout: Layout) -> Stage:
        """A green with these lights, which stands for the given turn phase in its place if there is one."""
        shared = self._street.shared.phase
        if layout.is_split:
            half = max(shared.min_duration or MIN_GREEN, TURN_GREEN, shared.duration // 2)
            return Stage(replace(shared.lasting(half), state=state, name=""), None)
        if model := given or next(iter(self._street.turn_greens), None):
            return Stage(replace(model.phase, state=state, name=""), given.origin if given else None)
        if shared.min_duration is None:
            return Stage(Phase(TURN_GREEN, state), None)
        longest = shared.max_duration and max(TURN_GREEN, shared.max_duration)
        return Stage(Phase(TURN_GREEN, state, MIN_GREEN, longest), None)

    def _protecting(self, turns: Sequence[Turn], shared: str, layout: Layout, is_lagging: bool) -> str | None:
        """The lights of the shared green, with these turns protected and their foes stopped.

        After the shared green, an opposing turn goes on giving way where it may, so that it is not trapped.
        """
        rules, traffic = self._rules, self._traffic
        protected = sorted((link for turn in turns for link in turn.links), key=lambda k: -traffic.flow([k]))
        protected += [second for link, second in sorted(traffic.second_stop_lines) if link in protected]
        foes = set().union(*(rules.foes.get(link, ()) for link in protected))
        stopped = foes.intersection(passing_links(shared)) - self._always_passing - set(protected)
        for approach in traffic.approaches:
            if (approach & stopped) - self._turn_links:
                stopped |= approach - self._always_passing
        if is_lagging:
            stopped -= {link for link in self._turn_links if shared[link] == "g"}
        if not layout.is_split:
            stopped.update(rules.conflicts.crossings)
        lights = list(shared)
        for link, light in enumerate(shared):
            crossed = rules.foes.get(link, set()).intersection(protected)
            gives_way = all(rules.may_show(link, light, turn, "G") for turn in crossed)
            if link in stopped or link in protected or not gives_way:
                lights[link] = "r"
        for link in protected:
            lights[link] = next(light for light in "Ggr" if rules.fits(link, light, lights))
        busiest = (max(sorted(turn.links), key=lambda link: traffic.flow([link])) for turn in turns)
        return "".join(lights) if all(lights[link] == "G" for link in busiest) else None

    def reasons(self, layout: Layout, greens: Sequence[Stage]) -> Iterator[str]:
        """What the layout does for each turn that it protects."""
        street = self._street
        for turn in street.turns:
            if turn not in layout.protected and street.protects(turn) and _protects(self._elsewhere, turn):
                yield f"Dropped a second protected phase of the {self._traffic.turn_name(turn)}"
        for turn in layout.protected:
            name = self._traffic.turn_name(turn)
            leads = turn in layout.leading
            if layout.is_split:
                yield f"The {name} runs with its own approach alone (split phasing): {turn.volumes}"
                continue
            green, given = (greens[0], street.before) if leads else (greens[-1], street.after)
            only = "" if layout.is_permitted else ", and is no longer permitted"
            if not _protects(self._given, turn):
                yield f"Added a {'leading' if leads else 'lagging'} protected {name}{only}: {turn.volumes}"
            elif given is None or given.state != green.state or only:
                protected = {link for link, light in enumerate(green.state) if light == "G"}
                beside = self._traffic.listed(protected - turn.links - self._always_passing)
                company = f" with {beside}" if beside else ""
                yield f"The protected {name} {'leads' if leads else 'lags'}{company}{only}: {turn.volumes}"
