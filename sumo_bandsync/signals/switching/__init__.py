"""Safe switches between a signal's plans by time of day.

SUMO runs all of a signal's programs at once, and a WAUT only chooses the one that shows. So a switch is made
at a moment when the lights of both are known, through a fixed-time transition from the one to the other.
"""

from sumo_bandsync.signals.switching.holds import without_holds
from sumo_bandsync.signals.switching.joining import Joining
from sumo_bandsync.signals.switching.timeline import Timeline, switched, transitions_among

__all__ = ["Joining", "Timeline", "switched", "transitions_among", "without_holds"]
