"""One puzzle, and its solution."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import cached_property
from operator import neg
from typing import Any

from ..paper.elements import flip
from ..paper.tracing import Trace
from ..paper.zipper import gsolve, solve
from .elements import ParsedInput


class Puzzle:
    """Elements, how many to drop, and towards which goal."""

    def __init__(self, parsed: ParsedInput, k: int, smallest: bool) -> None:
        self.parsed, self.k, self.smallest = parsed, k, smallest
        self.labels, self.n = parsed.labels, len(parsed.labels)

    @cached_property
    def keys(self) -> Sequence[Any]:
        """The elements under the order in which the goal is the largest."""
        keys = self.parsed.keys
        if not self.smallest:
            return keys
        if isinstance(keys, str):
            return flip(keys)
        negate: Any = Decimal.copy_negate if isinstance(keys[0], Decimal) else neg  # `-` rounds.
        return list(map(negate, keys))

    @cached_property
    def frames(self) -> Trace[Any]:
        return Trace(self.k, self.keys)

    def answer(self) -> str:
        """The result alone, as `dropdigits solve` prints it."""
        if isinstance(self.labels, str):
            return solve(self.k, self.labels, smallest=self.smallest)
        # Whatever is dropped just before a kept element is less than it. So the next element equal
        # to a kept key is the one that was kept, and no trace is needed to find its position.
        at, find = -1, self.keys.index
        return self.show([at := find(key, at + 1) for key in gsolve(self.k, [], iter(self.keys))])

    def show(self, positions: Iterable[int]) -> str:
        """The elements at these positions, as text that `read` can parse back."""
        labels: Iterable[str] = map(self.labels.__getitem__, positions)
        if isinstance(self.labels, str):
            return "".join(labels)
        if self.parsed.kind == "words":
            labels = (f'"{s}"' if re.search(r"[\s,;]", s) else s for s in labels)
        return f"[{', '.join(labels)}]"

    def shortened(self, n: int, k: int) -> dict[str, str]:
        """Settings for the first n elements, with at most k to drop."""
        n = min(n, self.n)
        return {"digits": self.show(range(n)), "k": str(min(self.k, k, n))}


def numeric_value(digits: str) -> str:
    """Digits without their leading zeros. No digits at all make 0."""
    return digits.lstrip("0") or "0"
