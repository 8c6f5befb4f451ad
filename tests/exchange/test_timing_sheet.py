import csv
import io
from dataclasses import replace
from statistics import quantiles
from xml.etree import ElementTree

import pytest

import sumo_bandsync
from sumo_bandsync.evaluation.movements import level_of_service, simulated_movements
from sumo_bandsync.report.plans import plan_views
from sumo_bandsync.report.sheet_csv import tidy_csv, timing_csv
from sumo_bandsync.sumo.runs.run import Job, simulate
from tests.support import tool, write
from tests.support.streets import MAIN, MAIN_YELLOW, SIDE, SIDE_YELLOW, phase, program, street, two_phases

ALL_RED = "r" * len(MAIN)
PHASE_COLUMNS = (
    "name",
    "movements",
    "split s",
    "green s",
    "yellow s",
    "all-red s",
    "min green s",
    "max green s",
)


def rows_of(result):
    return list(csv.DictReader(io.StringIO(timing_csv(plan_views(result)).decode("utf-8-sig"))))


def phase_of(row, number):
    return [row[f"Phase #{number} {column}"] for column in PHASE_COLUMNS]


def test_the_released_columns_come_first_and_each_phase_has_its_times(tmp_path):
    stages = [(2, ALL_RED), (40, MAIN), (4, MAIN_YELLOW), (1, ALL_RED), (30, SIDE), (3, SIDE_YELLOW)]
    limited = two_phases(30, 20, minDur=8, maxDur=45)
    built = street(tmp_path, (0, 300)).adding(
        program("S0", [phase(*each) for each in stages], offset=12), program("S1", limited, kind="actuated")
    )
    fixed, free = rows_of(sumo_bandsync.bands(built.config))
    assert ",".join(fixed).startswith(
        "Signal,Position m,Type,Cycle s,Green out s,Green in s,Offset s,Changes,Corridor,"
    )
    assert list(fixed.values())[:7] == ["S0", "0", "static", "80", "40", "40", "12"]
    assert fixed["Offset refers to"] == "the start of the first phase"
    assert phase_of(fixed, 1) == ["1", "EBT EBR WBT WBR (EBL) (WBL)", "45", "40", "4", "1", "5", "40"]
    assert phase_of(fixed, 2) == ["4", "NBT NBR SBT SBR (NBL) (SBL)", "35", "30", "3", "2", "5", "30"]
    assert phase_of(free, 1)[2:] == ["", "", "3", "0", "8", "45"] and free["Control"] == "free running"
    assert float(fixed["EBT Volume veh/h as loaded (forecast)"]) == pytest.approx(500, abs=1)


def test_each_ring_of_a_nema_sheet_fills_the_cycle(tmp_path):
    solution = sumo_bandsync.solve(
        street(tmp_path, (0, 300), "--tls.default-type", "NEMA", lanes=3).config, cycle=100
    )
    row = rows_of(solution)[0]
    splits = {
        row[name]: float(row[name.replace("name", "split s")]) for name in row if name.endswith(" name")
    }
    for ring in ("ring1", "ring2"):
        names = solution.plan.periods[0].signals["S0"].program.parameter(ring).split(",")
        assert sum(splits.get(name, 0) for name in names) == pytest.approx(100)
    assert "coordinated green" in row["Offset refers to"] and row["EBT LOS after (forecast)"] in "ABCDEF"


def test_a_changed_signal_off_the_corridor_has_its_row(tmp_path):
    built = street(tmp_path, (0, 300, 600, 900))
    plan = write(
        tmp_path / "plan.xml", f"<additional>{program('S3', two_phases(20, 54), 'new')}</additional>"
    )
    rows = rows_of(sumo_bandsync.bands(built.config, plan, signals=["S0", "S1"]))
    assert [(row["Signal"], bool(row["Corridor"])) for row in rows] == [
        ("S0", True),
        ("S1", True),
        ("S3", False),
    ]
    before, after = (float(rows[2][f"EBT v/c {stage} (forecast)"]) for stage in ("before", "after"))
    assert after / before == pytest.approx((42 / 90) / (20 / 80), rel=0.1)


def test_names_stay_text_in_a_spreadsheet(tmp_path):
    built = street(tmp_path, (0, 300), name='=cmd|"x", y')
    renamed = built.net.read_text().replace('tlLogic id="S0"', 'tlLogic id="-3271"')
    write(built.net, renamed.replace('tl="S0"', 'tl="-3271"'))
    first, second = rows_of(sumo_bandsync.solve(built.net))
    assert first["Signal"] == first["Name"] == "'-3271" and first["Corridor"].startswith('\'=cmd|"x", y')
    assert second["Position m"] == "300"


def tidy_rows(result, signal):
    rows = csv.DictReader(io.StringIO(tidy_csv(plan_views(result)).decode("utf-8-sig")))
    return {row["Item"]: row for row in rows if row["Signal"] == signal}


def test_the_queue_is_the_one_that_sumo_exceeds_in_a_cycle_of_twenty(tmp_path):
    built = replace(street(tmp_path, (0, 400), flows=(450, 250, 0)), end=9000)
    rows = tidy_rows(sumo_bandsync.bands(built.config), "S0")
    tool("sumo", "-c", built.config, "--queue-output", tmp_path / "queues.xml")
    longest = [0.0] * 100
    for step in ElementTree.parse(tmp_path / "queues.xml").iter("data"):
        for lane in step.iterfind(".//lane[@id='W_S0_0']"):
            cycle = int(float(step.get("timestep")) + 45) // 90 % 100
            longest[cycle] = max(longest[cycle], float(lane.get("queueing_length")))
    assert float(rows["EBT"]["95th-percentile queue m"]) == pytest.approx(
        quantiles(longest, n=20)[-1], rel=0.2
    )
    assert [float(rows[name]["Storage m"]) for name in ("EBT", "WBT")] == pytest.approx([200, 400], abs=15)
    delays = [float(rows[name]["Delay s"]) for name in ("EB", "WB", "Junction")]
    assert delays[2] == pytest.approx((450 * delays[0] + 250 * delays[1]) / 700, abs=0.1)
    assert rows["Junction"]["LOS"] == level_of_service(delays[2])


def test_a_crossing_has_its_walk_and_clearance(tmp_path):
    built = street(tmp_path, (0, 300), "--sidewalks.guess", "--crossings.guess", "--tls.allred.time", "2")
    result = sumo_bandsync.bands(built.config)
    walk, flashing, yellow, red = (p.duration for p in result.scenario.signals.active("S0").phases[:4])
    first = tidy_rows(result, "S0")["0"]
    assert (float(first["Walk s"]), float(first["Ped clearance s"])) == (walk, flashing + yellow + red)
    assert rows_of(result)[0]["Phase #1 walk s"] == first["Walk s"] and first["Movements"].endswith("Ped")


def test_simulated_movements_place_each_delay_at_its_signal(tmp_path):
    always = [phase(90, MAIN)]
    built = replace(street(tmp_path, (0, 400)).adding(program("S0", always)), end=1800)
    through = f'<route edges="{" ".join(built.outbound)}"/>'
    write(
        built.routes,
        '<routes><vType id="slow" sigma="0" speedFactor="0.7" speedDev="0"/>'
        f'<flow id="f" type="slow" end="1800" period="13" departSpeed="desired">{through}</flow></routes>',
    )
    scenario = sumo_bandsync.load(built.config)
    run = simulate(scenario.inputs, Job(1, routes=True))
    found = simulated_movements(scenario, [run])
    free, held = found["W_S0", "S0_S1"], found["S0_S1", "S1_E"]
    assert free.volume == pytest.approx(3600 / 13, rel=0.02) and free.delay < 1.5
    # Uniform delay with 45 s of red in 90 and a flow ratio of 0.15. Pulling away is lost past the stop line.
    assert held.delay == pytest.approx(45**2 / (2 * 90 * 0.85), rel=0.1)
    assert 0.85 * run.delay < free.delay + held.delay <= run.delay * 1.02
    assert held.queue == pytest.approx(held.delay / 13, rel=0.05)


@pytest.mark.parametrize(
    ("delay", "saturation", "level"),
    [(10, 0.5, "A"), (10.1, None, "B"), (55, 1, "D"), (81, 0, "F"), (5, 1.1, "F")],
)
def test_levels_of_service_are_the_highway_capacity_manuals(delay, saturation, level):
    assert level_of_service(delay, saturation) == level
