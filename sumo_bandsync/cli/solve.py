from typing import Any

import click

from sumo_bandsync import api
from sumo_bandsync.bandwidth.goal import WAYS
from sumo_bandsync.bandwidth.maxband import TIME_LIMIT
from sumo_bandsync.cli import options as shared
from sumo_bandsync.cli.output import Outputs, output_options, trajectories_option
from sumo_bandsync.optimization.request import METHODS, SPEED_CHANGE
from sumo_bandsync.report.text import bands_text, changes_text
from sumo_bandsync.sumo.scenario import Scenario


@click.command("solve")
@shared.scenario_options
@output_options("output", "plot", "report", "csv")
@trajectories_option
@shared.corridor_options
@shared.route_options
@click.option(
    "--method", type=click.Choice(METHODS), default="exact", show_default=True, help="How to find the bands."
)
@shared.speed_options
@click.option("--speed-range", type=shared.RANGE, help="Choose each link's speed in this range, in m/s.")
@click.option(
    "--speed-change",
    type=float,
    metavar="M/S",
    help=f"The most that it may change between links.  [default: {SPEED_CHANGE}]",
)
@click.option("--flows", type=shared.FLOWS, help="Through flows in veh/h, instead of the demand's.")
@click.option(
    "--headway", type=float, metavar="S", default=2.0, show_default=True, help="Within a platoon, per lane."
)
@click.option("--favour", type=click.Choice(WAYS), help="A one-way wave, or with --band, that band this way.")
@click.option("--band", type=float, metavar="S", help="The band for --favour; the other way gets the rest.")
@click.option(
    "--cycle", type=shared.CYCLE, help="The common cycle, or a range to choose from.  [default: the longest]"
)
@click.option("--offsets-only", is_flag=True, help="Refuse any change but offsets.")
@click.option("--fixed-time", is_flag=True, help="Make actuated and NEMA signals fixed time.")
@click.option(
    "--program",
    "programs",
    metavar="[SIGNAL=]ID",
    multiple=True,
    help="Use this program, not the active one.",
)
@click.option("--turn-order", is_flag=True, help="Choose leading or lagging protected turns.")
@click.option("--queue-clearance", type=shared.QUEUES, help="Start greens this long before the band.")
@click.option("--asymmetric", is_flag=True, help="Let link bands lie unevenly about their line.")
@click.option(
    "--power", type=float, metavar="P", help="Weigh link bands by volume to this power.  [default: 1]"
)
@click.option(
    "--time-limit",
    type=float,
    metavar="S",
    default=TIME_LIMIT,
    show_default=True,
    help="For the integer solver.",
)
def command(scenario: Scenario, outputs: Outputs, **options: Any) -> int:
    """Find the widest bands, and write them as a plan.

    \b
    Examples:
      bandsync solve -c city.sumocfg -o plan.add.xml --plot wave.png
      bandsync solve -c city.sumocfg --cycle 60:120 --turn-order -o plan.add.xml
    """
    result = api.solve(scenario, **options)
    links = bool(options["speed_range"] or options["queue_clearance"] or options["method"] == "multiband")
    speeds = ",".join(f"{speed:.3f}" for own in result.corridors[0].speeds for speed in own)
    return outputs.deliver(
        result,
        bands_text(result, chosen=shared.names_a_corridor(options), links=links),
        changes_text((each.changes for each in result.corridors), "Changes besides offsets:"),
        "These bands hold at the advised speeds. To measure them again, give `bandsync bands`:\n  "
        f"--link-speeds {speeds}"
        if options["speed_range"] and not options["all_corridors"]
        else "",
        "" if outputs.output else "No plan was written. Add -o FILE to write one.",
    )
