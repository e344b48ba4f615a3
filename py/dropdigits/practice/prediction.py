"""The prediction exercise: why a chosen step is wrong, and puzzles made from seeds."""

from collections import Counter
from itertools import pairwise
from random import Random
from typing import Any

from ..paper.tracing import Frame, Trace

CHOICES = ("push", "pop", "drop", "reverse")
# Every learner's puzzle has these steps, so all are equally hard.
LEARNER_STEPS = Counter({"push": 7, "tie": 1, "pop": 2, "pop-again": 2, "drop": 1, "reverse": 1})


def objection(frame: Frame[Any], choice: str) -> str | None:
    """The catalogue name of the reason why this choice is wrong, or None if it is right.

    >>> objection(Trace(1, "221")[1], "pop"), objection(Trace(1, "221")[1], "push")
    ('tie', None)
    """
    if choice == frame.rule:
        return None
    if frame.k == 0:
        return "spent"
    if choice == "reverse":
        return "unspent"
    if choice == "drop":
        return "unread"
    if not frame.ys:
        return "no-next"
    if choice == "push":
        return "foot"
    if not frame.xs:
        return "no-head"
    return "downhill" if frame.ys[0] < frame.xs[0] else "tie"


def is_instructive(k: int, digits: str, smallest: bool) -> bool:
    """Whether the run has a tie, two pops in a row, and a tail to drop."""
    frames = list(Trace(k, digits, smallest=smallest))
    return (
        any(f.rule == "push" and f.xs[:1] == f.ys[:1] for f in frames)
        and any(a.rule == b.rule == "pop" for a, b in pairwise(frames))
        and any(f.rule == "drop" for f in frames)
    )


def invent(seed: int, smallest: bool) -> tuple[int, str]:
    """The k and digits of a seed's puzzle. Links hold seeds, so this mapping must never change."""
    draw = Random(seed).random  # Only `random()` is guaranteed stable across Python versions.
    while True:
        digits = "".join(str(1 + int(9 * draw())) for _ in range(8))
        k = 4 + int(2 * draw())
        if is_instructive(k, digits, smallest):
            return k, digits


def _steps(frames: list[Frame[Any]]) -> Counter[str]:
    def kind(before: Frame[Any], frame: Frame[Any]) -> str:
        if objection(frame, "pop") == "tie":
            return "tie"
        return "pop-again" if before.rule == frame.rule == "pop" else frame.rule

    return Counter(map(kind, frames[:1] + frames, frames[:-1]))


def invent_for(learner: str, attempt: int, smallest: bool) -> tuple[int, str]:
    """A learner's puzzle. Saved progress holds only its seed, so this mapping must never change."""
    draw, k = Random(f"{learner} {attempt}").random, 6
    while True:
        digits = "".join(str(1 + int(9 * draw())) for _ in range(8))
        trace = Trace(k, digits)
        # The parity makes the answers of each attempt differ from those of the one before.
        suits = trace.tail == 2 and sum(trace.pop_frames) % 2 == attempt % 2
        if suits and _steps(list(trace)) == LEARNER_STEPS:
            return k, "".join(str(10 - int(d)) for d in digits) if smallest else digits
