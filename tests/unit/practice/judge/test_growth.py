"""Classifying how a correct solution's cost grows."""

from textwrap import dedent

import pytest

from dropdigits import solve
from dropdigits.practice.judge.growth import growth
from dropdigits.practice.runner.builtin_costs import CostCounter
from dropdigits.practice.runner.instrument import Instrumenter
from dropdigits.practice.runner.loader import compile_guarded, load, parse, restoring_interpreter
from dropdigits.practice.runner.meter import Meter
from tests.support.solutions import RIGHT, stack

pytestmark = pytest.mark.full


@pytest.fixture(autouse=True)
def small_budget(monkeypatch):
    """The same measurements, stopped at a lower cost."""
    monkeypatch.setattr("dropdigits.practice.judge.growth.ENOUGH_STEPS", 5_000)
    monkeypatch.setattr("dropdigits.practice.judge.growth.STEP_LIMIT", 40_000)


def measured(source):
    with restoring_interpreter():
        return growth(dedent(source), Meter(), lambda k, xs: None)


def with_each_digit(statement):
    """The linear solution, after doing something once for each digit."""
    first = f"ys = list(xs) * 2\n            for i in range(len(xs)): {statement}"
    return stack(first=first)


@pytest.mark.parametrize(
    ("method", "kind"),
    [
        ("stack", "linear"),
        ("heap", "linear"),
        ("windows", "hidden"),
        ("regex", "hidden"),
        ("gsolve", "hidden"),
        ("gstep", "quadratic"),
        ("table", "steep"),
        ("memoised", "steep"),
        ("paper", "steep"),
        ("combinations", "steep"),
        ("bitmasks", "steep"),
    ],
)
def test_each_correct_solution_is_given_its_known_growth(method, kind):
    assert measured(RIGHT[method])["kind"] == kind


@pytest.mark.parametrize(
    "statement",
    [
        "xs[i:]",
        "max(xs)",
        "max(range(i + 1), key=xs.__getitem__)",
        "sum(map(int, xs))",
        "sorted(xs)",
        "ys + ys",
        "[*ys]",
        "head, *tail = ys",
        "f'{xs}.'",
        "ys.pop(0)",
        "ys.insert(0, i)",
        "del ys[0]",
        "ys[:1] = []",
        "'x' in xs",
        "xs.find('x')",
        "xs.count('1')",
        "''.join(ys)",
    ],
)
def test_a_quadratic_cost_hidden_inside_a_line_is_not_called_linear(statement):
    assert measured(with_each_digit(statement))["kind"] == "hidden"


@pytest.mark.parametrize(
    "statement",
    [
        "ys.pop()",
        "del ys[-1]",
        "ys += [i]",
        "ys.extend([i])",
        "xs[i : i + 2]",
        "max(i, k)",
        "xs.index(xs[i], i)",
        "print(i, ys)",
    ],
)
def test_a_constant_cost_inside_a_line_leaves_the_growth_linear(statement):
    assert measured(with_each_digit(statement))["kind"] == "linear"


def test_the_measured_costs_are_the_same_each_time():
    assert measured(RIGHT["regex"]) == measured(RIGHT["regex"])


def test_growth_is_unclear_when_only_short_inputs_could_be_measured():
    assert measured(stack(first="assert len(xs) < 20"))["kind"] == "unclear"


def test_instrumented_code_gives_the_same_answers():
    source = """
        from dataclasses import dataclass
        class Stack(list):
            def __init__(self):
                super().__init__()
        @dataclass
        class Zipper:
            xs: Stack
        def solve(k, xs, slice=None):
            z, ys = Zipper(Stack()), [*xs]
            while True:
                match ys:
                    case [y, *rest] if k and z.xs and z.xs[-1] < y:
                        del z.xs[-1:]
                        k -= 1
                    case [y, *ys]:
                        z.xs += [y]
                    case []:
                        return f"{''.join(z.xs):.{len(z.xs) - locals()['k']}}"
    """
    meter = Meter()
    code = compile_guarded(Instrumenter().visit(parse(dedent(source))))
    with restoring_interpreter():
        rewritten = load(code, meter, __costs__=CostCounter(meter)).value
    assert rewritten(6, "619288375") == solve(6, "619288375")
