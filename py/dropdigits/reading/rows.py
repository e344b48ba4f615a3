"""Parts of a text, each with its line and column for error messages."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from .elements import ParsedInput, elements
from .errors import InputError

_FILLED = re.compile(r"[^\s,;].*")


class Case(NamedTuple):
    """The text of a puzzle or a row, its k if it has one, and where it starts in the input."""

    text: str
    k: str | None = None
    line: int = 1
    column: int = 1

    def padded(self) -> str:
        """The text, padded so that it starts at its original line and column."""
        return "\n" * (self.line - 1) + " " * (self.column - 1) + self.text


def read_case(case: Case, mode: str = "") -> ParsedInput:
    """The elements of a case, with its k. An error gives its position in the whole input."""
    try:
        parsed = elements(case.text, mode)
    except InputError:
        parsed = elements(case.padded(), mode)  # Raises, with the true position.
    return parsed._replace(k=case.k)


def rows(text: str) -> Iterator[Case]:
    r"""Each non-empty line as a case, lazily, without the empty cells around it.

    >>> list(rows("\n;;\n;12 3;\n"))
    [Case(text='12 3', k=None, line=3, column=2)]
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
