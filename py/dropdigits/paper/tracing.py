"""The frames of one run of `gsolve`.

The real `gsolve` runs once, on a stack that records its pops. No frame is stored, because each can
be computed from that record and three facts:

- Each step pushes or pops, so frame = pushes + pops.
- Each push reads one element, so the cursor, where `ys` begins, is the number of pushes.
- The element beneath another does not change while the upper one is on the stack. So a stack's
  head determines the whole stack.
"""

from __future__ import annotations

from array import array
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any, Generic, Literal

from .elements import T, as_sequence, as_type_of, checked_k, oriented
from .lazy import Lazy, Side
from .zipper import gsolve

Rule = Literal["push", "pop", "drop", "reverse", "done"]
Position = int  # An element's index in the input.
FLOOR: Position = -1  # Beneath the bottom element, and so the head of an empty stack.


class _RecordingStack(list[Any]):
    """A stack that records its pops. Pushes are not recorded, and keep the speed of a list."""

    def __init__(self, n: int) -> None:
        # For each position, the one beneath it when pushed. This starts as the previous position.
        self.beneath = array("i", range(FLOOR, n))
        self.feet = array("i")  # The position that each pop removes.
        self.frames = array("i")  # The frame of each pop.

    def pop(self, _index: object = -1, /) -> Any:
        beneath, pops = self.beneath, len(self.feet)
        pushes = cursor = len(self) + pops
        foot = beneath[cursor]
        beneath[cursor] = beneath[foot]
        self.feet.append(foot)
        self.frames.append(pushes + pops)
        return list.pop(self)


class Frame(Generic[T]):
    """The arguments of one call `gsolve k xs ys`, and the rule about to fire."""

    def __init__(self, rule: Rule, k: int, xs: Side[T], ys: Side[T]) -> None:
        self.rule, self.k, self.xs, self.ys = rule, k, xs, ys

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Frame) and vars(self) == vars(other)

    def __repr__(self) -> str:
        return f"Frame(rule={self.rule!r}, k={self.k}, xs={self.xs}, ys={self.ys})"


class Trace(Lazy[Frame[T]]):
    """Every frame of `gsolve k [] xs`, in time and memory linear in the length of xs.

    >>> frames = Trace(6, "619288375")
    >>> frames[10]
    Frame(rule='pop', k=3, xs=['3', '8', '8', '9'], ys=['7', '5'])
    >>> len(frames), frames.result
    (16, '988')
    """

    def __init__(self, k: int, xs: Iterable[T], *, smallest: bool = False) -> None:
        items = as_sequence(xs)
        n, keys, stack = len(items), oriented(items, smallest), _RecordingStack(len(items))
        self.items, self.k, self.smallest = items, checked_k(k, n), smallest
        best = as_type_of(keys, gsolve(self.k, stack, iter(keys)).copy())
        self.result = as_type_of(items, oriented(best, smallest))

        self._beneath, self.pop_frames, pops = stack.beneath, stack.frames, len(stack.feet)
        self.tail = self.k - pops  # How many `drop k` removes.
        self.dropped = stack.feet  # Positions, in the order in which they are dropped.
        self.dropped.extend(islice(self._stack(self._beneath[n]), self.tail))

        # The loop stops at the end of the input if drops are left over, and otherwise at the last
        # pop.
        steps_to_last_pop = self.pop_frames[-1] + 1 if pops else 0
        self._pushes = n if self.tail else steps_to_last_pop - pops
        self._steps = self._pushes + pops + bool(self.tail)  # Then come `reverse` and `done`.
        self._last_head = self._beneath[self.dropped[-1]] if self.k else FLOOR
        self._hill = array("i", self._stack(self._last_head))[::-1]  # The last `reverse xs`.

    def __len__(self) -> int:
        return self._steps + 2

    def _at(self, frame: int) -> Frame[T]:
        if frame < self._steps:
            return self._step(frame)
        if frame == self._steps:
            return self._call("reverse", 0, self._last_head, self._pushes)
        nothing = Side(self.items, 0, tuple)
        return Frame("done", 0, nothing, Side(self.items, len(self.result), self._kept))

    def _step(self, frame: int) -> Frame[T]:
        pops = bisect_left(self.pop_frames, frame)
        k, cursor = self.k - pops, frame - pops
        if frame in self.pop_frames[pops : pops + 1]:
            return self._call("pop", k, self.dropped[pops], cursor)
        rule: Rule = "push" if cursor < len(self.items) else "drop"
        return self._call(rule, k, self._beneath[cursor], cursor)

    def _call(self, rule: Rule, k: int, head: Position, cursor: Position) -> Frame[T]:
        gone, unread = self.k - k, range(cursor, len(self.items))
        xs = Side(self.items, cursor - gone, lambda: self._stack(head))
        return Frame(rule, k, xs, Side(self.items, len(unread), lambda: unread))

    def _stack(self, head: Position) -> Iterator[Position]:
        while head != FLOOR:
            yield head
            head = self._beneath[head]

    def _kept(self) -> Iterator[Position]:
        return chain(self._hill, range(self._pushes, len(self.items)))

    def __repr__(self) -> str:
        return f"<trace: {len(self)} frames, dropping {self.k} of {len(self.items)}>"
