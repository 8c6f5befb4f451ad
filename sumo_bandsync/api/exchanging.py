"""`import_utdf` and `export_utdf`."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

from sumo_bandsync.api.loading import Source, loaded, plan_parts, with_parts
from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.bands import Json
from sumo_bandsync.exchange.balancing import GOOD_GEH
from sumo_bandsync.exchange.utdf.demand import WARM_UP, Count
from sumo_bandsync.exchange.utdf.exporting import export_file, plan_of
from sumo_bandsync.exchange.utdf.importing import CONFIG, ImportedSignal, import_file
from sumo_bandsync.network.choice import Choice
from sumo_bandsync.results import SCHEMA, Planned
from sumo_bandsync.sumo.binaries import installation_notes
from sumo_bandsync.sumo.files.inputs import PathLike, Paths
from sumo_bandsync.sumo.files.outputs import check_output, write_atomically


@dataclass(frozen=True)
class Imported:
    """The scenario in `config`, with `signals`, `vehicles`, `counts` and `counts_met`."""

    config: Path
    signals: tuple[ImportedSignal, ...]
    counts: tuple[Count, ...]
    """Each movement with a volume, beside the vehicles whose routes make it."""
    vehicles: int
    """Those of the warm-up and the hour."""
    warnings: tuple[str, ...]
    """What was approximated or left out."""

    @property
    def counts_met(self) -> int:
        """How many of `counts` have a GEH under 5."""
        return sum(count.geh < GOOD_GEH for count in self.counts)

    def to_json(self) -> Json:
        """The object that `bandsync import --json` prints."""
        return {
            "schema": SCHEMA,
            "config": str(self.config),
            "signals": [asdict(signal) | {"junctions": list(signal.junctions)} for signal in self.signals],
            "vehicles": self.vehicles,
            "warm_up": WARM_UP,
            "geh_under_5": round(self.counts_met / len(self.counts), 3) if self.counts else None,
            "counts": [asdict(count) | {"geh": round(count.geh, 2)} for count in self.counts],
            "warnings": list(self.warnings),
        }


@dataclass(frozen=True)
class Exported:
    """The `file` that was written, and its `changes`."""

    file: Path
    changes: Mapping[str, tuple[str, ...]]
    """Each retimed signal's changes, in the file's words."""
    warnings: tuple[str, ...]

    def to_json(self) -> Json:
        """The object that `bandsync export --json` prints."""
        changes = {signal: list(own) for signal, own in self.changes.items()}
        return {"schema": SCHEMA, "file": str(self.file), "changes": changes, "warnings": list(self.warnings)}


def import_utdf(
    file: PathLike,
    output: PathLike,
    *,
    street: str | None = None,
    signals: Sequence[str | int] = (),
    unlock: bool = False,
    lefthand: bool = False,
) -> Imported:
    """Make a scenario from the Synchro `file`, in the folder `output`.

    The scenario is `scenario.sumocfg`. An earlier import in the folder is replaced.

    Args:
        street, signals: Keep only this street, or these INTIDs in driving order.
        unlock, lefthand: Ignore Lock Timings; build left-hand traffic.
    """
    choice = Choice(street=street, signals=signals if isinstance(signals, str) else list(map(str, signals)))
    made = import_file(
        Path(file), Path(output), choice.street, choice.signals, unlock=unlock, lefthand=lefthand
    )
    notes = (*made.notes, *installation_notes("netconvert"))
    return Imported(Path(output) / CONFIG, made.signals, made.counts, made.vehicles, notes)


def export_utdf(file: PathLike, plan: Planned | Paths, config: Source, output: PathLike) -> Exported:
    """Copy the Synchro `file` to `output`, with the plan's timing.

    A plan that UTDF cannot express raises InputError, which names each signal and the reason.

    Args:
        plan: A path, a list of paths that load together, or a result of `solve` or `optimize`.
        config: The scenario that was imported from `file`.
    """
    given = loaded(config)
    after = with_parts(given, plan_parts(plan))
    if after is given:
        raise InputError("There is no plan to export. Give the file that `solve()` or `optimize()` wrote.")
    check_output(Path(output), {Path(file), *after.files})
    content, changes, notes = export_file(Path(file), given, plan_of(given, after))
    write_atomically(Path(output), content)
    return Exported(Path(output), changes, (*after.warnings[len(given.warnings) :], *notes))
