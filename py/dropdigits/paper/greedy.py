"""§2-3: the greedy algorithm. Drop the hill foot, k times over."""

from collections.abc import Iterable, Sequence

from .elements import T, as_sequence, oriented, run


def descend(xs: Sequence[T]) -> int:
    """Walk down from the left, as far as the hill foot."""
    for i in range(len(xs) - 1):
        if xs[i] < xs[i + 1]:  # walk
            return i  # foot
    return len(xs) - 1  # last


def gstep(xs: Sequence[T]) -> list[T]:
    """The best way to remove one element.

    >>> "".join(gstep("8766678"))
    '876678'
    """
    i = descend(xs)
    return [*xs[:i], *xs[i + 1 :]]


def gsteps(k: int, xs: Sequence[T]) -> Sequence[T]:
    """gstep, k times."""
    for _ in range(k):
        xs = gstep(xs)
    return xs  # done


def hill_foot(xs: Iterable[T], *, smallest: bool = False) -> int:
    """The index of the last element of the longest descending prefix.

    >>> hill_foot("8766678")
    4
    """
    given = as_sequence(xs)
    if not given:
        raise ValueError("an empty list has no hill foot")
    return descend(oriented(given, smallest))


def solve(k: int, xs: Iterable[T], *, smallest: bool = False) -> Sequence[T]:
    """Drop k elements, in O(kn) steps.

    >>> solve(3, "6782334")
    '8334'
    """
    return run(gsteps, k, xs, smallest)
