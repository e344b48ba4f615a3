"""The mistakes that the judge knows by name. Each record is a function that makes the mistake.

A learner gets a mistake's hint when their function gives the same answers as its record.

A record aims for the largest result, and is mirrored for the smallest, so a hint that says "larger"
must select on `goal`. It must return a string for any 0 <= k <= len(xs). A mistake that can be
written in two ways has two records with one name. A mistake in one part of a solution goes in
LOOPS, LEFTOVERS or ENDINGS, and is then also recognised together with mistakes in the other parts.
"""

from collections.abc import Callable
from functools import partial
from operator import le
from typing import NamedTuple, TypeVar

from ...paper.zipper import solve
from .sweep import drop_last, sweep

F = TypeVar("F")


class Records(list[tuple[str, F]]):
    """Names in the catalogue, each with its function. Of two that match, the earlier is chosen."""

    def add(self, name: str) -> Callable[[F], F]:
        def register(function: F) -> F:
            self.append((name, function))
            return function

        return register


class AfterLoop(NamedTuple):
    """The state of the stack algorithm once its loop has read every digit."""

    k: int  # as it was given
    xs: str
    left: int  # drops not yet made
    stack: str


Solution = Callable[[int, str], str]
Loop = Callable[..., tuple[int, str]]  # with the signature of `sweep`
Leftover = Callable[[AfterLoop], str]
Ending = Callable[[str], str]

SOLUTIONS = Records[Solution]()
LOOPS = Records[Callable[[Loop], Loop]]()
LEFTOVERS = Records[Leftover]()
ENDINGS = Records[Ending]()

# A hint that speaks of the answer's length is shown only beside such an answer.
LONG = ("forgets-leftover", "one-leftover", "spent-k", "one-too-few")
SHORT = ("drops-too-many", "never-counts", "drops-twice", "one-too-many", "minus-zero-slice")


# Whole solutions.


@SOLUTIONS.add("drops-nothing")
def return_the_input(k: int, xs: str) -> str:
    return xs


@SOLUTIONS.add("sorts")
def sort_descending(k: int, xs: str) -> str:
    return drop_last(k, "".join(sorted(xs, reverse=True)))


@SOLUTIONS.add("sorts")
def sort_ascending(k: int, xs: str) -> str:
    return "".join(sorted(xs))[k:]


@SOLUTIONS.add("drops-by-value")
def drop_the_smallest_from_the_left(k: int, xs: str) -> str:
    for digit in sorted(xs)[:k]:
        xs = xs.replace(digit, "", 1)
    return xs


@SOLUTIONS.add("drops-by-value")
def drop_the_smallest_from_the_right(k: int, xs: str) -> str:
    return drop_the_smallest_from_the_left(k, xs[::-1])[::-1]


@SOLUTIONS.add("one-block")
def drop_adjacent_digits(k: int, xs: str) -> str:
    return max(xs[:i] + xs[i + k :] for i in range(len(xs) - k + 1))


@SOLUTIONS.add("one-stretch")
def keep_adjacent_digits(k: int, xs: str) -> str:
    return max(xs[i : i + len(xs) - k] for i in range(k + 1))


@SOLUTIONS.add("drops-too-many")
def pop_without_limit_then_cut_to_length(k: int, xs: str) -> str:
    """This also matches picking the largest digit without leaving room for the rest."""
    return pop_without_limit(k, xs)[: len(xs) - k]


@SOLUTIONS.add("drops-too-many")
def pop_without_limit(k: int, xs: str) -> str:
    return sweep(len(xs), xs)[1]


@SOLUTIONS.add("never-counts")
def never_decrement_k(k: int, xs: str) -> str:
    return drop_last(k, pop_without_limit(k, xs))


@SOLUTIONS.add("never-counts")
def never_decrement_k_with_a_negative_slice(k: int, xs: str) -> str:
    return pop_without_limit(k, xs)[:-k]


@SOLUTIONS.add("wrong-goal")
def aim_for_the_smallest(k: int, xs: str) -> str:
    return solve(k, xs, smallest=True)


@SOLUTIONS.add("keeps-k")
def keep_k_digits(k: int, xs: str) -> str:
    return solve(len(xs) - k, xs)


@SOLUTIONS.add("from-the-right")
def read_from_the_right(k: int, xs: str) -> str:
    return solve(k, xs[::-1])[::-1]


@SOLUTIONS.add("drops-one")
def drop_at_most_one(k: int, xs: str) -> str:
    return solve(min(k, 1), xs)


@SOLUTIONS.add("one-too-few")
def drop_one_too_few(k: int, xs: str) -> str:
    return solve(max(k - 1, 0), xs)


@SOLUTIONS.add("one-too-many")
def drop_one_too_many(k: int, xs: str) -> str:
    return solve(min(k + 1, len(xs)), xs)


# Mistakes in the stack algorithm's loop. Each takes a loop, and returns it with the mistake added.


@LOOPS.add("pops-once")
def pop_with_if_instead_of_while(loop: Loop) -> Loop:
    return partial(loop, once=True)


@LOOPS.add("ties")
def pop_on_a_tie(loop: Loop) -> Loop:
    """This also matches picking the rightmost of equal largest digits."""
    return partial(loop, pops=le)


# Mistakes with the drops left over after that loop. The right code is `drop_last(left, stack)`.


@LEFTOVERS.add("forgets-leftover")
def keep_the_whole_stack(state: AfterLoop) -> str:
    return state.stack


@LEFTOVERS.add("leftover-from-front")
def drop_from_the_front(state: AfterLoop) -> str:
    return state.stack[state.left :]


@LEFTOVERS.add("minus-zero-slice")
def slice_to_minus_zero(state: AfterLoop) -> str:
    return state.stack[: -state.left]


@LEFTOVERS.add("one-leftover")
def drop_only_one(state: AfterLoop) -> str:
    return state.stack[:-1] if state.left else state.stack


@LEFTOVERS.add("spent-k")
def take_the_length_from_the_decremented_k(state: AfterLoop) -> str:
    return state.stack[: len(state.xs) - state.left]


@LEFTOVERS.add("drops-twice")
def drop_k_more(state: AfterLoop) -> str:
    return drop_last(state.k, state.stack)


@LEFTOVERS.add("drops-twice")
def drop_k_more_with_a_negative_slice(state: AfterLoop) -> str:
    return state.stack[: -state.k]


# Mistakes at the end of any solution. Each takes the digits that were kept.


@ENDINGS.add("reversed")
def reverse(ys: str) -> str:
    return ys[::-1]


@ENDINGS.add("zero-for-empty")
def return_zero_for_empty(ys: str) -> str:
    return ys or "0"


@ENDINGS.add("strips-zeros")
def strip_zeros(ys: str) -> str:
    return ys.lstrip("0")


@ENDINGS.add("strips-zeros")
def strip_zeros_or_return_zero(ys: str) -> str:
    return ys.lstrip("0") or "0"
