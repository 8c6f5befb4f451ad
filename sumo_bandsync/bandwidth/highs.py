"""A small front to the HiGHS integer solver."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

Terms = list[tuple[int, float]]
"""A linear expression as (variable, coefficient) pairs."""


class Outcome(NamedTuple):
    values: list[float] | None
    """None if no solution was found."""
    objective: float
    bound: float
    timed_out: bool


def scaled(terms: Terms, factor: float) -> Terms:
    return [(variable, factor * coefficient) for variable, coefficient in terms]


class IntegerProgram:
    def __init__(self) -> None:
        self.bounds: list[tuple[float, float]] = []
        self.integers: list[int] = []
        self.rows: list[tuple[Terms, float, float]] = []

    def variable(self, low: float = 0.0, high: float = 1.0, *, integer: bool = False) -> int:
        self.bounds.append((low, high))
        if integer:
            self.integers.append(len(self.bounds) - 1)
        return len(self.bounds) - 1

    def require(
        self, terms: Iterable[tuple[int, float]], low: float = -math.inf, high: float = math.inf
    ) -> None:
        summed: dict[int, float] = {}
        for variable, coefficient in terms:
            summed[variable] = summed.get(variable, 0.0) + coefficient
        self.rows.append(([term for term in summed.items() if abs(term[1]) > 1e-12], low, high))

    def freeze_integers(self, values: list[float]) -> None:
        for variable in self.integers:
            self.bounds[variable] = (round(values[variable]), round(values[variable]))

    def maximise(self, objective: Terms, time_limit: float) -> Outcome:
        import highspy

        solver = highspy.Highs()
        options = {
            "output_flag": False,
            "time_limit": max(time_limit, 1e-3),
            "mip_rel_gap": 1e-7,
            "mip_abs_gap": 1e-8,
        }
        for name, value in options.items():
            solver.setOptionValue(name, value)
        count = len(self.bounds)
        solver.addVars(count, *np.array(self.bounds, dtype=float).T.copy())
        costs = np.bincount([term[0] for term in objective], [-term[1] for term in objective], count).astype(
            float
        )
        solver.changeColsCost(count, np.arange(count, dtype=np.int32), costs)
        for variable in self.integers:
            solver.changeColIntegrality(variable, highspy.HighsVarType.kInteger)
        for terms, low, high in self.rows:
            variables = np.array([term[0] for term in terms], dtype=np.int32)
            solver.addRow(
                low, high, len(terms), variables, np.array([term[1] for term in terms], dtype=float)
            )
        solver.run()
        status, info = solver.getModelStatus(), solver.getInfo()
        timed_out = status == highspy.HighsModelStatus.kTimeLimit
        if info.primal_solution_status != highspy.kSolutionStatusFeasible:
            return Outcome(None, -math.inf, math.inf if timed_out else -math.inf, timed_out)
        value = -info.objective_function_value
        bound = value if not timed_out else -info.mip_dual_bound if self.integers else math.inf
        return Outcome(list(solver.getSolution().col_value), value, bound, timed_out)
