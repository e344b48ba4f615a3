"""One call of a learner's function, together with the right answer."""

from collections import deque
from collections.abc import Callable
from typing import NamedTuple

from ...paper import zipper
from ..runner.entry_point import Solve
from ..runner.meter import Measurement, Meter, Overrun
from .inputs import is_ordinary


class Attempt(NamedTuple):
    """An input, the right answer, and the outcome of the call."""

    k: int
    xs: str
    expected: str
    measurement: Measurement

    @property
    def got(self) -> object:
        """What was returned, or raised."""
        return self.measurement.value if self.measurement.error is None else self.measurement.error

    @property
    def answer(self) -> str | None:
        return as_text(self.measurement.value)

    @property
    def is_right(self) -> bool:
        return self.answer == self.expected

    @property
    def is_ordinary(self) -> bool:
        return is_ordinary(self.k, self.xs)

    @property
    def hit_limit(self) -> bool:
        """Whether the call ran out of steps, stack or memory."""
        return isinstance(self.measurement.error, Overrun | RecursionError | MemoryError)


AttemptFunction = Callable[[int, str, int], Attempt]  # takes k, xs and a limit on steps


def attempt(meter: Meter, solve: Solve, smallest: bool, k: int, xs: str, limit: int) -> Attempt:
    """Call `solve(k, xs)`, for at most `limit` steps."""
    measurement = meter.measure(lambda: solve(k, xs), limit)
    return Attempt(k, xs, zipper.solve(k, xs, smallest=smallest), measurement)


def as_text(value: object) -> str | None:
    """The string that an answer spells, or None if it is not made of characters.

    >>> as_text("12"), as_text(["1", "2"]), as_text([1, 2]), as_text(12)
    ('12', '12', None, None)
    """
    if isinstance(value, str):
        return value
    if isinstance(value, list | tuple | deque) and all(map(is_character, value)):
        return "".join(value)
    return None


def is_character(value: object) -> bool:
    return isinstance(value, str) and len(value) == 1
