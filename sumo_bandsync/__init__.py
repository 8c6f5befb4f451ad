"""Green waves for the SUMO traffic simulator, confirmed in SUMO. The names here are the public API."""

from importlib import import_module
from typing import TYPE_CHECKING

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

# Each name is imported when it is first used, so that a command loads only what it needs.
_NAMES_BY_MODULE = {
    "api.applying": ["apply"],
    "api.comparing": ["compare"],
    "api.counting": ["Counted", "import_counts"],
    "api.demonstrating": ["Demo", "demo"],
    "api.exchanging": ["Exported", "Imported", "export_utdf", "import_utdf"],
    "api.loading": ["corridors", "load"],
    "api.measuring": ["bands"],
    "api.optimizing": ["optimize"],
    "api.reporting": ["figure", "purdue_figure", "write_report"],
    "api.solving": ["solve"],
    "api.studying": ["whatif"],
    "api.viewing": ["view"],
    "bandwidth.exact": ["solve_exact"],
    "bandwidth.maxband": ["solve_maxband"],
    "bandwidth.measure": ["measure"],
    "bandwidth.morgan_little": ["solve_morgan_little"],
    "bandwidth.street": ["Gate", "SpeedRange", "Street", "Traffic", "Wave"],
    "bandwidth.weighted": ["Arterial", "Waves", "solve_weighted"],
    "errors": ["BandsyncError", "InputError", "NoCorridorError", "SumoError"],
    "evaluation.bands": ["CorridorBands"],
    "evaluation.checks": ["Check"],
    "evaluation.forecast": ["Forecasts"],
    "evaluation.outcome": ["Outcome"],
    "results": ["Comparison", "CorridorList", "Measurement", "Optimization", "Sensitivity", "Solution"],
    "signals.windows": ["Windows"],
    "sumo.scenario": ["Scenario"],
}

if TYPE_CHECKING:
    from sumo_bandsync.api.applying import apply
    from sumo_bandsync.api.comparing import compare
    from sumo_bandsync.api.counting import Counted, import_counts
    from sumo_bandsync.api.demonstrating import Demo, demo
    from sumo_bandsync.api.exchanging import Exported, Imported, export_utdf, import_utdf
    from sumo_bandsync.api.loading import corridors, load
    from sumo_bandsync.api.measuring import bands
    from sumo_bandsync.api.optimizing import optimize
    from sumo_bandsync.api.reporting import figure, purdue_figure, write_report
    from sumo_bandsync.api.solving import solve
    from sumo_bandsync.api.studying import whatif
    from sumo_bandsync.api.viewing import view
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
    from sumo_bandsync.evaluation.outcome import Outcome
    from sumo_bandsync.results import (
        Comparison,
        CorridorList,
        Measurement,
        Optimization,
        Sensitivity,
        Solution,
    )
    from sumo_bandsync.signals.windows import Windows
    from sumo_bandsync.sumo.scenario import Scenario
else:

    def __getattr__(name):
        for module, names in _NAMES_BY_MODULE.items():
            if name in names:
                globals()[name] = getattr(import_module(f"{__name__}.{module}"), name)
                return globals()[name]
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__():
        return sorted({*globals(), *__all__})
