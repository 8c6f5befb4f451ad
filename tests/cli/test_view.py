"""The real sumo-gui, on a virtual screen."""

import shutil
import subprocess
from xml.etree import ElementTree

import matplotlib.image
import numpy as np
import pytest

import sumo_bandsync
from sumo_bandsync.sumo import gui
from sumo_bandsync.sumo.binaries import binary, environment
from sumo_bandsync.sumo.lamps import CHANGE, GO, STOP
from tests.support import GRID, bandsync, tool, write
from tests.support.oracle import band_in, shown_states, stop_lines
from tests.support.streets import program, street, two_phases


def test_view_opens_the_plan_in_sumo_gui_with_vehicles_coloured_by_speed(display, tmp_path):
    plan = sumo_bandsync.solve(GRID, cycle=60).write(tmp_path / "plan.add.xml")
    log = write(
        tmp_path / "log.add.xml",
        '<additional><timedEvent type="SaveTLSStates" source="C3" dest="states.xml"/></additional>',
    )
    start = [f"--gui-option={word}" for word in ("--start", "--quit-on-end", "--delay=0")]
    view = ["view", "-c", GRID, "-e", 30, plan, log, *start]
    assert bandsync(*view, env={"DISPLAY": display}).returncode == 0
    assert set(tmp_path.iterdir()) == {plan, log}
    assert bandsync(*view, "--gui-option=--output-prefix=kept.", env={"DISPLAY": display}).returncode == 0
    (states,) = tmp_path.glob("*states.xml")
    assert {state.get("programID") for state in ElementTree.parse(states).getroot()} == {"bandsync"}

    config = sumo_bandsync.view(sumo_bandsync.load(GRID, end=160), plan, write=tmp_path / "wave.sumocfg")
    settings = tmp_path / "wave.view.xml"
    write(
        settings,
        settings.read_text().replace("<delay", f'<snapshot file="{tmp_path}/shot.png" time="150"/><delay'),
    )
    command = [binary("sumo-gui"), "-c", config, "--start", "--quit-on-end", "--delay=0"]
    subprocess.run(command, env=environment() | {"DISPLAY": display}, check=True, timeout=120)
    pixels = matplotlib.image.imread(tmp_path / "shot.png")[..., :3] * 255
    for standing_or_moving in ((213, 94, 0), (86, 180, 233)):
        assert (np.abs(pixels - standing_or_moving).max(axis=2) < 12).sum() > 20


def test_view_opens_a_scenario_whose_path_sumo_would_misread(display, tmp_path):
    folder = shutil.copytree(GRID.parent, tmp_path / "a,b ${PATH}")
    log = write(folder / "log.add.xml", '<additional><edgeData id="e" file="edges.xml"/></additional>')
    start = [f"--gui-option={word}" for word in ("--start", "--quit-on-end", "--delay=0")]
    before = set(folder.iterdir())
    variables = {"DISPLAY": display, "TMPDIR": str(folder)}
    assert bandsync("view", "-c", folder / GRID.name, "-e", 5, log, *start, env=variables).returncode == 0
    assert set(folder.iterdir()) == before


def test_the_written_configuration_runs_the_plan_from_anywhere(tmp_path):
    solution = sumo_bandsync.solve(GRID)
    (tmp_path / "100% mine").mkdir()
    config = sumo_bandsync.view(
        GRID, solution.write(tmp_path / "plan.add.xml"), write=tmp_path / "100% mine" / "wave.sumocfg"
    )
    (corridor,) = solution.corridors
    lines = stop_lines(GRID.with_suffix(".net.xml"), corridor.layout.outbound.edges)
    assert band_in(shown_states(config, options=["-e", 500]), lines, 70) == pytest.approx(
        corridor.outbound, abs=0.15
    )
    viewport = ElementTree.parse(config.with_name("wave.view.xml")).find("viewport")
    assert (float(viewport.get("x")), float(viewport.get("y"))) == pytest.approx((545, 510), abs=10)
    assert float(viewport.get("zoom")) > 120


def test_without_a_screen_it_says_what_to_do():
    done = bandsync("view", "-c", GRID, env={"DISPLAY": ""})
    assert done.returncode == 3 and "-o FILE.sumocfg" in done.stderr


def test_the_written_configuration_spares_the_results_of_a_plans_detectors(tmp_path):
    plan = write(tmp_path / "plan.add.xml", '<additional><edgeData id="e" file="edges.xml"/></additional>')
    results = write(tmp_path / "edges.xml", "the user's own")
    tool("sumo", "-c", sumo_bandsync.view(GRID, plan, write=tmp_path / "wave.sumocfg"), "-e", 5)
    assert results.read_text() == "the user's own" and (tmp_path / "bandsync-view.edges.xml").exists()


def test_each_signals_light_is_plain_at_the_zoom_where_the_view_opens(display, tmp_path, monkeypatch):
    built = street(tmp_path, (0, 900, 1800))
    # At 20 s, the first signal is green, the second yellow and the third red.
    programs = [
        program("S0", two_phases(40, 40), "x"),
        program("S1", two_phases(18, 40), "x"),
        program("S2", two_phases(5, 40), "x"),
    ]
    plan = write(tmp_path / "plan.add.xml", f"<additional>{''.join(programs)}</additional>")
    settings = gui.gui_settings
    snapshot = f'<snapshot file="{tmp_path}/shot.png" time="20"/><delay'.encode()
    monkeypatch.setattr(gui, "gui_settings", lambda *given: settings(*given).replace(b"<delay", snapshot))
    monkeypatch.setenv("DISPLAY", display)
    scenario = sumo_bandsync.load(built.config, end=25)
    sumo_bandsync.view(scenario, plan, gui_arguments=["--start", "--quit-on-end", "--delay=0"])

    pixels = matplotlib.image.imread(tmp_path / "shot.png")[..., :3] * 255
    for third, shown in zip(np.array_split(pixels, 3, axis=1), (GO, CHANGE, STOP), strict=True):
        for look in (GO, CHANGE, STOP):
            area = (np.abs(third - look.colour).max(axis=2) < 12).sum()
            assert area > 400 if look is shown else area == 0
