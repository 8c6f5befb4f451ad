"""The way back along a path, on the same street or on the other half of a divided road."""

import math
from bisect import bisect
from functools import cached_property
from itertools import pairwise, product

import numpy as np

from sumo_bandsync.network.corridor import WIDEST_MEDIAN
from sumo_bandsync.network.directions import axis_of, edge_starts, trimmed
from sumo_bandsync.network.geometry import Floats, heading
from sumo_bandsync.network.roads import Path, Roads

# An edge this short lies within a junction, where its heading says nothing.
SHORT_EDGE = 15.0
# Round a roundabout, an island or a one-way block, the way back may be this much longer than the gap.
DETOUR_SHARE, DETOUR = 1.6, 500.0
# The halves of a divided road that part towards an end of the corridor are followed this far apart, in m.
WIDEST_SPLIT = 150.0
SQUARE = 200.0

Marks = dict[str, tuple[float, float]]
"""Edges that run against a path, with the places along it of their start and end."""


class WaysBack:
    """Finds the ways back of any number of paths."""

    def __init__(self, roads: Roads) -> None:
        self.roads = roads
        self.edges = [edge for edge in roads.edges.values() if edge.lane_count(roads.vehicle_class)]
        self.ends = {(edge.source, edge.target) for edge in self.edges}

    @cached_property
    def _tips(self) -> Floats:
        """Edge, then start or end, then x and y."""
        return np.array([(edge.shape[0], edge.shape[-1]) for edge in self.edges])

    @cached_property
    def _grid(self) -> dict[tuple[int, int], list[int]]:
        """The edges that start or end in each square of the map."""
        found: dict[tuple[int, int], list[int]] = {}
        for index, tips in enumerate((self._tips // SQUARE).astype(int).tolist()):
            for x, y in tips:
                found.setdefault((x, y), []).append(index)
        return found

    def of(self, path: Path) -> Path:
        """The way against `path` that passes most signals. Empty on a one-way street.

        It keeps beside `path` where it can, and takes the quickest way across any gap.
        """
        if same_street := self._reversed(path):
            return trimmed(self.roads, same_street)
        edges = [self.roads.edges[name] for name in path]
        is_ring = path[0] == path[-1] or math.dist(edges[0].shape[0], edges[-1].shape[-1]) < 2 * WIDEST_MEDIAN
        if is_ring and len(path) > 3 and self.roads.length(path) > 10 * WIDEST_MEDIAN:
            # The two ends of a ring lie beside each other, so each half is followed on its own.
            middle = max(range(len(path) // 3, 2 * len(path) // 3 + 1), key=lambda place: edges[place].length)
            far, near = (self._stretches(self._beside(half)) for half in (path[middle:], path[: middle + 1]))
            return self._joined(far, near, self.roads.length(path) / 2) or max(far, near, key=len)
        return self._followed(self._stretches(self._beside(path)), path)

    def _reversed(self, path: Path) -> Path:
        """The same street the other way, if it is open all along."""
        twins = [
            [
                name
                for name in self.roads.network.opposite(edge)
                if self.roads.edges[name].lane_count(self.roads.vehicle_class)
            ]
            for edge in reversed(path)
        ]
        back = tuple(own[0] for own in twins if len(own) == 1)
        is_open = all(target in self.roads.onward.get(source, ()) for source, target in pairwise(back))
        return back if len(back) == len(path) and is_open else ()

    def _stretches(self, marks: Marks) -> Path:
        """The best unbroken stretch, joined to those before and after it."""
        if not (way := self._unbroken(marks)):
            return ()
        first, last = marks[way[0]][1], marks[way[-2]][1]
        rest = {edge: own for edge, own in marks.items() if edge not in way[1:-1]}
        before = {edge: own for edge, own in rest.items() if own[1] > first or edge == way[0]}
        after = {edge: own for edge, own in rest.items() if own[1] < last and edge != way[0]}
        before.pop(way[-1], None)
        if earlier := self._stretches(before):
            way = self._joined(earlier, way, marks[earlier[-2]][1] - first) or way
        if later := self._stretches(after):
            way = self._joined(way, later, last - marks[later[0]][1]) or way
        return way

    def _unbroken(self, marks: Marks) -> Path:
        best: dict[str, tuple[float, Path]] = {}
        for edge in sorted(marks, key=lambda edge: (marks[edge][1], marks[edge][0], edge)):
            options: list[tuple[float, Path]] = [(0.0, (edge,))]
            for target in self.roads.onward.get(edge, ()):
                move = (edge, target)
                if target in best and not self.roads.is_reversal(move):
                    gain = 100 * (move in self.roads.signals) + self.roads.continuity(move) - 1
                    options.append((best[target][0] + gain, (edge, *best[target][1])))
            best[edge] = max(options)
        return trimmed(self.roads, max(best.values(), default=(0.0, ()))[1])

    def _joined(self, first: Path, second: Path, gap: float) -> Path:
        """Both in a row. Empty if one adds no signal, or if a driver would have to turn round or loop."""
        roads = self.roads
        own, other = (set(roads.signals_on(way)) for way in (first, second))
        if own <= other or other <= own:
            return ()
        if second[0] in first[1:]:
            return first[: first.index(second[0], 1)] + second
        link = roads.cheapest([first[-1]], [], second[0].__eq__, DETOUR_SHARE * max(gap, 0) + DETOUR)
        if not link or any(map(roads.is_reversal, pairwise(link))):
            return ()
        way = first[:-1] + link + second[1:]
        junctions = [roads.edges[edge].target for edge in way[:-1]]
        return way if len(set(junctions)) == len(junctions) else ()

    def _followed(self, way: Path, path: Path) -> Path:
        """The way back with its own street before and after it, as long as that is the other carriageway."""
        roads = self.roads
        if not way:
            return way
        axis, (low, high) = axis_of(roads, path), self._reach(path)

        def belongs(edge: str, end: int) -> bool:
            own = roads.edges[edge]
            marks, distances, _ = axis.locate(np.array([own.shape[0], own.shape[-1]]))
            beside = roads.edges[path[min(bisect(starts, marks[end]), len(path)) - 1]]
            is_divided = roads.network.is_one_way(edge) and roads.network.is_one_way(beside.id)
            is_along = low <= marks[end] <= high and marks[0] >= marks[1] and distances[end] <= WIDEST_SPLIT
            return is_divided and is_along and own.name == beside.name

        starts, following = edge_starts(roads, path), roads.successors()
        while (more := following.get(way[-1])) and belongs(way[-1], 1) and more[-1] not in (*way, *path):
            way += more
        while (more := self._preceding.get(way[0])) and belongs(way[0], 0) and more[0] not in (*way, *path):
            way = more + way
        return trimmed(roads, way)

    @cached_property
    def _preceding(self) -> dict[str, Path]:
        return {way[-1]: (source, *way[:-1]) for source, way in self.roads.successors().items()}

    def _reach(self, path: Path) -> tuple[float, float]:
        """Stop lines of the first and last junction count, but not those of the junctions beyond."""
        return -WIDEST_MEDIAN / 2, edge_starts(self.roads, path)[-1] + WIDEST_MEDIAN

    def _beside(self, path: Path) -> Marks:
        axis = axis_of(self.roads, path)
        squares = {
            (x, y)
            for ends in pairwise(axis.points.tolist())
            for x, y in product(*(_squares(*pair) for pair in zip(*ends, strict=True)))
        }
        boxed = sorted({index for square in squares for index in self._grid.get(square, ())})
        marks, distances, headings = (
            part.reshape(-1, 2) for part in axis.locate(self._tips[boxed].reshape(-1, 2))
        )
        first, last = self._reach(path)
        junctions = {
            end for name in path for end in (self.roads.edges[name].source, self.roads.edges[name].target)
        }
        found = {}
        for row, index in enumerate(boxed):
            edge = self.edges[index]
            if (edge.target, edge.source) in self.ends and not {edge.source, edge.target} & junctions:
                continue  # A two-way street of its own, which merely runs alongside.
            against = [
                distances[row, end] <= WIDEST_MEDIAN
                and (
                    edge.length < SHORT_EDGE
                    or math.cos(heading(edge.shape, at_end=bool(end)) - headings[row, end]) < -0.5
                )
                for end in (0, 1)
            ]
            if any(against) and edge.id not in path and marks[row, 0] >= first and marks[row, 1] <= last:
                found[edge.id] = (float(marks[row, 0]), float(marks[row, 1]))
        return found


def _squares(one: float, other: float) -> range:
    """The columns or rows of the map that come within a median's width of two coordinates."""
    low, high = min(one, other) - WIDEST_MEDIAN, max(one, other) + WIDEST_MEDIAN
    return range(int(low // SQUARE), int(high // SQUARE) + 1)
