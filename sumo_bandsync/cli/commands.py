"""Each command's options and help. Nothing here may import the work, which would make `--help` wait."""

from typing import get_args

import click

from sumo_bandsync.cli import options as shared
from sumo_bandsync.cli import values
from sumo_bandsync.cli.command import Command, Commands
from sumo_bandsync.cli.options import flag, option
from sumo_bandsync.defaults import DAY_TIME_LIMIT, DEMO_FOLDER, METHODS, SPEED_CHANGE, TIME_LIMIT, Varied

DEMO = Command(
    "demo",
    "[DIR]",
    """Do the whole job on Euclid Avenue, and leave the files in DIR.

    \b
    Example:
      bandsync demo my-demo
    """,
    {"Output": [shared.JSON]},
    arguments=[click.Argument(["folder"], type=values.FILE, default=DEMO_FOLDER)],
)

CORRIDORS = Command(
    "corridors",
    "SCENARIO",
    """List the corridors found, the main one first.

    \b
    Example:
      bandsync corridors city.net.xml
    """,
    {"Main options": [shared.vclass(), shared.JSON], "Scenario": shared.SCENARIO},
)

SOLVE = Command(
    "solve",
    "SCENARIO",
    """Find the widest bands, or with --auto the least delay.

    SCENARIO is a .sumocfg or a .net.xml.

    \b
    Examples:
      bandsync solve city.net.xml --speed 50km/h -o plan.add.xml --plot wave.png
      bandsync solve city.sumocfg --cycle 60:120 --turn-order -o plan.add.xml
      bandsync solve city.sumocfg --auto --confirm -o plan.add.xml
    """,
    {
        "Main options": [
            shared.PLAN,
            flag("--auto", help="Design groups, cycles, splits and offsets for the least delay."),
            flag("--confirm", help="Then compare the plan in SUMO; exit 1 if it is clearly worse."),
            option(
                "--cycle",
                type=values.CYCLE_OR_LONGEST,
                help="The common cycle, or a range.  "
                "[default: the shared or the best one; 40:150 with --auto]",
            ),
            shared.PLOT,
            shared.REPORT,
        ],
        "Scenario": shared.SCENARIO,
        "Corridor (by default the main one, or with --auto every signal)": [
            *shared.CORRIDOR,
            *shared.ROUTES,
            shared.vclass(),
        ],
        "Design speed": [
            *shared.SPEEDS,
            option(
                "--speed-range", type=values.SPEED_RANGE, help="Choose each link's speed, as in 40:50km/h."
            ),
            option(
                "--speed-change",
                type=values.SPEED,
                help=f"The most that it may change between links.  [default: {SPEED_CHANGE}m/s]",
            ),
        ],
        "What may change": [
            flag("--offsets-only", help="Refuse any change but offsets."),
            shared.TURN_ORDER,
            option("--min-green", type=float, metavar="S", help="The shortest green.  [default: 5]"),
            flag("--fixed-time", help="Make actuated and NEMA signals fixed time."),
            option(
                "--program",
                "programs",
                metavar="[SIGNAL=]ID",
                multiple=True,
                help="Use this program, not the active one.",
            ),
            shared.ALL_PERIODS,
        ],
        "With --auto": [
            flag("--phases", help="Choose each signal's phases too."),
            shared.SCHEDULE,
            shared.SEED,
        ],
        "Bands, without --auto": [
            option(
                "--favour",
                type=click.Choice(["outbound", "inbound"]),
                help="A one-way wave, or with --band, that band this way.",
            ),
            option("--band", type=float, metavar="S", help="The band for --favour."),
            option("--flows", type=values.FLOWS, help="Through flows in veh/h, instead of the demand's."),
            option("--headway", type=float, metavar="S", default=2.0, help="Within a platoon, per lane."),
            option("--queue-clearance", type=values.QUEUES, help="Start greens this long before the band."),
            option("--method", type=click.Choice(METHODS), default="exact", help="How to find the bands."),
            flag("--asymmetric", help="Let multiband's link bands lie unevenly about their line."),
            option("--power", type=float, metavar="P", help="Weigh them by volume to the P.  [default: 1]"),
        ],
        "With --confirm": [shared.SEEDS, shared.DEMAND, *shared.CHECKS, *shared.RUNS],
        "More options": [
            shared.CSV,
            shared.TIDY_CSV,
            shared.TRAJECTORIES,
            shared.JSON,
            option(
                "--time-limit",
                type=float,
                metavar="S",
                help=f"For all work.  [default: {TIME_LIMIT:g}; for a day {DAY_TIME_LIMIT:g}]",
            ),
        ],
    },
)

OPTIMIZE = Command(
    "optimize",
    "SCENARIO",
    """Search in SUMO for the least delay, and confirm it.

    If no gain is confirmed on fresh seeds, the plan changes nothing. Ctrl-C keeps the best plan so far.

    \b
    Example:
      bandsync optimize city.sumocfg --retime -o best.add.xml
    """,
    {
        "Main options": [
            shared.PLAN,
            flag("--retime", help="Choose cycles and splits too, not only offsets."),
            option(
                "--budget", type=int, metavar="RUNS", default=200, help="SUMO runs, confirmation included."
            ),
            option("--time-limit", type=float, metavar="S", help="Wall time, confirmation included."),
            shared.REPORT,
        ],
        "Scenario": shared.SCENARIO,
        "Retiming (each implies --retime)": [
            flag("--phases", help="Choose each signal's phases too."),
            shared.SCHEDULE,
            flag("--actuated", help="Let any signal use detectors."),
            option("--cycle", type=values.CYCLE, help="This cycle, or a range.  [default: to 150]"),
            flag("--common-cycle", help="One cycle for all signals."),
            option("--min-green", type=float, metavar="S", help="The shortest green.  [default: 5]"),
            shared.TURN_ORDER,
        ],
        "Signals that may change (by default all)": [
            option("--hold", metavar="A,B", default="", help="Leave these signals as they are."),
            shared.ALL_PERIODS,
            *shared.CORRIDOR,
        ],
        "What counts": [
            option(
                "--stop-weight",
                type=float,
                metavar="S",
                default=0.0,
                help="Seconds of delay that a stop is worth.  [default: 0]",
            ),
            option(
                "--weight",
                type=values.CLASS_WEIGHT,
                multiple=True,
                help="Count a bus, tram, bicycle or pedestrian as W cars.",
            ),
            option("--demand", type=values.DEMAND, help="Search and confirm over these multiples of demand."),
            option("--min-band", type=float, metavar="S", help="Require this band each way, or exit 1."),
            flag("--keep-unconfirmed", help="Write the best plan even if it is refused."),
        ],
        "Design speed": shared.SPEEDS,
        "Runs": [
            shared.SEED,
            *shared.RUNS,
            option("--batch", type=int, metavar="RUNS", help="Runs at once on a cluster.  [default: 2 to 8]"),
        ],
        "More output": [shared.PLOT, shared.CSV, shared.TIDY_CSV, shared.TRAJECTORIES, shared.JSON],
    },
)

VIEW = Command(
    "view",
    "SCENARIO [PLAN]",
    """Watch the plan in sumo-gui.

    The view is framed on the corridor, with a lamp at each signal and vehicles coloured by speed.

    \b
    Examples:
      bandsync view city.sumocfg plan.add.xml
      bandsync view city.sumocfg plan.add.xml -o wave.sumocfg
    """,
    {
        "Main options": [
            shared.output("FILE.sumocfg", "Write a configuration instead. It has no lamps.", keyword="write"),
            option(
                "--gui-option",
                "gui_arguments",
                metavar="WORD",
                multiple=True,
                help="Pass this to sumo-gui, such as --gui-option=--start.",
            ),
        ],
        "Scenario": shared.SCENARIO,
        "Corridor (by default the plan's)": shared.CORRIDOR,
    },
)

COMPARE = Command(
    "compare",
    "SCENARIO PLAN...",
    """Simulate the scenario as given and with each PLAN.

    All run on the same seeds. Commas join the files of one plan. --report includes trajectories, fuel
    and CO2.

    \b
    Example:
      bandsync compare city.sumocfg plan.add.xml --seeds 1-8 --min-gain 5
    """,
    {
        "Main options": [shared.SEEDS, shared.DEMAND, shared.REPORT],
        "Checks": shared.CHECKS,
        "Scenario": shared.SCENARIO,
        "Corridor (by default the plan's)": shared.CORRIDOR,
        "Design speed": shared.SPEEDS,
        "Runs": shared.RUNS,
        "More output": [shared.PLOT, shared.TRAJECTORIES, shared.JSON],
    },
)

BANDS = Command(
    "bands",
    "SCENARIO [PLAN]",
    """Measure the bands, as given or with PLAN.

    A plan that bandsync wrote names its own corridors and design speeds. Options replace them.

    \b
    Example:
      bandsync bands city.sumocfg plan.add.xml --probe --min-band 10
    """,
    {
        "Main options": [
            flag("--probe", help="Confirm the bands with vehicles in SUMO; exit 1 if they disagree."),
            option("--min-band", type=float, metavar="S", help="Exit 1 if a direction has less."),
            shared.PLOT,
            shared.REPORT,
        ],
        "Scenario": shared.SCENARIO,
        "Corridor (by default the plan's)": [
            *shared.CORRIDOR,
            *shared.ROUTES,
            shared.vclass(default=None),
            shared.ALL_PERIODS,
        ],
        "Design speed": [
            *shared.SPEEDS,
            option("--link-speeds", type=values.SPEEDS, help="One per link: outbound ones, then inbound."),
        ],
        "More output": [shared.CSV, shared.TIDY_CSV, shared.TRAJECTORIES, shared.JSON],
    },
)


def _span(context: click.Context, parameter: click.Parameter, text: str | None) -> object:
    spelling = values.SPEED_RANGE if context.params.get("vary") == "speed" else values.CYCLE_RANGE
    return spelling.convert(text, parameter, context)


WHATIF = Command(
    "whatif",
    "SCENARIO",
    """Show the bands against cycle or speed, or against each other.

    \b
    Example:
      bandsync whatif city.sumocfg --vary cycle --range 50:120 --plot cycles.png
    """,
    {
        "Main options": [
            option(
                "--vary",
                type=click.Choice(get_args(Varied)),
                required=True,
                is_eager=True,
                help="What to set the bands against.",
            ),
            option(
                "--range",
                "span",
                metavar="MIN:MAX",
                callback=_span,
                help="Of cycles in s, or of speeds as in 30:50km/h.  "
                "[default: 40:150, or half the limit up to it]",
            ),
            shared.PLOT,
            shared.JSON,
        ],
        "Scenario": shared.SCENARIO,
        "Corridor (by default the main one)": [*shared.CORRIDOR, shared.vclass()],
        "Design speed": shared.SPEEDS,
        "Timing": [
            option("--cycle", type=float, metavar="S", help="The common cycle.  [default: the longest]"),
            shared.TURN_ORDER,
        ],
    },
)

COUNTS = Command(
    "counts",
    "SCENARIO FILE...",
    """Turn turning-movement counts into demand.

    It reads CSV, .xlsx, .xls and SUMO's edgeRelation XML. Of SCENARIO, it needs only the network.

    \b
    Example:
      bandsync counts city.net.xml elm.xlsx high.csv -o demand.rou.xml
    """,
    {
        "Main options": [
            shared.output("FILE", "Write the demand here.", required=True),
            option(
                "--day", metavar="DAY", help="A date, a day of the week, or weekend.  [default: mean weekday]"
            ),
            option(
                "--plot", type=values.FILE, metavar="FILE", help="Draw the volumes as .svg, .png or .pdf."
            ),
            shared.JSON,
        ],
        "Where the counts were taken": [
            option("-n", "--net-file", "--net", "net", metavar="FILE", help="SCENARIO, if it is a network."),
            option("--at", metavar="FILE=SIGNAL", multiple=True, help="The signal of a file, or of FILE:ID."),
            option(
                "--leg",
                "legs",
                metavar="SIGNAL:LEG=EDGE",
                multiple=True,
                help="The edge on which a leg arrives.",
            ),
        ],
    },
)

IMPORT = Command(
    "import",
    "FILE.csv",
    """Make a SUMO scenario from a Synchro UTDF file.

    \b
    Example:
      bandsync import UTDF.csv -o main-street --street "Main St"
    """,
    {
        "Main options": [
            option("-o", "--output", type=values.FILE, metavar="DIR", required=True, help="Write it here."),
            flag("--unlock", help="Let plans change the controllers that have Lock Timings."),
            flag("--lefthand", help="Traffic drives on the left."),
            shared.JSON,
        ],
        "Part of the file (by default all)": [
            option("--street", metavar="NAME", help="Only the junctions on this street."),
            option(
                "--signals", metavar="A,B,C", default="", help="Only these INTIDs, and what lies between."
            ),
        ],
    },
    module="importing",
    arguments=[click.Argument(["file"], metavar="FILE.csv", type=values.FILE)],
)

EXPORT = Command(
    "export",
    "SCENARIO FILE.csv PLAN",
    """Write PLAN's timing into a copy of a Synchro UTDF file.

    SCENARIO is the .sumocfg that was imported from FILE.csv.

    \b
    Example:
      bandsync export main-street/scenario.sumocfg UTDF.csv plan.add.xml -o NEW.csv
    """,
    {
        "Main options": [
            shared.output("NEW.csv", "Write the copy here.", required=True),
            shared.CONFIG,
            shared.JSON,
        ]
    },
    module="exporting",
)


@click.group(
    cls=Commands,
    commands=[DEMO, CORRIDORS, SOLVE, OPTIMIZE, VIEW, COMPARE, BANDS, WHATIF, COUNTS, IMPORT, EXPORT],
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    epilog="\b\nExit status: 0 done, 1 a check failed, 2 bad input, 3 SUMO failed,\n"
    "4 unexpected error, 130 interrupted.",
)
@click.version_option(package_name="sumo-bandsync", message="sumo-bandsync %(version)s")
def bandsync() -> None:
    """Green waves for SUMO, confirmed in SUMO.

    \b
    To get                              Use           It takes   It needs
    the widest band on a corridor       solve         a second   a network
    cycles, splits and offsets for all  solve --auto  seconds    demand too
    the least delay, confirmed in SUMO  optimize      minutes    200 runs of SUMO

    \b
    Examples:
      bandsync demo
      bandsync solve city.net.xml -o plan.add.xml
      bandsync solve city.sumocfg --auto --confirm -o plan.add.xml
      bandsync view city.sumocfg plan.add.xml
    """
