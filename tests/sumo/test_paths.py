"""Paths in which SUMO would find something to substitute, and those of Windows."""

import io
import multiprocessing
import ntpath
import pickle
import shutil
import tempfile
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from pathlib import PureWindowsPath

import pytest

import sumo_bandsync
from sumo_bandsync import InputError
from sumo_bandsync.sumo.files.bundle import packed
from sumo_bandsync.sumo.files.inputs import path_list, read_inputs
from sumo_bandsync.sumo.files.paths import is_plain, spelt_for_configuration
from sumo_bandsync.sumo.runs import cluster
from sumo_bandsync.sumo.runs.placement import placed
from sumo_bandsync.sumo.runs.run import Job, simulate
from tests.support import tool, write
from tests.support.runs import plain
from tests.support.streets import program, street, two_phases

AWKWARD = [
    "a b",
    "a,b",
    "a%41 100%",
    "${PATH}",
    "~a",
    "TIME",
    "Straße 東",
    "a:b",
    "a\\b",
    "a'\"&<#?;",
    "\udcff",
]
CONFIG = """<configuration><net-file value="street.net.xml"/><route-files value="trips.rou.xml"/>
<additional-files value="given.add.xml"/><end value="90"/></configuration>"""


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    """A scenario with trips to route, an include, and outputs by relative and by absolute path."""
    folder = tmp_path_factory.mktemp("original")
    results = tmp_path_factory.mktemp("results")
    street(folder, (0, 200))
    (folder / "parts").mkdir()
    write(folder / "parts" / "inner.xml", f"<add>{program('S1', two_phases(9, 30))}</add>")
    write(
        folder / "trips.rou.xml",
        '<routes><vType id="car"><param key="has.ssm.device" value="true"/></vType>'
        '<flow id="f" type="car" end="60" period="6" from="W_S0" to="S1_E"/></routes>',
    )
    write(
        folder / "given.add.xml",
        '<additional><include href="parts/inner.xml"/><edgeData id="e" file="parts/edges.xml"/>'
        f'<inductionLoop id="d" lane="W_S0_0" pos="5" file="{results}/loop.xml"/></additional>',
    )
    write(folder / "s.sumocfg", CONFIG)
    yield folder
    assert not list(results.iterdir())


def observed(folder):
    """The vehicles that duarouter routes, and what a recorded run of SUMO shows."""
    scenario = sumo_bandsync.load(folder / "s.sumocfg")
    corridor = sumo_bandsync.corridors(scenario).corridors[0]
    plan = f"<additional>{program('S0', two_phases(20, 20), 'plan')}</additional>".encode()
    layout = sumo_bandsync.bands(scenario).corridors[0].layout
    return corridor.outbound.flow, simulate(scenario.inputs, Job(1, (plan,), routes=True, record=layout))


@pytest.fixture(scope="module")
def expected(original):
    return observed(original)


@pytest.mark.parametrize("name", AWKWARD, ids=ascii)
def test_the_scenarios_folder_may_have_any_name(original, expected, tmp_path, name):
    folder = shutil.copytree(original, tmp_path / name)
    before = set(folder.rglob("*"))
    assert observed(folder) == expected
    assert set(folder.rglob("*")) == before


@pytest.mark.parametrize("name", ["a b", "TIME", "".join(AWKWARD)], ids=ascii)
def test_the_temporary_folder_may_have_any_name(original, expected, tmp_path, monkeypatch, name):
    (tmp_path / name).mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / name))
    assert observed(original) == expected
    assert list(tmp_path.rglob("*")) == [tmp_path / name]


def test_another_level_of_demand_runs_on_copies_too(original, tmp_path):
    copy = shutil.copytree(original, tmp_path / "a,b")
    runs = [simulate(read_inputs(folder / "s.sumocfg"), Job(1, demand=1.5)) for folder in (original, copy)]
    assert runs[0] == runs[1]


def test_a_scenario_may_lie_deeper_than_the_output_prefix_climbs(original, expected, tmp_path):
    assert observed(shutil.copytree(original, tmp_path.joinpath(*"d" * 45))) == expected


def test_without_a_temporary_folder_the_message_names_tmpdir(original, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "missing"))
    with pytest.raises(InputError, match="TMPDIR"):
        observed(original)


@pytest.mark.parametrize(
    "spelling", ["~/my%20net/n.xml", "${MY-DATA}/my net/n.xml", "${NOT_SET}my%20net/n.xml"]
)
def test_a_configurations_paths_are_read_as_sumo_reads_them(original, tmp_path, monkeypatch, spelling):
    (tmp_path / "my net").mkdir()
    net = shutil.copy(original / "street.net.xml", tmp_path / "my net" / "n.xml")
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("MY-DATA", str(tmp_path))
    config = write(tmp_path / "s.sumocfg", f'<configuration><net-file value="{spelling}"/></configuration>')
    tool("sumo", "-c", config)
    assert sumo_bandsync.load(config).inputs.net == net


def test_a_comma_in_an_existing_path_does_not_split_it(tmp_path):
    (tmp_path / "a, b").mkdir()
    first = write(tmp_path / "a, b" / "1,2.xml", "<a/>")
    second = write(tmp_path / "3.xml", "<a/>")
    missing = tmp_path / "4.xml"
    assert path_list(f"{first},{missing}, {second},") == [first, missing, second]


def test_a_written_view_names_awkward_folders(tmp_path):
    folder = tmp_path / "".join(name for name in AWKWARD[2:] if "\\" not in name)
    folder.mkdir()
    (tmp_path / "plain").mkdir()
    config = replace(street(tmp_path / "plain", (0, 200)), end=30).config
    shutil.copytree(config.parent, folder, dirs_exist_ok=True)
    view = sumo_bandsync.view(folder / config.name, write=tmp_path / "view.sumocfg")
    assert plain(view)[1]["vehicles"] == plain(config)[1]["vehicles"]


def test_a_view_that_sumo_could_not_read_is_not_written(original, tmp_path):
    folder = shutil.copytree(original, tmp_path / "a,b")
    with pytest.raises(InputError, match="comma"):
        sumo_bandsync.view(folder / "s.sumocfg", write=tmp_path / "view.sumocfg")
    assert list(tmp_path.iterdir()) == [folder]
    assert sumo_bandsync.view(folder / "s.sumocfg", write=folder / "view.sumocfg").exists()


@pytest.mark.parametrize(
    ("path", "spelling"),
    [
        (r"C:\work\nets\100%.xml", "../nets/100%25.xml"),
        (r"D:\nets\city.xml", "D:/nets/city.xml"),
        (r"\\server\share\city.xml", "//server/share/city.xml"),
    ],
)
def test_on_windows_a_view_names_other_drives_in_full(path, spelling):
    assert spelt_for_configuration(PureWindowsPath(path), PureWindowsPath(r"C:\work\out"), ntpath) == spelling


@pytest.mark.parametrize("path", [r"C:\Temp\bandsync-1", r"\\server\share\city.xml"])
def test_on_windows_runs_use_copies(path):
    assert not is_plain(PureWindowsPath(path))


def test_copies_need_no_prefix_and_only_short_names(original, tmp_path):
    plan = write(tmp_path / f"{'long, ' * 30}.xml", "<additional/>")
    folder = tmp_path / "scratch"
    folder.mkdir()
    placement = placed(sumo_bandsync.load(original / "s.sumocfg").inputs, [plan], folder)
    assert "output-prefix" not in placement.settings
    names = placement.settings["additional-files"].split(",")
    copies = {path.name for path in folder.iterdir()}
    assert len(names) == 2 and set(names) <= copies
    assert max(map(len, copies)) < 100


class OtherSystem(pickle.Unpickler):
    """Refuses the paths that only the system that pickled them can make."""

    def find_class(self, module, name):
        assert name not in ("PosixPath", "WindowsPath")
        return super().find_class(module, name)


def test_a_spawned_worker_of_another_system_can_run_a_job(original, tmp_path):
    inputs = sumo_bandsync.load(original / "s.sumocfg").inputs
    plan = write(tmp_path / "plan.xml", f"<add>{program('S0', two_phases(20, 20), 'plan')}</add>")
    job = Job(1, (plan,))
    bundle = packed([*inputs.paths, plan], inputs.folder)
    task = cluster.task_of(bundle, inputs, job)
    for message in (task, pickle.dumps(bundle)):
        OtherSystem(io.BytesIO(message)).load()
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as workers:
        run = workers.submit(cluster.run_on_worker, cluster.parcel_of(bundle), task).result()
    assert run == simulate(inputs, job)
