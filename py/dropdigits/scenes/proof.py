"""The proof as a game: the opponent's crosses, a scene for each clause of `alter`, the verdict."""

from collections.abc import Sequence
from typing import Any, TypedDict

from ..paper import proof
from ..paper.greedy import descend
from ..reading.errors import InputError
from ..reading.puzzle import Puzzle
from ..reading.settings import Settings, read_puzzle
from .crosses import MAX_LENGTH, every_choice, parse_crosses, sample_crosses
from .listing import Listing
from .run import Relation, Run, Scene, Summary, View, relation
from .sample_games import Game, sample_game


class Comparison(TypedDict):
    theirs: str
    ours: str
    relation: Relation
    holds: bool


class ProofSummary(Summary):
    crossed: list[int]
    foot: int
    missing: int  # Crosses still to make. Unless it is 0, the lemmas below are None.
    mono: Comparison | None
    unfoot: bool | None
    monoAux: Comparison | None
    games: list[Game | None]  # For each clause, a game on this input that uses it, if one does.


class ProofScene(Scene):
    answer: list[proof.Del]  # The instructions that `alter` has produced so far.
    clause: int | None
    at: int | None
    relation: Relation | None


class ProofRun(Run):
    listing: Listing = Listing(proof, "moves", labels=[f"clause {n}" for n in range(1, 7)])

    def __init__(self, puzzle: Puzzle, crossed: frozenset[int]) -> None:
        super().__init__(puzzle)
        self.crossed, self.foot = crossed, descend(puzzle.keys)
        self.missing = 1 + puzzle.k - len(crossed)  # Negative when there are too many.
        ds = proof.instructions(puzzle.n, crossed)
        self.moves = [] if self.missing else list(proof.moves(ds, proof.hfoot(puzzle.keys)))
        self.count = 1 if self.missing else len(self.moves) + 2
        self.marked = [] if self.missing else [len(self.moves)]

    def variants(self, most: int) -> list[Settings] | None:
        return every_choice(self.puzzle.n, 1 + self.puzzle.k, most)

    def _keys(self, positions: Sequence[int]) -> list[Any]:
        return [self.puzzle.keys[i] for i in positions]

    def _compare(self, theirs: Sequence[int], ours: Sequence[int]) -> Comparison:
        a, b = self._keys(theirs), self._keys(ours)
        return {
            "theirs": self.puzzle.show(theirs),
            "ours": self.puzzle.show(ours),
            "relation": relation(a, b, self.puzzle.smallest),
            "holds": not b < a,
        }

    def summary(self) -> ProofSummary:
        game: ProofSummary = {
            **super().summary(),
            "crossed": sorted(self.crossed),
            "foot": self.foot,
            "missing": self.missing,
            "mono": None,
            "unfoot": None,
            "monoAux": None,
            "games": [sample_game(self.puzzle, clause) for clause in range(1, 7)],
        }
        if self.missing:
            return game
        everything = range(self.puzzle.n)
        answer = proof.alter(self.puzzle.keys, self.crossed)
        theirs, ours = proof.dels(everything, self.crossed), proof.dels(everything, answer)
        x = len(self.moves) - 1
        aux = self._compare([i for i in theirs if i >= x], [i for i in ours if i >= x])
        return {
            **game,
            "mono": self._compare(theirs, ours),
            "unfoot": self.foot in answer,
            "monoAux": aux if self.moves[-1].clause == 5 else None,
        }

    def scene(self, frame: int) -> ProofScene:
        puzzle, made = self.puzzle, self.moves[:frame]
        scene: ProofScene = {
            **self.position(frame),
            "rule": "done" if frame else "challenge",
            "k": puzzle.k,
            "xs": [],
            "ys": self.pieces(range(puzzle.n)),
            "answer": [d for move in made for d in move.answer],
            "clause": None,
            "at": None,
            "relation": None,
            "line": None,
        }
        if frame == 0 or frame > len(self.moves):
            return scene
        at, clause = frame - 1, made[-1].clause
        pair = puzzle.keys[at : at + 2]
        return {
            **scene,
            "rule": "alter",
            "clause": clause,
            "at": at,
            "k": puzzle.k - sum(i < at for i in self.crossed),
            "relation": relation(pair[0], pair[1], puzzle.smallest) if len(pair) == 2 else None,
            "line": self.listing.line(f"clause {clause}"),
        }


def start(settings: Settings) -> ProofRun:
    puzzle = read_puzzle(settings)
    if puzzle.n > MAX_LENGTH:
        raise InputError("proof.tooLong", offer=puzzle.shortened(9, 2), most=MAX_LENGTH, n=puzzle.n)
    if puzzle.k == puzzle.n:
        raise InputError("proof.largeK", "k", {"k": str(puzzle.n - 1)}, most=puzzle.n - 1)
    text = settings.get("crossed", "")
    return ProofRun(
        puzzle, parse_crosses(text, puzzle.n) if text else sample_crosses(puzzle, 1 + puzzle.k)
    )


VIEW = View(start, edition=2, section="4", fallback="markup.views.proof")
