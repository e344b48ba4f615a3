"""Find the known mistakes that give the same answers as a wrong function."""

from collections.abc import Iterator
from itertools import compress, product

from ..judge.attempts import Attempt
from ..judge.inputs import MIRROR
from .known_mistakes import (
    ENDINGS,
    LEFTOVERS,
    LOOPS,
    SOLUTIONS,
    AfterLoop,
    Leftover,
    Loop,
    Solution,
)
from .sweep import drop_last, sweep

MIN_ANSWERS = 20  # fewer cannot tell one mistake from another


def matching_mistakes(attempts: list[Attempt], smallest: bool) -> list[str]:
    """The fewest mistakes that explain the first attempt, and every answer to an ordinary input.

    Learners often treat k = 0 and k = n as special cases, so other answers to those are ignored.
    """
    failure, *others = attempts
    if failure.answer is None:
        return ["returns-none" if failure.got is None else "not-text"]
    answered = [failure, *(a for a in others if a.is_ordinary and a.answer is not None)]
    if len(answered) < MIN_ANSWERS:
        return []
    matches = []
    for names, solution in candidates():
        solve = mirrored(solution) if smallest else solution
        endings = [("", str), *ENDINGS]
        for attempt in answered:
            ys = solve(attempt.k, attempt.xs)
            endings = [(name, end) for name, end in endings if end(ys) == attempt.answer]
            if not endings:
                break
        else:
            matches.append(list(filter(None, [*names, endings[0][0]])))
    return min(matches, key=len, default=[])


def candidates() -> Iterator[tuple[list[str], Solution]]:
    """Each whole solution, then the stack algorithm with each combination of mistakes in it.

    Each comes with the names of its mistakes. A part that is correct has the name "".
    """
    for name, solution in SOLUTIONS:
        yield [name], solution
    for chosen in product((False, True), repeat=len(LOOPS)):
        loop: Loop = sweep
        loop_names = []
        for name, add_mistake in compress(LOOPS, chosen):
            loop = add_mistake(loop)
            loop_names.append(name)
        for name, leftover in [("", drop_leftover), *LEFTOVERS]:
            yield [name, *loop_names], stack_solution(loop, leftover)


def drop_leftover(state: AfterLoop) -> str:
    return drop_last(state.left, state.stack)


def stack_solution(loop: Loop = sweep, leftover: Leftover = drop_leftover) -> Solution:
    """The stack algorithm, made of these parts. The defaults are correct."""
    return lambda k, xs: leftover(AfterLoop(k, xs, *loop(k, xs)))


def mirrored(solution: Solution) -> Solution:
    """The same solution, aiming for the other goal."""
    return lambda k, xs: solution(k, xs.translate(MIRROR)).translate(MIRROR)
