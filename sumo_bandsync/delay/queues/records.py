"""The records that the compiled kernel works on. Times are in s, and -1 stands for none."""

from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from sumo_bandsync.delay.arrays import Booleans, Floats, Integers, Records
from sumo_bandsync.delay.compiled import compiled

Record = Any
Function = TypeVar("Function", bound=Callable[..., Any])

NEVER = 1e18
# The columns of the totals.
DELAY, WEIGHTED_DELAY, STOPS, TELEPORTS, CROSSED = COLUMNS = range(5)

ROAD = np.dtype(
    [
        ("edge_time", "f8"),  # Along its last edge, at the limit.
        ("place_time", "f8"),  # Along one place of a queue, at the limit.
        # The rest is its state, as drivers who choose a route see it.
        ("speed_share", "f8"),  # The recent mean speed on its last edge, over the limit.
        ("queue", "f8"),  # The recent mean of its longest queue, in vehicles.
    ],
    align=True,
)
LANE = np.dtype(
    [
        ("link", "i8"),  # One of the lights over it.
        ("inside", "i8"),  # The lane inside the junction in which its permitted turns wait.
        ("inside_places", "i8"),  # So many can wait there without being in its way.
        # The rest is its state.
        ("head", "i8"),
        ("tail", "i8"),
        ("present", "i8"),
        ("vacated", "f8"),  # Places that are empty, but that the starting wave has not yet freed,
        ("vacated_at", "f8"),  # as of this time.
        ("last_left", "f8"),
        ("standing", "f8"),  # 1 while its queue stands. It halves with each vehicle that leaves.
        ("is_queued", "?"),  # Its vehicles are held by a queue, and not merely by a slower one ahead.
        ("is_blocked", "?"),  # Its head cannot move on, and so takes no right of way.
    ],
    align=True,
)
MOVEMENT = np.dtype(
    [
        ("signal", "i8"),
        ("link", "i8"),  # The light that it obeys.
        ("headway", "f8"),  # In a queue.
        ("rolling_headway", "f8"),  # In a platoon that has not been held up.
        ("lost_time", "f8"),  # At the start of a green.
        ("restart", "f8"),  # Lost on the next leg by starting from rest.
        ("gap", "f8"),  # What it needs in opposing traffic.
    ],
    align=True,
)
LEG = np.dtype(
    [
        ("movement", "i4"),  # The way out of its link.
        ("road", "i4"),
        ("lane_set", "i4"),  # The lanes that it may use.
        ("best_lanes", "i4"),  # So many of them, at the front, are not spare ones.
        ("account", "i4"),  # The row of the totals that its delay goes to.
        ("time", "f4"),  # To the end of the link, if nothing is in the way.
        ("loss", "f4"),  # The part of that time which counts as delay.
        ("storage", "f4"),  # The vehicles that a lane holds from where the leg joins it,
        ("rolling_storage", "f4"),  # and that it admits while its queue moves.
        ("headway_factor", "f4"),
        ("gap_wait", "f4"),  # At a give-way line.
        ("joins_queue", "?"),  # It must also find a gap in the lane that it goes on to.
    ],
    align=True,
)
ROUTE = np.dtype(
    [
        ("first_leg", "i4"),
        ("end_leg", "i4"),  # One past its last.
        ("exit_account", "i4"),  # For the road after its last leg,
        ("exit_loss", "f4"),  # and the delay there.
        ("free_time", "f4"),  # Through the empty network.
    ],
    align=True,
)
VEHICLE = np.dtype(
    [
        ("due", "f8"),
        ("weight", "f8"),
        ("first_route", "i4"),
        ("end_route", "i4"),  # One past the last that it may choose.
        # The rest is its state.
        ("route", "i4"),
        ("leg", "i4"),
        ("arrival", "f8"),  # When it would reach the end of its link.
        ("behind", "i4"),
        ("in_front", "i4"),
    ],
    align=True,
)
CONTROLLER = np.dtype(
    [
        ("sequence", "i8"),
        ("stage_count", "i8"),
        ("stage", "i8"),
        ("stage_before", "i8"),  # The last one that showed.
        ("began", "f8"),
        ("may_end", "f8"),  # The next time at which the stage may end.
        ("force_off", "f8"),  # When its split is over.
        ("cycle_start", "f8"),  # With rings: of the cycle that they are in,
        ("side", "i8"),  # and their side of the barrier.
        ("switches", "i8"),  # How many it has logged.
        ("is_free", "?"),
        ("has_rings", "?"),
    ],
    align=True,
)
SWITCH = np.dtype([("time", "f8"), ("stage", "i8")], align=True)
RING = np.dtype(
    [
        ("slot", "i8"),
        ("next_slot", "i8"),
        ("began", "f8"),
        ("may_end", "f8"),
        ("is_clearing", "?"),
        ("is_at_barrier", "?"),  # Its green may end, but waits for the other ring.
    ],
    align=True,
)


class Traffic(NamedTuple):
    """The roads and their vehicles. Tables of lanes are padded with -1."""

    roads: Records
    """The lanes of one link, taken together."""
    road_lanes: Integers
    lanes: Records
    movements: Records
    lane_sets: Integers
    foe_lanes: Integers
    """By movement, the lanes in which it must find a gap."""
    gap_margins: Floats
    """By movement and link of its signal, what it needs there beyond its critical gap. -1 for no foe."""
    signal_lanes: Integers
    """By signal, the lanes that end at it."""
    vehicles: Records
    """In order of departure."""
    routes: Records
    """Those of one vehicle lie in a row,"""
    legs: Records
    """and so do those of one route."""


class Signals(NamedTuple):
    """The controllers, their tables, and the durations of the plan."""

    controllers: Records
    rings: Records
    """By signal and ring."""
    lights: NDArray[np.int8]
    """The stages of the `StageTable`, and after them those of the `RingTable`."""
    responses: Records
    ring_phases: Records
    is_detected: Booleans
    """Like `lights`: whether a vehicle in the link's lane calls the stage, and prolongs it."""
    durations: Floats
    switches: Records
    """By signal, a log of the first stages that it begins. It has no room unless somebody reads it."""


class Events(NamedTuple):
    """When the head of each lane next tries to leave."""

    times: Floats
    tournament: Integers
    """A binary tree in which each node holds the earliest of the lanes below it. The root is node 1."""


def inlined(function: Function) -> Function:
    """Compile a part of the kernel. It allocates nothing, which spares it the counting of references."""
    return compiled(_nrt=False, forceinline=True, no_cpython_wrapper=True, cache=False)(function)
