"""Sequences that store no items, so that a frame costs the same however long the input is."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import TypeVar, overload

from .elements import T

Item = TypeVar("Item")


class Lazy(Sequence[Item]):
    """A sequence that makes an item when asked, and indexes and slices as a list does."""

    def _at(self, i: int) -> Item:
        raise NotImplementedError

    @overload
    def __getitem__(self, i: int) -> Item: ...
    @overload
    def __getitem__(self, i: slice) -> list[Item]: ...
    def __getitem__(self, i: int | slice) -> Item | list[Item]:
        if isinstance(i, slice):
            return self._slice(range(len(self))[i])
        if not -len(self) <= i < len(self):
            raise IndexError(f"index {i} is out of range for a length of {len(self)}")
        return self._at(i % len(self))

    def _slice(self, wanted: range) -> list[Item]:
        return [self._at(i) for i in wanted]


class Side(Lazy[T]):
    """One side of the zipper, head first. `positions()` gives each item's index in the input."""

    def __init__(self, items: Sequence[T], size: int, positions: Callable[[], Iterable[int]]):
        self._items, self._size, self.positions = items, size, positions

    def __len__(self) -> int:
        return self._size

    def __iter__(self) -> Iterator[T]:
        return map(self._items.__getitem__, self.positions())

    def __reversed__(self) -> Iterator[T]:
        return reversed(list(self))

    def _at(self, i: int) -> T:
        positions = self.positions()  # A range for `ys`. A stack has to be walked.
        at = positions[i] if isinstance(positions, range) else next(islice(positions, i, None))
        return self._items[at]

    def _slice(self, wanted: range) -> list[T]:
        front = list(islice(self, max(wanted, default=-1) + 1))
        return [front[i] for i in wanted]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Side | list) and list(self) == list(other)

    def __repr__(self) -> str:
        return repr(list(self))
