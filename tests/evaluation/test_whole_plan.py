"""A comparison, its checks and its outputs cover every corridor, group and signal of a plan."""

import json
import re
from dataclasses import replace
from statistics import fmean
from xml.etree import ElementTree

import pytest

import sumo_bandsync
from sumo_bandsync import InputError
from sumo_bandsync.report.exports import junit_xml, markdown
from sumo_bandsync.signals.plan import Group
from tests.support import GRID, bandsync, write
from tests.support.runs import plain
from tests.support.streets import program, street, two_phases


@pytest.fixture(scope="module")
def long_street(tmp_path_factory):
    return replace(
        street(tmp_path_factory.mktemp("long"), (0, 300, 600, 900), flows=(400, 400, 200)), end=300
    )


@pytest.fixture(scope="module")
def halves(long_street):
    """Two files, each with the plan for one half of the street."""
    return [
        sumo_bandsync.solve(long_street.config, signals=signals).write(
            long_street.folder / f"{signals[:2]}.xml"
        )
        for signals in ("S0,S1", "S2,S3")
    ]


@pytest.fixture(scope="module")
def starved_end(long_street):
    """A program that gives the last side street 2 s in 90."""
    return write(
        long_street.folder / "end.xml", f"<additional>{program('S3', two_phases(82, 2))}</additional>"
    )


def cases(junit):
    """Each test case's name, to the tag of its result."""
    return {case.get("name"): case[0].tag for case in ElementTree.fromstring(junit).iter("testcase")}


def test_harm_on_the_second_corridor_is_measured_and_fails_the_check(long_street, halves, starved_end):
    files = [*halves, starved_end]
    result = sumo_bandsync.compare(long_street.config, files, seeds=[1], max_side_harm=100, trajectories=True)
    first, second = result.plans[0].areas
    assert (first.signals, second.signals) == (("S0", "S1"), ("S2", "S3"))
    trips, _ = plain(long_street.config, "-a", ",".join(map(str, files)))
    for groups, flows in (
        (first.groups, range(2, 6)),
        (second.groups, range(6, 10)),
        (result.plans[0].groups, range(2, 10)),
    ):
        members = [trip for trip in trips.iter("tripinfo") if int(trip.get("id")[1]) in flows]
        delay = fmean(float(trip.get("timeLoss")) + float(trip.get("departDelay")) for trip in members)
        assert groups["side_streets"].values["delay"] == pytest.approx(delay, rel=0.02)
    (check,) = result.checks
    assert not check.passed and second.name in check.message
    assert [bands.signals for bands in result.corridors] == [first.signals]
    for bands in result.designs[0].corridors:
        assert bands.recording.tracks[0] and bands.before.recording.tracks[0]
    assert len(sumo_bandsync.figure(result).axes) >= 2 and second.name.encode() in markdown(result)
    assert sumo_bandsync.compare(
        long_street.config, files, seeds=[1], max_side_harm=100, signals="S0,S1"
    ).passed


def test_harm_at_a_signal_off_the_plans_corridors_fails_the_check(long_street, halves, starved_end):
    result = sumo_bandsync.compare(
        long_street.config, [halves[0], starved_end], halves[0], seeds=[1], max_side_harm=100
    )
    assert [(area.kind, area.signals) for area in result.plans[0].areas][1:] == [("other", ("S3",))]
    assert [check.passed for check in result.checks] == [False, True] and len(result.corridors) == 2


def test_a_crossing_corridor_is_kept_apart_from_the_side_streets():
    grid = sumo_bandsync.load(GRID, end=120)
    street_plan, avenue_plan = (sumo_bandsync.solve(grid, street=name) for name in ("Street 3", "Avenue B"))
    both = replace(street_plan.plan, corridors=street_plan.plan.corridors + avenue_plan.plan.corridors)
    alone, crossed = sumo_bandsync.compare(
        grid, street_plan, replace(street_plan, plan=both), seeds=[1]
    ).plans
    parts = [crossed.areas[0].groups[group].vehicles for group in ("side_streets", "crossing")]
    assert all(parts) and sum(parts) == alone.areas[0].groups["side_streets"].vehicles


def test_compare_and_bands_show_the_groups_and_corridors_that_solve_did(long_street, tmp_path):
    designed = sumo_bandsync.solve(long_street.config, auto=True, cycle=60)
    assert designed.groups and designed.plan.groups == designed.groups
    # A group that reaches beyond the corridor, which no corridor can reveal.
    part = sumo_bandsync.solve(long_street.config, signals="S0,S1")
    groups = (Group(("S0", "S1", "S2"), 90.0),)
    wider = replace(part, groups=groups, plan=replace(part.plan, groups=groups))

    def shown(result):
        sumo_bandsync.write_report(result, tmp_path / "report.html")
        return re.findall(
            r"\d+ signals, [\d.]+ s cycle|<summary><h2>.*", (tmp_path / "report.html").read_text()
        )

    for solution in (designed, wider):
        plan = solution.write(tmp_path / "plan.xml")
        comparison = sumo_bandsync.compare(long_street.config, plan, seeds=[1])
        assert shown(comparison) == shown(sumo_bandsync.bands(long_street.config, plan)) == shown(solution)
        assert comparison.to_json()["designs"][0]["groups"] == solution.to_json()["groups"]
    assert [area.kind for area in comparison.plans[0].areas] == ["corridor", "group"]


def test_a_clearly_worse_plan_fails_in_junit_though_no_check_was_asked_for(built, starving):
    junit = built.folder / "junit.xml"
    done = bandsync("compare", "-c", built.config, starving, "--seeds", "1-3", "--junit", junit)
    assert done.returncode == 0 and "--min-gain 0" in " ".join(done.stderr.split())
    assert cases(junit.read_bytes()) == {"runs": "failure"}
    assert ElementTree.parse(junit).getroot().get("failures") == "1"


def test_junit_is_not_green_where_the_runs_give_no_verdict(built, starving):
    assert cases(junit_xml(sumo_bandsync.compare(built.config, starving, seeds=[1]))) == {"runs": "skipped"}


def test_checks_at_levels_of_demand_reach_junit_and_markdown(built, starving):
    fine = built.solve()[1]
    result = sumo_bandsync.compare(
        built.config, starving, fine, seeds=[1], demand=(1.2, 1.2), max_side_harm=100
    )
    suites = ElementTree.fromstring(junit_xml(result))
    assert [(suite.get("tests"), suite.get("failures")) for suite in suites] == [("2", "1"), ("2", "0")]
    assert b"**FAIL** `max-side-harm` at 1.2 times the demand" in markdown(result)


def test_confirm_takes_the_options_checks_and_outputs_of_compare(built):
    plan, junit, summary = (built.folder / name for name in ("plan.xml", "junit.xml", "summary.md"))
    options = ["--seeds", "4,6", "--jobs", 1, "--min-gain", 99, "--junit", junit, "--markdown", summary]
    done = bandsync("solve", "-c", built.config, "--confirm", "-o", plan, "--json", *options)
    said = json.loads(done.stdout)
    assert done.returncode == 1 and said["confirmation"]["seeds"] == [4, 6]
    assert cases(junit.read_bytes()) == {"runs": "system-out", "confirm": "system-out", "min-gain": "failure"}
    assert "**FAIL** `min-gain`" in summary.read_text()
    solution = sumo_bandsync.solve(built.config, confirm=True, seeds=[4, 6], jobs=1, min_gain=99)
    assert solution.to_json()["checks"] == said["checks"]
    assert (
        sumo_bandsync.compare(built.config, plan, seeds=[4, 6]).plans[0].areas
        == solution.confirmation.plans[0].areas
    )


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"seeds": [1, 2]}, "`seeds` has no effect without `confirm`"),
        ({"min_gain": 0}, "`min_gain` has no effect without `confirm`"),
        ({"confirm": True, "seeds": [1], "min_gain": 5}, "needs an interval"),
        ({"confirm": True, "jobs": 0}, "`jobs`"),
    ],
)
def test_options_of_a_confirmation_are_refused_before_any_work(long_street, options, words):
    with pytest.raises(InputError, match=words):
        sumo_bandsync.solve(long_street.config, street="No Such Street", **options)
