"""The verbs. They take paths or a loaded scenario, return frozen results, and never print."""

from sumo_bandsync.api.applying import apply
from sumo_bandsync.api.comparing import compare
from sumo_bandsync.api.counting import import_counts
from sumo_bandsync.api.demonstrating import demo
from sumo_bandsync.api.exchanging import export_utdf, import_utdf
from sumo_bandsync.api.loading import corridors, load
from sumo_bandsync.api.measuring import bands
from sumo_bandsync.api.optimizing import optimize
from sumo_bandsync.api.reporting import figure, purdue_figure, write_report
from sumo_bandsync.api.solving import solve
from sumo_bandsync.api.studying import whatif
from sumo_bandsync.api.viewing import view

__all__ = [
    "apply",
    "bands",
    "compare",
    "corridors",
    "demo",
    "export_utdf",
    "figure",
    "import_counts",
    "import_utdf",
    "load",
    "optimize",
    "purdue_figure",
    "solve",
    "view",
    "whatif",
    "write_report",
]
