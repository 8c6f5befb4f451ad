"""The check that every plan passes before it is written: no intergreen is shorter than given."""

from sumo_bandsync.errors import InputError
from sumo_bandsync.network.network import Network
from sumo_bandsync.signals.controllers import Controller
from sumo_bandsync.signals.intergreens import Conflicts


def check_safety(given: Controller, planned: Controller, network: Network) -> None:
    """Refuse a timing that leaves two foes less time between their greens than the given one does."""
    signal = given.program.signal
    same = (planned.program.kind, planned.program.phases) == (given.program.kind, given.program.phases)
    if not same and (fault := shortened_intergreen(given, planned, Conflicts.of(network, signal))):
        raise InputError(
            f"Signal {signal!r} cannot be retimed safely: {fault}. No plan was made. "
            "Leave the signal out with `signals` or `hold`."
        )


def shortened_intergreen(given: Controller, planned: Controller, conflicts: Conflicts) -> str | None:
    """The first intergreen that `planned` cuts, in words.

    Foes that a new order makes neighbours must keep the shortest direct one that the ending link was given.
    """
    before = given.intergreens(conflicts)
    direct = sorted(
        ((seconds, ending) for (ending, _), (seconds, is_direct) in before.items() if is_direct), reverse=True
    )
    least, usual = {ending: seconds for seconds, ending in direct}, direct[-1][0] if direct else 0.0
    for (ending, starting), (seconds, _) in planned.intergreens(conflicts).items():
        own, is_direct = before.get((ending, starting), (0.0, False))
        if seconds < (required := own if is_direct else min(own or usual, least.get(ending, usual))) - 1e-3:
            return (
                f"link {starting} would start {seconds:g} s after its foe {ending} ends, not {required:g} s"
            )
    return None
