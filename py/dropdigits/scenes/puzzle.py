"""The puzzle view: one scene, which judges the elements that the reader has crossed out."""

from ..paper import spec
from ..reading.errors import InputError
from ..reading.puzzle import Puzzle
from ..reading.settings import Settings, read_puzzle
from .crosses import MAX_LENGTH, count_choices, every_choice, parse_crosses
from .listing import Listing
from .pieces import Piece
from .run import PORTABLE_VARIANTS, Run, Scene, Summary, View


class PuzzleSummary(Summary):
    input: list[Piece]
    crossed: list[int]
    missing: int  # Crosses still to make. Negative when there are too many.
    best: list[int]  # A winning choice, shown when the reader asks for it.
    playable: bool  # Whether there are few enough choices for markup to hold them all.


class PuzzleScene(Scene):
    remains: str
    differs: int | None  # The first index at which the best answer differs, if it does.


class PuzzleRun(Run):
    listing: Listing = Listing(spec, "search")
    count = 1

    def __init__(self, puzzle: Puzzle, crossed: frozenset[int]) -> None:
        super().__init__(puzzle)
        self.crossed, self.missing = crossed, puzzle.k - len(crossed)

    def variants(self, most: int) -> list[Settings] | None:
        return every_choice(self.puzzle.n, self.puzzle.k, most)

    def summary(self) -> PuzzleSummary:
        return {
            **super().summary(),
            "input": self.pieces(range(self.puzzle.n)),
            "crossed": sorted(self.crossed),
            "missing": self.missing,
            "best": sorted(self.puzzle.frames.dropped),
            "playable": count_choices(self.puzzle.n, self.puzzle.k) <= PORTABLE_VARIANTS,
        }

    def scene(self, frame: int) -> PuzzleScene:
        puzzle = self.puzzle
        kept = [i for i in range(puzzle.n) if i not in self.crossed]
        pairs = [] if self.missing else zip(kept, puzzle.frames.result, strict=True)
        differs = next((at for at, (i, best) in enumerate(pairs) if puzzle.keys[i] != best), None)
        return {
            **self.position(frame),
            "rule": "playing" if self.missing else "done" if differs is None else "beaten",
            "k": max(0, self.missing),
            "xs": [],
            "ys": self.pieces(kept),
            "line": None,
            "remains": puzzle.show(kept),
            "differs": differs,
        }


def start(settings: Settings) -> PuzzleRun:
    puzzle = read_puzzle(settings)
    if puzzle.n > MAX_LENGTH:
        raise InputError(
            "puzzle.tooLong", offer=puzzle.shortened(9, 4), most=MAX_LENGTH, n=puzzle.n
        )
    return PuzzleRun(puzzle, parse_crosses(settings.get("crossed", ""), puzzle.n))


VIEW = View(start, hides_answer=True)
