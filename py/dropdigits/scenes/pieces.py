"""A puzzle's elements as the page draws them."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from typing import Any

from ..reading.elements import ParsedInput

Piece = tuple[int, str, float]  # An element on screen: its position, label and height (0 to 1).

_SAMPLE = 50_000  # The most elements sampled to set the heights. A picture has fewer pixels.


def _levels(parsed: ParsedInput) -> Sequence[Any]:
    """The keys that are drawn at evenly spaced heights, lowest first."""
    if parsed.kind == "digits":
        return "0123456789"
    keys = parsed.keys
    return sorted({min(keys), max(keys), *keys[:: 1 + len(keys) // _SAMPLE]})


class Pieces:
    """Gives the pieces at some positions."""

    def __init__(self, parsed: ParsedInput) -> None:
        self._parsed, self._levels = parsed, _levels(parsed)

    def _height(self, key: Any) -> float:
        """A key that is not among the levels is drawn half-way between those around it."""
        levels, top = self._levels, len(self._levels) - 1
        rank = (bisect_left(levels, key) + bisect_right(levels, key) - 1) / 2
        return round(rank / top, 3) if top else 0.5

    def __call__(self, positions: Iterable[int]) -> list[Piece]:
        labels, keys = self._parsed.labels, self._parsed.keys
        return [(i, labels[i], self._height(keys[i])) for i in positions]
