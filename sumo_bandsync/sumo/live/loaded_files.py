"""Find the files that a running simulation was started with.

TraCI shows an option as it was written, and not whether that was in the configuration or on the command line.
"""

import os
from pathlib import Path
from typing import Any

from sumo_bandsync.errors import InputError
from sumo_bandsync.sumo.files.paths import configured_paths, substituted


def loaded_files(connection: Any, option: str) -> list[Path]:
    """The files of an option such as `additional-files`."""
    config = substituted(connection.simulation.getOption("configuration-file"))
    files = []
    for name in connection.simulation.getOption(option).split(","):
        readings = [_from_command_line(name)]
        if config:
            readings.insert(0, _from_configuration(name, config))
        existing = [paths for paths in readings if all(map(os.path.isfile, paths))]
        if not existing:
            raise InputError(
                f"{name.strip()}: the simulation was loaded from this file, which cannot be found from "
                f"{Path.cwd()}. Start SUMO on this machine, with absolute paths or from this folder, and "
                "with the environment variables that this script has."
            )
        files += existing[0]
    return files


def _from_command_line(name: str) -> list[Path]:
    # A variable may hold several names.
    names = [part.strip() for part in substituted(name.strip()).split(",")]
    return [Path(part) for part in names if part]


def _from_configuration(name: str, config: str) -> list[Path]:
    """SUMO shows the configuration's folder before the name, even before a variable for an absolute path."""
    folder = config.removesuffix(Path(config).name)
    if name.startswith(folder):
        return configured_paths(Path(folder), substituted(name.removeprefix(folder).strip()))
    return configured_paths(Path(), substituted(name.strip()))
