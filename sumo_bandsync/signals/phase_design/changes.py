"""New changes of phase: the yellow, all-red and red-yellow between any two greens of a signal."""

from itertools import pairwise

from sumo_bandsync.signals.controllers import Controller
from sumo_bandsync.signals.intergreens import starting_links
from sumo_bandsync.signals.phase_rules import PhaseRules
from sumo_bandsync.signals.program import PASSING, Phase, passing_links
from sumo_bandsync.signals.safety import GivenIntergreens
from sumo_bandsync.signals.windows import ceil_to


class Changes:
    """Makes one signal's changes of phase from the times that its program has."""

    def __init__(self, controller: Controller, rules: PhaseRules) -> None:
        self.rules = rules
        self.intergreens = GivenIntergreens(controller.intergreens(rules.conflicts), rules.conflicts)
        self._step = controller.clock.step
        self._made: dict[tuple[str, str], tuple[Phase, ...]] = {}

    def between(self, before: str, after: str) -> tuple[Phase, ...]:
        """The phases that lead from one green's state to another's."""
        if (before, after) not in self._made:
            self._made[before, after] = self._change(before, after)
        return self._made[before, after]

    def seconds(self, before: str, after: str) -> float:
        """The length of that change."""
        return sum(phase.duration for phase in self.between(before, after))

    def stopping(self, before: str, after: str) -> set[int]:
        """The links whose green ends in the change, though some may start again after it.

        A protected turn across traffic ends before it goes on as a permitted one. The foes of a permitted
        turn end with it, or it would be caught in a yellow trap.
        """
        stopping = passing_links(before) - passing_links(after)
        # Where the main road bends, a link that goes straight on can cross opposing traffic too.
        across = self.rules.across | self.rules.straight
        losing_priority = {link for link, light in enumerate(before) if light + after[link] == "Gg"}
        stopping |= losing_priority & across if stopping else losing_priority
        while True:
            during = ["y" if link in stopping else light for link, light in enumerate(before)]
            trapping = {foe for _, foe in self.rules.traps(before, during, across)}
            if not trapping:
                return stopping
            stopping |= trapping

    def _change(self, before: str, after: str) -> tuple[Phase, ...]:
        rules = self.rules
        stopping = self.stopping(before, after)
        cleared = "".join(
            "r" if link in stopping else _meanwhile(light, after[link]) for link, light in enumerate(before)
        )
        starting = starting_links(cleared, after)
        # Times count back from the next green's start. Vehicles stop together, and crossings before them.
        red_yellows = {link: rules.red_yellow(link) for link in starting if cleared[link] not in PASSING}
        crossings = {link for link in stopping if link in rules.conflicts.crossings or not rules.yellow(link)}
        vehicles = stopping - crossings
        yellow = max((rules.yellow(link) for link in vehicles), default=0.0)
        clearances = [yellow, *red_yellows.values()]
        clearances += [yellow + red_yellows[link] for link in vehicles.intersection(red_yellows)]
        for link, light in enumerate(before):
            loses_priority = light + after[link] == "Gg" and not starting.isdisjoint(rules.foes.get(link, ()))
            if link in vehicles or loses_priority:
                clearances.append(self._clearance(link, starting, yellow))
        ends = dict.fromkeys(vehicles, max(clearances))
        yellows = dict.fromkeys(vehicles, yellow)
        for link in crossings:
            yellows[link] = rules.yellow(link)
            ends[link] = max(max(clearances), self._clearance(link, starting, yellows[link]))
        moments = {0.0, max(clearances), *ends.values(), *red_yellows.values()}
        moments |= {ends[link] - yellows[link] for link in stopping}
        phases = []
        for start, end in pairwise(sorted({round(moment, 3) for moment in moments}, reverse=True)):
            middle = (start + end) / 2
            lights = list(cleared)
            for link in stopping:
                if middle > ends[link] - yellows[link]:
                    lights[link] = before[link] if middle > ends[link] else "y"
            for link, seconds in red_yellows.items():
                if middle < seconds:
                    lights[link] = "u"
            phases.append(Phase(round(start - end, 3), "".join(lights)))
        return tuple(phases)

    def _clearance(self, link: int, starting: set[int], yellow: float) -> float:
        """The seconds from the end of the link's green to the start of the next one."""
        if not starting:
            return yellow
        usual = self.intergreens.usual(link)
        all_red = max(0.0, usual - self.rules.yellow(link))
        foes = starting.intersection(self.rules.foes.get(link, ()))
        required = max([usual, yellow + all_red, *(self.intergreens.required(link, f, True) for f in foes)])
        return yellow + ceil_to(required - yellow, self._step)


def _meanwhile(before: str, after: str) -> str:
    """The light of a link that does not stop, while others change: the more careful of its two."""
    if before in PASSING:
        return "g" if after == "g" else before
    return before if before == "s" and after != "r" else "r"
