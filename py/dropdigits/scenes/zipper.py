"""The zipper view: a scene for each call of `gsolve`."""

from bisect import bisect_left
from itertools import islice

from ..paper import zipper
from ..reading.puzzle import Puzzle
from ..reading.settings import Settings, read_puzzle
from .listing import Listing
from .run import WINDOW, ElementHistory, RowScene, Run, Summary, TimelinePoint, View, relation

# A scene holds the dropped elements from this many positions before the cursor.
DROPPED_WINDOW = 44


class ZipperSummary(Summary):
    tail: int  # How many the final `drop k` removes.
    steps: int  # Pushes, pops and that drop.


class ZipperRun(Run):
    listing: Listing = Listing(
        zipper,
        "gsolve",
        labels=["push", "pop", "drop", "reverse", "already reversed", "nothing to do"],
    )

    def __init__(self, puzzle: Puzzle) -> None:
        super().__init__(puzzle)
        self.frames = puzzle.frames
        self.count = len(self.frames)
        drop = [self.count - 3] if self.frames.tail else []
        self._removals = self.frames.pop_frames[:]
        self._removals.extend(drop)
        self.marked = self._removals

    def mark(self, frame: int) -> str:
        return self.frames[frame].rule

    def summary(self) -> ZipperSummary:
        return {**super().summary(), "tail": self.frames.tail, "steps": self.count - 2}

    def timeline(self) -> list[TimelinePoint]:
        calls = ((frame, self.frames[frame]) for frame in self.timeline_frames())
        return [{"frame": frame, "height": len(c.xs), "rule": c.rule} for frame, c in calls]

    def history(self, position: int) -> ElementHistory:
        frames, unread = self.frames, self.puzzle.n - position
        # The first frame in which the element is no longer unread follows its push.
        after = bisect_left(range(self.count - 1), True, key=lambda i: len(frames[i].ys) < unread)
        pushed = after - 1 if after < self.count - 1 else None
        if position not in frames.dropped:
            return {"pushed": pushed, "removed": None, "rule": None}
        removed = self._removals[min(frames.dropped.index(position), len(self._removals) - 1)]
        return {"pushed": pushed, "removed": removed, "rule": frames[removed].rule}

    def scene(self, frame: int) -> RowScene:
        puzzle, call = self.puzzle, self.frames[frame]
        xs, ys = (list(islice(side.positions(), WINDOW)) for side in (call.xs, call.ys))
        # The last frame shows the start of the result, so it needs the start of the input.
        cursor = min(DROPPED_WINDOW, puzzle.n) if call.rule == "done" else puzzle.n - len(call.ys)
        dropped = set(range(max(0, cursor - DROPPED_WINDOW), cursor)).difference(xs, ys)
        compares = call.rule in ("push", "pop") and len(call.xs) > 0
        return {
            **self.position(frame),
            "rule": call.rule,
            "k": call.k,
            "xs": self.pieces(xs),
            "ys": self.pieces(ys),
            "lengths": (len(call.xs), len(call.ys)),
            "dropped": self.pieces(sorted(dropped)),
            "relation": relation(call.xs[0], call.ys[0], puzzle.smallest) if compares else None,
            "line": self.listing.line(self._label(call.rule)),
        }

    def _label(self, rule: str) -> str:
        """The label of the line to highlight. The last two frames show the `return` taken."""
        if rule not in ("reverse", "done"):
            return rule
        if self.frames.tail:
            return "already reversed"
        return "reverse" if self.puzzle.k else "nothing to do"


def start(settings: Settings) -> ZipperRun:
    return ZipperRun(read_puzzle(settings))


VIEW = View(start, section="5")
