import numpy as np

from sumo_bandsync.delay.calibration import Observation
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.optimization.search.rivals import rivals


def test_each_cycle_sends_only_its_best_plan():
    costs = {(60, 60): 41, (62, 62): 40, (90, 90): 45, (31, 62): 44, (88, 90): 43, (140, 140): 70}
    seen = [
        Observation(
            Candidate(np.array([cycles]).T, np.zeros(2), np.zeros(2, int), np.arange(2)),
            1,
            cost,
            0,
            np.zeros(1),
        )
        for cycles, cost in costs.items()
    ]
    assert [tuple(plan.cycles) for plan in rivals(seen, 3)] == [(62, 62), (88, 90), (31, 62)]
    assert rivals(seen, 0) == []
