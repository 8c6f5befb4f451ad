"""Hand SUMO a scenario's files so that it finds them, and writes every output into a folder of ours."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from sumo_bandsync.sumo.files.bundle import packed
from sumo_bandsync.sumo.files.inputs import Inputs
from sumo_bandsync.sumo.files.paths import is_plain

# The folders that the output prefix climbs. An output may lie a good deal deeper than the file that names it.
CLIMB = 40
DEEPEST_INPUT = 30


@dataclass(frozen=True)
class Placement:
    """How to start SUMO on a scenario."""

    settings: dict[str, str]
    """The scenario's options, with its files as SUMO must be given them."""
    our_folder: Path
    """The folder for outputs, as SUMO must be given it."""
    working_folder: Path
    is_copy: bool


def placed(inputs: Inputs, plans: Sequence[Path], folder: Path) -> Placement:
    """Name the files where they lie if SUMO takes every path literally. Otherwise copy them into `folder`.

    Copies need no path at all, since SUMO then works in that folder. On Windows they are always used, because
    no prefix leads an output from one drive to another.
    """
    files = [*inputs.paths, *plans]
    paths = [folder, *(file.absolute() for file in files)]
    if all(is_plain(path) and len(path.parts) <= DEEPEST_INPUT for path in paths):
        settings = inputs.settings(plans, lambda path: str(path.absolute()))
        # SUMO puts the prefix between an output's folder and its name, so it climbs to the root and back.
        settings["output-prefix"] = "../" * CLIMB + folder.relative_to(folder.anchor).as_posix() + "/"
        return Placement(settings, folder, inputs.folder, is_copy=False)
    bundle = packed(files, inputs.folder)
    bundle.unpack(folder)
    return Placement(inputs.settings(plans, bundle.name_of), Path(), folder, is_copy=True)
