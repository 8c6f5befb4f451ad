"""Responsive programs whose times are no whole steps, as those from real timing sheets are."""

import re

import pytest

from sumo_bandsync import InputError
from tests.signals.test_types_in_sumo import SIGNALS, confirm, dual_ring_street, nema
from tests.support.oracle import run_lengths, shown_states, switches
from tests.support.streets import program, street, two_phases

MAIN_LINK = 4


def test_a_coordinated_green_ends_once_a_cycle_under_traffic(tmp_path):
    phases = two_phases(30.4, 23.6, minDur=5, maxDur=50)
    built = street(tmp_path, flows=(900, 900, 200))
    built = built.adding(*(program(signal, phases, kind="actuated") for signal in SIGNALS))
    _, plan = confirm(built, exact=False)
    for states in shown_states(built.config, [plan])[0].values():
        lights = [state[MAIN_LINK] for state in states]
        ends = [at for at in switches(lights) if lights[at] == "y" and at > 180]
        assert len(ends) >= 16 and len({end % 60 for end in ends}) == 1


def test_every_nema_phase_is_served_on_the_shortest_cycle(tmp_path):
    programs = "".join(nema(signal, "TS2", "true", "2,6") for signal in SIGNALS)
    # The rings then reach each barrier with clearances that differ by 2.5 s.
    for name, green in (("2", 33.5), ("4", 17.5)):
        longer = f'maxDur="{green}" vehext="2" yellow="3" red="4.5" name="{name}"'
        programs = re.sub(rf'maxDur="[^>]* name="{name}"', longer, programs)
    built = dual_ring_street(tmp_path, (300, 300, 400)).adding(programs)
    with pytest.raises(InputError, match="or more") as refusal:
        built.solve(cycle=20)
    shortest = int(re.search(r"cycle=(\d+)", str(refusal.value))[1])
    for states in shown_states(built.config, [built.solve(cycle=shortest)[1]])[0].values():
        assert min(len(run_lengths(states, link, "G")) for link in (1, 4, 6, 8, 11, 13)) > 900 / shortest


def test_a_free_nema_signal_keeps_its_stated_least_green(tmp_path):
    stated = {"coordinate-mode": "false", "bandsync.minGreen:1": 14}
    programs = [
        nema(s, "TS2", "true", "2,6", **stated).replace('maxDur="9.5"', 'maxDur="20"') for s in SIGNALS
    ]
    solution, _ = dual_ring_street(tmp_path).adding(*programs).solve(cycle=80)
    greens = re.findall(r'maxDur="([\d.]+)"[^>]* name="1"', solution.xml)
    assert len(greens) == 3 and min(map(float, greens)) >= 14
