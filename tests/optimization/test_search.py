"""The stages of one search, by the runs that it asks for and by its log."""

import logging
from dataclasses import replace
from logging.handlers import BufferingHandler
from types import SimpleNamespace

import pytest

import sumo_bandsync
from sumo_bandsync.optimization.design.designer import Designer
from sumo_bandsync.optimization.design.programs import timing_plan
from sumo_bandsync.optimization.refine.acceptance import FEWEST_SEEDS
from sumo_bandsync.optimization.refine.trials import Trials
from tests.support import ARTERIAL
from tests.support.streets import street

BUDGET = 40


@pytest.fixture(scope="module")
def search(tmp_path_factory):
    """A retiming whose annealing goes wrong after the quick design: it shifts one signal by half a cycle."""
    built = replace(street(tmp_path_factory.mktemp("street"), (0, 200, 400), flows=(700, 300, 80)), end=400)
    seen = SimpleNamespace(config=built.config, designs=[], batches=[])
    design, improved, run = Designer.design, Designer.improved, Trials.run

    def designing(designer, *arguments, **options):
        plan = design(designer, *arguments, **options)
        seen.designs.append(timing_plan(designer.decisions, plan))
        return plan

    def spoiling(designer, plan, *arguments, **options):
        if not seen.designs:
            return improved(designer, plan, *arguments, **options)
        spoilt = plan.copy()
        spoilt.starts[1] += designer.moves.random.randint(12, 20)
        return spoilt

    def running(trials, wanted, *arguments, **options):
        seen.batches.append(wanted)
        return run(trials, wanted, *arguments, **options)

    logger, log = logging.getLogger("sumo_bandsync"), BufferingHandler(10**6)
    level = logger.level
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Designer, "design", designing)
        patch.setattr(Designer, "improved", spoiling)
        patch.setattr(Trials, "run", running)
        patch.setattr(logger, "handlers", [log])
        logger.setLevel(logging.INFO)
        seen.result = sumo_bandsync.optimize(built.config, retime=True, budget=BUDGET)
        logger.setLevel(level)
    seen.log = log.buffer
    return seen


def test_the_first_batch_sets_the_quick_design_and_its_rivals_against_the_given_plan(search):
    plans, seeds = zip(*search.batches[0], strict=True)
    assert plans[:2] == (None, search.designs[0]) and len(plans) > 2 and len(set(seeds)) == 1
    assert all(plans.count(plan) == 1 for plan in plans)


def test_the_quick_design_is_a_finalist_so_the_search_ends_no_worse(search, tmp_path):
    assert any(plan == search.designs[0] for batch in search.batches[1:] for plan, _ in batch)
    quick = replace(search.result, plan=search.designs[0]).write(tmp_path / "quick.add.xml")
    searched, designed = sumo_bandsync.compare(search.config, search.result, quick, seeds=[1, 2, 3]).plans
    assert search.result.status == "confirmed" and searched.delay < 1.1 * designed.delay


def test_the_confirmation_has_seeds_of_its_own_within_the_budget(search):
    seeds = set(search.result.confirmation.seeds)
    seeds_by_batch = [{seed for _, seed in batch} for batch in search.batches if batch]
    first = next(number for number, used in enumerate(seeds_by_batch) if used & seeds)
    assert seeds_by_batch[first].isdisjoint(set().union(*seeds_by_batch[:first])) and first > 1
    assert len(seeds) >= FEWEST_SEEDS and sum(map(len, search.batches)) == search.result.runs <= BUDGET


def test_each_stage_is_logged_below_the_level_of_a_warning(search):
    modules = {record.name.rpartition(".")[2] for record in search.log}
    assert modules >= {"first_plans", "designer", "search", "evidence", "confirmation"}
    assert all(record.levelno < logging.WARNING and record.getMessage() for record in search.log)


def test_turns_get_a_new_order_only_if_the_user_asks():
    scenario = sumo_bandsync.load(ARTERIAL, end=300)
    for turn_order in (False, True):
        result = sumo_bandsync.optimize(
            scenario, budget=8, cycle=90, turn_order=turn_order, keep_unconfirmed=True
        )
        changes = [change for changes in result.changes.values() for change in changes]
        assert changes and any("order" in change for change in changes) == turn_order
