"""Name the known mistakes that a wrong function behaves like. The catalogue has a hint for each."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import product
from operator import le, lt

from ...paper.zipper import solve
from ..judge.attempts import Attempt
from . import known_mistakes as ways

Method = Callable[[int, str], str]
Finish = Callable[[int, str, int, str], str]  # from k, xs, the k left over and the stack

# A mistake that is commonly written in two ways has a row for each.
METHODS: list[tuple[str, Method]] = [
    ("drops-nothing", lambda k, xs: xs),
    ("sorts", lambda k, xs: ways.trim(k, "".join(sorted(xs, reverse=True)))),
    ("sorts", lambda k, xs: "".join(sorted(xs))[k:]),
    ("drops-by-value", ways.drop_the_smallest),
    ("drops-by-value", lambda k, xs: ways.drop_the_smallest(k, xs[::-1])[::-1]),
    ("one-block", ways.drop_a_block),
    ("one-stretch", ways.keep_a_stretch),
    # To pick the largest digit with no room left for the rest is the same as to pop past k.
    ("drops-too-many", lambda k, xs: ways.pop_freely(xs)[: len(xs) - k]),
    ("drops-too-many", lambda k, xs: ways.pop_freely(xs)),
    ("never-counts", lambda k, xs: ways.trim(k, ways.pop_freely(xs))),
    ("never-counts", lambda k, xs: ways.slice_to_minus_k(k, ways.pop_freely(xs))),
    ("wrong-goal", ways.aim_for_the_smallest),
    ("keeps-k", lambda k, xs: solve(len(xs) - k, xs)),
    ("drops-one", lambda k, xs: solve(1, xs)),
    ("drops-one", lambda k, xs: solve(min(k, 1), xs)),
    ("one-too-few", lambda k, xs: solve(max(k - 1, 0), xs)),
    ("one-too-many", lambda k, xs: solve(min(k + 1, len(xs)), xs)),
]
# How a sweep ends. The first is right.
FINISHES: list[tuple[str, Finish]] = [
    ("", lambda k, xs, left, stack: ways.trim(left, stack)),
    ("forgets-leftover", lambda k, xs, left, stack: stack),
    ("leftover-from-front", lambda k, xs, left, stack: ways.trim_the_front(left, stack)),
    ("minus-zero-slice", lambda k, xs, left, stack: ways.slice_to_minus_k(left, stack)),
    ("one-leftover", lambda k, xs, left, stack: ways.trim_one(left, stack)),
    ("spent-k", lambda k, xs, left, stack: stack[: len(xs) - left]),
    ("drops-twice", lambda k, xs, left, stack: ways.trim(k, stack)),
    ("drops-twice", lambda k, xs, left, stack: ways.slice_to_minus_k(k, stack)),
]
# These find the right digits, and then spoil them.
ENDINGS: list[tuple[str, Callable[[str], str]]] = [
    ("reversed", lambda ys: ys[::-1]),
    ("zero-for-empty", lambda ys: ys or "0"),
    ("strips-zeros", lambda ys: ys.lstrip("0")),
    ("strips-zeros", lambda ys: ys.lstrip("0") or "0"),
    ("strips-zeros", lambda ys: ys and (ys.lstrip("0") or "0")),
]

MIRROR = str.maketrans("0123456789", "9876543210")
ENOUGH = 20  # answers, to tell one mistake from another


def mistakes(attempts: list[Attempt], smallest: bool) -> list[str]:
    """The fewest mistakes that explain the first attempt, and all answers to ordinary inputs.

    Learners often treat k = 0 and k = n separately, so those are no evidence.
    """
    failure, *others = attempts
    if failure.answer is None:
        return ["returns-none" if failure.got is None else "not-text"]
    answered = [failure, *(a for a in others if a.is_ordinary and a.answer is not None)]
    if len(answered) < ENOUGH:
        return []
    fitting = []
    for names, method in methods():
        aimed = mirrored(method) if smallest else method
        endings = [("", str), *ENDINGS]
        for attempt in answered:
            ys = aimed(attempt.k, attempt.xs)
            endings = [(name, end) for name, end in endings if end(ys) == attempt.answer]
            if not endings:
                break
        else:
            fitting.append(list(filter(None, [*names, endings[0][0]])))
    return min(fitting, key=len, default=[])


def methods() -> Iterator[tuple[list[str], Method]]:
    """Each method, with the mistakes in it. A sweep may have several."""
    for name, method in METHODS:
        yield [name], method
    # To pick the rightmost of equal largest digits gives the same answers as to pop on a tie.
    for once, ties, (name, finish) in product(("", "pops-once"), ("", "ties"), FINISHES):
        yield [name, once, ties], partial(swept, bool(once), bool(ties), finish)


def swept(once: bool, ties: bool, finish: Finish, k: int, xs: str) -> str:
    return finish(k, xs, *ways.sweep(k, xs, le if ties else lt, once))


def mirrored(method: Method) -> Method:
    """The same method, aiming for the other goal."""
    return lambda k, xs: method(k, xs.translate(MIRROR)).translate(MIRROR)
