import os
import signal
import subprocess
import threading
import time
from dataclasses import replace
from types import SimpleNamespace
from xml.etree import ElementTree

import pytest

import sumo_bandsync
from sumo_bandsync import InputError
from sumo_bandsync.optimization import deadline
from sumo_bandsync.sumo.runs import run
from tests.support import BANDSYNC, descendants, write
from tests.support.oracle import run_lengths, shown_states
from tests.support.runs import configured
from tests.support.streets import program, street, two_phases


@pytest.fixture
def built(tmp_path):
    return replace(street(tmp_path, (0, 520, 1060), flows=(500, 400, 80)), end=400)


def changed(result):
    return {logic.get("id"): logic for logic in ElementTree.fromstring(result.xml.encode())}


def test_offsets_alone_give_a_gain_that_holds_on_other_seeds(built):
    counted = []
    result = sumo_bandsync.optimize(
        built.config, budget=20, progress=lambda done, total: counted.append(done)
    )
    assert result.status == "confirmed" and "<phase" not in result.xml
    assert result.runs == counted[-1] <= 20
    plan = result.write(built.folder / "best.add.xml")
    assert sumo_bandsync.compare(built.config, plan, seeds=[1, 2, 3], min_gain=5).passed
    again = sumo_bandsync.compare(built.config, plan, seeds=result.confirmation.seeds)
    assert again.plans[0].delay_change == result.confirmation.plans[0].delay_change


def test_the_seed_decides_the_plan_and_the_number_of_jobs_does_not(built):
    short = sumo_bandsync.load(built.config, end=150)
    plans = [
        sumo_bandsync.optimize(short, budget=12, retime=True, seed=seed, jobs=jobs, keep_unconfirmed=True).xml
        for seed, jobs in ((4, 1), (4, 3), (5, 3))
    ]
    assert plans[0] == plans[1] != plans[2]


@pytest.mark.parametrize("kind", ["static", "actuated", "NEMA"])
def test_retiming_gains_and_keeps_yellows_and_minimum_greens(tmp_path, kind):
    built = replace(
        street(tmp_path, (0, 100, 200, 300), "--tls.default-type", kind, flows=(700, 700, 60)), end=400
    )
    # Free-running actuated signals leave a small gain, which takes more seeds to confirm.
    result = sumo_bandsync.optimize(built.config, budget=48 if kind == "actuated" else 24, retime=True)
    assert result.status == "confirmed" and result.changes
    given, planned = (
        shown_states(built.config)[0],
        shown_states(built.config, [result.write(tmp_path / "best.add.xml")])[0],
    )
    for name, states in planned.items():
        for link in (1, 4):
            assert min(run_lengths(states, link, "Gg")) >= 5
            assert min(run_lengths(states, link, "y")) >= min(run_lengths(given[name], link, "y"))


@pytest.mark.parametrize(
    ("options", "free"), [({"hold": ["S1"]}, {"S0", "S2"}), ({"signals": ["S0", "S1"]}, {"S0", "S1"})]
)
def test_held_signals_and_those_off_the_corridor_stay(built, options, free):
    assert (
        set(
            changed(
                sumo_bandsync.optimize(built.config, budget=8, retime=True, keep_unconfirmed=True, **options)
            )
        )
        == free
    )


def test_an_unknown_held_signal_is_refused(built):
    with pytest.raises(InputError, match="`hold`: there is no signal 'S11'"):
        sumo_bandsync.optimize(built.config, hold=["S11"])


@pytest.mark.parametrize("retime", [False, True])
def test_a_required_band_is_kept(built, retime):
    result = sumo_bandsync.optimize(built.config, budget=16, retime=retime, min_band=33)
    assert result.status == "confirmed"
    assert sumo_bandsync.bands(
        built.config, result.write(built.folder / "best.add.xml"), min_band=33, probe=True
    ).passed


def test_an_impossible_band_is_refused(built):
    with pytest.raises(InputError, match="offsets alone give at most"):
        sumo_bandsync.optimize(built.config, min_band=50)


def test_a_weight_on_stops_buys_fewer_stops(built):
    plain, weighted = (
        sumo_bandsync.optimize(built.config, budget=8, retime=True, stop_weight=weight) for weight in (0, 300)
    )
    assert weighted.confirmation.plans[0].stops < plain.confirmation.plans[0].stops


def test_without_a_gain_the_plan_changes_nothing(tmp_path):
    # The only vehicle already meets two greens.
    built = replace(
        street(tmp_path, (0, 100)).adding(*(program(name, two_phases(60, 24)) for name in ("S0", "S1"))),
        end=200,
    )
    write(built.routes, '<routes><trip id="t" depart="0" from="W_S0" to="S1_E"/></routes>')
    result = sumo_bandsync.optimize(built.config, budget=16)
    assert result.status == "unchanged" and not changed(result)
    assert "No gain" in result.summary and "changes nothing" in result.summary


def test_offsets_mean_nothing_to_free_running_signals(tmp_path):
    result = sumo_bandsync.optimize(street(tmp_path, (0, 300), "--tls.default-type", "actuated").config)
    assert (result.status, result.runs) == ("unchanged", 0) and "`retime`" in result.warnings[0]


@pytest.fixture
def impatient(tmp_path):
    """With SUMO's patience at 25 s, every long red teleports a vehicle, and so hides its delay."""
    built = replace(street(tmp_path, (0, 300), "--tls.cycle.time", 40, flows=(900, 900, 30)), end=300)
    return configured(built, {"time-to-teleport": 25})


def test_a_search_keeps_its_reds_shorter_than_sumos_patience(impatient):
    result = sumo_bandsync.optimize(impatient, budget=12, retime=True)
    assert result.status == "confirmed" and "teleport" not in result.summary


def test_a_winner_with_more_teleports_is_refused_unless_the_user_insists(impatient):
    refused, kept = (
        sumo_bandsync.optimize(impatient, budget=8, cycle=90, min_green=35, keep_unconfirmed=keep)
        for keep in (False, True)
    )
    assert refused.status == "unchanged" and "more teleports" in refused.summary and not changed(refused)
    assert "`keep_unconfirmed`" in refused.summary
    assert kept.status == "unconfirmed" and changed(kept) and "<!-- Unconfirmed" in kept.xml


def test_a_crashed_run_costs_only_its_candidate(built, monkeypatch):
    # The first run with a plan is killed between two steps, so it cannot have ended already.
    first = threading.Lock()
    run_to_end = run._run_to_end

    def killing(session, inputs, job):
        if job.plans and first.acquire(blocking=False):
            session._process.kill()
        return run_to_end(session, inputs, job)

    monkeypatch.setattr(run, "_run_to_end", killing)
    result = sumo_bandsync.optimize(built.config, budget=16, jobs=3)
    assert result.failed_runs == 1 and result.status == "confirmed"
    assert any(
        "1 run(s) of candidates failed. The first: " in note and "sumo" in note.lower()
        for note in result.warnings
    )


def test_a_time_limit_that_allows_no_confirmation_changes_nothing(built):
    result = sumo_bandsync.optimize(built.config, time_limit=0.001)
    assert result.status == "unchanged" and "`time_limit`" in result.summary
    assert not descendants(str(built.folder))


def test_a_time_limit_ends_the_search_in_time_to_confirm(built, monkeypatch):
    # On this clock each run takes 1,000 s and nothing else takes any time, whatever the machine does.
    now = [time.monotonic()]
    monkeypatch.setattr(deadline, "time", SimpleNamespace(monotonic=lambda: now[0]))
    started = now[0]

    def tick(done, total):
        now[0] = started + 1000 * done

    result = sumo_bandsync.optimize(built.config, budget=400, time_limit=30_000, progress=tick)
    assert 12 <= result.runs <= 30 and result.status == "confirmed" and changed(result)
    assert not descendants(str(built.folder))


def test_ctrl_c_keeps_the_best_plan_so_far(built):
    plan = built.folder / "best.add.xml"
    command = [*BANDSYNC, "optimize", "-c", built.config, "-o", plan, "--budget", "60"]
    process = subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, start_new_session=True
    )
    assert "runs, about" in process.stderr.readline()
    time.sleep(0.2)
    os.killpg(process.pid, signal.SIGINT)
    output, errors = process.communicate(timeout=60)
    assert process.returncode == 130 and "unconfirmed" in output and "Traceback" not in errors
    assert "<tlLogic" in plan.read_text() and not descendants(str(built.folder))


def test_with_few_signals_it_finds_the_offsets_that_suit_demand_in_bursts(tmp_path):
    # Every 90 s a burst reaches the first signal just as it turns red.
    built = replace(street(tmp_path, (0, 100)), end=400)
    bursts = (
        f'<flow id="f{t}" from="W_S0" to="S1_E" begin="{t}" period="2" number="6"/>' for t in (30, 120, 210)
    )
    write(built.routes, f"<routes>{''.join(bursts)}</routes>")
    result = sumo_bandsync.optimize(built.config, budget=24)
    assert result.status == "confirmed" and result.confirmation.plans[0].stops < 0.1
