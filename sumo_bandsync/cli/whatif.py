from typing import Any

from sumo_bandsync.api.studying import whatif
from sumo_bandsync.cli.arguments import take_lone_scenario
from sumo_bandsync.cli.output import take_outputs
from sumo_bandsync.report.tables import route_title, study_table
from sumo_bandsync.report.text import table_text


def run(**options: Any) -> int:
    scenario = take_lone_scenario(options)
    outputs = take_outputs(options, scenario)
    study = whatif(scenario, **options)
    heading = route_title(study.corridor, scenario.names.label)
    return outputs.deliver(study, heading, table_text(study_table(study)))
