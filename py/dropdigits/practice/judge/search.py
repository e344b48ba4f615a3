"""Look for an input on which a function fails, short inputs first, as far as it can afford.

A call's cost depends on k as much as on n: an exhaustive solution can drop one digit from 500, but
not ten from 20. So inputs grow along *lanes*. A lane is a rule that gives k from n, and has its own
budget of steps.

The search tries every k on every short string, and then seeded random strings along each lane. It
shrinks a failure by removing runs of digits, so a shorter failure of another shape may exist.
"""

from collections.abc import Callable, Iterable, Iterator
from math import comb, factorial
from random import Random

from ..runner.meter import MAX_DEPTH, MAX_STEPS, Meter, Overrun
from .attempts import Attempt, AttemptFunction
from .inputs import Case, every_case, is_ordinary, shapes, shorter_cases

Lane = Callable[[int], int]  # from n to k

LANES: list[Lane] = [
    lambda n: 0,
    lambda n: 1,
    lambda n: 2,
    lambda n: 3,
    lambda n: n // 4,
    lambda n: n // 2,
    lambda n: n - n // 4,
    lambda n: n - 2,
    lambda n: n - 1,
    lambda n: n,
]
# Lengths grow by one at first, until any exponential solution has spent its budget.
LENGTHS = [*range(4, 25), 28, 32, 40, 50, 64, 80, 101, 128, 200, 300, 500]

EXHAUSTIVE_BUDGET = 300_000  # steps for each length
LANE_BUDGET = 120_000
SHRINK_BUDGET = 1_000_000
SHRINK_CALLS = 2_000
# An estimate, from n and k, of each enumerator's cost, which the meter cannot see.
ENUMERATOR_COSTS: dict[str, Callable[[int, int], int]] = {
    "combinations": comb,
    "permutations": lambda n, k: factorial(n),
}


class Search:
    """One search. It is deterministic: the calls depend only on the steps that each takes."""

    def __init__(self, make_attempt: AttemptFunction, meter: Meter) -> None:
        self.cases = 0  # how many cases passed
        self.longest = 0  # the longest passing input with 0 < k < n
        self.halved = 0  # the longest passing input with k = n // 2
        self.was_too_deep = False  # whether the recursion limit ended a lane
        self._wants_ordinary = False
        self._try, self._meter = make_attempt, meter
        self._spent = self._most_steps = self._deepest = 0

    def failure(self) -> Attempt | None:
        """The first attempt that fails, shrunk to a shorter input where possible."""
        for attempt in self._attempts():
            if attempt.is_right:
                self._record_pass(attempt)
            elif not attempt.hit_limit:
                return self._shrink(attempt)
            elif not self._was_expected_limit(attempt):
                return attempt
            elif isinstance(attempt.measurement.error, RecursionError):
                self.was_too_deep = True
        return None

    def ordinary_failure(self) -> Attempt | None:
        """Like `failure`, but prefers a failure with 0 < k < n."""
        failure = self.failure()
        if failure is None or failure.is_ordinary:
            return failure
        self._wants_ordinary = True
        return self.failure() or failure

    def _is_wanted(self, case: Case) -> bool:
        return not self._wants_ordinary or is_ordinary(*case)

    def _attempts(self) -> Iterator[Attempt]:
        random = Random(2021)
        budgets = dict.fromkeys(LANES, LANE_BUDGET)
        for n in [1, 2, 3, *LENGTHS]:
            yield from self._within(EXHAUSTIVE_BUDGET, every_case(n))
            if n in LENGTHS:
                yield from self._sample(n, budgets, random)

    def _sample(self, n: int, budgets: dict[Lane, int], random: Random) -> Iterator[Attempt]:
        """Try each lane at length n, and random values of k while every lane has budget left."""
        for lane in LANES:
            before = self._spent
            yield from self._within(budgets[lane], [(lane(n), xs) for xs in shapes(n, random)])
            budgets[lane] -= self._spent - before
        strings = [xs for _ in range(1 + 40 // n) for xs in shapes(n, random)]
        cases = [(random.randint(1, n - 1), xs) for xs in strings]
        yield from self._within(min(budgets.values()) // 4, cases)

    def _within(self, budget: int, cases: Iterable[Case]) -> Iterator[Attempt]:
        """Attempts at the cases, until the budget is spent."""
        end = self._spent + budget
        for k, xs in filter(self._is_wanted, cases):
            if self._spent >= end:
                return
            yield self._attempt(k, xs)

    def _attempt(self, k: int, xs: str) -> Attempt:
        attempt = self._try(k, xs, LANE_BUDGET if self._may_overrun(xs) else MAX_STEPS)
        unseen = max(
            (ENUMERATOR_COSTS[name](len(xs), k) for name in self._meter.enumerators), default=0
        )
        self._spent += max(attempt.measurement.steps, unseen, LANE_BUDGET * attempt.hit_limit)
        return attempt

    def _record_pass(self, attempt: Attempt) -> None:
        self.cases += 1
        if attempt.is_ordinary:
            self.longest = max(self.longest, len(attempt.xs))
        if attempt.k == len(attempt.xs) // 2:
            self.halved = max(self.halved, len(attempt.xs))
        self._most_steps = max(self._most_steps, attempt.measurement.steps)
        self._deepest = max(self._deepest, attempt.measurement.depth)

    def _may_overrun(self, xs: str) -> bool:
        return len(xs) in LENGTHS and self._most_steps > MAX_STEPS // 100

    def _was_expected_limit(self, attempt: Attempt) -> bool:
        """Whether a limit was hit only because the input has grown, which is not a failure.

        Inputs grow gradually, so a correct solution comes close to a limit before it hits it. An
        endless loop or recursion hits it without warning.
        """
        if isinstance(attempt.measurement.error, RecursionError):
            return len(attempt.xs) in LENGTHS and self._deepest > MAX_DEPTH // 8
        return isinstance(attempt.measurement.error, Overrun) and self._may_overrun(attempt.xs)

    def _shrink(self, failure: Attempt) -> Attempt:
        end, tried = self._spent + SHRINK_BUDGET, set[Case]()
        cases = shorter_cases(failure.k, failure.xs)
        while (case := next(cases, None)) and self._spent < end and len(tried) < SHRINK_CALLS:
            if case not in tried and self._is_wanted(case):
                tried.add(case)
                attempt = self._attempt(*case)
                if not attempt.is_right and not attempt.hit_limit:
                    failure, cases = attempt, shorter_cases(*case)
        return failure
