"""The benchmarks, at a size that says nothing about speed."""

import shutil
import sys

import pytest

import sumo_bandsync
from tests.support import EUCLID, NETWORKS, write
from tests.support.streets import street
from tools import benchmark
from tools.benchmarks import city, methods, plans, solvers, speed, store

pytestmark = pytest.mark.skipif(
    sys.platform != "linux", reason="the benchmarks measure processes as Linux does"
)
ONE_SEED = ("--seeds", 1, "--design-seeds", 1)


@pytest.fixture
def town(tmp_path):
    """A scenario among the benchmark's scenarios in `tmp_path`."""
    (tmp_path / "town").mkdir()
    built = street(tmp_path / "town", (0, 500))
    return write(built.folder / "town.sumocfg", built.config.read_text().replace('"1200"', '"300"'))


@pytest.fixture
def tables(capsys):
    """A function that runs a benchmark. It returns the tables, each as its rows by column."""

    def printed(*words):
        benchmark.main(list(map(str, words)))
        parsed = []
        for block in capsys.readouterr().out.split("\n\n"):
            if block.startswith("|"):
                header, _, *rows = (line.strip("| ").split(" | ") for line in block.splitlines())
                parsed.append([dict(zip(header, row, strict=False)) for row in rows])
        return parsed

    return printed


def forbidden(*arguments, **options):
    raise AssertionError("this was done before")


def test_the_store_scores_as_compare_does_and_makes_no_run_twice(town, tmp_path, monkeypatch):
    scenario, runs = sumo_bandsync.load(town), store.Store(tmp_path)
    solution = sumo_bandsync.solve(scenario)
    plan = solution.xml.encode()
    (outcome,) = sumo_bandsync.compare(scenario, solution, seeds=[1, 2]).plans
    score = runs.score(scenario, [plan], [1, 2])
    assert (score.delay, score.stops) == pytest.approx((outcome.delay, outcome.stops))
    others = runs.score(scenario, [], [1, 2]), runs.score(scenario, [plan], [1, 2], demand=1.3)
    assert len({score.delay, *(other.delay for other in others)}) == 3
    monkeypatch.setattr(store, "Job", forbidden)
    assert runs.score(sumo_bandsync.load(town), [plan + b"<!-- a remark -->"], [1, 2]) == score


def test_delay(town, tmp_path, tables, monkeypatch):
    chosen = ("coordinator", "adaptation", "free", "solve", "auto")
    words = ("delay", tmp_path, tmp_path / "results", *ONE_SEED, "--methods", *chosen)
    printed = tables(*words)
    (delays,), (changes,), *_ = printed
    comparison = sumo_bandsync.compare(town, sumo_bandsync.solve(town), seeds=[1])
    assert delays["given"] == f"{comparison.baseline.delay:.1f}"
    assert delays["solve"] == f"{comparison.plans[0].delay:.1f}"
    assert all(float(delays[method]) > 0 for method in chosen) and delays["free"] != delays["given"]
    assert changes["solve"].endswith(f"({sumo_bandsync.solve(town).forecast.change:+.0%})")
    monkeypatch.setattr(plans.Plans, "_make", forbidden)
    assert float(tables(*words, "--demand", 1.5)[0][0]["given"]) > float(delays["given"])
    monkeypatch.setattr(store, "Job", forbidden)
    assert tables(*words) == printed


def test_a_missing_scenario_is_named(town, tmp_path, tables):
    with pytest.raises(SystemExit, match=r"no village/village\.sumocfg"):
        tables("delay", tmp_path, tmp_path / "results", "village")


def test_quick_and_model_share_their_runs(town, tmp_path, tables, monkeypatch):
    words = (tmp_path, tmp_path / "results", "town", *ONE_SEED)
    ((row,),) = tables("quick", *words)
    forecast, simulated = (float(row[column].rstrip("%")) for column in ("Forecast", "Change"))
    assert forecast < -20 and simulated == pytest.approx(forecast, abs=20)

    monkeypatch.setattr(store, "Job", forbidden)
    (given, designed), movements = tables("model", *words, "--largest", 100)
    for plan, delay in ((given, row["As given, s"]), (designed, row["Mean, s"])):
        modelled, shown = plan["Delay, s"].split(" / ")
        assert shown == delay and float(modelled) == pytest.approx(float(shown), rel=0.4)
        errors = [float(movement["Error, s"]) for movement in movements if movement["Plan"] == plan["Plan"]]
        assert len(errors) == 8 and errors == sorted(errors, key=abs, reverse=True)
        assert sum(errors) == pytest.approx(float(plan["Error at signals, s"]), abs=0.1)
    for movement in movements:
        modelled, shown = map(float, movement["Mean green, s"].split(" / "))
        assert shown >= 5 and modelled == pytest.approx(shown, abs=0.5)


def test_speed(town, tables, monkeypatch):
    monkeypatch.setattr(speed, "GRIDS", [(4, 3)])
    monkeypatch.setattr(speed, "REPEATS", 1)
    (rows,) = tables("speed", town)
    assert [row["Scenario"] for row in rows] == ["town", "Grid of 12 signals"]
    assert all(float(row["solve, s"]) > 0 and float(row["MB"]) > 10 for row in rows)


def test_city(tmp_path, tables, monkeypatch):
    for name, value in {"SIGNALS": 6, "JUNCTIONS": 12, "ROUTES": 20, "COMMANDS": ()}.items():
        monkeypatch.setattr(city, name, value)
    ((row,),) = tables("city", "--folder", tmp_path, "corridors")
    assert float(row["Processor time, s"]) > 0
    assert len(sumo_bandsync.load(tmp_path / "city.sumocfg").working_signals) == 6


def test_methods(tmp_path, tables, monkeypatch):
    short = shutil.copytree(EUCLID.parent, tmp_path / "euclid") / EUCLID.name
    write(short, short.read_text().replace('"1800"', '"100"'))
    for name, value in {"STREETS": [short], "SCORING_SEEDS": [1], "TUNING_SEEDS": [1]}.items():
        monkeypatch.setattr(methods, name, value)
    monkeypatch.setattr(methods, "GRID", shutil.copy(short, short.with_stem("grid")))
    (rows,), ((speeds,),) = tables("methods", tmp_path), tables("methods", tmp_path, "--speeds")
    delays = {row["Delay, s / stops"]: row["balanced"].split(" / ")[0] for row in rows}
    assert list(delays) == ["as given", *methods.METHODS]
    assert (delays["as given"], delays["exact"]) == (speeds["As given"], speeds["0.85"])
    assert len(set(delays.values())) > 2


def test_utdf(tmp_path, tables):
    (tmp_path / "small").mkdir()
    shutil.copy(next((NETWORKS / "synchro").glob("*.csv")), tmp_path / "small" / "UTDF.csv")
    (imported,), (lights,) = tables(
        "utdf", tmp_path, tmp_path / "results", "small", "--parts", "import", "lights", "--minutes", 5
    )
    assert int(imported["NEMA"]) > 0 and int(lights["Greens"]) > 0 and lights["Late"] == "0"


def test_solvers_agree_with_the_textbook_integer_program(tables, monkeypatch):
    """The benchmark itself asserts that both give the same band."""
    for name, value in {"STREETS": 1, "SIZES": [10], "CYCLES": range(80, 84), "SEEDS": range(1)}.items():
        monkeypatch.setattr(solvers, name, value)
    _, _, (links,) = tables("solvers", "--parts", "equal", "cycles", "links")
    assert "optimal" in links["Symmetric, s"]
