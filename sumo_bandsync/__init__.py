"""Green waves for the SUMO traffic simulator, confirmed in SUMO. The names here are the public API."""

from sumo_bandsync.api import (
    apply,
    bands,
    compare,
    corridors,
    demo,
    export_utdf,
    figure,
    import_counts,
    import_utdf,
    load,
    optimize,
    purdue_figure,
    solve,
    view,
    whatif,
    write_report,
)
from sumo_bandsync.api.counting import Counted
from sumo_bandsync.api.demonstrating import Demo
from sumo_bandsync.api.exchanging import Exported, Imported
from sumo_bandsync.bandwidth.exact import solve_exact
from sumo_bandsync.bandwidth.maxband import solve_maxband
from sumo_bandsync.bandwidth.measure import measure
from sumo_bandsync.bandwidth.morgan_little import solve_morgan_little
from sumo_bandsync.bandwidth.street import Gate, SpeedRange, Street, Traffic, Wave
from sumo_bandsync.bandwidth.weighted import Arterial, Waves, solve_weighted
from sumo_bandsync.errors import BandsyncError, InputError, NoCorridorError, SumoError
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.checks import Check
from sumo_bandsync.evaluation.forecast import Forecasts
from sumo_bandsync.evaluation.measures import Outcome
from sumo_bandsync.results import Comparison, CorridorList, Measurement, Optimization, Sensitivity, Solution
from sumo_bandsync.signals.windows import Windows
from sumo_bandsync.sumo.scenario import Scenario

__all__ = [
    "Arterial",
    "BandsyncError",
    "Check",
    "Comparison",
    "CorridorBands",
    "CorridorList",
    "Counted",
    "Demo",
    "Exported",
    "Forecasts",
    "Gate",
    "Imported",
    "InputError",
    "Measurement",
    "NoCorridorError",
    "Optimization",
    "Outcome",
    "Scenario",
    "Sensitivity",
    "Solution",
    "SpeedRange",
    "Street",
    "SumoError",
    "Traffic",
    "Wave",
    "Waves",
    "Windows",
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
    "measure",
    "optimize",
    "purdue_figure",
    "solve",
    "solve_exact",
    "solve_maxband",
    "solve_morgan_little",
    "solve_weighted",
    "view",
    "whatif",
    "write_report",
]
