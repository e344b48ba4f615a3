"""The first step after which a wrong function could no longer have reached the right answer.

It is told only where one variable plainly becomes the answer: by losing digits of the input, by
only growing, or as a stack that reads the input from the left.
"""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...words import Phrase


class Change(NamedTuple):
    step: int  # The one whose line makes it.
    before: str
    after: str


Loss = tuple[int, Phrase]


def within(part: Iterable[str], whole: str) -> bool:
    """Whether the part can be had by crossing digits out of the whole."""
    rest = iter(whole)
    return all(digit in rest for digit in part)


def shared_start(a: str, b: str) -> int:
    return next(
        (i for i, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), min(len(a), len(b))
    )


def _removal(change: Change, name: str, key: str) -> Loss:
    at = shared_start(change.before, change.after)
    gone = change.before[at : at + len(change.before) - len(change.after)]
    return change.step, Phrase(key, {"name": name, "digits": gone})


def _of_shrinking(changes: Sequence[Change], name: str, expected: str) -> Loss | None:
    lost = next((change for change in changes if not within(expected, change.after)), None)
    return lost and _removal(lost, name, "watch.lost.removed")


def _of_growing(changes: Sequence[Change], name: str, expected: str) -> Loss | None:
    for step, _, after in changes:
        if (at := shared_start(after, expected)) < min(len(after), len(expected)):
            values = {"name": name, "digit": after[at], "wanted": expected[at], "place": at + 1}
            return step, Phrase("watch.lost.added", values)
    return None


def _of_stack(changes: Sequence[Change], name: str, expected: str, xs: str) -> Loss | None:
    """What can still come is some bottom of the stack, then some of what has not been pushed."""
    if not within("".join(after[len(before) :] for _, before, after in changes), xs):
        return None
    unread = xs
    for change in changes:
        _, before, after = change
        for digit in after[len(before) :]:
            unread = unread.partition(digit)[2]
        if within(expected[(kept := shared_start(after, expected)) :], unread):
            continue
        if len(after) < len(before):
            return _removal(change, name, "watch.lost.popped")
        return change.step, Phrase(
            "watch.lost.buried",
            {"name": name, "digit": after[-1], "under": after[min(kept, len(after) - 1)]},
        )
    return None


def loss(
    name: str, history: Sequence[tuple[int, str]], grows: bool, xs: str, answer: str, expected: str
) -> Loss | None:
    """`history` is each step at which the variable is in sight, with its value then."""
    changes = [Change(i, a, b) for (i, a), (_, b) in pairwise(history) if a != b]
    first, last = history[0][1], history[-1][1]
    if answer == expected or not changes or not last.startswith(answer):
        return None
    if first == xs and all(within(after, before) for _, before, after in changes):
        return _of_shrinking(changes, name, expected)
    if first or not all(a.startswith(b) or b.startswith(a) for _, a, b in changes):
        return None
    if grows and all(after.startswith(before) for _, before, after in changes):
        return _of_growing(changes, name, expected)
    return _of_stack(changes, name, expected, xs)
