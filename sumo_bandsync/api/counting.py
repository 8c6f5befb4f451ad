"""`import_counts`."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from sumo_bandsync.api.loading import Source, loaded
from sumo_bandsync.api.reporting import check_picture
from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.bands import Json
from sumo_bandsync.exchange.balancing import GOOD_GEH
from sumo_bandsync.results import SCHEMA
from sumo_bandsync.sumo.files.inputs import PathLike, Paths
from sumo_bandsync.sumo.files.outputs import check_output, write_atomically

if TYPE_CHECKING:
    from sumo_bandsync.exchange.counts.summary import CountedJunction, CountedMovement, LeftOut

Pairs = Mapping[PathLike, str] | Mapping[str, str] | Iterable[str]
"""A mapping, or texts of the form KEY=VALUE."""


@dataclass(frozen=True)
class Counted:
    """The demand in `file`, with `begin`, `end`, `departures`, `junctions`, `movements`, `counts_met` and
    `left_out`.
    """

    file: Path
    begin: float
    end: float
    """Of the counted time, in s after midnight."""
    junctions: tuple["CountedJunction", ...]
    departures: Mapping[str, int]
    """The vehicles or persons in the file, by class."""
    left_out: tuple["LeftOut", ...]
    warnings: tuple[str, ...]

    @property
    def movements(self) -> list["CountedMovement"]:
        """Those of all junctions."""
        return [movement for junction in self.junctions for movement in junction.movements]

    @property
    def counts_met(self) -> int:
        """How many of `movements` have a GEH under 5 in their junction's peak hour."""
        return sum(movement.geh < GOOD_GEH for movement in self.movements)

    def to_json(self) -> Json:
        """The object that `bandsync counts --json` prints."""
        return {
            "schema": SCHEMA,
            "file": str(self.file),
            "begin": self.begin,
            "end": self.end,
            "departures": dict(self.departures),
            "geh_under_5": round(self.counts_met / len(self.movements), 3) if self.movements else None,
            "junctions": [_plain(asdict(junction)) for junction in self.junctions],
            "left_out": [asdict(entry) for entry in self.left_out],
            "warnings": list(self.warnings),
        }


def _plain(value: object) -> object:
    """With lists for tuples, as JSON has them."""
    if isinstance(value, dict):
        return {key: _plain(entry) for key, entry in value.items()}
    return [_plain(entry) for entry in value] if isinstance(value, tuple) else value


def import_counts(
    files: Paths,
    net: Source,
    output: PathLike,
    *,
    at: Pairs = (),
    legs: Pairs = (),
    day: str | date | None = None,
    plot: PathLike | None = None,
) -> Counted:
    """Turn the turning counts in `files` into the route file `output`.

    The files are CSV, .xlsx, .xls, or XML with SUMO's edgeRelation. In a file of several junctions,
    "week.csv:12" is the id 12. Without `day`, Monday to Friday are averaged. Times are seconds after
    midnight. A count whose junction or legs are in doubt raises InputError, which says how to settle it.

    Args:
        net: The network, in any form of `scenario`.
        at: The signal of a file, as {"elm.csv": "J4"}.
        legs: The edge of a leg or turn, as {"J4:NB": "edge"}.
        day: A date, a day of the week, or "weekend".
        plot: A picture of the volumes to write.
    """
    from sumo_bandsync.exchange.counts.days import wanted_days
    from sumo_bandsync.exchange.counts.importing import convert

    paths = [Path(files)] if isinstance(files, str | os.PathLike) else [Path(file) for file in files]
    if not paths:
        raise InputError("There is no count file. Give one or more.")
    wanted = wanted_days(day)
    signals = _mapping(at, "`at`", "FILE=SIGNAL")
    edges = _mapping(legs, "`legs`", "SIGNAL:LEG=EDGE")
    scenario = loaded(net)
    target = Path(output)
    check_output(target, {*paths, *scenario.files})
    if plot is not None:
        check_picture(Path(plot))
        check_output(Path(plot), {*paths, *scenario.files})
        if Path(plot).resolve() == target.resolve():
            raise InputError(f"`output` and `plot` both name {target}. Give each a file of its own.")
    made = convert(list(dict.fromkeys(paths)), scenario.network, scenario.inputs.net, signals, edges, wanted)
    if plot is not None:
        from sumo_bandsync.report.figures import picture_bytes
        from sumo_bandsync.report.volumes import volumes_figure

        write_atomically(
            Path(plot), picture_bytes(volumes_figure(made.junctions), Path(plot).suffix.lower()[1:])
        )
    write_atomically(target, made.content)
    return Counted(target, made.begin, made.end, made.junctions, made.departures, made.left_out, made.notes)


def _mapping(pairs: Pairs, option: str, form: str) -> dict[str, str]:
    if isinstance(pairs, Mapping):
        return {str(key): str(value) for key, value in pairs.items()}
    mapping: dict[str, str] = {}
    for text in [pairs] if isinstance(pairs, str) else pairs:
        key, _, value = text.rpartition("=")
        if not key or not value:
            raise InputError(f"{option} is {text!r}. Write it as {form}.")
        if mapping.setdefault(key, value) != value:
            raise InputError(f"{option} names {key!r} twice. Give it once.")
    return mapping
