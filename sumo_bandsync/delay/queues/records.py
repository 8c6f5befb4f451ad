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
DELAY, WEIGHTED_DELAY, STOPS, TELEPORTS = COLUMNS = range(4)

LANE = np.dtype(
    [
        ("inside", "i8"),  # The lane inside the junction in which its permitted turns wait.
        ("inside_places", "i8"),  # So many can wait there without being in its way.
        # The rest is its state.
        ("head", "i8"),
        ("tail", "i8"),
        ("present", "i8"),
        ("vacated", "f8"),  # Places that are empty, but that the starting wave has not yet freed,
        ("vacated_at", "f8"),  # as of this time.
        ("last_left", "f8"),
        ("last_movement", "i8"),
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
        ("has_own_lane", "?"),
    ],
    align=True,
)
LEG = np.dtype(
    [
        ("movement", "i4"),  # The way out of its link.
        ("lane_set", "i4"),  # The lanes that it may use.
        ("account", "i4"),  # The row of the totals that its delay goes to.
        ("time", "f4"),  # To the end of the link, if nothing is in the way.
        ("storage", "f4"),  # The vehicles that a lane holds from where the leg joins it.
        ("headway_factor", "f4"),
        ("gap_wait", "f4"),  # At a give-way line.
    ],
    align=True,
)
VEHICLE = np.dtype(
    [
        ("due", "f8"),
        ("weight", "f8"),
        ("first_leg", "i4"),
        ("last_leg", "i4"),
        ("exit_account", "i4"),  # For the road after its last leg.
        # The rest is its state.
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
        ("is_free", "?"),
        ("has_rings", "?"),
    ],
    align=True,
)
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

    lanes: Records
    movements: Records
    lane_sets: Integers
    foe_lanes: Integers
    """By movement, the lanes in which it must find a gap."""
    yields_to: Booleans
    """By movement and link of its signal."""
    signal_lanes: Integers
    """By signal, the lanes that end at it."""
    vehicles: Records
    """In order of departure."""
    legs: Records
    """Those of one vehicle lie in a row."""


class Signals(NamedTuple):
    """The controllers, their tables, and the durations of the plan."""

    controllers: Records
    rings: Records
    """By signal and ring."""
    lights: NDArray[np.int8]
    """The stages of the `StageTable`, and after them those of the `RingTable`."""
    responses: Records
    ring_phases: Records
    is_protected: Booleans
    """By sequence and link, whether any stage gives the link a protected green."""
    durations: Floats


class Events(NamedTuple):
    """When the head of each lane next tries to leave."""

    times: Floats
    tournament: Integers
    """A binary tree in which each node holds the earliest of the lanes below it. The root is node 1."""


def inlined(function: Function) -> Function:
    """Compile a part of the kernel. It allocates nothing, which spares it the counting of references."""
    return compiled(_nrt=False, forceinline=True, no_cpython_wrapper=True, cache=False)(function)
