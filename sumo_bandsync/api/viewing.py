"""`view`."""

import os
import sys
from collections.abc import Sequence
from pathlib import Path

from sumo_bandsync.api.loading import Source, loaded
from sumo_bandsync.errors import SumoError
from sumo_bandsync.evaluation.coverage import main_corridor
from sumo_bandsync.network.choice import Choice
from sumo_bandsync.optimization.request import Speeds
from sumo_bandsync.sumo.files.inputs import PathLike, Paths, loadable, path_list
from sumo_bandsync.sumo.files.outputs import check_output, write_atomically
from sumo_bandsync.sumo.gui import gui_config, gui_settings, open_gui


def view(
    scenario: Source,
    plan: Paths = (),
    *,
    write: PathLike | None = None,
    signals: Sequence[str] = (),
    from_edge: str | None = None,
    to_edge: str | None = None,
    street: str | None = None,
    corridor: int | None = None,
    gui_arguments: Sequence[str] = (),
) -> Path | None:
    """Open sumo-gui on the corridor, and wait until it is closed.

    A lamp beside each of the corridor's stop lines shows its light while the simulation runs. A saved view
    has no lamps, and its settings go beside it, in a file that ends in `.view.xml`.

    Args:
        scenario: A `.sumocfg`, a network, or what `load` returns.
        plan: A path, or a list of paths.
        write: Save the view as this `.sumocfg` instead, and return its path.
        signals, from_edge, to_edge, street, corridor: The corridor, by its signals' ids or labels in outbound
            order, its end edges, its name, or its number from 1.
        gui_arguments: Further words for sumo-gui's command line.
    """
    files = [loadable(path, "plan") for path in path_list(plan)]
    given = loaded(scenario).with_files(files)
    choice = Choice(signals=signals, from_edge=from_edge, to_edge=to_edge, street=street, corridor=corridor)
    framed = main_corridor(given.roads(), choice, Speeds(), given.described(files).routes)

    if write is not None:
        config = Path(write)
        settings = config.with_name(f"{config.stem}.view.xml")
        for path in (config, settings):
            check_output(path, given.files | given.inputs.files)
        content = gui_config(given, files, settings, config.parent)
        write_atomically(settings, gui_settings(given, framed))
        write_atomically(config, content)
        return config
    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        raise SumoError(
            "sumo-gui needs a screen, and DISPLAY is not set. Add `write='FILE.sumocfg'` and open that file "
            "elsewhere."
        )
    open_gui(given, files, framed, gui_arguments)
    return None
