from pathlib import Path

import click

from sumo_bandsync import api
from sumo_bandsync.api.exchanging import Imported
from sumo_bandsync.cli.options import FILE
from sumo_bandsync.cli.output import json_option, show
from sumo_bandsync.exchange.utdf.demand import WARM_UP
from sumo_bandsync.exchange.utdf.importing import COUNTS, NOTES
from sumo_bandsync.report.tables import Table
from sumo_bandsync.report.text import paragraph, table_text
from sumo_bandsync.results import shell_line


@click.command("import")
@click.argument("file", metavar="FILE.csv", type=FILE)
@click.option("-o", "--output", type=FILE, metavar="DIR", required=True, help="Write the scenario here.")
@click.option("--street", metavar="NAME", help="Only the junctions on this street.")
@click.option("--signals", metavar="A,B,C", default="", help="Only these INTIDs, and what lies between them.")
@click.option("--unlock", is_flag=True, help="Let plans change the controllers that have Lock Timings.")
@click.option("--lefthand", is_flag=True, help="Traffic drives on the left.")
@json_option
def command(
    file: Path, output: Path, street: str | None, signals: str, unlock: bool, lefthand: bool, as_json: bool
) -> int:
    """Make a SUMO scenario from a Synchro UTDF file.

    \b
    Example:
      bandsync import UTDF.csv -o main-street --street "Main St"
    """
    made = api.import_utdf(file, output, street=street, signals=signals, unlock=unlock, lefthand=lefthand)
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
