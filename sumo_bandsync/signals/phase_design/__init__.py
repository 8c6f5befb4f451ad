"""Phase design: other sequences of phases for a signal, for a delay model to choose among."""

from sumo_bandsync.signals.phase_design.check import check_phases
from sumo_bandsync.signals.phase_design.designs import PhaseDesign, phase_designs, why_no_designs

__all__ = ["PhaseDesign", "check_phases", "phase_designs", "why_no_designs"]
