"""How a correct solution's work grows: double the input, and see what the count does.

Work is lines executed plus the items that `weighing` counts, on the worst of several shapes of
input, with k = n / 2. Printing is left out.
"""

from collections.abc import Callable, Iterator
from random import Random
from types import CodeType
from typing import NamedTuple

from ..runner.builtin_costs import Scales
from ..runner.console import Event
from ..runner.instrument import Reporting
from ..runner.loader import guarded, load, parse
from ..runner.meter import Meter, Overrun
from .inputs import shapes

SIZES = [4, 8, 16, 32, 64, 128, 256, 512]
ENOUGH = 20_000  # after a call of this many steps, the input is not doubled again
LIMIT = 8 * ENOUGH  # so a call that overruns has grown more than eightfold
LOAD_LIMIT = 20_000  # the code is run anew for each call

Announce = Callable[[int, str], None]


class Point(NamedTuple):
    """The most work that n digits took. If a call was stopped, the work up to then."""

    n: int
    steps: int
    lines: int
    was_stopped: bool


def growth(source: str, meter: Meter, announce: Announce) -> Event:
    """The kind of growth, and the finished measurements that show it."""
    points = list(measure(guarded(Reporting().visit(parse(source))), meter, announce))
    return {"kind": kind(points), "points": [[p.n, p.steps] for p in points if not p.was_stopped]}


def kind(points: list[Point]) -> str:
    """Name the growth over the last doubling. Linear work doubles, and quadratic quadruples."""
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
    """A point for each size, until the work is enough or a call fails, as deep recursion does."""
    for n in SIZES:
        point = worst(code, meter, announce, n)
        if point is None:
            return
        yield point
        if point.steps > ENOUGH:
            return


def worst(code: CodeType, meter: Meter, announce: Announce, n: int) -> Point | None:
    steps = lines = 0
    for xs in [*shapes(n, Random(n)), "5" * n]:
        announce(n // 2, xs)
        point = weigh(code, meter, xs)
        if point is None or point.was_stopped:
            return point
        steps, lines = max(steps, point.steps), max(lines, point.lines)
    return Point(n, steps, lines, was_stopped=False)


def weigh(code: CodeType, meter: Meter, xs: str) -> Point | None:
    """One call, in a new module, so that no cache has seen part of the input before."""
    scales = Scales(meter)
    loaded = load(code, meter, __scales__=scales, print=scales.print)
    if loaded.error is not None or loaded.steps > LOAD_LIMIT or not callable(solve := loaded.value):
        return None
    scales.items = 0
    _, error, steps, _ = meter.measure(lambda: solve(len(xs) // 2, xs), LIMIT)
    if error is not None and not isinstance(error, Overrun):
        return None
    return Point(len(xs), steps, steps - scales.items, was_stopped=error is not None)
