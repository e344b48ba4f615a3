"""The positions that a reader has crossed out, as the setting `crossed` holds them."""

from itertools import combinations
from math import comb

from ..paper.greedy import descend
from ..reading.characters import excerpt, normalise
from ..reading.errors import InputError
from ..reading.puzzle import Puzzle, Settings

MAX_LENGTH = 30  # Every element is a button on the screen.
MAX_RECORDED_CHOICES = 130  # A recording holds every choice of crosses, or none if there are more.


def parse_crosses(text: str, n: int) -> frozenset[int]:
    if text == "none":
        return frozenset()
    positions = normalise(text).replace(",", " ").split()
    for position in positions:
        if not (position.isdecimal() and len(position) < 9 and int(position) < n):
            raise InputError(
                "input.crossed", "crossed", {"crossed": "none"}, text=excerpt(position), last=n - 1
            )
    return frozenset(map(int, positions))


def sample_crosses(puzzle: Puzzle, count: int) -> frozenset[int]:
    """Crosses that avoid the hill foot if possible, so that `alter` has something to change."""
    foot = descend(puzzle.keys)
    return frozenset(sorted(range(puzzle.n), key=lambda i: (i == foot, i % 2))[:count])


def every_choice(n: int, wanted: int) -> list[Settings]:
    """Settings for each choice of up to `wanted` + 1 crosses, or none if there are too many."""
    sizes = range(min(n, wanted + 1) + 1)
    if sum(comb(n, size) for size in sizes) > MAX_RECORDED_CHOICES:
        return []
    chosen = (positions for size in sizes for positions in combinations(range(n), size))
    return [{"crossed": ",".join(map(str, positions)) or "none"} for positions in chosen]
