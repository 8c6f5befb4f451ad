"""What `whatif` returns."""

from dataclasses import dataclass

from sumo_bandsync.model.corridor import Corridor
from sumo_bandsync.results import SCHEMA
from sumo_bandsync.results.corridor import Json, by_way, layout_json, rounded


@dataclass(frozen=True)
class StudyPoint:
    value: float
    """The cycle in s, the speed in m/s, or the outbound band that was asked for."""
    cycle: float
    outbound: float
    inbound: float
    saturation: float
    """The busiest lane's flow over its capacity."""


@dataclass(frozen=True)
class Study:
    vary: str
    corridor: Corridor
    points: tuple[StudyPoint, ...]
    warnings: tuple[str, ...] = ()

    def to_json(self) -> Json:
        points = [
            {
                "value": rounded(p.value),
                "cycle": p.cycle,
                "band": by_way((p.outbound, p.inbound)),
                "saturation": rounded(p.saturation),
            }
            for p in self.points
        ]
        corridors = [layout_json(self.corridor)]
        return {
            "schema": SCHEMA,
            "vary": self.vary,
            "corridors": corridors,
            "points": points,
            "warnings": list(self.warnings),
        }
