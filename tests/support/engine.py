"""The parts of a design, for tests that look inside one."""

import numpy as np

import sumo_bandsync
from sumo_bandsync.delay.approaches import RouteCutter
from sumo_bandsync.delay.observed import observed_movements
from sumo_bandsync.delay.samples import driven
from sumo_bandsync.optimization.constraints import Constraints
from sumo_bandsync.optimization.cost import Cost
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.evaluator import Evaluator
from sumo_bandsync.optimization.design.programs import timing_plan
from sumo_bandsync.sumo.runs.run import Job, simulate


def decisions_of(config, corridors=(), **constraints):
    """With every signal open."""
    scenario = sumo_bandsync.load(config).with_measured_drivers()
    return Decisions(scenario, corridors, Constraints(signals=scenario.working_signals, **constraints))


def plan_text(decisions, plan):
    return decisions.scenario.plan_text(timing_plan(decisions, plan))


def run_with(decisions, plan=None, seed=1):
    """One run of SUMO with its routes, by default of the scenario as given."""
    plans = (plan_text(decisions, plan),) if plan else ()
    return simulate(decisions.scenario.inputs, Job(seed, plans, routes=True))


def evaluator_of(decisions, *runs):
    """Not calibrated. It drives the vehicles of these runs, or else those of the route files."""
    random = np.random.default_rng(1)
    draws = [driven(run, decisions.scenario.demand, random) for run in runs]
    return Evaluator(decisions, Cost(), random, draws)


def movements_of(decisions, run):
    return observed_movements(RouteCutter(decisions.scenario.network, decisions.names), [run])
