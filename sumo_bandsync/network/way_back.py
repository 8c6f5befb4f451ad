"""The way back along a path, on the same street or on the other half of a divided road."""

import math
from functools import cached_property

import numpy as np

from sumo_bandsync.network.directions import axis_of, trimmed
from sumo_bandsync.network.geometry import Floats, heading
from sumo_bandsync.network.roads import Path, Roads

WIDEST_MEDIAN = 60.0
# An edge this short lies within a junction, where its heading says nothing.
SHORT_EDGE = 15.0


class WaysBack:
    def __init__(self, roads: Roads) -> None:
        self.roads = roads
        self.edges = [edge for edge in roads.edges.values() if edge.lane_count(roads.vehicle_class)]
        self.ends = {(edge.source, edge.target) for edge in self.edges}

    @cached_property
    def _tips(self) -> Floats:
        """Edge, then start or end, then x and y."""
        return np.array([(edge.shape[0], edge.shape[-1]) for edge in self.edges])

    def of(self, path: Path) -> Path:
        """The path beside and against `path` that passes most signals. Empty on a one-way street."""
        marks = self._beside(path)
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

    def _beside(self, path: Path) -> dict[str, tuple[float, float]]:
        """Edges that run against the path, with the places along it of their start and end."""
        axis = axis_of(self.roads, path)
        low, high = axis.points.min(axis=0) - WIDEST_MEDIAN, axis.points.max(axis=0) + WIDEST_MEDIAN
        boxed = np.flatnonzero(((self._tips >= low) & (self._tips <= high)).all(axis=2).any(axis=1))
        marks, distances, headings = (
            part.reshape(-1, 2) for part in axis.locate(self._tips[boxed].reshape(-1, 2))
        )
        # Stop lines of the first and last junction count, but not those of the junctions beyond.
        first = axis.marks[0] + self.roads.edges[path[0]].length - WIDEST_MEDIAN / 2
        last = axis.marks[-1] - self.roads.edges[path[-1]].length + WIDEST_MEDIAN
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
