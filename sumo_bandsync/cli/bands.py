from typing import Any

from sumo_bandsync.api.measuring import bands
from sumo_bandsync.cli.arguments import take_scenario
from sumo_bandsync.cli.options import names_a_corridor
from sumo_bandsync.cli.output import take_outputs
from sumo_bandsync.report.text import bands_text
from sumo_bandsync.sumo.files.inputs import path_list
from sumo_bandsync.sumo.files.plan_description import describes_itself


def run(**options: Any) -> int:
    scenario, plans = take_scenario(options)
    outputs = take_outputs(options, scenario, plans)
    result = bands(scenario, plans, **options)
    chosen = names_a_corridor(options) or any(map(describes_itself, path_list(plans)))
    return outputs.deliver(
        result,
        bands_text(result, chosen=chosen, links=bool(options["link_speeds"])),
    )
