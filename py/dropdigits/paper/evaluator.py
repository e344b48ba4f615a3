"""Evaluate the paper's expressions, counting the cost that they would have on Haskell's lists.

The cost is elements compared, plus list cells built or traversed. Reaching the front of a list is
free, and reaching its end costs its length.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from . import greedy, spec, zipper
from .notation import Expression, PartValues, Scope

List = list[Any]


class Item:
    """An element that knows its position in the input, and charges for each comparison."""

    def __init__(self, evaluator: Evaluator, key: Any, position: int) -> None:
        self._evaluator, self.key, self.position = evaluator, key, position

    def __lt__(self, other: Item) -> bool:
        return bool(self._evaluator.charge(1, self.key < other.key))

    def __eq__(self, other: object) -> bool:
        return bool(self._evaluator.charge(1, isinstance(other, Item) and self.key == other.key))


class Evaluator:
    """Defines the paper's functions, and adds up their cost.

    `gstep` is the given expression in x, y and xs, or by default the walk to the hill foot.
    """

    def __init__(self, gstep: Expression | None = None) -> None:
        self.cost = 0
        self._gstep = gstep
        charge = self.charge
        self._names: dict[str, Callable[..., Any]] = {
            ":": lambda x, xs: charge(1, [x, *xs]),
            "++": lambda xs, ys: charge(len(xs), xs + ys),
            "null": lambda xs: not xs,
            "head": lambda xs: xs[0],
            "tail": lambda xs: xs[1:],
            "last": lambda xs: charge(len(xs), xs[-1]),
            "init": lambda xs: charge(len(xs), xs[:-1]),
            "reverse": lambda xs: charge(len(xs), xs[::-1]),
            "drop": lambda k, xs: charge(k, xs[k:]),
            "dropLast": lambda k, xs: charge(len(xs), xs[: len(xs) - k]),
            "map": lambda f, xs: charge(len(xs), [f(x) for x in xs]),
            "max": max,
            "maximum": max,
            "wrap": lambda xs: [xs],
            "drops": self.drops,
            "step": lambda xss: [ys for xs in xss for ys in self.drops(xs)],
            "gstep": self.gstep,
            "solve": self.solve,
            "gsolve": lambda k, xs, ys: zipper.gsolve(k, _HaskellStack(self, xs), iter(ys))[:],
            "gsolve′": self.gsolve_reversed,
        }

    def charge(self, cost: int, value: Any) -> Any:
        self.cost += cost
        return value

    def run(self, line: Expression, variables: Scope, notes: PartValues | None = None) -> Any:
        return line.value({**self._names, **variables}, notes)

    def drops(self, xs: List) -> Any:
        """The paper's definition conses each element onto each drop of the rest, so costs n²."""
        return self.charge(len(xs) ** 2, spec.drops(xs))

    def gstep(self, xs: List) -> Any:
        if self._gstep is None:
            return greedy.gstep(xs)
        return self.run(self._gstep, {"x": xs[0], "y": xs[1], "xs": xs[2:]}) if xs[1:] else []

    def solve(self, k: int, xs: List) -> List:
        return list(greedy.gsteps(k, xs))

    def gsolve_reversed(self, k: int, xs: List, ys: List) -> List:
        return zipper.gsolve(k, xs[::-1], iter(ys))


class _HaskellStack(list[Any]):
    """A stack whose top is the last cell of a Haskell list, so a push or pop costs its length."""

    def __init__(self, evaluator: Evaluator, items: List) -> None:
        super().__init__(items)
        self._evaluator = evaluator

    def append(self, item: Any) -> None:
        super().append(self._evaluator.charge(len(self), item))

    def pop(self, _index: object = -1, /) -> Any:
        return self._evaluator.charge(len(self), super().pop())
