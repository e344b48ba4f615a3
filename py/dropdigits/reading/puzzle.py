"""One puzzle, as the page's settings or the command's arguments describe it."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from functools import cached_property
from operator import neg
from typing import Any

from ..paper.elements import flip
from ..paper.tracing import Trace
from ..paper.zipper import gsolve, solve
from .characters import excerpt
from .counts import read_count
from .elements import ParsedInput
from .errors import InputError
from .text import read

Settings = Mapping[str, str]  # The element's attributes: digits, k, goal, view, read, ...
Piece = tuple[int, str, float]  # An element on screen: its position, label and height (0 to 1).

OPENING = {"digits": "619288375", "k": "6"}  # Two pops in a row, a tie, and a tail to drop.
_SAMPLE = 50_000  # The most elements sampled to set the heights. A picture has fewer pixels.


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

    def shortened(self, n: int, k: int) -> Settings:
        """Settings for the first n elements, with at most k to drop."""
        n = min(n, self.n)
        return {"digits": self.show(range(n)), "k": str(min(self.k, k, n))}

    @cached_property
    def _levels(self) -> Sequence[Any]:
        """The keys that are drawn at evenly spaced heights, lowest first."""
        keys = self.parsed.keys
        if self.parsed.kind == "digits":
            return "0123456789"
        return sorted({min(keys), max(keys), *keys[:: 1 + self.n // _SAMPLE]})

    def _height(self, key: Any) -> float:
        """A key that is not in `_levels` is drawn half-way between the levels around it."""
        levels, top = self._levels, len(self._levels) - 1
        rank = (bisect_left(levels, key) + bisect_right(levels, key) - 1) / 2
        return round(rank / top, 3) if top else 0.5

    def pieces(self, positions: Iterable[int]) -> list[Piece]:
        return [(i, self.labels[i], self._height(self.parsed.keys[i])) for i in positions]


def wants_smallest(goal: str) -> bool:
    if goal not in ("largest", "smallest"):
        raise InputError("input.goal", "goal", text=excerpt(goal))
    return goal == "smallest"


def read_puzzle(settings: Settings) -> Puzzle:
    """The puzzle that these settings describe. With no k among them, the text may give one.

    >>> read_puzzle({"digits": "3 5 2 6", "k": "2", "goal": "smallest"}).answer()
    '[2, 6]'
    >>> read_puzzle({"digits": 'num = "6782334", k = 3'}).answer()
    '8334'
    """
    parsed = read(settings["digits"], settings.get("read", ""))
    k = read_count(settings.get("k") or parsed.k or "", len(parsed.labels))
    return Puzzle(parsed, k, wants_smallest(settings.get("goal", "largest")))


def numeric_value(digits: str) -> str:
    """Digits without their leading zeros. No digits at all make 0."""
    return digits.lstrip("0") or "0"
