"""Where the map writes street names, so that none covers another or a signal."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from sumo_bandsync.network.network import Point

# In pixels: a letter's width, a line's height, how far beside its street a name stands, and its least
# distance from the middle of a signal or another name.
LETTER, LINE, BESIDE, CLEAR = 6.0, 12.0, 13.0, 18.0
MOST_STREETS, MOST_TRIES = 60, 30


@dataclass(frozen=True)
class Label:
    """A name, the point of its street beside which it stands, and its slope in radians."""

    name: str
    place: Point
    slope: float
    lift: float
    """Pixels above the street, or below it if negative."""

    def spots(self, scale: float) -> list[Point]:
        """Points along the text, in pixels, on a map that is drawn at this many pixels to a unit."""
        cos, sin = math.cos(self.slope), math.sin(self.slope)
        x, y = scale * self.place[0] + self.lift * sin, scale * self.place[1] - self.lift * cos
        steps = math.ceil(LETTER * len(self.name) / LINE)
        lapses = (LINE * (step - steps / 2) for step in range(steps + 1))
        return [(x + lapse * cos, y + lapse * sin) for lapse in lapses]


def street_labels(
    streets: Mapping[str, Sequence[Sequence[Point]]],
    markers: Sequence[Point],
    size: tuple[float, float],
    scale: float,
) -> list[Label]:
    """A label for each street that has room for one, on a map of this size at `scale` pixels to a unit.

    `streets` has the lines of each name in the map's units, the most important street first.
    """
    width, height = scale * size[0], scale * size[1]
    taken = [(scale * x, scale * y) for x, y in markers]
    labels = []
    for name, lines in list(streets.items())[:MOST_STREETS]:
        for label in _candidates(name, lines):
            spots = label.spots(scale)
            is_inside = all(
                LINE / 2 < x < width - LINE / 2 and LINE / 2 < y < height - LINE / 2 for x, y in spots
            )
            if is_inside and all(math.dist(spot, other) > CLEAR for spot in spots for other in taken):
                labels.append(label)
                taken += spots
                break
    return labels


def _candidates(name: str, lines: Sequence[Sequence[Point]]) -> Iterator[Label]:
    """Beside its longest straight pieces first."""
    pieces = sorted((piece for line in lines for piece in pairwise(line)), key=lambda ends: -math.dist(*ends))
    for (x, y), (to_x, to_y) in pieces[:MOST_TRIES]:
        slope = math.remainder(math.atan2(to_y - y, to_x - x), math.pi)
        for lift in (BESIDE, -BESIDE, CLEAR + 3, -CLEAR - 3):
            yield Label(name, ((x + to_x) / 2, (y + to_y) / 2), slope, lift)
