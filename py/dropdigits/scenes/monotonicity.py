"""§2: why greedy needs a proof. A better list can have a worse best drop."""

from itertools import combinations
from math import comb
from typing import Any, TypedDict

from ..paper.greedy import descend
from ..paper.tracing import Trace
from ..reading.puzzle import Puzzle
from ..reading.settings import read_puzzle

BUDGET = 50_000  # The most elements that a search may build in all. Its first level always runs.
Positions = tuple[int, ...]


class NonMonotonicPair(TypedDict):
    """Two lists, of which the worse has the better best drop. `best` is greedy's list."""

    drops: int
    source: str
    worse: str
    better: str
    best: str
    fromWorse: str
    fromBetter: str
    fromBest: str


class PairSearch(TypedDict):
    pair: NonMonotonicPair | None
    depth: int  # How many drops deep the search went.
    complete: bool


def _keys(puzzle: Puzzle, positions: Positions) -> list[Any]:
    return [puzzle.keys[i] for i in positions]


def _gstep(puzzle: Puzzle, positions: Positions) -> Positions:
    foot = descend(_keys(puzzle, positions))
    return positions[:foot] + positions[foot + 1 :]


def _pair(puzzle: Puzzle, worse: Positions, better: Positions) -> NonMonotonicPair:
    drops, show = puzzle.n - len(worse), puzzle.show
    return {
        "drops": drops,
        "source": show(range(puzzle.n)),
        "worse": show(worse),
        "better": show(better),
        "best": show(Trace(drops, puzzle.keys)[-1].ys.positions()),
        "fromWorse": show(_gstep(puzzle, worse)),
        "fromBetter": show(_gstep(puzzle, better)),
        "fromBest": show(Trace(drops + 1, puzzle.keys)[-1].ys.positions()),
    }


def papers_pair(smallest: bool = False) -> NonMonotonicPair:
    """1934 and 4234, from 194234. For the smallest result, each digit d becomes 9 - d."""
    settings = {"digits": "805765", "goal": "smallest"} if smallest else {"digits": "194234"}
    return _pair(read_puzzle({**settings, "k": "2"}), (0, 1, 4, 5), (2, 3, 4, 5))


def _find_pair(puzzle: Puzzle, drops: int) -> NonMonotonicPair | None:
    """A pair among the lists with so many elements dropped, if there is one."""
    lists = combinations(range(puzzle.n), puzzle.n - drops)
    best_source: Positions = ()
    best_so_far: list[Any] = []
    for positions in sorted(lists, key=lambda ps: _keys(puzzle, ps)):
        best = _keys(puzzle, _gstep(puzzle, positions))
        if best < best_so_far:
            return _pair(puzzle, best_source, positions)
        best_source, best_so_far = positions, best
    return None


def search(puzzle: Puzzle) -> PairSearch:
    """Search the reader's input for a pair, one drop deeper at a time, within the budget."""
    n, spent, depth = puzzle.n, 0, 0
    for drops in range(1, n - 1):
        spent += comb(n, drops) * (n - drops)
        if depth and spent > BUDGET:
            return {"pair": None, "depth": depth, "complete": False}
        depth = drops
        if pair := _find_pair(puzzle, drops):
            return {"pair": pair, "depth": depth, "complete": False}
    return {"pair": None, "depth": depth, "complete": True}
