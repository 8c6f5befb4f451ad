"""Run a scenario once, and read what happened to each vehicle."""

import math
import threading
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from lxml import etree

from sumo_bandsync.errors import InputError, SumoError
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.trips import Run, Trip
from sumo_bandsync.sumo import recording
from sumo_bandsync.sumo.inputs import Inputs
from sumo_bandsync.sumo.session import STALL_LIMIT, Session, scratch_folder, sumo_session

CHUNK = 60.0
# Without an end time, a run in which nothing moves for this long would never finish.
GRIDLOCK = 3600.0
TRIPS, ROUTES = "bandsync-trips.xml", "bandsync-routes.xml"


@dataclass(frozen=True)
class Job:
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


def simulate(inputs: Inputs, job: Job, cancelled: threading.Event | None = None) -> Run:
    with scratch_folder() as folder:
        plans = [on_disk(plan, folder / f"bandsync-plan-{index}.xml") for index, plan in enumerate(job.plans)]
        options = {
            "seed": str(job.seed),
            "tripinfo-output": str(folder / TRIPS),
            "tripinfo-output.write-unfinished": "true",
            "tripinfo-output.write-undeparted": "true",
        }
        if job.routes:
            options["vehroute-output"] = str(folder / ROUTES)
            options |= {
                f"vehroute-output.{name}": "true" for name in ("last-route", "write-unfinished", "exit-times")
            }
        if job.emissions:
            options["device.emissions.probability"] = "1"
        if job.record:
            plans.append(recording.prepare(job.record, folder, options))
        with sumo_session(
            inputs, folder, plans, options, cancelled=cancelled, stall_limit=job.stall_limit
        ) as session:
            teleports = _run_to_end(session, inputs, job)
            traci = session.traci
            end = traci.simulation.getTime()
            waiting = {
                name: traci.vehicle.getRoute(name)
                for name in traci.simulation.getPendingVehicles()
                if job.routes
            }
            buses = {
                name
                for name in traci.vehicletype.getIDList()
                if traci.vehicletype.getVehicleClass(name) in ("bus", "coach")
            }
        routes = {name: (tuple(edges), ()) for name, edges in waiting.items()} | (
            _routes(folder) if job.routes else {}
        )
        trips = _trips(folder, routes, teleports, buses, end)
        if not trips:
            raise InputError(
                f"{inputs.config or inputs.net}: no vehicle departs in the simulated period, so there is "
                "no delay to "
                "measure. Add demand with `routes`, or check `begin` and `end`."
            )
        detail = recording.read(job.record, folder, inputs.clock.begin, end) if job.record else None
        return Run(trips, teleports.total(), end, detail)


def on_disk(plan: Path | bytes, path: Path) -> Path:
    if isinstance(plan, Path):
        return plan
    path.write_bytes(plan)
    return path


def _run_to_end(session: Session, inputs: Inputs, job: Job) -> Counter[str]:
    """Returns the teleports of each vehicle."""
    simulation, vehicles = session.traci.simulation, session.traci.vehicle
    teleports: Counter[str] = Counter()
    now = last_motion = inputs.clock.begin
    while now < (inputs.end or math.inf):
        now = min(now + CHUNK, inputs.end or math.inf)
        session.step(now)
        teleports.update(simulation.getStartingTeleportIDList())
        if inputs.end is not None:
            continue
        if not simulation.getMinExpectedNumber():
            break
        present = () if simulation.getArrivedNumber() else vehicles.getIDList()
        if not present or any(vehicles.getSpeed(name) > 0 or vehicles.isStopped(name) for name in present):
            last_motion = now
        if now - last_motion > GRIDLOCK or now > job.give_up:
            raise SumoError(
                f"The traffic is gridlocked at {now:g} s and the scenario has no end. Give one with `end`."
            )
    return teleports


Routes = dict[str, tuple[tuple[str, ...], tuple[float, ...]]]


def _routes(folder: Path) -> Routes:
    found: Routes = {}
    known: dict[str, tuple[str, ...]] = {}
    for _, vehicle in etree.iterparse(folder / ROUTES, tag="vehicle"):
        route = vehicle.find("route")
        if route is not None:
            edges = route.get("edges")
            if edges not in known:
                known[edges] = tuple(edges.split())
            exits = tuple([time for time in map(float, route.get("exitTimes", "").split()) if time >= 0])
            found[vehicle.get("id")] = (known[edges], exits)
        vehicle.clear()
    return found


def _trips(
    folder: Path, routes: Routes, teleports: Counter[str], buses: set[str], end: float
) -> tuple[Trip, ...]:
    trips = []
    for _, element in etree.iterparse(folder / TRIPS, tag="tripinfo"):
        get = element.get
        name, waited, depart = get("id"), float(get("departDelay")), float(get("depart"))
        emissions = element.find("emissions") if len(element) else None
        fuel, co2 = (
            0.0 if emissions is None else float(emissions.get(key)) / 1000 for key in ("fuel_abs", "CO2_abs")
        )
        trips.append(
            Trip(
                name,
                float(get("timeLoss")) + waited,
                int(get("waitingCount")),
                float(get("duration")),
                float(get("arrival")) >= 0,
                teleports[name],
                (depart if depart >= 0 else end) - waited,
                depart,
                *routes.get(name, ((), ())),
                get("vType").partition("@")[0] in buses,
                fuel,
                co2,
            )
        )
        element.clear()
    return tuple(trips)
