"""`apply`."""

import os
import warnings
from pathlib import Path
from typing import Any

from lxml import etree

from sumo_bandsync.errors import InputError
from sumo_bandsync.results import Planned
from sumo_bandsync.sumo.files import xml
from sumo_bandsync.sumo.files.inputs import PathLike, loadable
from sumo_bandsync.sumo.files.signal_files import SIGNAL_TAGS


def apply(plan: Planned | PathLike, connection: Any) -> None:
    """Move a running simulation's signals to a plan, while you go on stepping.

    No yellow or all-red is cut and no green falls below its minimum. Within three cycles the signals run as
    if SUMO had loaded the plan at the start. A setting that TraCI cannot carry raises `InputError` before any
    signal has changed.

    Args:
        plan: A path, or a result of `solve` or `optimize`.
        connection: The `traci` module, one of its connections, or `libsumo`.
    """
    # Imported here because traci takes long to import, and most commands never need it.
    from sumo_bandsync.sumo.live.simulation import live_simulation

    if isinstance(plan, Planned):
        source, elements = "The plan", etree.fromstring(plan.xml.encode()).iterchildren(*SIGNAL_TAGS)
    elif isinstance(plan, str | os.PathLike):
        source, elements = str(plan), xml.elements(loadable(Path(plan), "plan"), SIGNAL_TAGS)
    else:
        raise InputError(
            f"`plan` is a {type(plan).__name__}. Give a plan file, or a result of `solve()` or `optimize()`."
        )
    for message in live_simulation(connection).apply(elements, source):
        warnings.warn(message, RuntimeWarning, stacklevel=2)
