import threading
from concurrent.futures import ThreadPoolExecutor

import sumo_bandsync
from sumo_bandsync.optimization.search.parameters import SearchParameters
from sumo_bandsync.optimization.search.proposer import Proposer
from sumo_bandsync.optimization.search.space import Freedom, Space
from sumo_bandsync.sumo.runs.run import Job, simulate
from tests.support import write
from tests.support.streets import Built, both_ways, network, program, two_phases

TRIPS = 120


def test_a_retiming_is_planned_for_the_drivers_who_avoid_the_given_jam(tmp_path):
    nodes = {"W": (-400, 0), "A": (-200, 0), "S0": (0, 0, {"type": "traffic_light"}), "B": (200, 0)}
    nodes |= {"E": (400, 0), "n": (0, 100), "s": (0, -100), "bypass": (0, 350)}
    edges = both_ways(["W", "A", "S0", "B", "E"], priority=2) + both_ways(["n", "S0", "s"], priority=1)
    network(tmp_path, nodes, [*edges, ("A", "bypass"), ("bypass", "B")])
    built = Built(tmp_path, [], []).adding(program("S0", two_phases(6, 78)), end=900)
    trips = (f'<trip id="{n}" depart="{5 * n}" from="W_A" to="B_E"/>' for n in range(TRIPS))
    write(built.routes, f"<routes>{''.join(trips)}</routes>")
    scenario = sumo_bandsync.load(built.config)
    run = simulate(scenario.inputs, Job(1, routes=True))
    direct = sum("A_S0" in trip.route for trip in run.trips)

    def planned_for(retime):
        space = Space(scenario, [], Freedom(signals=["S0"], retime=retime))
        with ThreadPoolExecutor(1) as threads:
            options = {"min_band": None, "threads": threads, "stopped": threading.Event(), "explores": False}
            return len(Proposer(space, [(run,)], SearchParameters(), **options).samples[0][0].due)

    assert direct < 0.7 * TRIPS
    assert (planned_for(retime=True), planned_for(retime=False)) == (TRIPS, direct)
