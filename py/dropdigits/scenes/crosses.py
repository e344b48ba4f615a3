"""The positions that a reader has crossed out, as the setting `crossed` holds them."""

from itertools import combinations
from math import comb

from ..paper.greedy import descend
from ..reading.characters import normalise
from ..reading.errors import InputError, excerpt
from ..reading.puzzle import Puzzle
from ..reading.settings import Settings

MAX_LENGTH = 30  # Every element is a button on the screen.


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


def count_choices(n: int, wanted: int) -> int:
    return sum(comb(n, size) for size in range(wanted + 2))


def every_choice(n: int, wanted: int, most: int) -> list[Settings] | None:
    """Settings for each choice of up to `wanted` + 1 crosses. None if there are over `most`."""
    if count_choices(n, wanted) > most:
        return None
    chosen = (positions for size in range(wanted + 2) for positions in combinations(range(n), size))
    return [{"crossed": ",".join(map(str, positions)) or "none"} for positions in chosen]
