"""The first step after which a wrong function could no longer have reached the right answer.

A step is found only if one variable clearly becomes the answer: by losing digits of the input, by
only growing, or as a stack that reads the input from the left.
"""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...words import Phrase


class Change(NamedTuple):
    step: int  # The index of the step that makes the change.
    before: str
    after: str


WrongStep = tuple[int, Phrase]


def is_subsequence(part: Iterable[str], whole: str) -> bool:
    """Whether deleting digits from the whole can leave the part."""
    rest = iter(whole)
    return all(digit in rest for digit in part)


def common_prefix_length(a: str, b: str) -> int:
    return next(
        (i for i, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), min(len(a), len(b))
    )


def _removal(change: Change, name: str, key: str) -> WrongStep:
    at = common_prefix_length(change.before, change.after)
    gone = change.before[at : at + len(change.before) - len(change.after)]
    return change.step, Phrase(key, {"name": name, "digits": gone})


def _of_shrinking(changes: Sequence[Change], name: str, expected: str) -> WrongStep | None:
    lost = next((change for change in changes if not is_subsequence(expected, change.after)), None)
    return lost and _removal(lost, name, "watch.lost.removed")


def _of_growing(changes: Sequence[Change], name: str, expected: str) -> WrongStep | None:
    for step, _, after in changes:
        if (at := common_prefix_length(after, expected)) < min(len(after), len(expected)):
            values = {"name": name, "digit": after[at], "wanted": expected[at], "place": at + 1}
            return step, Phrase("watch.lost.added", values)
    return None


def _of_stack(changes: Sequence[Change], name: str, expected: str, xs: str) -> WrongStep | None:
    """A stack can still reach any prefix of itself, then a subsequence of the unread input."""
    if not is_subsequence("".join(after[len(before) :] for _, before, after in changes), xs):
        return None
    unread = xs
    for change in changes:
        _, before, after = change
        for digit in after[len(before) :]:
            unread = unread.partition(digit)[2]
        if is_subsequence(expected[(kept := common_prefix_length(after, expected)) :], unread):
            continue
        if len(after) < len(before):
            return _removal(change, name, "watch.lost.popped")
        return change.step, Phrase(
            "watch.lost.buried",
            {"name": name, "digit": after[-1], "under": after[min(kept, len(after) - 1)]},
        )
    return None


def first_wrong_step(
    name: str, history: Sequence[tuple[int, str]], grows: bool, xs: str, answer: str, expected: str
) -> WrongStep | None:
    """`history` is each step at which the variable is in scope, with its value at that step."""
    changes = [Change(i, a, b) for (i, a), (_, b) in pairwise(history) if a != b]
    first, last = history[0][1], history[-1][1]
    if answer == expected or not changes or not last.startswith(answer):
        return None
    if first == xs and all(is_subsequence(after, before) for _, before, after in changes):
        return _of_shrinking(changes, name, expected)
    if first or not all(a.startswith(b) or b.startswith(a) for _, a, b in changes):
        return None
    if grows and all(after.startswith(before) for _, before, after in changes):
        return _of_growing(changes, name, expected)
    return _of_stack(changes, name, expected, xs)
