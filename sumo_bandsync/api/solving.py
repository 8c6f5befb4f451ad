"""`solve`."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Literal

from sumo_bandsync.api.comparing import compare
from sumo_bandsync.api.loading import Source, loaded
from sumo_bandsync.bandwidth.goal import Way
from sumo_bandsync.bandwidth.maxband import TIME_LIMIT
from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.checks import Check
from sumo_bandsync.evaluation.validation import with_trajectories
from sumo_bandsync.network.choice import Choice
from sumo_bandsync.network.network import CAR
from sumo_bandsync.optimization.progression import progression
from sumo_bandsync.optimization.request import Method, Request
from sumo_bandsync.results import Solution
from sumo_bandsync.sumo.runs.pool import Progress
from sumo_bandsync.sumo.scenario import Scenario


def solve(
    scenario: Source,
    *,
    auto: bool = False,
    confirm: bool = False,
    signals: Sequence[str] = (),
    from_edge: str | None = None,
    to_edge: str | None = None,
    street: str | None = None,
    corridor: int | None = None,
    vclass: str = CAR,
    all_corridors: bool = False,
    method: Method = "exact",
    speed: float | None = None,
    speed_factor: float | None = None,
    speed_range: tuple[float, float] | None = None,
    speed_change: float | None = None,
    flows: tuple[float, float] | None = None,
    headway: float = 2.0,
    favour: Way | None = None,
    band: float | None = None,
    cycle: float | tuple[float, float] | Literal["longest"] | None = None,
    min_green: float | None = None,
    offsets_only: bool = False,
    fixed_time: bool = False,
    programs: Sequence[str] = (),
    all_periods: bool = False,
    turn_order: bool = False,
    queue_clearance: float | Literal["auto"] | Mapping[str, float] | None = None,
    asymmetric: bool = False,
    power: float | None = None,
    paths: Sequence[tuple[str, str] | tuple[str, str, float]] = (),
    buses: Sequence[str | tuple[str, float]] = (),
    time_limit: float = TIME_LIMIT,
    trajectories: bool = False,
    progress: Progress | None = None,
) -> Solution:
    """A plan with the widest bands, or with `auto` the least forecast delay. `Solution.write` saves it.

    Args:
        scenario: A `.sumocfg`, a network, or what `load` returns.
        auto: Design groups, cycles, splits, turn orders and offsets for the least forecast delay, on the
            whole network or on the corridor that is named.
        confirm: Go on to run the scenario as given and with the plan on seeds 1-8, as `compare` does. The
            result is in `confirmation`, and a check fails if the plan is clearly worse.
        signals: The corridor through these signals, by id or label. That order is outbound.
        from_edge: With `to_edge`, the corridor between two edges.
        to_edge: The corridor's last edge.
        street: The corridor along this street name.
        corridor: The corridor with this number in `corridors`, counted from 1.
        vclass: The SUMO vehicle class that the wave is for, such as "bicycle" or "tram".
        all_corridors: Every corridor at once.
        method: "exact", "morgan-little" or "multiband".
        speed: One design speed for all links, in m/s.
        speed_factor: The design speed as a share of each limit. The default is 0.85.
        speed_range: The (lowest, highest) speed that each link may be given, in m/s.
        speed_change: The most that this speed may change from link to link, in m/s. The default is 2.5.
        flows: The (outbound, inbound) through flows in veh/h, in place of the counted ones.
        headway: The time between the vehicles of a platoon in one lane, in s.
        favour: "outbound" or "inbound", for a one-way wave.
        band: With `favour`, that direction's band in s. The other gets the most that remains.
        cycle: The common cycle in s, a (shortest, longest) range to choose from, or "longest" for the
            longest given one. By default it is the one that the signals share, or else the best of a few.
            With `auto`, the default is a range of 40 to 150 s at most.
        min_green: The shortest green of any phase, in s. By default it is 5 s, or less if given so.
        offsets_only: Change nothing but offsets.
        fixed_time: Make actuated and NEMA signals fixed time.
        programs: Programs to use in place of the active ones, each as "ID" or "SIGNAL=ID".
        all_periods: Solve each period of a time-of-day schedule.
        turn_order: Choose leading or lagging protected turns. `auto` does so unless `offsets_only` is set.
        queue_clearance: Start greens this long before the band: seconds, "auto", or seconds by approach
            edge or signal.
        asymmetric: Let MULTIBAND's link bands lie unevenly about their line.
        power: MULTIBAND weighs a link by its volume over its saturation flow, to this power; 1 by default.
        paths: Turning routes that get a band too: (from edge, to edge), perhaps with a weight in veh/h.
        buses: Bus or tram lines that get a band too: a name, or (name, weight in veh/h).
        time_limit: The seconds for all work after the scenario is read. There is always a plan.
        trajectories: Simulate once, so that diagrams can show vehicles.
        progress: Called now and then with the seconds used and `time_limit`.
    """
    choice = Choice(
        signals=signals, from_edge=from_edge, to_edge=to_edge, street=street, corridor=corridor, vclass=vclass
    )
    request = Request(
        auto=auto,
        min_green=min_green,
        method=method,
        speed=speed,
        speed_factor=speed_factor,
        speed_range=speed_range,
        speed_change=speed_change,
        flows=flows,
        headway=headway,
        favour=favour,
        band=band,
        cycle=cycle,
        offsets_only=offsets_only,
        fixed_time=fixed_time,
        programs=programs,
        all_periods=all_periods,
        turn_order=turn_order,
        queue_clearance=queue_clearance,
        asymmetric=asymmetric,
        power=power,
        all_corridors=all_corridors,
        paths=paths,
        buses=buses,
        time_limit=time_limit,
    )
    given = loaded(scenario)
    if confirm:
        require_vehicles(given)
    if auto:
        # It brings in the compiler of the queue model, which plain `solve` should not wait for.
        from sumo_bandsync.optimization.auto.coordination import coordination

        found = coordination(given, choice, request, progress)
    else:
        found = progression(given, choice, request, progress)
    bands = list(found.bands)
    if trajectories and bands and not confirm:
        bands[0] = with_trajectories(bands[0], [given.plan_text(found.plan)])
    solution = Solution(
        scenario=given,
        corridors=tuple(each for each in bands if each.layout.kind == "corridor"),
        paths=tuple(each for each in bands if each.layout.kind != "corridor"),
        warnings=tuple(dict.fromkeys([*given.warnings, *found.notes])),
        plan=found.plan,
        method="auto" if auto else method,
        gap=found.gap,
        forecast=found.forecasts,
        groups=found.groups,
        reasons=found.reasons,
    )
    return confirmed(solution, trajectories=trajectories) if confirm else solution


def require_vehicles(scenario: Scenario) -> None:
    """Refuse, before any work is done, to confirm a plan that nobody would drive through."""
    if not scenario.demand.streams:
        raise InputError("`confirm` needs vehicles to simulate. Add demand with `routes`, or drop `confirm`.")


def confirmed(
    solution: Solution, *, trajectories: bool = False, progress: Progress | None = None
) -> Solution:
    """The solution with SUMO's verdict on it."""
    comparison = compare(solution.scenario, solution, trajectories=trajectories, progress=progress)
    (outcome,) = comparison.plans
    corridors = list(solution.corridors)
    if trajectories and corridors:
        corridors[0] = replace(
            corridors[0], recording=comparison.corridors[0].recording, before=comparison.corridors[0].before
        )
    return replace(
        solution,
        corridors=tuple(corridors),
        confirmation=comparison,
        checks=(
            Check("confirm", "the plan", outcome.verdict != "worse", f"SUMO's verdict: {outcome.verdict}."),
        ),
        warnings=tuple(dict.fromkeys([*solution.warnings, *comparison.warnings])),
    )
