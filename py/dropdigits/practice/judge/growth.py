"""How a correct solution's cost grows as the input doubles.

The cost is lines executed plus the items that `builtin_costs` counts, on the worst of several
shapes of input, with k = n / 2. Printing is not counted.
"""

from collections.abc import Callable, Iterator
from random import Random
from types import CodeType
from typing import NamedTuple

from ..runner.builtin_costs import CostCounter
from ..runner.console import Event
from ..runner.instrument import Instrumenter
from ..runner.loader import compile_guarded, load, parse
from ..runner.meter import Meter, Overrun
from .inputs import shapes

SIZES = [4, 8, 16, 32, 64, 128, 256, 512]
ENOUGH_STEPS = 20_000  # after a call of this many steps, the input is not doubled again
STEP_LIMIT = 8 * ENOUGH_STEPS  # so a call that overruns has grown more than eightfold
LOAD_LIMIT = 20_000  # steps for the module's top level, which runs again for each call

Announce = Callable[[int, str], None]


class Point(NamedTuple):
    """The highest cost of any input of n digits. For a stopped call, the cost until it stopped."""

    n: int
    steps: int
    lines: int
    was_stopped: bool


def growth(source: str, meter: Meter, announce: Announce) -> Event:
    """The kind of growth, and the finished measurements that show it."""
    points = list(measure(compile_guarded(Instrumenter().visit(parse(source))), meter, announce))
    return {"kind": kind(points), "points": [[p.n, p.steps] for p in points if not p.was_stopped]}


def kind(points: list[Point]) -> str:
    """Classify the growth over the last doubling. A linear cost doubles, a quadratic quadruples."""
    if len(points) < 2:
        return "unclear"
    before, last = points[-2:]
    ratio = last.steps / max(before.steps, 1)
    if last.was_stopped or ratio > (5.5 if last.n >= 16 else 16):
        return "steep"
    if last.n < 64:
        return "unclear"
    if ratio < 2.4:
        return "linear"
    if last.lines < 2.4 * before.lines:
        return "hidden"
    return "quadratic" if ratio > 3 else "unclear"


def measure(code: CodeType, meter: Meter, announce: Announce) -> Iterator[Point]:
    """A point for each size, until a call passes ENOUGH_STEPS or fails, as deep recursion does."""
    for n in SIZES:
        point = worst_case(code, meter, announce, n)
        if point is None:
            return
        yield point
        if point.steps > ENOUGH_STEPS:
            return


def worst_case(code: CodeType, meter: Meter, announce: Announce, n: int) -> Point | None:
    steps = lines = 0
    for xs in [*shapes(n, Random(n)), "5" * n]:
        announce(n // 2, xs)
        point = measure_call(code, meter, xs)
        if point is None or point.was_stopped:
            return point
        steps, lines = max(steps, point.steps), max(lines, point.lines)
    return Point(n, steps, lines, was_stopped=False)


def measure_call(code: CodeType, meter: Meter, xs: str) -> Point | None:
    """One call, in a new module, so that no cache has seen part of the input before."""
    costs = CostCounter(meter)
    loaded = load(code, meter, __costs__=costs, print=costs.print)
    if loaded.error is not None or loaded.steps > LOAD_LIMIT or not callable(solve := loaded.value):
        return None
    costs.items = 0
    _, error, steps, _ = meter.measure(lambda: solve(len(xs) // 2, xs), STEP_LIMIT)
    if error is not None and not isinstance(error, Overrun):
        return None
    return Point(len(xs), steps, steps - costs.items, was_stopped=error is not None)
