"""Parts of a text, each with its line and column for error messages."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..words import Phrase
from .elements import ParsedInput, elements
from .errors import InputError

_GOAL = re.compile(r"(?i)smallest|minimi[sz]e|\b(?:goal|objetivo|menor)\b|最小|目标")
_FILLED = re.compile(r"[^\s,;].*")


class Case(NamedTuple):
    """The text of a puzzle or a row, its k if it has one, and where it starts in the input."""

    text: str
    k: str | None = None
    line: int = 1
    column: int = 1
    in_table: bool = False  # If so, `column` counts cells and not characters.


class Contents(NamedTuple):
    """The puzzles in a text, and how they were found."""

    cases: Sequence[Case]
    note: Phrase | None = None
    listable: bool = False  # Whether the text could be one list instead.
    joinable: bool = False  # Whether it could be one number, wrapped over lines.
    separable: bool = False  # Whether each line could be a puzzle.
    guessed: bool = False  # Whether this is only a second reading, for a caller that lacks k.

    def noting(self, first: Phrase | None) -> "Contents":
        """These contents, with another note before their own."""
        both = first and self.note and Phrase("notes.both", {"first": first, "second": self.note})
        return self._replace(note=both or first or self.note)


def goal_note(text: str) -> Phrase | None:
    return Phrase("notes.goal", {}) if _GOAL.search(text, 0, 10_000) else None


def cell_place(line: int, column: int) -> Phrase:
    return Phrase("input.placeInTable", {"line": line, "column": column})


def read_case(case: Case, mode: str = "") -> ParsedInput:
    """The elements of a case, with its k. An error gives its position in the whole input."""
    try:
        return elements(case.text, mode)._replace(k=case.k)
    except InputError as error:
        key, values = error.phrase
        if isinstance(place := values.get("place"), Phrase) and case.in_table:
            line = case.line + int(str(place.values.get("line", 1))) - 1
            error.phrase = Phrase(key, {**values, "place": cell_place(line, case.column)})
        elif place:  # This raises the same error, with the true position.
            elements("\n" * (case.line - 1) + " " * (case.column - 1) + case.text, mode)
        raise


def rows(text: str) -> Iterator[Case]:
    r"""Each non-empty line as a case, lazily, without the empty cells around it.

    >>> list(rows("\n;;\n;12 3;\n"))
    [Case(text='12 3', k=None, line=3, column=2, in_table=False)]
    """
    line, end = 1, 0
    for row in _FILLED.finditer(text):
        line += text.count("\n", end, row.start())
        column, end = row.start() - text.rfind("\n", 0, row.start()), row.end()
        yield Case(row[0].rstrip(",; \t"), None, line, column)


def from_row(text: str, row: Case) -> Case:
    """All of the text from this row on."""
    rest = text.split("\n", row.line - 1)[-1][row.column - 1 :]
    return row._replace(text=rest.rstrip())
