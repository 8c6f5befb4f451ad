"""Headings, and places along a path."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from sumo_bandsync.network.network import Edge, Point

Floats = NDArray[np.float64]


def heading(shape: Sequence[Point], *, at_end: bool) -> float:
    """Radians, over the first or last 10 m so that a kink at the junction does not count."""
    tip, *rest = shape[::-1] if at_end else shape
    other = next((point for point in rest if math.dist(tip, point) >= 10), rest[-1])
    start, end = (other, tip) if at_end else (tip, other)
    return math.atan2(end[1] - start[1], end[0] - start[0])


def compass(angle: float) -> str:
    """The nearest of east, north, west and south to a heading in radians."""
    return ("east", "north", "west", "south")[round(angle / (math.pi / 2)) % 4]


def left_turn(edge: Edge, following: Edge) -> float:
    """Degrees from -180 to 180: 0 is straight on, and a turn to the right is negative."""
    change = heading(following.shape, at_end=False) - heading(edge.shape, at_end=True)
    return math.degrees(math.remainder(change, math.tau))


def turn_angle(edge: Edge, following: Edge) -> float:
    """Degrees from 0 (straight on) to 180."""
    return abs(left_turn(edge, following))


class Axis:
    """A path's shape, marked with the metres driven along it."""

    def __init__(self, edges: Sequence[Edge], starts: Sequence[float]) -> None:
        points: list[Point] = []
        marks: list[float] = []
        for edge, start in zip(edges, starts, strict=True):
            drawn = np.cumsum([0.0, *(math.dist(*pair) for pair in pairwise(edge.shape))])
            points += edge.shape
            marks += list(start + edge.length * drawn / (drawn[-1] or 1.0))
        self.points, self.marks = np.array(points), np.array(marks)

    def locate(self, points: Floats) -> tuple[Floats, Floats, Floats]:
        """For each point, the nearest mark, the distance to it, and the path's heading there."""
        starts, steps = self.points[:-1], np.diff(self.points, axis=0)
        squares = (steps**2).sum(axis=1)
        offsets = points[:, None, :] - starts
        shares = np.clip((offsets * steps).sum(axis=2) / np.maximum(squares, 1e-9), 0, 1)
        distances = np.linalg.norm(offsets - shares[..., None] * steps, axis=2)
        nearest = np.where(squares > 1e-6, distances, np.inf).argmin(axis=1)
        rows = np.arange(len(points))
        marks = self.marks[nearest] + shares[rows, nearest] * np.diff(self.marks)[nearest]
        return marks, distances[rows, nearest], np.arctan2(steps[nearest, 1], steps[nearest, 0])
