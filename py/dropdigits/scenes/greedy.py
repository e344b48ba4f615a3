"""The greedy view: a scene for each step of each walk to a hill foot."""

from bisect import bisect_right
from itertools import accumulate

from ..paper import greedy
from ..reading.errors import InputError
from ..reading.puzzle import Puzzle
from ..reading.settings import Settings, read_puzzle
from . import costs, monotonicity
from .listing import Listing
from .run import WINDOW, RowScene, Run, Summary, TimelinePoint, View, relation

MAX_LENGTH = 1000  # The walks take up to n²/2 frames.
MAX_WALKS = 20  # A scene shows the walks of this many recent rounds.


class GreedySummary(Summary):
    paper: monotonicity.NonMonotonicPair
    own: monotonicity.PairSearch
    work: list[costs.CostRow]  # Not "costs": released recordings hold this name.


class GreedyScene(RowScene):
    walks: list[tuple[int, int, int]]  # The round, its steps, and how many of them are repeats.
    steps: int
    repeats: int


class GreedyRun(Run):
    listing: Listing = Listing(
        greedy, "descend", "gstep", "gsteps", labels=["walk", "foot", "last", "done"]
    )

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
            "work": costs.measure(self.puzzle),
        }

    def timeline(self) -> list[TimelinePoint]:
        steps = ((frame, *self._step(frame)) for frame in self.timeline_frames())
        return [{"frame": frame, "height": at, "rule": rule} for frame, _, at, rule in steps]

    def _step(self, frame: int) -> tuple[int, int, str]:
        """The round, counted from 0; how many elements it has walked over; and the rule."""
        round_ = bisect_right(self.starts, frame) - 1
        if round_ == self.puzzle.k:
            return round_, 0, "done"
        at, length = frame - self.starts[round_] + 1, self.puzzle.n - round_
        return round_, at, "walk" if at <= self.feet[round_] else "foot" if at < length else "last"

    def _repeated_steps(self, round_: int) -> int:
        """How many steps of a round's walk only repeat the round before."""
        return max(0, self.feet[round_ - 1] - 1) if round_ else 0

    def scene(self, frame: int) -> GreedyScene:
        puzzle = self.puzzle
        round_, at, rule = self._step(frame)
        row = list(range(puzzle.n))
        dropped = [row.pop(foot) for foot in self.feet[:round_]]
        walked = [foot + 1 for foot in self.feet[:round_]]
        if rule != "done":
            walked.append(at)
        walks = [
            (i + 1, steps, min(steps, self._repeated_steps(i))) for i, steps in enumerate(walked)
        ]
        pair = [puzzle.keys[i] for i in row[at - 1 : at + 1]] if at else []
        return {
            **self.position(frame),
            "rule": rule,
            "k": puzzle.k - round_,
            "xs": self.pieces(row[:at][::-1][:WINDOW]),
            "ys": self.pieces(row[at:][:WINDOW]),
            "lengths": (at, len(row) - at),
            "dropped": self.pieces(dropped[-WINDOW:]),
            "relation": relation(pair[0], pair[1], puzzle.smallest) if len(pair) == 2 else None,
            "walks": walks[-MAX_WALKS:],
            "steps": sum(walked),
            "repeats": sum(repeats for _, _, repeats in walks),
            "line": self.listing.line(rule),
        }


def start(settings: Settings) -> GreedyRun:
    puzzle = read_puzzle(settings)
    if puzzle.n > MAX_LENGTH:
        raise InputError(
            "greedy.tooLong", offer=puzzle.shortened(12, 7), most=MAX_LENGTH, n=puzzle.n
        )
    return GreedyRun(puzzle)


VIEW = View(start, section="2–3")
