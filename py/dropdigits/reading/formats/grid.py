"""Parse text as a table: its delimiter, its heading and its rows of cells."""

import csv
import re
from collections.abc import Callable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from ..characters import normalise
from ..errors import InputError, within_limit
from ..files import MAX_FILE_BYTES
from ..heading import MAX_LINES, MISSING, SAMPLE
from ..items import NUMBER
from ..rows import cell_place
from .columns import VALUE, Column, role

_MAX_COLUMNS = 200  # Anything wider is a list.
_LINE = re.compile(r".*\n|.+")
_END = "\x1a"  # `normalise` removes this character, so no text has it.
_OPEN = re.compile(r"[\[({][^\])}]*")
_UNIT = re.compile(r"\(\D*\)|\[\D+\]")
_TOTAL = re.compile(
    r"(?i)(?:(?:grand|class|overall) )?(?:totaa?le?s?|sum(?:a|me)?|average|avg|mean|median|count"
    r"|st(?:andar)?d\.? ?dev(?:iation)?|variance|(?:max\.?|min\.?|full|pass(?:ing)?)(?= )"
    r"|highest|lowest|m(?:ax|in)imum|points possible|out of|somme|gesamt|m[eé]dia"
    r"|promedio|moyenne|gemiddelde|mittelwert|durchschnitt|итого|среднее|合[计計]|总计|满分|平均[值分]?)"
    r"(?: (?:score|marks?|points|grade|de (?:la )?class?e))?:?"
)


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, place: int) -> str:
        """The cell in this column, counted from 1."""
        cell = self.cells[place - 1] if place <= len(self.cells) else ""
        cell = (cell if cell.isascii() else normalise(cell)).strip()
        return cell[1:-1] if cell and cell[0] == cell[-1] and cell[0] in "\"'" else cell

    @property
    def filled(self) -> list[str]:
        return list(filter(None, map(self.cell, range(1, len(self.cells) + 1))))

    @property
    def opens_list(self) -> bool:
        return bool(_OPEN.fullmatch("".join(self.filled[:1])))

    @property
    def is_units(self) -> bool:
        return all(map(_UNIT.fullmatch, self.filled))

    def is_total(self) -> bool:
        return bool(_TOTAL.fullmatch("".join(self.filled[:1])))

    @property
    def mostly_words(self) -> bool:
        return 2 * sum(bool(VALUE.fullmatch(cell)) for cell in self.filled) < len(self.filled)

    @property
    def has_value(self) -> bool:
        return any(VALUE.fullmatch(cell) or MISSING.fullmatch(cell) for cell in self.filled)


RowTest = Callable[[Row], bool]


class Grid(NamedTuple):
    delimiter: str
    heading: list[Row]  # Titles, the header and any units.
    named: bool  # Whether a header names the columns.
    columns: list[Column]  # Those with a name or a filled cell.
    sample: list[Row]  # The rows whose cells are in `columns`.
    parsed: list[Row]  # The rows under the heading that have been parsed so far.
    unparsed: Iterator[Row]

    @property
    def listable(self) -> bool:
        """Whether every cell is a number, so that all of them could be one list."""
        return all(NUMBER.fullmatch(cell) for row in self.sample for cell in row.filled)

    @property
    def rectangular(self) -> bool:
        return len(self.sample) > 1 and _is_even(self.sample)

    @property
    def rows(self) -> list[Row]:
        """All the rows under the heading. A long list is never parsed further than its sample."""
        self.parsed[:] = within_limit(chain(self.parsed, self.unparsed))
        return self.parsed


def without_totals(rows: list[Row], is_total: RowTest = Row.is_total) -> list[Row]:
    end = len(rows)
    while end > 1 and is_total(rows[end - 1]):
        end -= 1
    return rows[:end]


def _delimiter(text: str) -> str:
    """The delimiter that most of the first lines have, or "" for a text that is no table."""
    lines = [line[0] for line in islice(re.finditer(r".+", text), MAX_LINES + SAMPLE)]
    lines = [re.sub(r'"[^"]*"', "x", line).strip(" ") for line in lines]
    score = {
        mark: sum(mark in line for line in lines)
        for mark in "\t;, "
        if mark == " " or any(mark in line.strip(",; \t") for line in lines)
    }
    best = max(score, key=lambda mark: (mark != " " and score[mark] > 1, score[mark]))
    widths = (len(line.split(best.strip(" ") or None, _MAX_COLUMNS)) for line in lines)
    return best if score[best] and max(widths) <= _MAX_COLUMNS else ""


def _rows(text: str, delimiter: str) -> Iterator[Row]:
    """Each row that is not empty. A cell in quotes may take several lines."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_FILE_BYTES))
    lines = (line[0].replace("\0", "\ufffd") for line in _LINE.finditer(text))
    reader = csv.reader(chain(lines, [_END]), delimiter=delimiter, skipinitialspace=True)
    line = 1
    for cells in reader:
        if cells and cells[-1].endswith(_END):
            if reader.line_num > line:
                yield Row(line, cells)
                raise InputError("input.unclosed", text='"', place=cell_place(line, len(cells)))
        elif "".join(cells).strip(" \t\n\"'“”„«»「」"):
            yield Row(line, cells)
        line = reader.line_num + 1


def _header_index(top: list[Row], heading_end: int, delimiter: str) -> int:
    """Which row names the columns, or -1."""
    words = [i for i, row in enumerate(top[:-1][:MAX_LINES]) if not row.has_value]
    wide = [i for i in words if len(top[i].filled) > 1]
    for i in wide:
        if {"k", "keep"} & set(map(role, top[i].filled)):
            return i
    found = -1
    for i in (i for i in words if top[i + 1].has_value):
        # A title may hold a number too, if an empty line sets the table apart from it.
        apart = top[i].line - top[i - 1].line > top[i + 1].line - top[i].line
        if found not in wide and (words.index(i) == i or (apart and i in wide)):
            # Under a whole header, a row of words is units, or else it is data with an error.
            stacked = i > 0 and len(top[i - 1].filled) >= len(top[i].filled) > 1
            found = i - (stacked and not apart)
            if i not in wide and top[i].cells[1:] and top[i].cell(1):  # A name with no mark.
                found = max((j for j in wide if j < i), default=found)
    # Where the words of a heading include numbers, only `heading_end` shows where it ends.
    last = sum(row.line <= heading_end for row in top[:-1]) - 1
    wordy = last > found and (delimiter == " " or top[last].mostly_words)
    return last if wordy and not top[last].is_units else found


def _is_even(rows: list[Row]) -> bool:
    return len({len(row.filled) for row in rows}) == 1


def _is_tabular(sample: list[Row], delimiter: str) -> bool:
    """Whether the rows have cells, with numbers among them, and are not one list in brackets."""
    cells = [cell for row in sample for cell in row.filled]
    if delimiter == " " and (not _is_even(sample) or re.search("[,;\t]", "".join(cells))):
        return False
    return (
        any(len(row.cells) > 1 for row in sample)
        and any(map(VALUE.fullmatch, cells))
        and not any(row.opens_list for row in sample)
    )


def parse(text: str, heading_end: int = 0) -> Grid | None:
    r"""The text as a table, if it is one. `heading_end` is the line above its numbers, if known.

    >>> parse('Week 3\nname;mark\n"Li; Bo";15').columns
    [Column(place=1, name='name', cells=['Li; Bo']), Column(place=2, name='mark', cells=['15'])]
    """
    if not (delimiter := _delimiter(text)):
        return None
    rest, top = _rows(text, delimiter), list[Row]()
    try:
        top.extend(islice(rest, MAX_LINES + SAMPLE))
    except InputError:  # A quote is left open. In a list of words, that is part of a word.
        if _is_tabular(top, delimiter):
            raise
        return None
    at = _header_index(top, heading_end, delimiter)
    header, start = top[at] if at >= 0 else Row(0, []), at + 1
    if 0 < start < len(top) - 1 and top[start].is_units:
        start += 1
    sample = without_totals(top[start:][:SAMPLE])
    if not _is_tabular(sample, delimiter) or top[0].opens_list:
        return None
    places = range(1, max(len(row.cells) for row in (header, *sample)) + 1)
    columns = [Column(i, "", [row.cell(i) for row in sample]) for i in places]
    widths, names = {len(row.filled) for row in sample}, header.cells
    if len(names) > 1 and widths == {len(names) + 1} and columns[0].counts_rows:
        header = header._replace(cells=["", *names])  # R and pandas do not name their index.
    named = len(header.cells) > 1 and (len(header.filled) > 1 or not header.cell(1))
    if named := named and (delimiter != " " or widths == {len(header.cells)}):
        columns = [column._replace(name=header.cell(column.place)) for column in columns]
    columns = [column for column in columns if column.name or any(column.cells)]
    return Grid(delimiter, top[:start], named, columns, sample, top[start:], rest)
