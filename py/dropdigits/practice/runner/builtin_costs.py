"""Count the cost hidden in a line: the items that it slices, copies or passes to a built-in.

The count is an upper estimate. A built-in is assumed to read all of its arguments, unless this
module lists it as cheaper.
"""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sized
from types import BuiltinFunctionType, FunctionType, MethodDescriptorType, MethodType
from typing import Any

from .meter import Meter, is_unmetered

SEQUENCES = (str, bytes, bytearray, list, tuple, deque)
COLLECTORS = {"str", "bytes", "bytearray", "list", "tuple", "deque", "set", "frozenset", "dict"}
COLLECTORS |= {"int", "Counter"}
# These take no longer on a long argument than on a short one, or only log n longer.
CHEAP = {
    *("len", "isinstance", "id", "iter", "next", "getattr", "setattr", "print", "cast"),
    *("append", "appendleft", "popleft", "add", "discard", "get", "setdefault", "__getitem__"),
    *("keys", "values", "items", "startswith", "endswith", "bisect_left", "bisect_right"),
    *("heappush", "heappop", "heappushpop", "heapreplace"),
}
# These inspect their caller's frame, so they cannot be called through a wrapper.
FRAME_READERS = {"locals", "globals", "vars", "dir", "eval", "exec", "namedtuple"}


class CostCounter:
    """The `__costs__` object of instrumented code. Its hooks pass values through."""

    def __init__(self, meter: Meter) -> None:
        self.slice = slice  # the learner's code may shadow the built-in
        self.items = 0
        self._meter = meter

    def copied(self, value: object) -> object:
        """Charge for a sequence that was made by copying, or that `in` may search."""
        if isinstance(value, SEQUENCES):
            self._count(len(value))
        return value

    def extended(self, value: object) -> object:
        """Charge for `out` in `out = out + d`. CPython copies a list there, but not a string."""
        return value if isinstance(value, str) else self.copied(value)

    def read(self, value: object) -> object:
        """Charge for a collection or iterator that is read from end to end."""
        if isinstance(value, Iterator):
            return self._counting(value)
        if isinstance(value, Sized) and not isinstance(value, type):
            self._count(len(value))
        return value

    def shifted(self, items: object, index: Any) -> object:
        """Charge for the list items that move after an insertion or deletion at this index."""
        if isinstance(items, list | bytearray):
            start = (index.start or 0) if isinstance(index, slice) else index
            self._count(len(range(len(items))[start:]))
        return index

    def wrap_call(self, function: Any) -> object:
        """The function, wrapped to charge for its arguments if it has a hidden cost."""
        if not has_hidden_cost(function):
            return function
        return lambda *args, **options: self._call(function, args, options)

    def print(self, *values: object, **options: object) -> None:
        """Replaces `print`, since printing is not part of the algorithm's cost."""

    def _call(self, function: Any, args: tuple[Any, ...], options: dict[str, Any]) -> object:
        name, owner = function.__name__, getattr(function, "__self__", None)
        if name in ("pop", "insert"):
            self.shifted(owner, args[0] if args else -1)
        elif name in ("find", "index") and isinstance(owner, SEQUENCES):
            return self._search(function, len(owner), args)
        else:
            args = tuple(map(self.read, args))
            self.copied(None if name in ("extend", "extendleft") else owner)
        return function(*args, **options)

    def _search(self, find: Callable[..., int], length: int, args: tuple[Any, ...]) -> int:
        """A search reads only as far as its first match."""
        window, found = range(length)[slice(*(*args[1:], None, None)[:2])], -1
        try:
            return (found := find(*args))
        finally:
            self._count(len(window) if found < 0 else found - window.start + 1)

    def _counting(self, values: Iterable[object]) -> Iterator[object]:
        for value in values:
            self._count(1)
            yield value

    def _count(self, items: int) -> None:
        self.items += items
        self._meter.charge(items)


def has_hidden_cost(function: Any) -> bool:
    """Whether the function's lines go uncounted, and it is not known to be cheap."""
    if isinstance(function, type):
        return function.__name__ in COLLECTORS and is_unmetered(function.__module__)
    if isinstance(function, MethodType):
        return has_hidden_cost(function.__func__)
    if isinstance(function, FunctionType) and not is_unmetered(function.__module__):
        return False
    is_plain = isinstance(function, BuiltinFunctionType | FunctionType | MethodDescriptorType)
    return is_plain and function.__name__ not in CHEAP and function.__name__ not in FRAME_READERS
