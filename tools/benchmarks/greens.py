"""The mean green of each link, from the switches of SUMO or of the queue model."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from xml.etree import ElementTree

import numpy as np

from sumo_bandsync.delay.arrays import Booleans, Floats
from sumo_bandsync.delay.stage_table import LIGHT_OF_LETTER, RED
from sumo_bandsync.sumo.processes import scratch_folder
from sumo_bandsync.sumo.runs.run import on_disk
from sumo_bandsync.sumo.runs.session import sumo_session
from sumo_bandsync.sumo.scenario import Scenario

Greens = dict[str, list[float]]
"""By signal, the mean green of each link, in s."""

LOG = "switches.xml"
LOGGING = f'<additional><timedEvent type="SaveTLSSwitchStates" dest="{LOG}"/></additional>'.encode()


def mean_greens(times: Floats, is_green: Booleans) -> list[float]:
    """By link, in s. `is_green` is by switch and link. Greens that the log cuts short do not count."""
    means = []
    for link in is_green.T:
        starts = times[1:][link[1:] & ~link[:-1]]
        ends = times[1:][link[:-1] & ~link[1:]]
        ends = ends[1:] if link[:1].any() else ends
        means.append(float(np.mean(ends - starts[: len(ends)])) if len(ends) else 0.0)
    return means


def simulated_greens(scenario: Scenario, plan: Sequence[bytes], seed: int) -> Greens:
    """By signal, the `mean_greens` of one run with these additional files."""
    with scratch_folder() as folder:
        files = [on_disk(text, folder / f"plan-{index}.xml") for index, text in enumerate([*plan, LOGGING])]
        with sumo_session(scenario.inputs, folder, files, {"seed": str(seed)}) as session:
            session.step(scenario.inputs.end or scenario.clock.begin + 3600)
        return _logged_greens(folder / LOG)


def _logged_greens(log: Path) -> Greens:
    times = defaultdict(list)
    lights = defaultdict(list)
    for switch in ElementTree.parse(log).iter("tlsState"):
        signal = switch.attrib["id"]
        times[signal].append(float(switch.attrib["time"]))
        lights[signal].append(LIGHT_OF_LETTER[list(switch.attrib["state"].encode())] != RED)
    greens = {}
    for signal, states in lights.items():
        links = min(map(len, states))
        greens[signal] = mean_greens(np.array(times[signal]), np.array([state[:links] for state in states]))
    return greens
