"""An imported controller keeps the numbers and names of networks/synchro/UTDF.csv, whatever its plan."""

import csv
import io
from dataclasses import replace

import pytest

import sumo_bandsync as bs
from sumo_bandsync.exchange.utdf.sheet import Sheet
from sumo_bandsync.report.plans import plan_views, told_changes
from sumo_bandsync.report.sheet_csv import tidy_csv
from sumo_bandsync.report.tables import timing_table
from sumo_bandsync.signals.plan import TimingPlan
from tests.support import ROOT, bandsync
from tests.support.designs import designs_of, redesigned
from tests.support.utdf import UTDF, edited, records

FOOT = 0.3048
PERMITTED_LEFTS = ("PermPhase1,1,,,,,,,,,,,,6", "PermPhase1,1,8,,,4,,,2,,,6,,6")
NORTH_AS_NE = ("INTID,NB,SB,EB,WB,NE", "INTID,NE,SB,EB,WB,NB"), ("INTID,NBL,NBT,NBR", "INTID,NEL,NET,NER")


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    """Signal 1 also permits its left turns, and what is northbound on the map is called NE."""
    return edited(tmp_path_factory.mktemp("terms"), PERMITTED_LEFTS, *NORTH_AS_NE)


@pytest.fixture(scope="module")
def scenario(file):
    return bs.load(bs.import_utdf(file, file.parent / "scenario", unlock=True).config)


def tidy_rows(result):
    return list(csv.DictReader(io.StringIO(tidy_csv(plan_views(result)).decode("utf-8-sig"))))


def assert_as_in_the_file(rows, path):
    plans, phases = records(path, "Timeplans"), records(path, "Phases")
    for signal in {row["Signal"] for row in rows}:
        listed = {row["Item"]: row for row in rows if (row["Signal"], row["Row"]) == (signal, "phase")}
        assert set(listed) == {column[1:] for column, start in phases["Start", signal].items() if start}
        for number, row in listed.items():
            assert float(row["Offset s"]) == float(plans["Offset", signal]["DATA"])
            assert row["Barrier"] + row["Ring"] == phases["BRP", signal][f"D{number}"][:2]
            for column, record in {
                "Green s": "MaxGreen",
                "Yellow s": "Yellow",
                "All-red s": "AllRed",
                "Min green s": "MinGreen",
                "Walk s": "Walk",
                "Ped clearance s": "DontWalk",
            }.items():
                assert float(row[column] or 0) == float(phases[record, signal][f"D{number}"] or 0), column


def test_the_sheet_of_an_import_is_its_file(file, scenario):
    measured = bs.bands(scenario)
    rows = tidy_rows(measured)
    assert_as_in_the_file(rows, file)
    assert [row[-1] for row in timing_table(measured.corridors[0], str).rows] == ["7.5", "12", "34.9", "2"]
    items = {(row["Signal"], row["Item"]): row for row in rows}
    assert items["1", "8"]["Movements"] == "NET (NEL) (NER) Ped"
    assert items["1", "8"]["Offset refers to"] == "the later start of green of phases 2 and 6"
    assert float(items["3", "EBT@4"]["Volume veh/h"]) == pytest.approx(660, rel=0.1)
    storage = [float(items["1", name]["Storage m"]) for name in ("WBR", "WBL", "WBT")]
    assert storage == pytest.approx([100 * FOOT, 150 * FOOT, 1200 * FOOT], rel=0.1)


def test_the_sheet_of_a_plan_is_its_export(file, scenario, tmp_path):
    solution = bs.solve(scenario, cycle=100, turn_order=True)
    exported = bs.export_utdf(file, solution, scenario, tmp_path / "new.csv").file
    assert_as_in_the_file(tidy_rows(solution), exported)
    split = sum(
        float(records(exported, "Phases")[row, "3"]["D1"]) for row in ("MaxGreen", "Yellow", "AllRed")
    )
    assert f"phase 1 split 60 -> {split:g} s" in told_changes(solution)[0]["3"]


def exported_lights(file, scenario, solution, signal, folder):
    """The export, once a second import has given each movement the lights that the plan gives it."""
    done = bs.export_utdf(file, solution, scenario, folder / "new.csv")
    again = bs.load(bs.import_utdf(done.file, folder / "again", signals=[signal]).config)
    planned, imported = solution.plan.periods[0].signals[signal], again.controller(signal)
    for link in range(len(planned.program.phases[0].state)):
        wanted, got = (controller.green([link]).spans for controller in (planned, imported))
        assert [time for span in got for time in span] == pytest.approx(
            [t for span in wanted for t in span], abs=1
        )
    assert_as_in_the_file(tidy_rows(solution), done.file)
    return done


def test_a_dropped_phase_leaves_the_file(file, scenario, tmp_path):
    design = designs_of(scenario, "1")[0]
    dropped = sorted(set("12345678") - {phase.name for phase in design.program.phases})
    done = exported_lights(file, scenario, redesigned(scenario, [design], 90), "1", tmp_path)
    assert dropped and all(f"phase {number} dropped" in done.changes["1"] for number in dropped)
    assert not set(records(done.file, "Lanes")["Phase1", "1"].values()) & set(dropped)


@pytest.mark.parametrize("signal", ["3", "5"])
def test_an_added_phase_gets_a_column(file, scenario, tmp_path, signal):
    heavy = dict(scenario.demand.turns) | {("2_3", "3_32"): 400.0, ("4_5", "5_52"): 400.0}
    design = next(
        each for each in designs_of(scenario, signal, heavy) if "Added a leading" in each.reasons[0]
    )
    done = exported_lights(file, scenario, redesigned(scenario, [design], 90), signal, tmp_path)
    number = records(done.file, "Lanes")["Phase1", signal]["EBL"]
    assert f"phase {number} added" in done.changes[signal]
    places = list(records(done.file, "Phases")["BRP", signal].values())
    assert len(set(places)) == len(places)


@pytest.mark.parametrize("separator", [",", ";"])
def test_a_row_that_the_file_lacks_is_added_in_its_dialect(tmp_path, separator):
    path = tmp_path / "dialect.csv"
    path.write_bytes(UTDF.read_text().replace(",", separator).replace("\n", "\r\n").encode())
    sheet = Sheet(path)
    row = sheet.sections["Lanes"][1].to_fill("Phase2")
    copy = sheet.with_cells([(row, "NBT", 3), (row, "WBR", 7), (row, "SBT", None)])
    added = b"Phase2,1,,3,,,,,,,,,,7\r\n".replace(b",", separator.encode())
    assert added + b"Up Node" in copy and copy.replace(added, b"") == path.read_bytes()


def test_a_phase_for_pedestrians_is_not_dropped_from_the_file(file, scenario, tmp_path):
    walking = tmp_path / "walking.csv"
    walking.write_text(file.read_text().replace("Walk,1,,7,,5,,7,,5", "Walk,1,1,7,1,5,1,7,1,5", 1))
    solution = redesigned(scenario, designs_of(scenario, "1")[:1], 90)
    with pytest.raises(bs.InputError, match=r"Signal '1' drops phase \d, which has a walk time"):
        bs.export_utdf(walking, solution, scenario, tmp_path / "new.csv")


def test_a_timing_that_the_file_cannot_express_has_sumos_terms(scenario):
    given = scenario.controller("3")
    planned = replace(given, program=given.program.with_parameters({"jam-threshold": "9"}))
    plan = TimingPlan.of([planned])
    (sheet,) = plan_views(bs.Solution(scenario=scenario, corridors=(), plan=plan, method=""))[0].sheets
    assert (sheet.offset, sheet.reference) == (given.offset, given.reference)
    assert sheet.given.offset == 34.9


def test_a_scenario_that_the_first_release_imported_has_its_sheets_and_exports(tmp_path):
    net = ROOT / "tests" / "released" / "imported.net.xml.gz"
    plan, table = tmp_path / "plan.add.xml", tmp_path / "tidy.csv"
    bandsync("solve", "-n", net, "--cycle", 100, "-o", plan, "--tidy-csv", table)
    rows = list(csv.DictReader(io.StringIO(table.read_text("utf-8-sig"))))
    assert {row["Item"] for row in rows if row["Signal"] == "2"} == {"1", "2", "6", "8"}
    done = bs.export_utdf(UTDF, plan, bs.load(net=net), tmp_path / "new.csv")
    assert all("Cycle Length 90 -> 100" in done.changes[signal] for signal in "23")
