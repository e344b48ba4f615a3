"""The exhaustive search: a scene for each application of `step`, then for `maximum`.

A candidate is named by its path: which element each `drops` on the way removed. So any part of
a level can be shown without building the level.
"""

from collections.abc import Iterable, Sequence
from itertools import islice, product
from math import lgamma, log, perm
from typing import TypedDict

from ..paper import spec
from ..reading.puzzle import Piece, Puzzle, Settings, pose
from .listing import Listing
from .run import WINDOW, Run, Scene, Summary, View

RUNNABLE = 70_000  # Candidates that are really built and compared...
RUNNABLE_LENGTH = 200  # ...if they are no longer than this.
FAMILIES, CHILDREN, SHOWN = 12, 12, 10  # Parents a scene, children a parent, elements a card.
TURNS = 12  # The last turns of a path, which tell the cards of one scene apart.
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
    copies: int | None  # Of the winner, if the candidates were really built.
    offer: Settings  # An input small enough to draw whole.


class SpecScene(Scene):
    level: int
    counts: list[tuple[int, Count]]  # For this level and a few before it.
    families: list[Family]


def count(n: int, level: int) -> Count:
    """How many candidates a level has: in full if that is readable, and its power of ten.

    >>> count(9, 6)
    {'exact': '60480', 'power': 4}
    """
    power = int((lgamma(n + 1) - lgamma(n - level + 1)) / log(10))
    if power >= EXACT_DIGITS:
        return {"exact": None, "power": power}
    exact = str(perm(n, level))
    return {"exact": exact, "power": len(exact) - 1}


class SpecRun(Run):
    listing = Listing(
        spec, "drops", "step", "candidates", "search", labels=["wrap", "step", "maximum"]
    )

    def __init__(self, puzzle: Puzzle) -> None:
        super().__init__(puzzle)
        self.count = puzzle.k + 3
        self.marked = [puzzle.k + 1]
        # The winner's path is the greedy one, so that this view agrees with the others.
        self.losers = list(puzzle.frames.dropped)
        self.kept = list(islice(puzzle.frames[-1].ys.positions(), WINDOW))

    def mark(self, frame: int) -> str:
        return "drop"

    def summary(self) -> SpecSummary:
        puzzle, total = self.puzzle, count(self.puzzle.n, self.puzzle.k)
        copies = None
        if total["exact"] and int(total["exact"]) <= RUNNABLE and puzzle.n <= RUNNABLE_LENGTH:
            candidates = spec.candidates(puzzle.k, puzzle.keys)
            copies = candidates.count(max(candidates))
        return {
            **super().summary(),
            "total": total,
            "copies": copies,
            "offer": puzzle.smaller(4, 2),
        }

    def scene(self, frame: int) -> SpecScene:
        puzzle = self.puzzle
        level = min(frame, puzzle.k)
        rule = "wrap" if frame == 0 else ("step", "maximum", "done")[max(0, frame - puzzle.k)]
        front = range(min(puzzle.n, WINDOW))
        return {
            **self.place(frame),
            "rule": rule,
            "k": puzzle.k - level,
            "xs": [],
            "ys": puzzle.pieces(self.kept if rule == "done" else front),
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
        leading = self.losers[: level - 1]
        parents = [leading]
        if n <= RUNNABLE_LENGTH:
            paths = list(islice(product(*(range(n - j) for j in range(level - 1))), FAMILIES))
            parents = [_removed(n, path) for path in paths]
            if leading not in parents:
                parents[-1] = leading
        return [self._family(gone, level, gone == leading) for gone in parents]

    def _family(self, gone: list[int], level: int, leads: bool) -> Family:
        front = _survivors(self.puzzle.n, gone, max(CHILDREN, SHOWN + 1))
        choices, heir = front[:CHILDREN], self.losers[level - 1] if leads else None
        if heir is not None and heir not in choices:
            choices[-1] = heir
        children = [
            self._card([*gone[-TURNS:], i], [j for j in front if j != i], level, i == heir)
            for i in choices
        ]
        parent = self._card(gone, front, level - 1, leads)
        return {"parent": parent, "children": children, "leads": leads}

    def _card(self, gone: list[int], front: Sequence[int], level: int, leads: bool) -> Card:
        """A candidate, from the end of its path and the positions that it starts with."""
        puzzle, shown = self.puzzle, front[:SHOWN]
        whole = level == puzzle.k and puzzle.n - level <= SHOWN
        same = [puzzle.keys[i] for i in shown] == [puzzle.keys[i] for i in self.kept]
        return {
            "id": f"{level}:{gone[-TURNS:]}",
            "pieces": puzzle.pieces(shown),
            "leads": leads,
            "wins": level == puzzle.k and (leads or (whole and same)),
        }


def _removed(n: int, path: Sequence[int]) -> list[int]:
    """The positions in the input that a path removes, in order."""
    left = list(range(n))
    return [left.pop(i) for i in path]


def _survivors(n: int, gone: Iterable[int], most: int) -> list[int]:
    missing = set(gone)
    return list(islice((i for i in range(n) if i not in missing), most))


def start(settings: Settings) -> SpecRun:
    return SpecRun(pose(settings))


VIEW = View(start, section="1")
