"""The check that a plan with other phases passes before it is written."""

from sumo_bandsync.errors import InputError
from sumo_bandsync.network.names import Names
from sumo_bandsync.network.network import Network
from sumo_bandsync.signals.controllers import Controller
from sumo_bandsync.signals.intergreens import Conflicts
from sumo_bandsync.signals.phase_design.traffic import Traffic
from sumo_bandsync.signals.phase_rules import Lights, PhaseRules, sequence_of


def check_phases(given: Controller, planned: Controller, network: Network, names: Names) -> None:
    """Refuse other phases that break a rule of phase design.

    The rules that depend on volumes are left to the designer, which knows the period that a plan is for.
    """
    has_new_jumps = planned.skips and not given.skips
    if not planned.program.phases or (sequence_of(planned) == sequence_of(given) and not has_new_jumps):
        return
    signal = given.program.signal
    rules = PhaseRules(given, network, Conflicts.of(network, signal))
    fault = rules.broken_by(planned)
    traffic = Traffic(signal, network, {}, names, rules)
    for turn in traffic.unprotected(Lights.of(planned).states):
        if turn.is_warranted:
            fault = fault or f"the {traffic.turn_name(turn)} would lose a protected phase that it needs"
    if fault:
        raise InputError(
            f"Signal {signal!r} cannot be given these phases safely: {fault}. No plan was made. "
            "Leave the signal out with `signals` or `hold`."
        )
