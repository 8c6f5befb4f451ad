"""Run a scenario once, and account for every vehicle."""

import math
import threading
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from sumo_bandsync.defaults import STALL_LIMIT
from sumo_bandsync.errors import InputError, SumoError
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.trips import MODE_OF_CLASS, Run, Trip
from sumo_bandsync.sumo.files.inputs import Inputs
from sumo_bandsync.sumo.files.xml import parse_time
from sumo_bandsync.sumo.processes import scratch_folder
from sumo_bandsync.sumo.runs import recording, trip_files
from sumo_bandsync.sumo.runs.demand_level import at_demand_level
from sumo_bandsync.sumo.runs.session import LOG, Session, sumo_session

CHUNK = 60.0
# Without an end time, a run in which nothing moves for this long would never finish.
GRIDLOCK = 3600.0
# Nor would one that has waited this long for a driver or a ride that never comes. That one is complete.
DESERTED = 2 * 86400.0
MESO_SEGMENT = 98.0


class LostRunError(SumoError):
    """The run was stopped because its delay had passed `Job.most_delay`."""


@dataclass(frozen=True)
class Job:
    """One run to make, and what to read from it."""

    seed: int
    plans: tuple[Path | bytes, ...] = ()
    """Files, or their text, to load after the scenario's own."""
    routes: bool = False
    """Read each vehicle's route and exit times."""
    emissions: bool = False
    record: Corridor | None = None
    give_up: float = math.inf
    """The simulation time at which a scenario without an end counts as gridlocked."""
    stall_limit: float = STALL_LIMIT
    demand: float | None = None
    """Run this multiple of the demand, with departures shifted at random. None runs it as given."""
    most_delay: float = math.inf
    """Raise `LostRunError` once the delays of all vehicles add up to more seconds than this."""
    record_too: tuple[Corridor, ...] = ()
    """Further corridors to record, if `record` is."""


def simulate(inputs: Inputs, job: Job, cancelled: threading.Event | None = None) -> Run:
    """Run the job in a `sumo` of its own, which `cancelled` stops."""
    with scratch_folder() as folder:
        if job.demand is not None:
            inputs = at_demand_level(inputs, job.demand, job.seed, folder)
        plans = [on_disk(plan, folder / f"bandsync-plan-{index}.xml") for index, plan in enumerate(job.plans)]
        options = _options(inputs, job)
        recorded = (job.record, *job.record_too) if job.record else ()
        if recorded:
            plans.append(recording.prepare(recorded, folder, options))
        with sumo_session(
            inputs, folder, plans, options, cancelled=cancelled, stall_limit=job.stall_limit
        ) as session:
            traci = session.traci
            entered_before, discarded_before = _totals(traci)
            entered_before -= _count(traci, "running")  # Those of a saved state have trips to finish.
            teleports = _run_to_end(session, inputs, job)
            entered, discarded = _totals(traci)
            end = traci.simulation.getTime()
            waiting = {
                name: tuple(traci.vehicle.getRoute(name)) if job.routes else ()
                for name in traci.simulation.getPendingVehicles()
            }
            modes = {
                name: MODE_OF_CLASS.get(traci.vehicletype.getVehicleClass(name), "")
                for name in traci.vehicletype.getIDList()
            }
            free = _free_times(traci, inputs) if inputs.flag("mesosim") else {}
        routes = trip_files.read_routes(folder) if job.routes else {}
        trips, walks = trip_files.read_trips(
            folder, routes, waiting, teleports, modes, end, inputs.clock.step
        )
        if free:
            trips = tuple(_with_hidden_delay(trip, free.get(trip.id, math.inf), end) for trip in trips)
        if not trips:
            raise InputError(
                f"{inputs.config or inputs.net}: no vehicle departs in the simulated period, so there is "
                "no delay to measure. Add demand with `routes`, or check `begin` and `end`."
            )
        return Run(
            trips,
            teleports.total(),
            end,
            recording.read(recorded, folder, inputs.clock.begin, end) if recorded else (),
            walks,
            trip_files.teleport_edges(folder / LOG) if teleports else {},
            discarded - discarded_before,
            max(0, entered - entered_before - sum(trip.depart >= 0 for trip in trips)),
            job.seed,
            job.demand,
        )


def on_disk(plan: Path | bytes, path: Path) -> Path:
    """The plan's own file, or `path` with the plan's text written to it."""
    if isinstance(plan, Path):
        return plan
    path.write_bytes(plan)
    return path


def _options(inputs: Inputs, job: Job) -> dict[str, str | Path]:
    options: dict[str, str | Path] = {
        "seed": str(job.seed),
        "tripinfo-output": Path(trip_files.TRIPS),
        "tripinfo-output.write-unfinished": "true",
        "tripinfo-output.write-undeparted": "true",
        "no-warnings": "false",  # Only its warnings say where SUMO teleports a vehicle.
    }
    if job.routes:
        options["vehroute-output"] = Path(trip_files.ROUTES)
        options |= {
            f"vehroute-output.{name}": "true" for name in ("last-route", "write-unfinished", "exit-times")
        }
    if job.emissions:
        options["device.emissions.probability"] = "1"
    return options


def _count(traci: Any, state: str) -> int:
    return int(traci.simulation.getParameter("", f"stats.vehicles.{state}"))


def _totals(traci: Any) -> tuple[int, int]:
    """By SUMO's own count, the vehicles that have entered, and those that it has dropped instead."""
    entered = _count(traci, "inserted")
    outside = len(traci.vehicle.getLoadedIDList()) - _count(traci, "running")
    return entered, _count(traci, "loaded") - entered - outside


def _free_times(traci: Any, inputs: Inputs) -> dict[str, float]:
    """Roughly the seconds that each vehicle under way needs, unhindered, to the end of its segment."""
    vehicles, segment = traci.vehicle, parse_time(inputs.options.get("meso-edgelength", "")) or MESO_SEGMENT
    return {
        name: (max(0.0, vehicles.getDistance(name)) + segment) / speed
        for name in vehicles.getIDList()
        if not vehicles.isStopped(name) and (speed := vehicles.getAllowedSpeed(name)) > 0
    }


def _with_hidden_delay(trip: Trip, free_time: float, end: float) -> Trip:
    """A mesoscopic run books lost time on leaving a segment, so a vehicle that never does would show none."""
    return trip._replace(delay=max(trip.delay, end - trip.due - free_time))


def _delay_so_far(traci: Any) -> float:
    """A lower bound of the run's total delay, in seconds. Only finished trips add their wait to enter."""
    from traci.constants import CMD_GET_VEHICLE_VARIABLE, VAR_TIMELOSS

    simulation = traci.simulation

    def finished(kind: str, key: str) -> float:
        return float(simulation.getParameter("", f"device.tripinfo.{kind}TripStatistics.{key}"))

    # One exchange for all vehicles. Left in place, the subscription would slow every step.
    simulation.subscribeContext("", CMD_GET_VEHICLE_VARIABLE, 0, [VAR_TIMELOSS])
    under_way = [values[VAR_TIMELOSS] for values in simulation.getContextSubscriptionResults("").values()]
    simulation.unsubscribeContext("", CMD_GET_VEHICLE_VARIABLE, 0)
    lost = (finished(kind, "count") * finished(kind, "timeLoss") for kind in ("vehicle", "bike"))
    return math.fsum([*under_way, *lost, finished("vehicle", "totalDepartDelay")])


def _run_to_end(session: Session, inputs: Inputs, job: Job) -> Counter[str]:
    """Returns the teleports of each vehicle."""
    simulation, vehicles = session.traci.simulation, session.traci.vehicle
    teleports: Counter[str] = Counter()
    now = last_motion = last_free = inputs.clock.begin
    while now < (inputs.end or math.inf):
        now = min(now + CHUNK, inputs.end or math.inf)
        session.step(now)
        teleports.update(simulation.getStartingTeleportIDList())
        if job.most_delay < math.inf and _delay_so_far(session.traci) > job.most_delay:
            raise LostRunError(f"By {now:g} s the vehicles had lost more than {job.most_delay:.0f} s in all.")
        if inputs.end is not None:
            continue
        if not simulation.getMinExpectedNumber() or now - last_motion > DESERTED:
            break
        present = vehicles.getIDList()
        if simulation.getArrivedNumber() or any(vehicles.getSpeed(name) > 0 for name in present):
            last_motion = last_free = now
        elif not present or any(map(vehicles.isStopped, present)):
            last_free = now
        if now - last_free > GRIDLOCK or now > job.give_up:
            raise SumoError(
                f"The traffic is gridlocked at {now:g} s and the scenario has no end. Give one with `end`."
            )
    return teleports
