"""Speed limits that additional files set over time: variable speed signs, and calibrators with a speed."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from sumo_bandsync.network.network import Network
from sumo_bandsync.sumo.files import xml

SIGN_TAGS = ("variableSpeedSign", "calibrator")

Steps = tuple[tuple[float, float], ...]
"""(time in s, limit in m/s) in order of time. A negative limit restores the network's."""


@dataclass(frozen=True)
class SpeedSigns:
    """The limits that signs set, by edge and then by lane index."""

    steps: Mapping[str, Mapping[int, Steps]] = field(default_factory=dict)

    def with_sign(self, element: xml.Element, network: Network, files: set[Path]) -> "SpeedSigns":
        """These signs and one more. The files that it refers to are added to `files`."""
        if element.tag == "calibrator":
            edge = network.edges.get(element.get("edge", ""))
            lanes = [f"{edge.id}_{n}" for n in range(len(edge.lanes))] if edge else [element.get("lane", "")]
            own = [
                step
                for flow in element.iterchildren("flow")
                if (speed := xml.number(flow, "speed", -1.0)) >= 0
                for step in ((xml.number(flow, "begin", 0.0), speed), (xml.number(flow, "end", 1e12), -1.0))
            ]
        else:
            lanes, own = element.get("lanes", "").split(), list(map(_step, element.iterchildren("step")))
            if element.get("file"):
                path = Path(element.getroottree().docinfo.URL or "").parent / element.get("file")
                own += map(
                    _step, xml.elements(xml.require_file(path, "file of a speed sign"), {"step"}, files)
                )
        steps = dict(self.steps)
        for name, _, index in (lane.rpartition("_") for lane in lanes if own):
            if name in network.edges and index.isdecimal():
                earlier = steps.get(name, {})
                merged = sorted([*earlier.get(int(index), ()), *own], key=lambda step: step[0])
                steps[name] = {**earlier, int(index): tuple(merged)}
        return SpeedSigns(steps)

    def limit(self, network: Network, edge: str, lane: int, time: float) -> float:
        """The lane's limit at `time`, in m/s."""
        shown = [speed for since, speed in self.steps.get(edge, {}).get(lane, ()) if since <= time]
        return max(shown[-1], 0.1) if shown and shown[-1] >= 0 else network.edges[edge].lanes[lane].speed

    def applied(self, network: Network, time: float) -> Network:
        """The network with the limits that hold at `time`."""
        if not self.steps:
            return network
        edges = dict(network.edges)
        for name in self.steps:
            lanes = enumerate(edges[name].lanes)
            signed = (replace(lane, speed=self.limit(network, name, index, time)) for index, lane in lanes)
            if (own := tuple(signed)) != edges[name].lanes:
                shown = max(lane.speed for lane in own)
                limits = tuple((vclass, min(limit, shown)) for vclass, limit in edges[name].class_limits)
                edges[name] = replace(edges[name], lanes=own, class_limits=limits)
        return replace(network, edges=edges)

    def next_change(self, network: Network, edge: str, time: float) -> float | None:
        """When a limit on the edge first differs from the one at `time`."""
        times = (
            since
            for lane, steps in self.steps.get(edge, {}).items()
            for since, _ in steps
            if since > time
            and lane < len(network.edges[edge].lanes)
            and self.limit(network, edge, lane, since) != self.limit(network, edge, lane, time)
        )
        return min(times, default=None)


def _step(element: xml.Element) -> tuple[float, float]:
    return xml.number(element, "time"), xml.number(element, "speed", -1.0)
