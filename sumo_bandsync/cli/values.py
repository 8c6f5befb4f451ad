"""How the values of options are spelt."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from sumo_bandsync.units import KM_PER_HOUR, MILE_PER_HOUR

MOST_SEEDS = 10_000
SPEED_UNITS = {"m/s": 1.0, "km/h": KM_PER_HOUR, "kmh": KM_PER_HOUR, "kph": KM_PER_HOUR, "mph": MILE_PER_HOUR}
SPEED_UNIT = re.compile(f"({'|'.join(SPEED_UNITS)})$")


class Spelt(click.ParamType):  # type: ignore[type-arg]
    """A value with a spelling of its own. `parse` raises ValueError for any other."""

    def __init__(self, name: str, example: str, parse: Callable[[str], Any]) -> None:
        self.name = name
        self.example = example
        self.parse = parse

    def get_metavar(self, param: click.Parameter, ctx: click.Context) -> str:
        return self.name

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        try:
            return self.parse(value) if isinstance(value, str) else value
        except ValueError:
            self.fail(f"{value!r} is not {self.name}. Write it like {self.example}.", param, ctx)


def _pair(text: str, separator: str = ":") -> tuple[float, float]:
    first, second = text.split(separator)
    return float(first), float(second)


def _speeds(parts: list[str]) -> list[float]:
    """In m/s. A number without a unit has the last unit that is stated, or else m/s."""
    split = [SPEED_UNIT.split(part.strip().lower()) for part in parts]
    stated = [words[1] for words in split if len(words) > 1]
    usual = stated[-1] if stated else "m/s"
    return [float(number) * SPEED_UNITS[unit[0] if unit else usual] for number, *unit in split]


def _speed_range(text: str) -> tuple[float, float]:
    low, high = _speeds(text.split(":"))
    return low, high


def _cycle(text: str) -> float | tuple[float, float]:
    return _pair(text) if ":" in text else float(text)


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
    pairs = [part.rsplit("=", 1) for part in text.split(",")]
    return {name.strip(): float(seconds) for name, seconds in pairs}


def _weighted(text: str, names: int) -> Any:
    parts = [part.strip() for part in text.split(",")]
    if len(parts) not in (names, names + 1):
        raise ValueError
    whole = (*parts[:names], *map(float, parts[names:]))
    return whole if len(whole) > 1 else whole[0]


def _class_weight(text: str) -> tuple[str, float]:
    name, weight = text.split("=")
    return name.strip(), float(weight)


FILE = click.Path(path_type=Path, readable=False)
SPEED = Spelt("SPEED", "50km/h, 35mph or 13.9 for m/s", lambda text: _speeds([text])[0])
SPEEDS = Spelt("SPEED,...", "45,40,50km/h or 12.5,11,13 for m/s", lambda text: _speeds(text.split(",")))
SPEED_RANGE = Spelt("MIN:MAX", "40:50km/h, 25:35mph or 11:14 for m/s", _speed_range)
CYCLE_RANGE = Spelt("MIN:MAX", "60:120, in seconds", _pair)
CYCLE = Spelt("S|MIN:MAX", "90 or 60:120", _cycle)
CYCLE_OR_LONGEST = Spelt(
    "S|MIN:MAX|longest", "90, 60:120 or longest", lambda text: text if text == "longest" else _cycle(text)
)
SCHEDULE = Spelt("N|auto", "4 or auto", lambda text: text if text == "auto" else int(text))
DEMAND = Spelt("LOW:HIGH", "0.8:1.2", _pair)
FLOWS = Spelt("OUT,IN", "900,400", lambda text: _pair(text, ","))
SEEDS = Spelt("SEEDS", "1-8 or 1,5,9", _seeds)
QUEUES = Spelt("S|auto|EDGE=S,...", "4, auto or east3=4,west2=6", _queues)
PATH = Spelt("FROM,TO[,WEIGHT]", "side1,east5 or side1,east5,300", lambda text: _weighted(text, 2))
BUS = Spelt("LINE[,WEIGHT]", "42 or 42,300", lambda text: _weighted(text, 1))
CLASS_WEIGHT = Spelt("CLASS=W", "bus=20", _class_weight)
