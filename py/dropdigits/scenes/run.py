"""What the runs of all views have in common. The build makes the page's types from these.

Field names are part of the format of recordings, so released names cannot change.
"""

from abc import ABC, abstractmethod
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Literal, NamedTuple, TypedDict
from unicodedata import east_asian_width

from ..paper.elements import oriented
from ..reading.puzzle import Puzzle, numeric_value
from ..reading.settings import Settings
from ..reading.text import Kind
from .listing import Listing
from .pieces import Piece, Pieces

WINDOW = 100  # The most elements that a scene holds on each side of the cursor.
MAX_MARKS = 120  # The most that fit on the scrubber.
PORTABLE_VARIANTS = 130  # The most that a recording in markup or a link holds.
TIMELINE_SAMPLES = 240  # A longer run's timeline has evenly spaced frames, not all of them.


Relation = Literal["<", "=", ">"]


class Summary(TypedDict):
    """What holds for a whole run. A view may add to it."""

    count: int  # The number of frames.
    kind: Kind
    n: int
    k: int
    smallest: bool
    ambiguous: bool
    note: tuple[str, Mapping[str, object]] | None  # A phrase that says how the input was read.
    listable: bool  # Whether it could be read as a plain list instead.
    widest: int  # The width of the widest label, in monospace columns.
    result: str
    value: str | None  # The result without its leading zeros, if it has any.
    marks: list[tuple[int, str]]  # The frame and style of each mark on the scrubber.
    python: list[str]  # The lines of code that the view shows.


class FramePosition(TypedDict):
    """A frame's index in its run, and that of the next marked frame."""

    frame: int
    nextMark: int | None


class Scene(FramePosition):
    """One frame. A view may add to it."""

    # These four are the element's public `state`. docs/reference.md says what each view puts there.
    rule: str
    k: int
    xs: list[Piece]  # Head first.
    ys: list[Piece]
    line: int | None  # The index in the summary's `python` of the highlighted line.


class RowScene(Scene):
    """A row with a cursor in it, of which `xs` and `ys` may be only a window."""

    lengths: tuple[int, int]
    dropped: list[Piece]
    relation: Relation | None  # How the two elements beside the cursor compare.


class TimelinePoint(TypedDict):
    """A frame, as the scrubber plots it."""

    frame: int
    height: int  # The length of xs.
    rule: str


class ElementHistory(TypedDict):
    """What happens to one element: the frames whose steps push it and remove it, if any do."""

    pushed: int | None
    removed: int | None
    rule: str | None  # The step that removes it.


def _result(puzzle: Puzzle) -> str:
    if isinstance(puzzle.labels, str):  # The trace has the result already, in the keys' order.
        return "".join(oriented(puzzle.frames.result, puzzle.smallest))
    return puzzle.answer()


def _columns(text: str) -> int:
    """How wide a text is in a monospace font.

    >>> _columns("fig"), _columns("苹果")
    (3, 4)
    """
    return len(text) + (0 if text.isascii() else sum(east_asian_width(c) in "WF" for c in text))


def _widest(puzzle: Puzzle) -> int:
    if puzzle.parsed.kind in ("digits", "numbers"):  # Perhaps a million, and none is wide.
        return 1 if isinstance(puzzle.labels, str) else max(map(len, puzzle.labels))
    return max(map(_columns, set(puzzle.labels)))


def summarise(
    puzzle: Puzzle, count: int, marks: list[tuple[int, str]], python: list[str]
) -> Summary:
    result = _result(puzzle)
    zeros = puzzle.parsed.kind == "digits" and len(result) > 1 and result[0] == "0"
    return {
        "count": count,
        "kind": puzzle.parsed.kind,
        "n": puzzle.n,
        "k": puzzle.k,
        "smallest": puzzle.smallest,
        "ambiguous": puzzle.parsed.ambiguous,
        "note": puzzle.parsed.note,
        "listable": puzzle.parsed.listable,
        "widest": _widest(puzzle),
        "result": result,
        "value": numeric_value(result) if zeros else None,
        "marks": marks,
        "python": python,
    }


class Run(ABC):
    """A puzzle seen through one view: a summary, then a scene for each frame."""

    count: int  # How many frames there are.
    listing: Listing | None = None  # The Python that the view shows, if any.
    marked: Sequence[int] = ()  # The frames in which something is dropped, in order.

    def __init__(self, puzzle: Puzzle) -> None:
        self.puzzle, self.pieces = puzzle, Pieces(puzzle.parsed)

    @abstractmethod
    def scene(self, frame: int) -> Scene: ...

    def variants(self, most: int) -> list[Settings] | None:
        """The setting changes that the reader can make by playing. None if there are too many."""
        return []

    def mark(self, frame: int) -> str:
        """The style of a marked frame on the scrubber."""
        return "pop"

    def timeline(self) -> list[TimelinePoint]:
        """The outline of the whole run, of bounded size. Empty for a view that plots none.

        This and `history` are not recorded: the page reads them off a recording's scenes.
        """
        return []

    def history(self, position: int) -> ElementHistory:
        return {"pushed": None, "removed": None, "rule": None}

    def timeline_frames(self) -> list[int]:
        """Evenly spaced frames, with both ends of the marked steps and of the last ones."""
        spaced = (self.count * i // TIMELINE_SAMPLES for i in range(TIMELINE_SAMPLES))
        steps = (*self._spread_marks(), max(0, self.count - 2))
        ends = (min(frame + end, self.count - 1) for frame in steps for end in (0, 1))
        return sorted({*spaced, *ends})

    def summary(self) -> Summary:
        marks = [(frame, self.mark(frame)) for frame in self._spread_marks()]
        return summarise(self.puzzle, self.count, marks, self.listing.lines if self.listing else [])

    def position(self, frame: int) -> FramePosition:
        later = bisect_right(self.marked, frame)
        return {
            "frame": frame,
            "nextMark": self.marked[later] if later < len(self.marked) else None,
        }

    def _spread_marks(self) -> list[int]:
        """Every mark if they fit, else the first in each equal part of the run, and the last."""
        if len(self.marked) <= MAX_MARKS:
            return list(self.marked)
        firsts = {bisect_left(self.marked, self.count * i // MAX_MARKS) for i in range(MAX_MARKS)}
        last = len(self.marked) - 1
        return [self.marked[i] for i in sorted({min(i, last) for i in firsts} | {last})]


class View(NamedTuple):
    """What a view needs. The build passes this on to the page."""

    start: Callable[[Settings], Run] | None  # None for a view that has no frames.
    edition: int = 1  # Of its recordings. See "Changing a scene" in docs/architecture.md.
    section: str = ""  # The section of the paper that it shows.
    files: tuple[str, ...] = ()  # The large files that it loads, beyond those of every view.
    types: tuple[type, ...] = ()  # TypedDicts that it sends, besides a summary and scenes.
    hides_answer: bool = False  # If true, the fallback text leaves the answer out too.
    fallback: str = ""  # The message for that text, if the view does not pose the plain puzzle.
    scored: bool = False  # If true, `markup.activities` in the catalogue must give it a title.
    per_learner: bool = False  # Whether seed="learner" gives each learner a puzzle of their own.
    saves_code: bool = False  # Whether its saved progress holds a learner's code.


def relation(x: Any, y: Any, smallest: bool) -> Relation:
    """How two keys compare, in the elements' own order: <, = or >."""
    if smallest:
        x, y = y, x
    return "<" if x < y else ">" if y < x else "="
