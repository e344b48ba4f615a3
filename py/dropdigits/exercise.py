"""Check a `solve(k, xs)` of your own."""

from functools import partial
from typing import NamedTuple

from .practice.judge.attempts import attempt
from .practice.judge.search import Search
from .practice.runner.entry_point import Solve
from .practice.runner.meter import Meter

__all__ = ["Counterexample", "counterexample"]


class Counterexample(NamedTuple):
    """An input on which a function fails. `got` is what it returned, or what it raised."""

    k: int
    xs: str
    expected: str
    got: object


def counterexample(solve: Solve, *, smallest: bool = False) -> Counterexample | None:
    """A short input on which `solve(k, xs)` is wrong, or None if none is found.

    `xs` is a string of 1 to 500 digits, never the empty one, and 0 <= k <= len(xs). The answer
    may be a string, or a list or tuple of its characters. Every input of up to three digits comes
    first. Longer ones are a seeded sample, as long as the function can afford, and a failure
    among them is shrunk until no digit can be removed. A call that does not end is stopped after a
    million lines or 120 calls deep, and `got` is the exception that stopped it.

    >>> counterexample(lambda k, xs: xs[k:])
    Counterexample(k=1, xs='10', expected='1', got='0')
    >>> from itertools import combinations
    >>> print(counterexample(lambda k, xs: max(combinations(xs, len(xs) - k))))
    None
    """
    if not callable(solve):
        raise TypeError(f"expected a function solve(k, xs), not {type(solve).__name__}")
    meter = Meter()
    failure = Search(partial(attempt, meter, solve, smallest), meter).failure()
    if failure is None:
        return None
    return Counterexample(failure.k, failure.xs, failure.expected, failure.got)
