"""Seeded visits, in which a generated reader uses the product. For others: `test --seed N`."""

from random import Random

import pytest

from tests.support.server import Host

from .actions import ACTIONS
from .plans import covering, every_plan
from .twin import Twin
from .visit import Visitor

# How many choices are covered together, the actions in each visit, and the most visits.
SHORT, LONG = (1, 4, 5), (2, 8, None)


def pytest_generate_tests(metafunc):
    if "plan" in metafunc.fixturenames:
        seed = metafunc.config.getoption("--seed")
        strength, length, most = LONG if metafunc.config.getoption("--full") else SHORT
        if seed == "1":  # CI has forty minutes for everything.
            length = min(length, 5)
        plans = covering(strength, Random(seed))[:most]
        cases = [(plan, f"{seed} {i}", length) for i, plan in enumerate(plans)]
        metafunc.parametrize("plan, seed, length", cases, ids=map(", ".join, plans))


@pytest.fixture(scope="module")
def twin(browser):
    site, page = Host(), browser.new_page(reduced_motion="reduce")
    yield Twin(page, site)
    page.close()
    site.close()


def test_a_visit_meets_no_fault(browser, site, tmp_path, twin, plan, seed, length):
    random, visitor = Random(seed), Visitor(browser, site, tmp_path, twin)
    chosen = random.choices(list(ACTIONS), list(ACTIONS.values()), k=5 * length)
    steps = [(action, f"{seed} {i}") for i, action in enumerate(chosen)]
    outcome = visitor.visit(plan, seed, steps, length)
    if outcome.faults:
        _, story, faults = visitor.shortest(plan, seed, outcome)
        told = "".join(f"\n  {i}. {step}" for i, step in enumerate(story, 1))
        found = "".join(f"\n  - {fault}" for fault in faults[:6])
        pytest.fail(f"{plan}{told}\nThen:{found}\nSee {tmp_path / 'fault.png'}", pytrace=False)


@pytest.mark.full
def test_the_long_run_holds_every_pair_of_choices():
    chosen, possible = covering(2, Random(0)), every_plan()
    assert {pair for plan in chosen for pair in plan.tuples(2)} == {
        pair for plan in possible for pair in plan.tuples(2)
    }
