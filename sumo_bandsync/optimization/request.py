"""What the user asks of `solve`, checked for sense and for conflicts."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from sumo_bandsync.bandwidth.goal import WAYS, Way
from sumo_bandsync.bandwidth.street import SpeedRange, Traffic
from sumo_bandsync.defaults import METHODS, SPEED_CHANGE, SPEED_FACTOR, TIME_LIMIT, Method
from sumo_bandsync.errors import InputError, require_range, unknown
from sumo_bandsync.optimization.constraints import LONGEST_CYCLE, cycle_range
from sumo_bandsync.optimization.deadline import SHORTEST_LIMIT

# An option, the reason, and the options that it cannot go with.
CONFLICTS = (
    ("`speed`", "both set the design speed", ("`speed_factor`", "`speed_range`")),
    ("`speed_factor`", "both set the design speed", ("`speed_range`",)),
    (
        "`offsets_only`",
        "the second changes more than offsets",
        ("`cycle=(MIN, MAX)`", "`fixed_time`", "`turn_order`", "`min_green`", "`phases`"),
    ),
    (
        "`method='morgan-little'`",
        "the paper's method has no such freedom; `method='exact'` has",
        ("`speed_range`", "`turn_order`", "`favour`", "`all_corridors`", "`paths`", "`buses`"),
    ),
    (
        "`favour`",
        "the second shares the band by weight",
        ("`method='multiband'`", "`all_corridors`", "`paths`", "`buses`"),
    ),
    (
        "`flows`",
        "one pair of flows cannot describe several corridors or periods",
        ("`all_corridors`", "`all_periods`"),
    ),
    (
        "`speed_range`",
        "a path or bus would be given other speeds than the street it shares",
        ("`paths`", "`buses`"),
    ),
    (
        "`auto`",
        "the first designs for the least delay, and chooses that itself",
        (
            *("`method='morgan-little'`", "`method='multiband'`", "`favour`", "`flows`", "`speed_range`"),
            *("`queue_clearance`", "`paths`", "`buses`", "`programs`", "`fixed_time`"),
        ),
    ),
    ("`programs`", "the schedule chooses the programs", ("`all_periods`",)),
)


def check_schedule(schedule: object, *, all_periods: bool) -> None:
    """Refuse a `schedule` that is neither a number of plans nor "auto", or that comes with `all_periods`."""
    if schedule is None:
        return
    if schedule != "auto" and not (type(schedule) is int and schedule >= 1):
        raise InputError(f"`schedule` is {schedule!r}. Give a number of plans from 1 up, or 'auto'.")
    if all_periods:
        raise InputError(
            "`schedule` and `all_periods` conflict: the first chooses the periods, and the second keeps the "
            "scenario's. Drop one of them."
        )


@dataclass(frozen=True, kw_only=True)
class Speeds:
    """The design speed: one `speed` in m/s, or `speed_factor` times each limit."""

    speed: float | None = None
    speed_factor: float | None = None

    def __post_init__(self) -> None:
        require_range("`speed`", self.speed, 0.5, 100, "m/s")
        require_range("`speed_factor`", self.speed_factor, 0.05, 3)
        if self.speed is not None and self.speed_factor is not None:
            raise InputError(
                "`speed` and `speed_factor` conflict: both set the design speed. Drop one of them."
            )

    @property
    def factor(self) -> float:
        return self.speed_factor or SPEED_FACTOR


@dataclass(frozen=True, kw_only=True)
class Request(Speeds):
    """The fields are the keywords of `solve`, which documents them."""

    auto: bool = False
    phases: bool = False
    schedule: int | Literal["auto"] | None = None
    seed: int = 1
    method: Method = "exact"
    flows: tuple[float, float] | None = None
    headway: float = 2.0
    favour: Way | None = None
    band: float | None = None
    cycle: float | tuple[float, float] | Literal["longest"] | None = None
    min_green: float | None = None
    offsets_only: bool = False
    fixed_time: bool = False
    programs: Sequence[str] = ()
    all_periods: bool = False
    speed_range: tuple[float, float] | None = None
    speed_change: float | None = None
    turn_order: bool = False
    queue_clearance: float | Literal["auto"] | Mapping[str, float] | None = None
    asymmetric: bool = False
    power: float | None = None
    all_corridors: bool = False
    paths: Sequence[tuple[str, str] | tuple[str, str, float]] = ()
    buses: Sequence[str | tuple[str, float]] = ()
    time_limit: float = TIME_LIMIT

    def __post_init__(self) -> None:
        super().__post_init__()
        for name in ("programs", "buses"):
            if isinstance(getattr(self, name), str):
                object.__setattr__(self, name, (getattr(self, name),))
        if isinstance(self.cycle, Iterable) and not isinstance(self.cycle, str):
            object.__setattr__(self, "cycle", tuple(map(float, self.cycle)))
        if self.method not in METHODS:
            raise unknown("method", self.method, METHODS, "`method`")
        if self.favour not in (None, *WAYS):
            raise unknown("direction", str(self.favour), WAYS, "`favour`")
        self._check_numbers()
        check_schedule(self.schedule, all_periods=self.all_periods)
        given = self._given()
        for option, reason, others in CONFLICTS:
            for other in others:
                if option in given and other in given:
                    raise InputError(f"{option} and {other} conflict: {reason}. Drop one of them.")
        needs = {"`band`": "`favour`", "`speed_change`": "`speed_range`"}
        for option, needed in (
            needs | dict.fromkeys(("`asymmetric`", "`power`"), "`method='multiband'`")
        ).items():
            if option in given and needed not in given:
                raise InputError(f"{option} has no effect without {needed}. Add that, or drop {option}.")

    @property
    def speeds(self) -> SpeedRange | None:
        if self.speed_range is None:
            return None
        low, high = self.speed_range
        # The solver bounds the change of 1/speed. This bound keeps the change of speed within the user's.
        return SpeedRange(
            low, high, (SPEED_CHANGE if self.speed_change is None else self.speed_change) / max(high, 1) ** 2
        )

    @property
    def is_weighted(self) -> bool:
        return self.method == "multiband" or self.all_corridors or bool(self.paths or self.buses)

    def _check_numbers(self) -> None:
        outbound, inbound = self.flows or (0.0, 0.0)
        Traffic(outbound, inbound, self.headway)
        require_range("`seed`", self.seed, 0)
        require_range("`band`", self.band, 0, unit="s")
        require_range("`min_green`", self.min_green, 1, LONGEST_CYCLE, "s")
        require_range("`power`", self.power, 0, 8)
        require_range("`speed_change`", self.speed_change, 0, unit="m/s")
        require_range("`time_limit`", self.time_limit, SHORTEST_LIMIT, unit="s")
        if self.cycle != "longest":
            cycle_range(self.cycle)
        require_range(
            "The upper end of `speed_range`", self.speeds.high if self.speeds else None, 0.5, 100, "m/s"
        )
        queues = self.queue_clearance
        if isinstance(queues, str) and queues != "auto":
            raise InputError(f"`queue_clearance` is {queues!r}. Give seconds, 'auto', or EDGE=SECONDS pairs.")
        for seconds in (
            queues.values() if isinstance(queues, Mapping) else [] if isinstance(queues, str) else [queues]
        ):
            require_range("`queue_clearance`", seconds, 0, LONGEST_CYCLE, "s")
        for route in (*self.paths, *self.buses):
            if not isinstance(route, str) and not isinstance(route[-1], str):
                require_range("The weight of a `paths` or `buses`", route[-1], 0, unit="veh/h")

    def _given(self) -> set[str]:
        optional = (
            "speed",
            "speed_factor",
            "flows",
            "favour",
            "band",
            "speed_range",
            "speed_change",
            "power",
            "min_green",
            "queue_clearance",
        )
        switches = ("auto", "phases", "offsets_only", "fixed_time", "all_periods", "turn_order", "asymmetric")
        given = [name for name in optional if getattr(self, name) is not None] + [
            n for n in switches if getattr(self, n)
        ]
        renamed = {name: getattr(self, name) for name in ("all_corridors", "paths", "buses", "programs")}
        given += [
            name
            for name, value in (renamed | {"cycle=(MIN, MAX)": isinstance(self.cycle, tuple)}).items()
            if value
        ]
        return {f"`{name}`" for name in given} | {f"`method={self.method!r}`"}
