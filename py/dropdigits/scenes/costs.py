"""How many comparisons each algorithm makes, on inputs of several lengths."""

from collections.abc import Sequence
from itertools import cycle, islice
from math import perm
from typing import Any, TypedDict

from ..paper import greedy, spec, zipper
from ..paper.elements import Algorithm
from ..reading.puzzle import Puzzle

LENGTHS = (2, 4, 6, 8, 12, 16, 32, 64, 128, 256)
MAX_CANDIDATES = 10_000  # With more, the search's cost is taken from its formula.


class CostRow(TypedDict):
    """The comparisons that each algorithm makes on one input."""

    n: int
    k: int
    spec: str  # A string, because it can be too large for a JavaScript number.
    ran: bool  # Whether `spec` was measured by running, rather than taken from the formula.
    greedy: int
    zipper: int


def comparisons(algorithm: Algorithm, k: int, xs: Sequence[Any]) -> int:
    """How often an algorithm uses `<` on the given items.

    >>> comparisons(zipper.solve, 6, "619288375")
    11
    """
    made = 0

    class Counted:
        def __init__(self, item: Any) -> None:
            self.item = item

        def __lt__(self, other: "Counted") -> bool:
            nonlocal made
            made += 1
            return bool(self.item < other.item)

    algorithm(k, [Counted(x) for x in xs])
    return made


def _row(xs: Sequence[Any], k: int) -> CostRow:
    ran = perm(len(xs), k) <= MAX_CANDIDATES and len(xs) <= 64
    search = perm(len(xs), k) - 1
    if ran:  # Here the things compared are whole candidates.
        search = comparisons(lambda _, xss: [max(xss)], k, spec.candidates(k, xs))
    return {
        "n": len(xs),
        "k": k,
        "spec": str(search),
        "ran": ran,
        "greedy": comparisons(greedy.gsteps, k, xs),
        "zipper": comparisons(zipper.solve, k, xs),
    }


def worst_case() -> list[CostRow]:
    """One long hill, of which half is dropped. Each greedy round walks all that is left of it."""
    return [_row(range(n, 0, -1), n // 2) for n in (2, 4, 6, *range(10, 101, 10))]


def measure(puzzle: Puzzle) -> list[CostRow]:
    """A row for each length, dropping the same fraction as the puzzle, and at least one element."""
    return [
        _row(list(islice(cycle(puzzle.keys), n)), max(1, n * puzzle.k // puzzle.n)) for n in LENGTHS
    ]
