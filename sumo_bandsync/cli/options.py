"""The options that several commands share."""

from typing import Any

import click

from sumo_bandsync.cli import values
from sumo_bandsync.defaults import SPEED_FACTOR, STALL_LIMIT
from sumo_bandsync.units import SYSTEMS

CORRIDOR_KEYS = ("signals", "from_edge", "to_edge", "street", "corridor", "all_corridors")


def option(*spellings: str, **settings: Any) -> click.Option:
    """An option with a value. The help shows its default, if it has one."""
    return click.Option(spellings, show_default=bool(settings.get("default")), **settings)


def flag(*spellings: str, help: str) -> click.Option:
    """An option without a value."""
    return click.Option(spellings, is_flag=True, help=help)


def output(metavar: str, help: str, *, keyword: str = "output", **settings: Any) -> click.Option:
    """The main output of a command, in the spellings of SUMO's tools."""
    spellings = ("-o", "--output-file", "--output", keyword)
    return option(*spellings, type=values.FILE, metavar=metavar, help=help, **settings)


def vclass(default: str | None = "passenger") -> click.Option:
    help = "Use the lanes, lights and top speed of this vehicle class, such as bicycle or tram."
    return option("--vclass", metavar="CLASS", default=default, help=help)


CONFIG = option("-c", "--configuration-file", "config", metavar="FILE", help="SCENARIO, if it is a .sumocfg.")
SCENARIO = [
    CONFIG,
    option("-n", "--net-file", "net", metavar="FILE", help="SCENARIO, if it is a network."),
    option("-r", "--route-files", "--route-file", "routes", metavar="FILES", multiple=True, help="Demand."),
    option(
        "-a",
        "--additional-files",
        "--additional-file",
        "additional",
        metavar="FILES",
        multiple=True,
        help="Additional files, besides those of the .sumocfg.",
    ),
    option("-b", "--begin", metavar="TIME", help="Begin time, in seconds or as 7:30:00."),
    option("-e", "--end", metavar="TIME", help="End time."),
]

PLAN = output("FILE", "Write the plan here.")
PLOT = option("--plot", type=values.FILE, metavar="FILE", help="Draw the result as .svg, .png or .pdf.")
REPORT = option("--report", type=values.FILE, metavar="FILE.html", help="Write an interactive report.")
CSV = option("--csv", type=values.FILE, metavar="FILE", help="Write the timing sheet.")
TIDY_CSV = option("--tidy-csv", type=values.FILE, metavar="FILE", help="The same, by phase and movement.")
JUNIT = option("--junit", type=values.FILE, metavar="FILE", help="Write the checks as JUnit XML.")
MARKDOWN = option("--markdown", type=values.FILE, metavar="FILE", help="Write a Markdown summary.")
TRAJECTORIES = flag("--trajectories", help="Add simulated vehicles to --plot and --report.")
JSON = flag("--json", "as_json", help="Print one JSON object and nothing else.")
GENERAL = [
    option(
        "--units",
        type=click.Choice(SYSTEMS),
        default="metric",
        help="us prints feet and mph, but not in JSON.",
    ),
    flag("-v", "--verbose", help="Show the stages of the work on standard error."),
]

CORRIDOR = [
    option("--street", metavar="NAME", help="The corridor along this street name."),
    option("--corridor", type=int, metavar="N", help="The corridor that `bandsync corridors` lists as N."),
    option("--signals", metavar="A,B,C", default="", help="Its signals, by id or label, in outbound order."),
    option("--from", "from_edge", metavar="EDGE", help="Its first edge, with --to."),
    option("--to", "to_edge", metavar="EDGE", help="Its last edge."),
]
ROUTES = [
    flag("--all", "all_corridors", help="Every corridor at once."),
    option(
        "--path",
        "paths",
        type=values.PATH,
        multiple=True,
        help="Also a band between these edges. Weight in veh/h.",
    ),
    option(
        "--bus", "buses", type=values.BUS, multiple=True, help="Also a band for this line. Weight in veh/h."
    ),
]
ALL_PERIODS = flag("--all-periods", help="Each period of a time-of-day plan (WAUT).")
SCHEDULE = option("--schedule", type=values.SCHEDULE, help="Plans by time of day, and when each runs.")
SPEEDS = [
    option("--speed", type=values.SPEED, help="One for all links: 50km/h, 35mph, or a bare number in m/s."),
    option(
        "--speed-factor", type=float, metavar="F", help=f"A share of each limit.  [default: {SPEED_FACTOR}]"
    ),
]
TURN_ORDER = flag("--turn-order", help="Choose leading or lagging protected turns.")
SEED = option("--seed", type=int, metavar="N", default=1, help="The same seed gives the same design.")

SEEDS = option("--seeds", type=values.SEEDS, default="1-8", help="Every plan runs on all of these.")
DEMAND = option(
    "--demand",
    type=values.DEMAND,
    help="Run over this range of multiples of the demand, with departures shifted at random.",
)
CHECKS = [
    option(
        "--min-gain",
        type=float,
        metavar="PERCENT",
        help="Exit 1 unless the interval shows this much less delay.",
    ),
    option("--max-stops-increase", type=float, metavar="PERCENT", help="Exit 1 if stops rise by more."),
    option(
        "--max-side-harm",
        type=float,
        metavar="PERCENT",
        help="Exit 1 if side-street delay rises by more anywhere.",
    ),
    JUNIT,
    MARKDOWN,
]
RUNS = [
    option("-j", "--jobs", type=int, metavar="N", help="Runs at a time.  [default: one per core]"),
    option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster."),
    option(
        "--timeout",
        type=float,
        metavar="S",
        default=STALL_LIMIT,
        help="Stop a run that makes no progress for this long.",
    ),
]


def names_a_corridor(options: dict[str, Any]) -> bool:
    return any(options.get(key) for key in CORRIDOR_KEYS)
