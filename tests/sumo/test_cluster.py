"""A real Dask cluster on loopback."""

import os
import shutil
import signal
import socket
from dataclasses import replace

import pytest

import sumo_bandsync
from sumo_bandsync import InputError, SumoError
from sumo_bandsync.sumo.runs import cluster as remote
from tests.support import write
from tests.support.runs import configured
from tests.support.streets import program, street, two_phases

distributed = pytest.importorskip("distributed")


@pytest.fixture
def built(tmp_path):
    """A street whose files name others in every way: nested, by absolute path, and as outputs."""
    for folder in ("own/out/det", "results", "elsewhere"):
        (tmp_path / folder).mkdir(parents=True)
    write(tmp_path / "elsewhere" / "edges.txt", "edge:W_S0")
    made = street(tmp_path / "own", (0, 520, 1060))
    write(tmp_path / "own" / "inner.xml", f"<add>{program('S1', two_phases(50, 34))}</add>")
    far = write(tmp_path / "elsewhere" / "far.xml", f"<add>{program('S2', two_phases(40, 44))}</add>")
    return made.adding(
        '<include href="inner.xml"/>',
        f'<include href="{far}"/>',
        '<edgeData id="e" file="out/det/edges.xml" edgesFile="../elsewhere/edges.txt"/>',
        '<inductionLoop id="d" lane="W_S0_0" pos="5" file="../results/loop.xml"/>',
        f'<inductionLoop id="a" lane="W_S0_0" pos="9" file="{tmp_path}/results/other.xml"/>',
        end=300,
    )


def test_workers_need_none_of_our_files(cluster, built, monkeypatch):
    plan = built.solve()[1]
    weights = write(built.folder.parent / "elsewhere" / "my weights.xml", "<meandata/>")
    config = configured(built, {"w": str(weights).replace(" ", "%20")})
    expected = sumo_bandsync.compare(config, plan, seeds=[1, 2]).to_json()
    pack = remote.packed

    def pack_and_remove(*arguments):
        bundle = pack(*arguments)
        for folder in built.folder.parent.iterdir():
            shutil.rmtree(folder)
        return bundle

    monkeypatch.setattr(remote, "packed", pack_and_remove)
    assert (
        sumo_bandsync.compare(config, plan, seeds=[1, 2], scheduler=cluster.scheduler_address).to_json()
        == expected
    )


def test_losing_a_worker_changes_nothing(cluster, built):
    with distributed.Client(cluster) as client:
        victims = list(client.run(os.getpid).values())[:1]

    def kill_one(done, total):
        if done >= 3 and victims:
            os.kill(victims.pop(), signal.SIGKILL)

    result = sumo_bandsync.optimize(
        built.config, budget=12, scheduler=cluster.scheduler_address, progress=kill_one
    )
    assert not victims and result.failed_runs == 0
    assert result.xml == sumo_bandsync.optimize(built.config, budget=12).xml


def test_sumos_error_comes_back_from_a_worker(cluster, built):
    plan = write(built.folder / "bad.xml", '<additional><busStop id="b" lane="nowhere_0"/></additional>')
    with pytest.raises(SumoError, match="nowhere_0"):
        sumo_bandsync.compare(
            replace(built, end=60).config, plan, seeds=[1], scheduler=cluster.scheduler_address
        )


def test_a_scheduler_that_does_not_answer(built, monkeypatch):
    monkeypatch.setattr(remote, "CONNECT_SECONDS", 0.5)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        with pytest.raises(InputError, match="no Dask scheduler answers"):
            sumo_bandsync.compare(
                built.config, built.solve()[1], scheduler=f"tcp://127.0.0.1:{closed.getsockname()[1]}"
            )
