"""The exhaustive search: a scene for each application of `step`, then for `maximum`.

A candidate is identified by its path, which is the element that each `drops` removed on the way to
it. So any part of a level can be shown without building the whole level.
"""

from collections.abc import Iterable, Sequence
from itertools import islice, product
from math import lgamma, log, perm
from typing import TypedDict

from ..paper import spec
from ..reading.puzzle import Puzzle
from ..reading.settings import Settings, read_puzzle
from .listing import Listing
from .pieces import Piece
from .run import WINDOW, Run, Scene, Summary, View

MAX_CANDIDATES = 70_000  # With more, the candidates are counted but not built.
MAX_BUILT_LENGTH = 200  # Nor are they built for a longer input.
# The most parents per scene, children per parent, and elements per card.
FAMILIES, CHILDREN, SHOWN = 12, 12, 10
# A card's id holds this many of its path's last removals, enough to be unique in a scene.
ID_LENGTH = 12
EXACT_DIGITS = 30


class Count(TypedDict):
    exact: str | None
    power: int


class Card(TypedDict):
    """A candidate."""

    id: str
    pieces: list[Piece]
    leads: bool  # Whether it is on the way to the winner.
    wins: bool


class Family(TypedDict):
    parent: Card | None
    children: list[Card]
    leads: bool


class SpecSummary(Summary):
    total: Count
    copies: int | None  # How many candidates equal the winner, if they were built.
    offer: Settings  # An input small enough to draw whole.


class SpecScene(Scene):
    level: int
    counts: list[tuple[int, Count]]  # For this level and a few before it.
    families: list[Family]


def count(n: int, level: int) -> Count:
    """How many candidates a level has: exactly, if that is short enough, and as a power of ten.

    >>> count(9, 6)
    {'exact': '60480', 'power': 4}
    """
    power = int((lgamma(n + 1) - lgamma(n - level + 1)) / log(10))
    if power >= EXACT_DIGITS:
        return {"exact": None, "power": power}
    exact = str(perm(n, level))
    return {"exact": exact, "power": len(exact) - 1}


class SpecRun(Run):
    listing: Listing = Listing(
        spec, "drops", "step", "candidates", "search", labels=["wrap", "step", "maximum"]
    )

    def __init__(self, puzzle: Puzzle) -> None:
        super().__init__(puzzle)
        self.count = puzzle.k + 3
        self.marked = [puzzle.k + 1]
        # The winner's path is the greedy one, so that this view agrees with the others.
        self.winning_path = list(puzzle.frames.dropped)
        self.kept = list(islice(puzzle.frames[-1].ys.positions(), WINDOW))

    def mark(self, frame: int) -> str:
        return "drop"

    def summary(self) -> SpecSummary:
        puzzle, total = self.puzzle, count(self.puzzle.n, self.puzzle.k)
        copies = None
        if (
            total["exact"]
            and int(total["exact"]) <= MAX_CANDIDATES
            and puzzle.n <= MAX_BUILT_LENGTH
        ):
            candidates = spec.candidates(puzzle.k, puzzle.keys)
            copies = candidates.count(max(candidates))
        return {
            **super().summary(),
            "total": total,
            "copies": copies,
            "offer": puzzle.shortened(4, 2),
        }

    def scene(self, frame: int) -> SpecScene:
        puzzle = self.puzzle
        level = min(frame, puzzle.k)
        rule = "wrap" if frame == 0 else ("step", "maximum", "done")[max(0, frame - puzzle.k)]
        front = range(min(puzzle.n, WINDOW))
        return {
            **self.position(frame),
            "rule": rule,
            "k": puzzle.k - level,
            "xs": [],
            "ys": self.pieces(self.kept if rule == "done" else front),
            "level": level,
            "counts": [(j, count(puzzle.n, j)) for j in range(max(0, level - 6), level + 1)],
            "families": self._families(level),
            "line": self.listing.line("maximum" if rule == "done" else rule),
        }

    def _families(self, level: int) -> list[Family]:
        """The first parents of a level and the winner's, each with its children."""
        n = self.puzzle.n
        if level == 0:
            return [
                {"parent": None, "children": [self._card([], range(n), 0, True)], "leads": True}
            ]
        leading = self.winning_path[: level - 1]
        parents = [leading]
        if n <= MAX_BUILT_LENGTH:
            paths = list(islice(product(*(range(n - j) for j in range(level - 1))), FAMILIES))
            parents = [_removed(n, path) for path in paths]
            if leading not in parents:
                parents[-1] = leading
        return [self._family(removed, level, removed == leading) for removed in parents]

    def _family(self, removed: list[int], level: int, leads: bool) -> Family:
        front = _survivors(self.puzzle.n, removed, max(CHILDREN, SHOWN + 1))
        choices, winner = front[:CHILDREN], self.winning_path[level - 1] if leads else None
        if winner is not None and winner not in choices:
            choices[-1] = winner
        children = [
            self._card([*removed[-ID_LENGTH:], i], [j for j in front if j != i], level, i == winner)
            for i in choices
        ]
        parent = self._card(removed, front, level - 1, leads)
        return {"parent": parent, "children": children, "leads": leads}

    def _card(self, removed: list[int], front: Sequence[int], level: int, leads: bool) -> Card:
        """A candidate, from the end of its path and the positions that it starts with."""
        puzzle, shown = self.puzzle, front[:SHOWN]
        whole = level == puzzle.k and puzzle.n - level <= SHOWN
        same = [puzzle.keys[i] for i in shown] == [puzzle.keys[i] for i in self.kept]
        return {
            "id": f"{level}:{removed[-ID_LENGTH:]}",
            "pieces": self.pieces(shown),
            "leads": leads,
            "wins": level == puzzle.k and (leads or (whole and same)),
        }


def _removed(n: int, path: Sequence[int]) -> list[int]:
    """The positions in the input that a path removes, in order."""
    left = list(range(n))
    return [left.pop(i) for i in path]


def _survivors(n: int, removed: Iterable[int], most: int) -> list[int]:
    missing = set(removed)
    return list(islice((i for i in range(n) if i not in missing), most))


def start(settings: Settings) -> SpecRun:
    return SpecRun(read_puzzle(settings))


VIEW = View(start, section="1")
