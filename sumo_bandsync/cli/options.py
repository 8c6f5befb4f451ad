"""Options that several commands share, and how their values are spelt."""

import functools
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from sumo_bandsync.api import load
from sumo_bandsync.bandwidth.corridors import SPEED_FACTOR
from sumo_bandsync.network.network import CAR
from sumo_bandsync.sumo.runs.session import STALL_LIMIT

Command = Callable[..., Any]
Decorator = Callable[[Command], Command]

FILE = click.Path(path_type=Path, readable=False)
CORRIDOR_KEYS = ("signals", "from_edge", "to_edge", "street", "corridor", "all_corridors")
MOST_SEEDS = 10_000


class Spelt(click.ParamType):  # type: ignore[type-arg]
    """A value with a spelling of its own. `parse` raises ValueError for any other."""

    def __init__(self, name: str, example: str, parse: Callable[[str], Any]) -> None:
        self.name, self.example, self.parse = name, example, parse

    def get_metavar(self, param: click.Parameter, ctx: click.Context) -> str:
        return self.name

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        try:
            return self.parse(value) if isinstance(value, str) else value
        except ValueError:
            self.fail(f"{value!r} is not {self.name}. Write it like {self.example}.", param, ctx)


def _pair(text: str, separator: str) -> tuple[float, float]:
    first, second = text.split(separator)
    return float(first), float(second)


def _cycle(text: str) -> float | tuple[float, float]:
    return _pair(text, ":") if ":" in text else float(text)


def _seeds(text: str) -> list[int]:
    seeds: list[int] = []
    for part in text.split(","):
        first, dash, last = part.partition("-")
        span = range(int(first), int(last if dash else first) + 1)
        if not 0 < span.stop - span.start <= MOST_SEEDS:
            raise ValueError
        seeds += span
    return seeds


def _queues(text: str) -> float | str | dict[str, float]:
    if "=" not in text:
        return text if text == "auto" else float(text)
    return {
        name.strip(): float(seconds) for name, seconds in (part.rsplit("=", 1) for part in text.split(","))
    }


def _weighted(text: str, names: int) -> Any:
    parts = [part.strip() for part in text.split(",")]
    if len(parts) not in (names, names + 1):
        raise ValueError
    whole = (*parts[:names], *map(float, parts[names:]))
    return whole if len(whole) > 1 else whole[0]


RANGE = Spelt("MIN:MAX", "11:14", lambda text: _pair(text, ":"))
CYCLE = Spelt("S|MIN:MAX", "90 or 60:120", _cycle)
CYCLE_OR_LONGEST = Spelt(
    "S|MIN:MAX|longest", "90, 60:120 or longest", lambda text: text if text == "longest" else _cycle(text)
)
FLOWS = Spelt("OUT,IN", "900,400", lambda text: _pair(text, ","))
SEEDS = Spelt("SEEDS", "1-8 or 1,5,9", _seeds)
NUMBERS = Spelt("M/S,...", "12.5,11,13", lambda text: [float(part) for part in text.split(",")])
QUEUES = Spelt("S|auto|EDGE=S,...", "4, auto or east3=4,west2=6", _queues)
PATH = Spelt("FROM,TO[,WEIGHT]", "side1,east5 or side1,east5,300", lambda text: _weighted(text, 2))
BUS = Spelt("LINE[,WEIGHT]", "42 or 42,300", lambda text: _weighted(text, 1))


def together(*decorators: Decorator) -> Decorator:
    return lambda command: functools.reduce(lambda inner, outer: outer(inner), reversed(decorators), command)


def scenario_options(command: Command) -> Command:
    """The command gets a loaded `scenario` in their place."""

    @together(
        click.option(
            "-c", "--configuration-file", "config", metavar="FILE", help="SUMO configuration (.sumocfg)."
        ),
        click.option("-n", "--net-file", "net", metavar="FILE", help="Network, instead of -c."),
        click.option(
            "-r", "--route-files", "--route-file", "routes", metavar="FILES", multiple=True, help="Demand."
        ),
        click.option(
            "-a",
            "--additional-files",
            "--additional-file",
            "additional",
            metavar="FILES",
            multiple=True,
            help="Additional files. Beside -c, they add to its own.",
        ),
        click.option("-b", "--begin", metavar="TIME", help="Begin time, in seconds or as 7:30:00."),
        click.option("-e", "--end", metavar="TIME", help="End time."),
    )
    @functools.wraps(command)
    def loading(config: str | None, **options: Any) -> Any:
        files = {key: options.pop(key) for key in ("net", "routes", "additional", "begin", "end")}
        return command(scenario=load(config, **files), **options)

    return loading


corridor_options = together(
    click.option(
        "--signals",
        metavar="A,B,C",
        default="",
        help="The corridor's signals, by id or label; that order is outbound.",
    ),
    click.option("--from", "from_edge", metavar="EDGE", help="The corridor's first edge, with --to."),
    click.option("--to", "to_edge", metavar="EDGE", help="The corridor's last edge."),
    click.option("--street", metavar="NAME", help="The corridor along this street name."),
    click.option(
        "--corridor", type=int, metavar="N", help="The corridor that `bandsync corridors` lists as N."
    ),
)
vclass_option_with = functools.partial(
    click.option,
    "--vclass",
    metavar="CLASS",
    default=CAR,
    help="Use the lanes, lights and top speed of this vehicle class, such as bicycle or tram.",
)
vclass_option = vclass_option_with()
speed_options = together(
    click.option("--speed", type=float, metavar="M/S", help="One design speed for all links."),
    click.option(
        "--speed-factor",
        type=float,
        metavar="F",
        help=f"Design speed as a share of each limit.  [default: {SPEED_FACTOR}]",
    ),
)
route_options = together(
    click.option("--all", "all_corridors", is_flag=True, help="Every corridor at once."),
    click.option(
        "--path", "paths", type=PATH, multiple=True, help="Also a band between these edges. Weight in veh/h."
    ),
    click.option(
        "--bus", "buses", type=BUS, multiple=True, help="Also a band for this bus line. Weight in veh/h."
    ),
    click.option("--all-periods", is_flag=True, help="Each period of a time-of-day plan (WAUT)."),
)
run_options = together(
    click.option("-j", "--jobs", type=int, metavar="N", help="Runs at a time.  [default: one per core]"),
    click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster."),
    click.option(
        "--timeout",
        type=float,
        metavar="S",
        default=STALL_LIMIT,
        show_default=True,
        help="Stop a run that makes no progress for this long.",
    ),
)


comparison_options = together(
    click.option(
        "--seeds", type=SEEDS, default="1-8", show_default=True, help="Every plan runs on all of these."
    ),
    click.option(
        "--demand",
        type=Spelt("LOW:HIGH", "0.8:1.2", RANGE.parse),
        help="Run over this range of multiples of the demand, with departures shifted at random.",
    ),
    click.option(
        "--min-gain",
        type=float,
        metavar="PERCENT",
        help="Exit 1 unless the interval shows this much less delay.",
    ),
    click.option("--max-stops-increase", type=float, metavar="PERCENT", help="Exit 1 if stops rise by more."),
    click.option(
        "--max-side-harm",
        type=float,
        metavar="PERCENT",
        help="Exit 1 if side-street delay rises by more anywhere.",
    ),
)


def names_a_corridor(options: dict[str, Any]) -> bool:
    return any(options.get(key) for key in CORRIDOR_KEYS)
