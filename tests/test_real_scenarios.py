"""Other people's scenarios. BANDSYNC_SCENARIOS names a folder that holds NAME/NAME.sumocfg for each."""

import os
from pathlib import Path

import pytest

import sumo_bandsync

FOLDER = os.environ.get("BANDSYNC_SCENARIOS")
pytestmark = pytest.mark.skipif(not FOLDER, reason="BANDSYNC_SCENARIOS is not set")
LEAST_SIGNALS = {
    "ingolstadt7": 7,
    "cologne3": 3,
    "bullhead": 8,
    "bologna_acosta": 3,
    "hamburg_tavf": 7,
    "chattanooga": 6,
    "monaco": 5,
    "austin": 5,
    "doerpfeld": 2,
    "cologne_port": 5,
}


def scenario(name):
    return sumo_bandsync.load(Path(FOLDER, name, f"{name}.sumocfg"))


@pytest.mark.parametrize("name", LEAST_SIGNALS)
def test_with_no_hint_the_plan_shows_its_band(tmp_path, name):
    loaded = scenario(name)
    solution = sumo_bandsync.solve(loaded)
    (corridor,) = solution.corridors
    assert len(corridor.signals) >= LEAST_SIGNALS[name] and corridor.outbound + corridor.inbound > 0
    measured = sumo_bandsync.bands(loaded, solution.write(tmp_path / "plan.add.xml"), probe=True)
    (again,) = measured.corridors
    assert (again.outbound, again.inbound) == pytest.approx((corridor.outbound, corridor.inbound), abs=1e-3)
    assert measured.passed, measured.checks
    labels = {loaded.names.label(signal): signal for signal in loaded.signals.programs}
    assert [loaded.names.signal(label) for label in labels] == list(loaded.signals.programs)


def test_a_town_without_a_corridor_says_so():
    with pytest.raises(sumo_bandsync.NoCorridorError):
        sumo_bandsync.solve(scenario("wildau"))
