"""A whole day under `solve --schedule auto`, against the one plan of `solve --auto`.

The `counts` benchmark writes such a day, for Windsor.
"""

import argparse
from pathlib import Path

import sumo_bandsync as bs
from sumo_bandsync.report.schedule import period_table
from sumo_bandsync.sumo.binaries import binary
from tools.measuring import BANDSYNC, measured, print_table

SEEDS = range(101, 105)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("config", type=Path)
    parser.add_argument("output", type=Path)


def run(arguments: argparse.Namespace) -> None:
    config, folder = arguments.config, arguments.output
    folder.mkdir(parents=True, exist_ok=True)
    single, schedule = folder / "single.add.xml", folder / "schedule.add.xml"
    measured(*BANDSYNC, "solve", config, "--auto", "--time-limit", 600, "-o", single)
    design = measured(*BANDSYNC, "solve", config, "--schedule", "auto", "-o", schedule)
    print(design.output)
    plain_run = measured(binary("sumo"), "-c", config, "--no-step-log", "--no-warnings")
    print(f"CPU: {design.processor_seconds:.0f} s to design, {plain_run.processor_seconds:.0f} s to run.")
    # The schedule's own WAUT and programs take the place of the single plan at every signal that it times.
    (outcome,) = bs.compare(bs.load(config, additional=single), schedule, seeds=SEEDS).plans
    table = period_table(outcome)
    print_table(table.header, table.rows)
    print(outcome.summary)
