"""The prediction exercise: the zipper's scenes, each with a verdict on every choice."""

import re

from ..practice.prediction import CHOICES, invent, invent_for, objection
from ..reading.errors import InputError, excerpt
from ..reading.puzzle import Puzzle
from ..reading.settings import Settings, read_puzzle, wants_smallest
from .run import RowScene, View
from .zipper import ZipperRun, ZipperSummary

MAX_LENGTH = 200  # A learner answers up to two questions per element.
# The page turns seed="learner" into "learner ID ATTEMPT". See web/views/predict/learner.js.
_LEARNER_SEED = re.compile(r"learner(?: ([0-9a-z]{1,12}) ([0-9]{1,9}))?")


class PredictSummary(ZipperSummary):
    digits: str  # The input, which may have been made from a seed.


class PredictScene(RowScene):
    objections: dict[str, str | None]  # For each choice, why it is wrong. None if it is right.


class PredictRun(ZipperRun):
    def __init__(self, puzzle: Puzzle) -> None:
        super().__init__(puzzle)
        self.marked = ()  # Marks would give the answers away.

    def summary(self) -> PredictSummary:
        return {**super().summary(), "digits": self.puzzle.show(range(self.puzzle.n))}

    def scene(self, frame: int) -> PredictScene:
        call = self.frames[frame]
        asked = () if call.rule == "done" else CHOICES
        return {**super().scene(frame), "objections": {c: objection(call, c) for c in asked}}


def _invented(seed: str, smallest: bool) -> tuple[int, str]:
    if learner := _LEARNER_SEED.fullmatch(seed):
        return invent_for(learner[1] or "", int(learner[2] or 0), smallest)
    if not (seed.isdecimal() and len(seed) <= 15):
        raise InputError("predict.badSeed", "seed", text=excerpt(seed))
    return invent(int(seed), smallest)


def start(settings: Settings) -> PredictRun:
    if seed := settings.get("seed"):
        k, digits = _invented(seed, wants_smallest(settings.get("goal", "largest")))
        settings = {**settings, "digits": digits, "k": str(k), "read": ""}
    puzzle = read_puzzle(settings)
    if puzzle.n > MAX_LENGTH:
        raise InputError(
            "predict.tooLong", offer=puzzle.shortened(9, 6), most=MAX_LENGTH, n=puzzle.n
        )
    return PredictRun(puzzle)


VIEW = View(start, scored=True, per_learner=True)
