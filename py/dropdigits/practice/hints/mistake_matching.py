"""Find the known mistakes that give the same answers as a wrong function."""

from collections.abc import Iterator
from functools import partial
from itertools import compress, product

from ..judge.attempts import Attempt
from ..judge.inputs import MIRROR
from . import known_mistakes as known
from .known_mistakes import AfterLoop, Ending, Leftover, Loop, Solution
from .sweep import drop_last, sweep

MIN_ANSWERS = 20  # fewer cannot tell one mistake from another


def known_mistake(attempts: list[Attempt], smallest: bool) -> tuple[str, Attempt] | None:
    """One of the fewest mistakes that explain every answer, and a failure that shows it.

    Learners often treat k = 0 and k = n as special cases, so other answers to those are ignored.
    """
    failure = attempts[0]
    if failure.answer is None and failure.measurement.error is None:
        return "returns-none" if failure.got is None else "not-text", failure
    answered = [a for a in attempts if (a.is_ordinary or a is failure) and a.answer is not None]
    if len(answered) < MIN_ANSWERS:
        return None
    aimed = mirrored if smallest else lambda solution: solution
    models: dict[tuple[str, ...], list[Solution]] = {}
    for names, solution in candidates():
        for name, end in [("", str), *known.ENDINGS]:
            model = partial(ended, aimed(solution), end)
            models.setdefault(tuple(filter(None, [*names, name])), []).append(model)
    fitting = (
        names
        for names, solutions in models.items()
        if any(all(solve(a.k, a.xs) == a.answer for a in answered) for solve in solutions)
    )
    for name in min(fitting, key=len, default=()):
        for a in answered:
            is_alone = any(solve(a.k, a.xs) == a.answer for solve in models[name,])
            excess = len(a.answer or "") - len(a.expected)
            is_seen = excess > 0 if name in known.LONG else excess < 0 or name not in known.SHORT
            if not a.is_right and is_alone and is_seen:
                return name, a
    return None


def ended(solve: Solution, end: Ending, k: int, xs: str) -> str:
    return end(solve(k, xs))


def candidates() -> Iterator[tuple[list[str], Solution]]:
    """Each whole solution, then the stack algorithm with each combination of mistakes in it.

    Each comes with the names of its mistakes. A part that is correct has the name "".
    """
    for name, solution in known.SOLUTIONS:
        yield [name], solution
    for chosen in product((False, True), repeat=len(known.LOOPS)):
        loop: Loop = sweep
        loop_names = []
        for name, add_mistake in compress(known.LOOPS, chosen):
            loop = add_mistake(loop)
            loop_names.append(name)
        for name, leftover in [("", drop_leftover), *known.LEFTOVERS]:
            yield [name, *loop_names], stack_solution(loop, leftover)


def drop_leftover(state: AfterLoop) -> str:
    return drop_last(state.left, state.stack)


def stack_solution(loop: Loop = sweep, leftover: Leftover = drop_leftover) -> Solution:
    """The stack algorithm, made of these parts. The defaults are correct."""
    return lambda k, xs: leftover(AfterLoop(k, xs, *loop(k, xs)))


def mirrored(solution: Solution) -> Solution:
    """The same solution, aiming for the other goal."""
    return lambda k, xs: solution(k, xs.translate(MIRROR)).translate(MIRROR)
