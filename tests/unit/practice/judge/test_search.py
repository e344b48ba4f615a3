"""The search for a counterexample, through `dropdigits.exercise`."""

import sys
from itertools import combinations

import pytest

from dropdigits import exercise, solve
from dropdigits.paper import spec
from dropdigits.practice.judge import search
from dropdigits.practice.runner.meter import Overrun
from tests.support.solutions import RIGHT, WRONG, function, stack


@pytest.fixture
def small_budget(monkeypatch):
    """The same search on a smaller budget."""
    monkeypatch.setattr(search, "EXHAUSTIVE_BUDGET", search.EXHAUSTIVE_BUDGET // 30)
    monkeypatch.setattr(search, "LANE_BUDGET", search.LANE_BUDGET // 10)


def wrong_when(condition):
    """A solution that is right except where the condition holds."""
    return lambda k, xs: "?" if condition(k, xs) else solve(k, xs)


@pytest.mark.parametrize("method", RIGHT)
@pytest.mark.full
def test_a_right_solution_has_no_counterexample(method, small_budget):
    assert exercise.counterexample(function(RIGHT[method])) is None


@pytest.mark.full
def test_the_specification_has_no_counterexample():
    assert exercise.counterexample(spec.solve) is None


def test_the_cost_of_combinations_is_counted_under_another_name(small_budget):
    choose = combinations
    assert exercise.counterexample(lambda k, xs: max(choose(xs, len(xs) - k))) is None


@pytest.mark.parametrize("mistake", WRONG)
def test_a_known_mistake_is_exposed_by_three_digits_at_most(mistake):
    wrong = function(WRONG[mistake])
    k, xs, expected, got = exercise.counterexample(wrong)
    assert len(xs) <= 3
    assert expected == spec.solve(k, xs)
    assert got == wrong(k, xs)


def test_the_search_can_judge_for_the_smallest_result(small_budget):
    assert exercise.counterexample(function(WRONG["wrong-goal"]), smallest=True) is None
    assert exercise.counterexample(solve, smallest=True) == (1, "12", "1", "2")


@pytest.mark.parametrize("n", [6, 10, 20, 50, 100, 257])
@pytest.mark.full
def test_a_failure_on_long_inputs_is_shrunk_to_the_shortest(n):
    assert len(exercise.counterexample(wrong_when(lambda k, xs: len(xs) >= n)).xs) == n


@pytest.mark.parametrize("k", [4, 7, 11, 40])
@pytest.mark.full
def test_a_failure_for_one_large_k_is_found_and_shrunk(k):
    case = exercise.counterexample(wrong_when(lambda j, xs: j == k))
    assert (case.k, len(case.xs)) == (k, k)


@pytest.mark.parametrize("digits", ["0", "9", "000", "747", "9999", "000000"])
def test_a_failure_on_particular_digits_is_found(digits):
    assert exercise.counterexample(wrong_when(lambda k, xs: digits in xs)).xs == digits


@pytest.mark.full
def test_an_exhaustive_search_is_still_tried_on_long_inputs():
    def by_float(k, xs):
        return max(map("".join, combinations(xs, len(xs) - k)), key=lambda ys: float(ys or 0))

    assert len(exercise.counterexample(by_float).xs) > 15


@pytest.mark.parametrize("spell", [lambda ys: [ys], lambda ys: [*map(int, ys)], str.encode, iter])
def test_an_answer_must_be_made_of_characters(spell):
    assert exercise.counterexample(lambda k, xs: spell(solve(k, xs))) is not None


def test_the_empty_string_is_never_tried(small_budget):
    assert exercise.counterexample(wrong_when(lambda k, xs: not xs)) is None


def test_a_raised_exception_is_reported_as_got():
    case = exercise.counterexample(function(stack(pops="while k and kept[-1] < y")))
    assert (case.k, case.xs, type(case.got)) == (1, "1", IndexError)


def test_an_endless_loop_on_a_long_input_is_a_failure():
    case = exercise.counterexample(function(stack(first="while len(xs) >= 20: k += 0")))
    assert (len(case.xs), type(case.got)) == (20, Overrun)


def test_runaway_recursion_is_a_failure():
    case = exercise.counterexample(function(stack(first="if k > 5: return solve(k, xs)")))
    assert (case.k, type(case.got)) == (6, RecursionError)


def test_the_same_inputs_are_tried_each_time(small_budget):
    def inputs():
        seen = []
        exercise.counterexample(lambda k, xs: seen.append((k, xs)) or solve(k, xs))
        return seen

    assert inputs() == inputs()


def test_control_c_interrupts_the_search_and_leaves_no_tracer():
    tracer = sys.gettrace()
    with pytest.raises(KeyboardInterrupt):
        exercise.counterexample(function(stack(first="raise KeyboardInterrupt")))
    assert sys.gettrace() is tracer


def test_something_that_is_not_a_function_is_refused():
    with pytest.raises(TypeError, match="expected a function"):
        exercise.counterexample("8334")
