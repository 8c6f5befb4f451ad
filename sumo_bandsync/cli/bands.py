from typing import Any

import click

from sumo_bandsync import api
from sumo_bandsync.cli import options as shared
from sumo_bandsync.cli.output import Outputs, output_options, trajectories_option
from sumo_bandsync.report.text import bands_text
from sumo_bandsync.sumo.files.inputs import path_list
from sumo_bandsync.sumo.files.plan_description import describes_itself
from sumo_bandsync.sumo.scenario import Scenario


@click.command("bands")
@click.argument("plans", metavar="[PLAN]", nargs=-1)
@shared.scenario_options
@click.option(
    "--probe", is_flag=True, help="Confirm the bands with vehicles in SUMO; exit 1 if they disagree."
)
@click.option("--min-band", type=float, metavar="S", help="Exit 1 if a direction has less.")
@shared.corridor_options
@shared.vclass_option_with(default=None)
@shared.route_options
@shared.speed_options
@click.option("--link-speeds", type=shared.NUMBERS, help="A speed per link: outbound ones, then inbound.")
@output_options("plot", "report", "csv")
@trajectories_option
def command(scenario: Scenario, outputs: Outputs, plans: tuple[str, ...], **options: Any) -> int:
    """Measure the bands of the programs as loaded, with PLAN loaded last.

    A plan that bandsync wrote names its own corridors and design speeds. Options replace them.

    \b
    Example:
      bandsync bands -c city.sumocfg plan.add.xml --probe --min-band 10
    """
    result = api.bands(scenario, plans, **options)
    chosen = shared.names_a_corridor(options) or any(map(describes_itself, path_list(plans)))
    return outputs.deliver(
        result,
        bands_text(result, chosen=chosen, links=bool(options["link_speeds"])),
    )
