"""The check that every plan passes before it is written: no intergreen is shorter than its rule allows."""

from collections.abc import Sequence

from sumo_bandsync.errors import InputError
from sumo_bandsync.network.network import Network
from sumo_bandsync.signals.branching import PhaseGraph
from sumo_bandsync.signals.controllers import Controller
from sumo_bandsync.signals.intergreens import Conflicts, Intergreen, Pair


def check_safety(given: Controller, planned: Controller, network: Network) -> None:
    """Refuse a timing that leaves two foes too little time between their greens."""
    signal = given.program.signal
    same = (planned.program.kind, planned.program.phases) == (given.program.kind, given.program.phases)
    if not same and (fault := shortened_intergreen(given, planned, Conflicts.of(network, signal))):
        raise InputError(
            f"Signal {signal!r} cannot be retimed safely: {fault}. No plan was made. "
            "Leave the signal out with `signals` or `hold`."
        )


def shortened_intergreen(given: Controller, planned: Controller, conflicts: Conflicts) -> str | None:
    """The first intergreen that `planned` cuts, in words."""
    given_times = GivenIntergreens(given.intergreens(conflicts), conflicts)
    intergreens = planned.intergreens(conflicts)
    if planned.skips and not given.skips:
        intergreens += PhaseGraph.of(planned).intergreens(conflicts, given_times.longest)
    for intergreen in intergreens:
        for foe in sorted(intergreen.starting):
            required = given_times.required(intergreen.ending, foe, intergreen.is_direct)
            if intergreen.seconds < required - 1e-3:
                return (
                    f"link {foe} would start {intergreen.seconds:g} s after its foe {intergreen.ending} "
                    f"ends, not {round(required, 3):g} s"
                )
    return None


class GivenIntergreens:
    """What a given program demands of any other program for its signal, whatever that one's order."""

    def __init__(self, intergreens: Sequence[Intergreen], conflicts: Conflicts) -> None:
        self._conflicts = conflicts
        self.longest = max((intergreen.least for intergreen in intergreens), default=0.0)
        """No intergreen is required to last longer than these seconds."""
        self._tightest: dict[Pair, Intergreen] = {}
        self._shortest_direct: dict[int, float] = {}
        for intergreen in sorted(intergreens, key=lambda intergreen: intergreen.least):
            for foe in intergreen.starting:
                self._tightest.setdefault((intergreen.ending, foe), intergreen)
            if intergreen.is_direct:
                self._shortest_direct.setdefault(intergreen.ending, intergreen.seconds)

    def usual(self, ending: int) -> float:
        """The link's shortest direct intergreen in s, or else the signal's."""
        if ending in self._shortest_direct:
            return self._shortest_direct[ending]
        return min(self._shortest_direct.values(), default=0.0)

    def required_of(self, intergreen: Intergreen) -> float:
        """The least seconds for an intergreen of the other program."""
        times = (self.required(intergreen.ending, foe, intergreen.is_direct) for foe in intergreen.starting)
        return max(times, default=0.0)

    def required(self, ending: int, starting: int, is_direct: bool) -> float:
        """The least seconds from the end of one link's green to the start of its foe's.

        `is_direct` says that no other green begins between them in the other program.
        """
        usual = self.usual(ending)
        given = self._tightest.get((ending, starting))
        if given is None:
            return usual
        if is_direct and not given.is_direct:
            # A new order has made them neighbours. They get what the ending link gives its other neighbours.
            return min(given.least, max(usual, self._conflicts.time_to_walk(ending)))
        return given.least
