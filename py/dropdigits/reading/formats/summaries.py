"""Recognise final rows that sum up a column of numbers, though no label says Total."""

import re
from itertools import pairwise, takewhile

from ...words import Phrase
from ..items import NUMBER
from .columns import COUNT
from .grid import Row

LAST_ROWS = 10
_EXTREME = re.compile(
    r"(?i)(?:m[aá]x|m[ií]n|top|best|worst|high|low)(?:im[oa])?\.?(?: (?:score|marks?|grade))?:?"
    r"|最[高低].?"
)


def ends_in_summary(cells: list[str]) -> bool:
    """Whether the last is the sum of the whole numbers above it, or is their mean and not whole."""
    *above, last = cells
    if not (2 < len(above) < 200 and all(map(COUNT.fullmatch, above)) and NUMBER.fullmatch(last)):
        return False
    total, value = sum(map(int, above)), float(last)
    is_sum = value == total and "0" not in above
    return abs(value - total / len(above)) <= 0.05 if value % 1 else is_sum


def count_extremes(rows: list[Row], cells: list[str]) -> int:
    """How many final rows give the highest or lowest value. Max and Min are also pupils' names."""
    labels = ("".join(row.filled[:1]) for row in reversed(rows[-LAST_ROWS:]))
    labelled = len(list(takewhile(_EXTREME.fullmatch, labels)))
    values = list(map(float, cells)) if labelled and all(map(NUMBER.fullmatch, cells)) else []
    for n in range(min(labelled, len(values) - 2), 0, -1):
        if {*values[-n:]} <= {min(values[:-n]), max(values[:-n])}:
            return n
    return 0


def ends_oddly(rows: list[Row], cells: list[str]) -> bool:
    """Whether only the last row has no label, or the last number is short and counts the others."""
    *above, last = cells
    is_bare = rows[-1].filled == [last] and [row for row in rows if not row.cell(1)] == rows[-1:]
    counts = last == str(len(above)) and all(len(cell) > len(last) for cell in above)
    return len(above) > 2 and (is_bare or counts)


def apart_note(rows: list[Row]) -> Phrase | None:
    """An empty row above the last one may mean nothing, so it is no reason to refuse."""
    gaps = [b.line - a.line - "".join(a.cells).count("\n") for a, b in pairwise(rows[-LAST_ROWS:])]
    is_apart = len(gaps) > 2 and gaps[-1] > max(gaps[:-1])
    return Phrase("input.lastRow", {"line": rows[-1].line}) if is_apart else None
