from pathlib import Path

from sumo_bandsync.api.exchanging import Imported, import_utdf
from sumo_bandsync.cli.output import show
from sumo_bandsync.exchange.utdf.demand import WARM_UP
from sumo_bandsync.exchange.utdf.importing import COUNTS, NOTES
from sumo_bandsync.report.tables import Table
from sumo_bandsync.report.text import paragraph, table_text
from sumo_bandsync.results import shell_line


def run(
    file: Path, output: Path, street: str | None, signals: str, unlock: bool, lefthand: bool, as_json: bool
) -> int:
    made = import_utdf(file, output, street=street, signals=signals, unlock=unlock, lefthand=lefthand)
    rows = [
        [s.id, s.name, s.control + ", locked" * s.locked, s.type, f"{s.cycle:g}" if s.cycle else "free"]
        for s in made.signals
    ]
    table = Table(["Signal", "Streets", "In the file", "In SUMO", "Cycle, s"], rows, range(4))
    closing = (
        f"Wrote {made.config}. The notes are also in {output / NOTES}. Run it with:\n"
        f"  {shell_line(['sumo-gui', '-c', str(made.config)])}"
    )
    show(
        made.to_json(),
        [table_text(table) * bool(rows), _demand_text(made), closing],
        made.warnings,
        as_json=as_json,
    )
    return 0


def _demand_text(made: Imported) -> str:
    if not made.counts:
        return ""
    worst = max(made.counts, key=lambda count: count.geh)
    return paragraph(
        f"{made.vehicles} vehicles depart in a warm-up of {WARM_UP} s and the hour after it. "
        "Their routes meet "
        f"{made.counts_met} of {len(made.counts)} turning counts with a GEH under 5. "
        f"The worst is {worst.geh:.1f}, "
        f"for {worst.movement} at node {worst.node}; {made.config.with_name(COUNTS)} has them all."
    )
