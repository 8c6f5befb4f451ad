"""The queue model, against queueing theory and against SUMO. It is not calibrated here."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import spearmanr

from sumo_bandsync.delay.capacity import GREEN_EXTENSION, slow_start_loss
from sumo_bandsync.delay.queues.records import CROSSED, DELAY, LEG, ROUTE, TELEPORTS, VEHICLE
from sumo_bandsync.delay.queues.sampling import Sample
from tests.support import write
from tests.support.engine import decisions_of, evaluator_of, movements_of, run_with
from tests.support.runs import configured
from tests.support.streets import Built, both_ways, network, phase, program, street, two_phases


@pytest.fixture
def lost_in_one_lane(tmp_path):
    """A function for the wait of vehicles at one signal, whose cycle starts with 50 s of green."""
    built = street(tmp_path, (0,), flows=(100, 0, 0)).adding(program("S0", two_phases(50, 30)))
    decisions = decisions_of(built.config)
    evaluator = evaluator_of(decisions)
    model, drawn = evaluator.model, evaluator.whole_samples[0]

    def lost(due, times, red, headway):
        """The vehicles set out at `due`, and need `times` to reach the stop line."""
        model.movements["headway"] = headway
        model.movements["lost_time"] = model.movements["restart"] = 0.0
        legs = np.full(len(due), drawn.legs[-1], LEG)
        legs["time"] = times
        legs["loss"] = 0.0
        legs["storage"] = math.inf
        legs["headway_factor"] = 1.0
        vehicles = np.full(len(due), drawn.vehicles[0], VEHICLE)
        vehicles["due"] = due
        routes = np.zeros(len(due), ROUTE)
        routes["first_leg"] = vehicles["first_route"] = vehicles["route"] = np.arange(len(due))
        routes["end_leg"] = vehicles["end_route"] = np.arange(len(due)) + 1
        sample = Sample(vehicles, routes, legs, end=due[-1] + 9999.0)
        plan = decisions.given.copy()
        plan.durations[0, :4] = [50, 3, red - 6, 3]
        return model.run(plan, sample)[:, DELAY].sum()

    return lost


@pytest.mark.parametrize(("red", "first"), [(40.0, 0.0), (26.8, 32400.0)])
def test_uniform_arrivals_have_websters_uniform_delay(lost_in_one_lane, red, first):
    count = 7200
    lost = lost_in_one_lane(first + np.arange(count) * 0.5, 0.0, red, 0.2)
    # Drivers use some of the yellow. The first of a queue needs no headway, and the next are slow to follow.
    effective_red = red - GREEN_EXTENSION + slow_start_loss(count) - 0.2
    # red² / (2 x cycle x (1 - flow / saturation flow))
    assert lost / count == pytest.approx(effective_red**2 / (2 * (50 + red) * (1 - 0.4)), rel=0.02)


@pytest.mark.parametrize(
    ("due", "times", "lost"),
    [
        pytest.param([0, 1], [40, 5], 0, id="joins in front"),
        pytest.param([0, 1], [40, 36], 5, id="cannot overtake"),
        pytest.param([0, 1, 2, 3], [45, 5, 20, 10], 0, id="joins in between"),
        pytest.param([0, 1, 44], [45, 5, 2], 1, id="joins behind"),
    ],
)
def test_vehicles_queue_in_the_order_in_which_they_meet(lost_in_one_lane, due, times, lost):
    assert lost_in_one_lane(due, times, 40.0, 2.0) == pytest.approx(lost)


def both_delays(config, seeds=1):
    """Per vehicle, in the model and in SUMO, for the same departures."""
    decisions = decisions_of(config)
    runs = [run_with(decisions, seed=seed) for seed in range(1, seeds + 1)]
    modelled = [evaluator_of(decisions, run).prediction(decisions.given).delay for run in runs]
    return np.mean(modelled), np.mean([run.delay for run in runs])


def both_capacities(config, turn, seeds=1):
    """The vehicles that make the turn, in the model and in SUMO, for the same departures."""
    decisions = decisions_of(config)
    counts = []
    for seed in range(1, seeds + 1):
        run = run_with(decisions, seed=seed)
        evaluator = evaluator_of(decisions, run)
        modelled = evaluator.prediction(decisions.given).totals[evaluator.model.accounts[turn], CROSSED]
        counts.append((modelled, movements_of(decisions, run)[turn].crossed))
    return np.mean(counts, axis=0)


def with_traffic(built, *elements):
    write(built.routes, f"<routes>{''.join(elements)}</routes>")
    return built


def flow(edges, per_hour, more='departSpeed="max" departLane="best"'):
    return (
        f'<flow id="{edges.replace(" ", "-")}" end="3600" period="exp({per_hour / 3600})" {more}>'
        f'<route edges="{edges}"/></flow>'
    )


def test_driving_below_the_limit_is_delay_as_it_is_in_sumo(tmp_path):
    built = street(tmp_path, (0, 1500), flows=(40, 0, 0))
    always_green = (program(signal, two_phases(5000, 5)) for signal in ("S0", "S1"))
    modelled, simulated = both_delays(built.adding(*always_green).config)
    assert simulated > 5 and modelled == pytest.approx(simulated, rel=0.3)


def test_the_model_ranks_plans_as_sumo_does(tmp_path):
    decisions = decisions_of(replace(street(tmp_path, (0, 150, 420, 600)), end=900).config)
    random = np.random.default_rng(1)
    plans = [replace(decisions.given, starts=random.integers(0, 90, 4).astype(float)) for _ in range(12)]
    runs = [run_with(decisions, plan) for plan in plans]
    evaluator = evaluator_of(decisions, runs[0])
    modelled = [evaluator.prediction(plan).delay for plan in plans]
    assert spearmanr(modelled, [run.delay for run in runs]).statistic > 0.9


def test_a_link_shorter_than_a_car_does_not_throttle_the_street(tmp_path):
    modelled, simulated = both_delays(replace(street(tmp_path, (0, 16), flows=(600, 0, 0)), end=900).config)
    assert modelled == pytest.approx(simulated, rel=0.3)


@pytest.mark.parametrize("driver", ["", 'accel="1.2" length="8"'], ids=["car", "slow"])
def test_a_permitted_turn_has_the_capacity_that_it_has_in_sumo(tmp_path, driver):
    built = street(tmp_path, (0,), "--tls.left-green.time", 0, lanes=2, flows=(0, 550, 0))
    turning = (
        f'<vType id="turner" {driver}/><flow id="left" type="turner" end="1800" vehsPerHour="500" '
        'departLane="best"><route edges="W_S0 S0_S0n"/></flow>'
    )
    config = replace(built, end=1800).adding(turning).config
    modelled, simulated = both_capacities(config, ("W_S0", "S0_S0n"), seeds=4)
    assert simulated < 200 and modelled == pytest.approx(simulated, rel=0.2)


@pytest.mark.parametrize("kind", ["actuated", "NEMA"])
@pytest.mark.parametrize("flows", [(150, 100, 60), (600, 500, 250)], ids=["quiet", "busy"])
def test_greens_that_gap_out_cost_what_they_cost_in_sumo(tmp_path, kind, flows):
    built = replace(street(tmp_path, (0, 400), "--tls.default-type", kind, flows=flows), end=1800)
    modelled, simulated = both_delays(built.config)
    assert modelled == pytest.approx(simulated, rel=0.2)


def test_a_queue_that_spills_back_starves_the_signal_behind_it(tmp_path):
    # Each green meets a red 80 m on, so a cycle passes only the vehicles that the link holds.
    signals = program("S0", two_phases(42, 42)), program("S1", two_phases(42, 42), offset=45)
    built = street(tmp_path, (0, 80), flows=(600, 0, 0)).adding(*signals, end=900)
    decisions = decisions_of(built.config)
    run = run_with(decisions)
    evaluator = evaluator_of(decisions, run)
    prediction, first = evaluator.prediction(decisions.given), ("W_S0", "S0_S1")
    upstream = movements_of(decisions, run)[first]
    assert upstream.delay / upstream.vehicles > 80
    assert prediction.totals[evaluator.model.accounts[first], DELAY] == pytest.approx(upstream.delay, rel=0.3)
    assert prediction.delay == pytest.approx(run.delay, rel=0.25)


def test_a_turn_bay_that_overflows_blocks_the_through_lane(tmp_path):
    delays = []
    for bay in (30, 250):
        folder = tmp_path / str(bay)
        folder.mkdir()
        nodes = {"W": (-500, 0), "B": (-bay, 0), "S": (0, 0, {"type": "traffic_light"})}
        nodes |= {"E": (200, 0), "n": (0, 150)}
        lanes = '<connection from="B_S" to="S_{}" fromLane="{}" toLane="0"/>'
        edges = [("W", "B"), ("B", "S", {"numLanes": 2}), ("S", "E"), ("S", "n")]
        network(folder, nodes, edges, connections=lanes.format("E", 0) + lanes.format("n", 1))
        lights = program("S", [phase(50, "Gr"), phase(3, "yr"), phase(24, "rG"), phase(3, "ry")])
        built = with_traffic(Built(folder, [], []), flow("W_B B_S S_E", 600), flow("W_B B_S S_n", 300))
        delays.append(both_delays(built.adding(lights).config, seeds=3))
    (short_modelled, short_simulated), (long_modelled, long_simulated) = delays
    assert short_simulated > 1.5 * long_simulated
    assert long_modelled == pytest.approx(long_simulated, rel=0.25)
    assert short_modelled == pytest.approx(short_simulated, rel=0.35)


@pytest.mark.parametrize(
    ("ways", "lanes"),
    [(["00", "11"], 2), (["00", "10"], 1), (["00", "01", "10", "11"], 1)],
    ids=["side by side", "merging", "crossing"],
)
def test_a_double_bay_passes_as_many_lanes_of_traffic_as_it_leads_to(tmp_path, ways, lanes):
    nodes = {"W": (-400, 0), "B": (-120, 0), "S": (0, 0, {"type": "traffic_light", "radius": 12})}
    nodes |= {"E": (200, 0), "n": (0, 200)}
    edges = [("W", "B"), ("B", "S", {"numLanes": 2}), ("S", "n", {"numLanes": 2}), ("S", "E")]
    turns = "".join(f'<connection from="B_S" to="S_n" fromLane="{a}" toLane="{b}"/>' for a, b in ways)
    network(tmp_path, nodes, edges, connections=turns)
    lights = program(
        "S", [phase(time, light * len(ways)) for time, light in ((12, "G"), (3, "y"), (45, "r"))]
    )
    built = with_traffic(Built(tmp_path, [], [], end=1800), flow("W_B B_S S_n", 1000))
    modelled, simulated = both_capacities(built.adding(lights).config, ("B_S", "S_n"))
    assert round(simulated / (30 * 5)) == lanes, "A lane passes about five cars in each of the 30 greens."
    assert modelled == pytest.approx(simulated, rel=0.2)


@pytest.mark.parametrize("minor", [100, 330], ids=["light", "queueing"])
def test_a_give_way_line_costs_what_it_costs_in_sumo(tmp_path, minor):
    nodes = {"W": (-300, 0), "J": (0, 0), "n": (0, 300), "s": (0, -300), "E": (500, 0)}
    nodes |= {"S": (300, 0, {"type": "traffic_light"})}
    edges = both_ways(["W", "J", "S", "E"], priority=2) + both_ways(["n", "J", "s"], priority=1)
    network(tmp_path, nodes, edges)
    built = with_traffic(Built(tmp_path, [], []), flow("W_J J_S S_E", 700), flow("n_J J_s", minor))
    modelled, simulated = both_delays(
        built.adding(program("S", [phase(5000, "GG")]), end=1200).config, seeds=3
    )
    assert modelled == pytest.approx(simulated, rel=0.45)


def test_a_side_road_just_before_a_signal_is_shut_in_by_its_queue_as_in_sumo(tmp_path):
    delays = []
    for distance in (25, 400):
        folder = tmp_path / str(distance)
        folder.mkdir()
        nodes = {"W": (-800, 0), "J": (-distance, 0), "n": (-distance, 300), "E": (300, 0)}
        nodes |= {"S": (0, 0, {"type": "traffic_light"})}
        edges = [(a, b, {"priority": 2}) for a, b in ("WJ", "JS", "SE")] + [("n", "J", {"priority": 1})]
        network(folder, nodes, edges)
        built = with_traffic(Built(folder, [], []), flow("W_J J_S S_E", 450), flow("n_J J_S S_E", 100))
        lights = program("S", [phase(32, "G"), phase(3, "y"), phase(45, "r")])
        delays.append(both_delays(built.adding(lights, end=1800).config, seeds=3))
    (near_modelled, near_simulated), (far_modelled, far_simulated) = delays
    assert near_simulated > 1.1 * far_simulated and near_modelled > 1.1 * far_modelled
    # The model shuts the side road in more than SUMO does, by about a third.
    assert near_simulated < near_modelled < 1.5 * near_simulated


def test_a_saturated_entry_holds_vehicles_outside_as_in_sumo(tmp_path):
    built = with_traffic(
        street(tmp_path, (0,), lanes=2), flow("W_S0 S0_E", 2200, 'departLane="first" departSpeed="0"')
    )
    lights = program("S0", [phase(5000, "G" * 14)])
    modelled, simulated = both_delays(built.adding(lights, end=600).config)
    assert simulated > 50 and modelled == pytest.approx(simulated, rel=0.25)


@pytest.mark.parametrize(
    "attributes",
    ['accel="0.8"', 'startupDelay="1.5"', 'vClass="truck"', 'length="4" minGap="1"', 'carFollowModel="IDM"'],
)
def test_the_scenarios_own_drivers_cost_what_they_cost_in_sumo(tmp_path, attributes):
    built = replace(street(tmp_path, (0, 300), flows=(400, 400, 150)), end=900)
    modelled, simulated = both_delays(built.adding(f'<vType id="DEFAULT_VEHTYPE" {attributes}/>').config)
    assert modelled == pytest.approx(simulated, rel=0.25)


def test_a_bus_that_dwells_between_signals_drops_out_of_the_wave(tmp_path):
    built = street(tmp_path, (0, 400))
    signals = program("S0", two_phases(30, 54)), program("S1", two_phases(30, 54), offset=29)
    delays = []
    for stop in ("", '<stop lane="S0_S1_0" endPos="200" duration="25"/>'):
        buses = (
            '<vType id="bus" vClass="bus"/><flow id="b" type="bus" end="700" period="90" departSpeed="max">'
            f'<route edges="W_S0 S0_S1 S1_E"/>{stop}</flow>'
        )
        delays.append(both_delays(with_traffic(built, buses).adding(*signals, end=900).config))
    (modelled, simulated), (modelled_with_stop, simulated_with_stop) = delays
    assert modelled == pytest.approx(simulated, abs=3) and simulated_with_stop > simulated + 30
    assert modelled_with_stop == pytest.approx(simulated_with_stop, rel=0.25)


@pytest.mark.parametrize(("patience", "has_teleports"), [(30, True), (300, False), (-1, False)])
def test_vehicles_are_teleported_after_the_scenarios_own_time(tmp_path, patience, has_teleports):
    built = street(tmp_path, (0,), flows=(300, 0, 0)).adding(program("S0", two_phases(30, 80)), end=900)
    decisions = decisions_of(configured(built, {"time-to-teleport": patience}))
    run = run_with(decisions)
    modelled = evaluator_of(decisions, run).prediction(decisions.given).totals[:, TELEPORTS].sum()
    assert bool(run.teleports) == has_teleports and modelled == pytest.approx(run.teleports, rel=0.35)
