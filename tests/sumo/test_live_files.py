"""`apply` finds the files that SUMO loaded, and a state that was saved after it can be loaded again."""

import re
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from sumo_bandsync import InputError
from sumo_bandsync.api.applying import apply
from tests.support import write
from tests.support.live import (
    NO_TRAFFIC,
    SIGNALS,
    assert_as_loaded,
    assert_safe,
    connected,
    plain_street_in,
    plan_of,
    recorded,
    running,
    started,
    with_all_red,
    with_windows,
)
from tests.support.streets import MAIN_YELLOW, program


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return replace(plain_street_in(tmp_path_factory), end=400)


@pytest.fixture
def scattered(plain, tmp_path, monkeypatch):
    """A network and two additional files in each of several folders. The plan needs both of the latter."""
    for name in ("my study/my net", "my study/straße", "home", "100%20"):
        folder = tmp_path / name
        folder.mkdir(parents=True)
        shutil.copy(plain.net, folder / "n.xml")
        for file, signal in (("a.xml", "S0"), ("b.xml", "S1")):
            write(folder / file, f"<additional>{program(signal, with_all_red(30, 20))}</additional>")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    monkeypatch.setenv("ABSOLUTE", str(tmp_path / "home"))
    monkeypatch.setenv("RELATIVE", "my net")
    monkeypatch.setenv("START", "7")
    return plan_of(plain, *(f'<tlLogic id="{s}" programID="given" offset="30"/>' for s in ("S0", "S1")))


def assert_takes_the_plan(connection, plan):
    apply(plan, connection)
    # The side street's green ends 55 s after the offset.
    for signal in ("S0", "S1"):
        assert connection.trafficlight.getNextSwitch(signal) == 30 + 55 - 60


@pytest.mark.parametrize("folder", ["my%20net", "stra%C3%9Fe", "${RELATIVE}", "${ABSOLUTE}", "~"])
def test_paths_in_a_configuration(scattered, tmp_path, folder):
    write(
        tmp_path / "my study" / "s.sumocfg",
        f'<configuration><net-file value="{folder}/n.xml"/><begin value="${{START}}"/>'
        f'<additional-files value="my%20net/a.xml,{folder}/b.xml"/></configuration>',
    )
    with connected(["-c", "my study/s.sumocfg"]) as connection:
        assert_takes_the_plan(connection, scattered)


@pytest.mark.parametrize("folder", ["100%20", "${ABSOLUTE}", "~"])
def test_paths_on_the_command_line_beside_a_configuration(scattered, tmp_path, folder):
    write(tmp_path / "my study" / "s.sumocfg", '<configuration><net-file value="gone.xml"/></configuration>')
    files = ["-b", "7", "-n", f"{folder}/n.xml", "-a", f"{folder}/a.xml,{folder}/b.xml"]
    with connected(["-c", "my study/s.sumocfg", *files]) as connection:
        assert_takes_the_plan(connection, scattered)


def test_a_file_that_is_gone_is_named_as_it_was_written(scattered, tmp_path):
    with connected(["-n", "${ABSOLUTE}/n.xml"]) as connection:
        connection.simulationStep()
        (tmp_path / "home" / "n.xml").unlink()
        with pytest.raises(InputError, match=r"\$\{ABSOLUTE\}/n.xml: .* cannot be found"):
            apply(scattered, connection)


@pytest.fixture(params=["offsets", "static", "coordinated"])
def retiming(plain, request):
    """A scenario and a plan for it, with a cycle of 60 s."""
    built = plain.adding(*(program(s, with_all_red(30, 20)) for s in SIGNALS))
    elements = {
        "offsets": [
            f'<tlLogic id="{s}" programID="given" offset="{19 * n + 9}"/>' for n, s in enumerate(SIGNALS)
        ],
        "static": [program(s, with_all_red(26, 24), "new", offset=19 * n) for n, s in enumerate(SIGNALS)],
        "coordinated": with_windows(5, "new"),
    }
    return built, plan_of(built, *elements[request.param])


def saved_after_apply(sumo, built, plan, time):
    """S0 passes through an all-red that is set directly, which lasts until 25 s."""
    sumo.simulationStep(19.0)
    sumo.trafficlight.setRedYellowGreenState("S0", MAIN_YELLOW)
    sumo.simulationStep(20.0)
    apply(plan, sumo)
    sumo.simulationStep(float(time))
    state = str(built.folder / "state.xml")
    sumo.simulation.saveState(state)
    return state


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("time", [30, 170])
def test_a_state_is_reloaded_in_a_new_simulation_as_the_manual_says(retiming, time):
    built, plan = retiming
    with running(built, NO_TRAFFIC) as connection:
        state = saved_after_apply(connection, built, plan, time)
    before = recorded(built)
    with_plan = replace(built, additional=(*built.additional, plan))
    with running(with_plan, (*NO_TRAFFIC, "--load-state", state, "--xml-validation", "never")) as connection:
        apply(plan, connection)
        connection.simulationStep(float(built.end))
    states = {signal: before[signal][:time] + shown for signal, shown in recorded(built).items()}
    assert_safe(built, states, all_red=2)
    assert_as_loaded(built, states, plan, 20 + 3 * 60, NO_TRAFFIC)


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize(("module", "time"), [("traci", 30), ("libsumo", 50)])
def test_a_state_is_reloaded_in_the_same_simulation_as_the_manual_says(retiming, module, time):
    built, plan = retiming
    with started(module, built, (*NO_TRAFFIC, "--xml-validation", "never")) as sumo:
        state = saved_after_apply(sumo, built, plan, time)
        sumo.simulationStep(200.0)
        sumo.simulation.loadState(state)
        apply(plan, sumo)
        shown = []
        while sumo.simulation.getTime() < built.end:
            sumo.simulationStep()
            shown.append([sumo.trafficlight.getRedYellowGreenState(signal) for signal in SIGNALS])
    before = recorded(built)
    states = {signal: before[signal][:time] + [row[n] for row in shown] for n, signal in enumerate(SIGNALS)}
    assert_safe(built, states, all_red=2)
    assert_as_loaded(built, states, plan, time + 3 * 60, NO_TRAFFIC)


def test_a_state_with_programs_that_no_file_has_is_reloaded_without_its_signals(retiming):
    built, plan = retiming
    earlier = plan_of(built, program("S1", with_all_red(9, 9), "earlier"), name="earlier")
    with running(built, NO_TRAFFIC) as connection:
        apply(earlier, connection)
        state = saved_after_apply(connection, built, plan, 170)
    saved = Path(state).read_text()
    assert 'programID="earlier"' in saved
    write(Path(state), re.sub("<tlLogic .*/>", "", saved))
    with_plan = replace(built, additional=(*built.additional, plan))
    with running(with_plan, (*NO_TRAFFIC, "--load-state", state)) as connection:
        connection.simulationStep(float(built.end))
    states = {signal: [None] * 170 + shown for signal, shown in recorded(built).items()}
    assert_as_loaded(built, states, plan, 170 + 2 * 60, NO_TRAFFIC)
