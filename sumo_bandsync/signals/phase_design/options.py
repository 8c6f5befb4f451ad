"""The choices that a signal's greens leave open, each as a list of options with the likeliest first."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from sumo_bandsync.signals.phase_design.cycle import Stage
from sumo_bandsync.signals.phase_design.traffic import Traffic
from sumo_bandsync.signals.program import PASSING, passing_links


@dataclass(frozen=True)
class Option:
    """One way to make a choice. The default leaves the greens as given."""

    replacements: Mapping[int | None, Sequence[Stage]] = field(default_factory=dict)
    """The origin of each green that it changes, to the greens that take its place."""
    reasons: tuple[str, ...] = ()


Choice = list[Option]


def with_options(greens: Sequence[Stage], options: Sequence[Option]) -> list[Stage] | None:
    """The greens under all these options. None if two of them change the same green."""
    replacements: dict[int | None, Sequence[Stage]] = {}
    for option in options:
        if not replacements.keys().isdisjoint(option.replacements):
            return None
        replacements.update(option.replacements)
    return [new for green in greens for new in replacements.get(green.origin, [green])]


def merge_choices(greens: Sequence[Stage], spared: Sequence[Stage], traffic: Traffic) -> Iterator[Choice]:
    """For each green but the spared ones, whether other greens can do its work. The emptiest come first."""
    for green in sorted(greens, key=lambda green: (len(passing_links(green.state)), green.phase.duration)):
        if green in spared or green.stops_all:
            continue
        others = [other for other in greens if other is not green and not other.stops_all]
        links = passing_links(green.state)
        name = traffic.listed(links) or "pedestrians"
        unserved = links.difference(*(passing_links(other.state) for other in others))
        if not unserved:
            reason = f"Dropped a phase for {name}: other phases serve the same traffic"
            dropped = Option({green.origin: ()}, (reason,))
            is_repeated = any(other.phase.passes(links) for other in others)
            yield [dropped, Option()] if is_repeated else [Option(), dropped]
            continue
        for host in others:
            if merged := _merged(host, green, unserved, traffic):
                host_name = traffic.listed(passing_links(host.state)) or "pedestrians"
                reason = f"Merged the phase for {name} into that for {host_name}: they can run together"
                yield [Option({green.origin: (), host.origin: (merged,)}, (reason,)), Option()]
                break


def _merged(host: Stage, guest: Stage, links: set[int], traffic: Traffic) -> Stage | None:
    """The host with the guest's lights on these links, if the rules allow that."""
    if not links.isdisjoint(traffic.fixed):
        return None
    lights = list(host.state)
    for link in sorted(links):
        if not traffic.rules.fits(link, guest.state[link], lights):
            return None
        lights[link] = guest.state[link]
    state = "".join(lights)
    moved = (link for link in links if link in traffic.connections and state[link] in PASSING)
    if any(
        traffic.leads_to_red(link, state) and not traffic.leads_to_red(link, guest.state) for link in moved
    ):
        return None
    longer = host.phase.lasting(max(host.phase.duration, guest.phase.duration))
    return Stage(longer, host.origin).showing(lights)
