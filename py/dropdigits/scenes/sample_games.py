"""For each clause of `alter`, crosses on the reader's input that make it fire."""

from typing import TypedDict

from ..paper.greedy import descend
from ..reading.puzzle import Puzzle


class Game(TypedDict):
    k: int
    crossed: list[int]


def sample_game(puzzle: Puzzle, clause: int) -> Game | None:
    """The game has as near to 1 + k crosses as the clause allows."""
    foot = descend(puzzle.keys)
    before, after = list(range(foot))[::-1], list(range(foot + 1, puzzle.n))[::-1]
    # Whether the input allows the clause, the crosses that it needs, and where others may go.
    is_possible, needed, spare = {
        1: (after, after[:1], after[1:] + before),
        2: (before, [foot], after + before[:-1]),
        3: (not after, [foot], before),
        4: (after, [foot], after + before),
        5: (before, before[-1:], before[-2::-1]),
        6: (before, [0, foot], after + before[:-1]),
    }[clause]
    crossed = (needed + spare)[: max(len(needed), 1 + puzzle.k)]
    return {"k": len(crossed) - 1, "crossed": sorted(crossed)} if is_possible else None
