"""The greedy view: a scene for each step of each walk to a hill foot."""

from bisect import bisect_right
from itertools import accumulate

from ..paper import greedy
from ..reading.errors import InputError
from ..reading.puzzle import Puzzle, Settings, pose
from . import monotonicity, work
from .listing import Listing
from .run import WINDOW, RowScene, Run, Summary, View, relation

LONGEST = 1000  # The walks take up to n²/2 frames.
WALKS = 8  # Rounds whose walks a scene shows: the most recent.


class GreedySummary(Summary):
    paper: monotonicity.Upset
    own: monotonicity.Finding
    work: list[work.WorkRow]


class GreedyScene(RowScene):
    walks: list[tuple[int, int, int]]  # The round, its steps, and how many of them are repeats.
    steps: int
    repeats: int


class GreedyRun(Run):
    listing = Listing(greedy, "descend", "gstep", "gsteps", labels=["walk", "foot", "last", "done"])

    def __init__(self, puzzle: Puzzle) -> None:
        super().__init__(puzzle)
        self.feet: list[int] = []  # Where each round's walk ends.
        xs = puzzle.keys
        for _ in range(puzzle.k):
            self.feet.append(greedy.descend(xs))
            xs = greedy.gstep(xs)
        self.starts = [0, *accumulate(foot + 1 for foot in self.feet)]
        self.count = self.starts[-1] + 1
        self.marked = [start - 1 for start in self.starts[1:]]

    def summary(self) -> GreedySummary:
        return {
            **super().summary(),
            "paper": monotonicity.papers_pair(self.puzzle.smallest),
            "own": monotonicity.search(self.puzzle),
            "work": work.measure(self.puzzle),
        }

    def _known(self, turn: int) -> int:
        """How many steps of a round's walk only repeat the round before."""
        return max(0, self.feet[turn - 1] - 1) if turn else 0

    def scene(self, frame: int) -> GreedyScene:
        puzzle = self.puzzle
        turn = bisect_right(self.starts, frame) - 1
        row = list(range(puzzle.n))
        dropped = [row.pop(foot) for foot in self.feet[:turn]]
        walked = [foot + 1 for foot in self.feet[:turn]]
        if turn == puzzle.k:
            rule, at = "done", 0
        else:
            at = frame - self.starts[turn] + 1
            walked.append(at)
            rule = "walk" if at <= self.feet[turn] else "foot" if at < len(row) else "last"
        walks = [(i + 1, steps, min(steps, self._known(i))) for i, steps in enumerate(walked)]
        pair = [puzzle.keys[i] for i in row[at - 1 : at + 1]] if at else []
        return {
            **self.place(frame),
            "rule": rule,
            "k": puzzle.k - turn,
            "xs": puzzle.pieces(row[:at][::-1][:WINDOW]),
            "ys": puzzle.pieces(row[at:][:WINDOW]),
            "lengths": (at, len(row) - at),
            "dropped": puzzle.pieces(dropped[-WALKS:]),
            "relation": relation(pair[0], pair[1], puzzle.smallest) if len(pair) == 2 else None,
            "walks": walks[-WALKS:],
            "steps": sum(walked),
            "repeats": sum(repeats for _, _, repeats in walks),
            "line": self.listing.line(rule),
        }


def start(settings: Settings) -> GreedyRun:
    puzzle = pose(settings)
    if puzzle.n > LONGEST:
        raise InputError("greedy.tooLong", offer=puzzle.smaller(12, 7), most=LONGEST, n=puzzle.n)
    return GreedyRun(puzzle)


VIEW = View(start, section="2–3")
