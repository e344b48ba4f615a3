"""What the algorithms work on: sequences of ordered elements.

Every algorithm here is written for the largest result. The smallest result is the largest one
in the flipped order, so `run` flips the elements on the way in and again on the way out.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from operator import index
from typing import Any, Protocol, TypeVar, overload


class Ordered(Protocol):
    """An element: anything that `<` puts in a total order."""

    def __lt__(self, other: Any, /) -> bool: ...


T = TypeVar("T", bound=Ordered)
Algorithm = Callable[[int, Sequence[Any]], Sequence[Any]]


class Flipped:
    """An element that compares the other way round."""

    __slots__ = ("element",)

    def __init__(self, element: Ordered) -> None:
        self.element = element

    def __lt__(self, other: Flipped) -> bool:
        return other.element < self.element

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Flipped) and not (self < other or other < self)


_ASCII_BACKWARDS = {code: 127 - code for code in range(128)}


def flip(xs: Sequence[Any]) -> Sequence[Any]:
    """The elements under the opposite order. Flipping twice gives them back.

    >>> a, b = flip("12")
    >>> b < a, flip(flip("12"))
    (True, '12')
    """
    if isinstance(xs, str) and xs.isascii():  # Digits keep the speed of a built-in `<`.
        return xs.translate(_ASCII_BACKWARDS)
    return [x.element if isinstance(x, Flipped) else Flipped(x) for x in xs]


def oriented(xs: Sequence[Any], smallest: bool) -> Sequence[Any]:
    """The elements under the order in which the wanted result is the largest."""
    return flip(xs) if smallest else xs


@overload
def as_type_of(model: str, items: Iterable[str]) -> str: ...
@overload
def as_type_of(model: Sequence[T], items: Iterable[T]) -> Sequence[T]: ...
def as_type_of(model: Sequence[Any], items: Iterable[Any]) -> Sequence[Any]:
    """`items` as a str if `model` is one, else as a list."""
    if isinstance(model, str):
        return items if isinstance(items, str) else "".join(items)
    return items if isinstance(items, list) else list(items)


def as_sequence(xs: Iterable[Any]) -> Sequence[Any]:
    """`xs` as a str or a fresh list, which the caller's later changes cannot reach."""
    if isinstance(xs, int):
        raise TypeError("xs is an int; pass its digits as a string, such as '6782334'")
    return xs if isinstance(xs, str) else list(xs)


def checked_k(k: int, n: int) -> int:
    """`k` as an int, after checking that so many can be dropped from `n` elements."""
    if not hasattr(k, "__index__"):
        raise TypeError(f"k comes first and must be an int, not a {type(k).__name__}")
    if k < 0:
        raise ValueError(f"k is {k}, but it cannot be negative")
    if k > n:
        raise ValueError(f"k is {k}, which is more than the length of xs, {n}")
    return index(k)


def run(algorithm: Algorithm, k: int, xs: Iterable[T], smallest: bool) -> Sequence[T]:
    """Check the arguments, then run an algorithm that maximises, flipping the order if needed."""
    given = as_sequence(xs)
    keys = oriented(given, smallest)
    best = as_type_of(keys, algorithm(checked_k(k, len(given)), keys))
    return as_type_of(given, oriented(best, smallest))
