"""Find the title and header above numbers, by their position, so in any language.

A list of words never has a heading, because a header would look like any other element.
"""

import re
from itertools import islice

from ..words import Phrase
from .errors import excerpt
from .items import NUMBER, items
from .rows import Case, rows

MAX_LINES = 10
SAMPLE = 20  # Rows, and cells in a row, that are looked at.
# A word of a header. This matches "Q1", "1st", "3年" and "#", but not "12a4", "1O" or "$5", which
# are mistyped numbers.
_WORD = re.compile(r"^\D*$|^\W*[^\W\d_]|[^\W\d_]{2}|[^\W\d_a-zA-Z]")
# A placeholder for a missing number. In the first row it is an error in the data, not part of the
# heading.
MISSING = re.compile(r"[-+]?(?:nan|inf|infinity)|#?n/?a|null|none|#[\w/]+[!?]|[-?]", re.I)


def _cells(row: Case) -> list[str]:
    """The row's first few cells, without quotes or brackets."""
    bare = (item.strip("[](){}\"'`") for item in items(row.text[:2000], SAMPLE))
    return list(filter(None, bare))


def _count_numbers(row: list[str]) -> int:
    return sum(bool(NUMBER.fullmatch(cell)) for cell in row)


def _is_value(cell: str) -> bool:
    return bool(NUMBER.fullmatch(cell) or MISSING.fullmatch(cell))


def heading(text: str) -> list[Case]:
    r"""The rows above the numbers, if they are a heading.

    >>> [row.text for row in heading("Week 3\n\nmark\n3\n15\n2")], heading("pear\nfig\n3")
    (['Week 3', 'mark'], [])
    """
    top = [row for row in islice(rows(text), MAX_LINES + SAMPLE) if row.text.strip('",; \t')]
    table = list(map(_cells, top))
    first = next((i for i, row in enumerate(table) if row and all(map(_is_value, row))), 0)
    if not 0 < first <= MAX_LINES:
        return []
    if top[0].text[0] + text.rstrip(",; \t\n")[-1] in ("[]", "()", "{}"):  # One list, over lines.
        return []
    data = [cell for row in table[first:] for cell in row]
    # A few words followed by only a number or two are an invalid list, not a heading and data.
    enough = len(data) > first or (first <= 2 and len("".join(data)) > 2)
    numeric = 2 * _count_numbers(data) > len(data)
    return (
        top[:first] if enough and numeric and _is_header_of(table[first - 1], table[first]) else []
    )


def heading_note(lines: list[str]) -> Phrase | None:
    if not lines:
        return None
    first, last = (excerpt(line.replace("\t", ", ")) for line in (lines[0], lines[-1]))
    return Phrase("notes.heading", {"n": len(lines), "first": first, "last": last})


def _is_header_of(header: list[str], row: list[str]) -> bool:
    """Whether `header` could be the header of `row`, and is not a data row with an error in it."""
    words = sum(bool(_WORD.search(cell)) for cell in header)
    if len(row) == 1:
        return words > 0
    numbers = _count_numbers(header)
    return words > numbers or (0 < words == numbers and len(header) != len(row))


def has_uniform_rows(body: str) -> bool:
    """Whether the text starts with several rows that are all numbers, or all lists of them."""
    table = list(map(_cells, islice(rows(body), SAMPLE)))
    numeric = all(_count_numbers(row) == len(row) for row in table)
    return numeric and len(table) > 1 and len({len(row) > 1 for row in table}) == 1
