"""What the caller of `apply` sees of its simulation, with traci and with libsumo."""

import subprocess
import sys
from dataclasses import replace
from importlib.util import find_spec

import pytest
import traci
from traci import constants

from sumo_bandsync.api.applying import apply
from sumo_bandsync.sumo.binaries import binary, environment
from tests.support import ROOT, write
from tests.support.live import arguments, plan_of, recorded, started, with_windows
from tests.support.oracle import shown_states
from tests.support.streets import street

# Found by their names, so that a list that SUMO adds is tested too.
NOT_PER_STEP = {"getIDList", "getBusStopIDList", "getBusStopWaitingIDList", "getMinExpectedNumber"}
GETTERS = [
    name for name in dir(traci.simulation) if name.endswith(("IDList", "Number")) and name not in NOT_PER_STEP
]
SUBSCRIBED = (
    constants.VAR_TIME,
    constants.VAR_DEPARTED_VEHICLES_IDS,
    constants.VAR_ARRIVED_VEHICLES_NUMBER,
    constants.VAR_TELEPORT_STARTING_VEHICLES_IDS,
)
EVENTS = """<routes>
<vType id="reckless" sigma="0" tau="0.1" decel="1" emergencyDecel="1" apparentDecel="1"/>
<flow id="crash" type="reckless" end="300" period="9" departSpeed="max" from="E_S2" to="S0_W"/>
<flow id="straße" end="300" period="15" from="W_S0" to="S2_E">
    <stop lane="S0_S1_0" endPos="100" duration="4" parking="true"/>
</flow>
<personFlow id="walker" end="300" period="10"><walk edges="S0n_S0" arrivalPos="20"/></personFlow>
</routes>"""


@pytest.fixture(scope="module")
def eventful(tmp_path_factory):
    """A street on which vehicles park, collide and teleport, and people walk."""
    built = street(tmp_path_factory.mktemp("eventful"))
    write(built.routes, EVENTS)
    return replace(built, end=300)


@pytest.fixture(scope="module")
def busy_plan(eventful):
    """`apply` must tell these coordinated programs something at every switch, for the whole run."""
    return plan_of(eventful, *with_windows(-40, "new"), name="busy")


def everything_per_step(sumo):
    values = {name: getattr(sumo.simulation, name)() for name in GETTERS}
    values["subscribed"] = dict(sumo.simulation.getSubscriptionResults())
    values["all subscribed"] = dict(sumo.simulation.getAllSubscriptionResults()[""])
    values["lane"] = dict(sumo.lane.getSubscriptionResults("W_S0_0"))
    return values


class Recorder(traci.StepListener):
    def __init__(self, sumo):
        self.sumo = sumo
        self.heard = []

    def step(self, t=0):
        self.heard.append((t, everything_per_step(self.sumo)))
        return True


def seen_by_caller(sumo, targets):
    """What a step loop reads after each step, and what its listener hears."""
    sumo.simulation.subscribe(SUBSCRIBED)
    sumo.lane.subscribe("W_S0_0", [constants.LAST_STEP_VEHICLE_ID_LIST])
    recorder = Recorder(sumo)
    listener = sumo.addStepListener(recorder)
    read = []
    for target in targets:
        sumo.simulationStep(float(target))
        read.append(everything_per_step(sumo))
    sumo.removeStepListener(listener)
    return read, recorder.heard


@pytest.mark.parametrize("module", ["traci", "libsumo"])
def test_long_steps_show_what_they_show_in_a_run_that_loaded_the_plan(eventful, busy_plan, module):
    options = ("--time-to-teleport", "8")
    targets = [50, 0, 0, 110, 111, 190, 300]
    with started(module, eventful, options) as sumo:
        apply(busy_plan, sumo)
        applied = seen_by_caller(sumo, targets)
    loaded = replace(eventful, additional=(busy_plan,))
    with started(module, loaded, options) as sumo:
        expected = seen_by_caller(sumo, targets)
    assert applied == expected
    assert [name for name in GETTERS if not any(values[name] for values in expected[0])] == []


@pytest.mark.parametrize("module", ["traci", "libsumo"])
def test_the_lists_last_for_one_step_even_if_the_transition_ends_in_it(eventful, module):
    plan = plan_of(eventful, '<tlLogic id="S0" programID="0" offset="33"/>')
    with started(module, eventful) as sumo:
        own_step = sumo.simulationStep
        sumo.simulationStep(10.0)
        departed = sumo.simulation.getDepartedNumber()
        apply(plan, sumo)
        for target in (250.0, 251.0, 300.0):
            sumo.simulationStep(target)
            departed += sumo.simulation.getDepartedNumber()
            assert departed == int(sumo.simulation.getParameter("", "stats.vehicles.inserted"))
        assert sumo.simulationStep == own_step


@pytest.mark.parametrize("module", ["traci", "libsumo"])
def test_a_reloaded_simulation_has_no_lists_of_the_old_one(eventful, busy_plan, module):
    with started(module, eventful) as sumo:
        apply(busy_plan, sumo)
        sumo.simulationStep(100.0)
        assert "crash.0" in sumo.simulation.getDepartedIDList()
        sumo.load(arguments(eventful))
        assert "crash.0" not in sumo.simulation.getDepartedIDList()


def test_each_of_tracis_connections_has_its_own_lists(eventful, busy_plan):
    with started("traci", eventful, label="first"):
        apply(busy_plan, traci)
        traci.simulationStep(100.0)
        with started("traci", eventful, label="second"):
            assert traci.simulation.getDepartedNumber() == 0
        traci.switch("first")
        inserted = int(traci.simulation.getParameter("", "stats.vehicles.inserted"))
        assert traci.simulation.getDepartedNumber() == inserted > 0


@pytest.mark.skipif(not find_spec("libsumo"), reason="libsumo is not installed")
def test_libsumo_under_the_name_of_traci(eventful, busy_plan):
    script = (
        "import sys, traci; from sumo_bandsync.api.applying import apply\n"
        "traci.start(sys.argv[2:]); apply(sys.argv[1], traci); traci.simulationStep(300.0)\n"
        "inserted = int(traci.simulation.getParameter('', 'stats.vehicles.inserted'))\n"
        "assert traci.isLibsumo() and traci.simulation.getDepartedNumber() == inserted > 0; traci.close()"
    )
    command = [sys.executable, "-W", "error::RuntimeWarning", "-c", script, busy_plan, binary("sumo")]
    variables = environment() | {"LIBSUMO_AS_TRACI": "quiet"}
    subprocess.run([*command, *arguments(eventful)], cwd=ROOT, env=variables, check=True, timeout=300)
    assert recorded(eventful) == shown_states(eventful.config, [busy_plan])[0]
