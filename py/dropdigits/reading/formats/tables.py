"""Read a table: a puzzle in each row if a column is k, or else its one column of numbers."""

import re
from contextlib import suppress
from itertools import pairwise

from ...words import Phrase
from ..counts import count_to_drop
from ..elements import WHOLE
from ..errors import AS_LIST, InputError, excerpt
from ..heading import heading_note
from ..items import NUMBER
from ..rows import Case, Contents, cell_place, goal_note, read_case
from .columns import (
    Column,
    element_columns,
    fits,
    fitting_pairs,
    has_answers,
    is_index,
    narrow,
    role,
)
from .grid import Grid, Row, RowTest, parse, without_totals
from .layouts import SHORTEST_GUESS
from .summaries import LAST_ROWS, apart_note, count_extremes, ends_in_summary, ends_oddly

_GROUPED = re.compile(r"[1-9]\d?(?:,\d\d){1,6},\d{3}|[1-9]\d{0,2}\.\d{3}")  # Indian, or German.
_YEAR = re.compile(r"(?:19|20)\d\d")
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d\d?$)")
_SUM = re.compile(r"(?i)total|sum|somme|gesamt|итого|[合总]")
_MAX_OFFERS, _MAX_OFFERED_ROWS = 4, 1000
_MAX_GUESSED_COLUMNS = 8


def table(text: str, mode: str = "", guess: bool = False, heading_end: int = 0) -> Contents | None:
    r"""The puzzles in a table. None for a text that is no table, or that is better read as a list.

    >>> [case[:2] for case in table("id,k,number\n1,3,6782334\n2,1,19").cases]
    [('6782334', '3'), ('19', '1')]
    """
    if not (grid := parse(text, heading_end)):
        return None
    try:
        if mode == "list" and grid.listable:
            found = _every_cell(grid)
        else:
            found = _named_k(grid, mode) or _unnamed_k(grid, mode, guess) or _without_k(grid, mode)
    except InputError as error:
        if grid.listable and (mode == "lines" or (mode and len(grid.columns) > 2)):
            return None  # The mode says how to read these numbers.
        error.offers += [AS_LIST] * (grid.listable and not _names_both(grid))
        raise
    heading = heading_note([", ".join(row.filled) for row in grid.heading])
    found = found and found._replace(listable=grid.listable and mode != "list")
    return found and found.noting(goal_note(text)).noting(heading)


def _every_cell(grid: Grid) -> Contents | None:
    """All the cells as one list. Here it is known that the commas are not decimal."""
    if grid.delimiter != "," or len(grid.sample) < 2 or not (grid.named or len(grid.columns) > 2):
        return None
    cells = [(row.line, cell) for row in grid.rows for cell in row.filled]
    return Contents([Case(_as_list(cells), None, cells[0][0])])


def _named_k(grid: Grid, mode: str) -> Contents | None:
    ks = narrow((c for c in grid.columns if c.role in ("k", "keep")), lambda c: c.role == "k")
    if not ks and any(c.role == "elements" for c in grid.columns):
        ks = [c for c in grid.columns if c.role == "drop" and c.numeric][:1]
    if not ks or not (choices := element_columns(grid.columns, ks[0])):
        return None
    k, elements = ks[0], choices[0]
    pair = len(grid.columns) == 2 and k.role == "k" and grid.delimiter != " "
    if grid.listable and not grid.rectangular and not pair:
        likely = elements.role == "elements" or (fits(elements, k) and _is_long(elements))
        if ks[1:] or choices[1:] or not likely:
            return None  # A list whose header happens to have a k, as i, j, k does.
    if len(ks) > 1:
        raise _undecided(grid, "input.twoKs", ks)
    if len(choices) > 1:
        raise _undecided(grid, "input.twoNumbers", choices)
    return _puzzles(grid, mode, elements, k)


def _unnamed_k(grid: Grid, mode: str, guess: bool) -> Contents | None:
    """A column that fits as k. That is only a guess, unless its name or the answers confirm it."""
    columns, several = grid.columns, len(grid.sample) > 1
    if len(columns) > _MAX_GUESSED_COLUMNS or len(pairs := fitting_pairs(columns)) != 1:
        return None
    ((elements, k),) = pairs
    answered = _is_long(elements) and has_answers(columns, elements, k)
    if (answered or k.role == "drop") and (several or not grid.listable or elements.role):
        return _puzzles(grid, mode, elements, k)
    spare = [c for c in columns if c.numeric and c not in (elements, k)]
    explained = answered + ((several or answered) and any(is_index(c, columns) for c in spare))
    if not (guess and _is_long(elements) and len(spare) <= explained):
        return None
    try:
        found = _puzzles(grid, mode, elements, k)
    except InputError:  # A later row does not fit.
        return None
    doubt = Phrase("notes.guessedK", {"k": k.place}) if grid.named else None
    return found._replace(guessed=True).noting(doubt)


def _without_k(grid: Grid, mode: str) -> Contents | None:
    """The only column of numbers, but for an index."""
    columns, several = grid.columns, len(grid.sample) > 1
    is_indexed = len(columns) == 2 and is_index(columns[0], columns) and _is_long(columns[1])
    if grid.listable and (not several or (mode and not (mode == "lines" and is_indexed))):
        return None
    numbers = [column for column in columns if column.numeric]
    if grid.delimiter == " ":  # Any prose has spaces, so they need more evidence.
        separate = grid.named and several
    else:
        separate = grid.named or (several and len(numbers) < len(columns))
    has_points = several and len(columns) > 1 and columns[0].cells[0].endswith(".")
    is_numbered = has_points or (len(grid.sample) > 2 and len(columns) == 2)
    if separate:
        if several and numbers and all(is_index(column, columns) for column in numbers):
            raise _undecided(grid, "input.index", numbers, *(c for c in columns if not c.numeric))
        numbers = narrow(numbers, lambda column: not is_index(column, columns))
        if len(numbers) == 1 and not _is_sideways(columns[0]):
            return _column(grid, mode, numbers[0])
    elif is_numbered and columns[0].counts_rows:
        raise _undecided(grid, "input.index", columns, *narrow(columns[1:], lambda c: c.numeric))
    decimal = grid.delimiter == "," and not grid.named  # The commas may be in the numbers.
    headed = grid.heading and grid.rectangular and not decimal
    if len(numbers) > 1 and (headed if grid.listable else separate):
        raise _undecided(grid, "input.table", numbers, *numbers)
    return None


def _names_both(grid: Grid) -> bool:
    return {"k", "elements"} <= {column.role for column in grid.columns}


def _is_long(column: Column) -> bool:
    return max(map(len, column.cells)) >= SHORTEST_GUESS


def _is_sideways(first: Column) -> bool:
    """Whether the rows are a number and its k, by the names that start them."""
    return {"k", "elements"} <= set(map(role, first.cells)) and len(first.cells) < 5


def _undecided(grid: Grid, key: str, columns: list[Column], *choices: Column) -> InputError:
    """A question about these columns, which offers each of the choices as a list."""
    places = dict(zip(("first", "second"), (column.place for column in columns), strict=False))
    error = InputError(key, "digits", {}, line=grid.sample[0].line, **places)
    return _offering(error, *(_cells(without_totals(grid.rows), c) for c in choices[:_MAX_OFFERS]))


def _offering(error: InputError, *lists: list[tuple[int, str]]) -> InputError:
    error.offers += [{"digits": text} for text in map(_offered, lists) if text]
    return error


def _offered(cells: list[tuple[int, str]]) -> str:
    """The cells as a list, with no decimal comma and no %. Empty if it is long or invalid."""
    if len(cells) <= _MAX_OFFERED_ROWS:
        plain = (_DECIMAL_COMMA.sub(".", cell.removesuffix("%")) for _, cell in cells)
        text = f"[{', '.join(map(_item, plain))}]"
        with suppress(InputError):
            read_case(Case(text))
            return text
    return ""


def _cells(rows: list[Row], column: Column) -> list[tuple[int, str]]:
    return [(row.line, cell) for row in rows if (cell := row.cell(column.place))]


def _body(grid: Grid, is_total: RowTest = Row.is_total) -> tuple[list[Row], Phrase | None]:
    """Every row, and a note if totals are left out."""
    rows = grid.rows
    last = [column for column in grid.columns if column.name or not grid.named][-1]
    # A stray delimiter moves the cells after it. Only in final remarks does that do no harm.
    if last.numeric or last.role:
        for row in rows:
            if len(row.cells) > last.place and "".join(row.cells[last.place :]).strip():
                raise InputError("input.extraCell", place=cell_place(row.line, last.place + 1))
    data = without_totals(rows, is_total)
    first = data[: grid.named and len(data) > 1]  # Under no header, it may be one itself.
    if inner := next(filter(is_total, first + data[1:][-LAST_ROWS:]), None):
        raise InputError("input.total", line=inner.line)
    totals = rows[len(data) :]
    return data, Phrase("notes.total", {"line": totals[0].line}) if totals else None


def _cell(row: Row, column: Column) -> Case:
    text = row.cell(column.place)
    whole = not text.isalnum() and WHOLE.fullmatch(text)
    return Case(whole[1] if whole else text, None, row.line, column.place, in_table=True)


def _puzzles(grid: Grid, mode: str, elements: Column, k: Column) -> Contents:
    def is_total(row: Row) -> bool:
        """A label such as "Average" may be the level of a puzzle."""
        if not row.is_total():
            return False
        xs, count = (c._replace(cells=[_cell(row, c).text]) for c in (elements, k))
        return bool(_SUM.search(row.filled[0])) or row.filled[0] in xs.cells or not fits(xs, count)

    rows, total = _body(grid, is_total)
    cases, numeric, keep = [], elements.numeric, k.role == "keep"
    remarks = [column for column in grid.columns if not column.numeric and column != elements]
    for row in rows:
        for column in remarks:
            if role(word := row.cell(column.place)) == ("drop" if keep else "keep"):
                place = cell_place(row.line, column.place)
                raise InputError("input.contrary", text=excerpt(word), place=place, keep=keep)
        case, count = _cell(row, elements), _cell(row, k).text
        if not case.text and count in ("", "-"):
            continue
        if not case.text or (numeric and not re.search(r"[\d#\[]", case.text)):
            key = "input.notANumber" if case.text else "input.emptyCell"
            raise InputError(key, text=excerpt(case.text), place=cell_place(row.line, case.column))
        if not mode and _GROUPED.fullmatch(case.text):
            raise InputError(
                "input.grouped", text=case.text, place=cell_place(row.line, case.column)
            )
        n = len(read_case(case, mode).labels)
        try:
            cases.append(case._replace(k=count_to_drop(count, n, keep)))
        except InputError as error:
            place = cell_place(row.line, k.place)
            raise InputError("input.inCell", place=place, fault=error.phrase) from None
    if not cases:
        raise InputError("input.nothing")
    note = Phrase("notes.columns", {"elements": elements.place, "k": k.place, "keep": keep})
    return Contents(cases, note).noting(total)


def _column(grid: Grid, mode: str, column: Column) -> Contents:
    rows, total = _body(grid)
    cells = _cells(rows, column)
    (line, first), rest = cells[0], {len(cell) for _, cell in cells[1:]}
    if not (mode or grid.heading) and _YEAR.fullmatch(first) and rest and 4 not in rest:
        raise _offering(InputError("input.year", offer=AS_LIST, text=first, line=line), cells[1:])
    texts = [cell for _, cell in cells]
    if not mode and (n := count_extremes(rows, texts) or int(not total and ends_in_summary(texts))):
        raise _offering(InputError("input.sum", offer=AS_LIST, line=cells[-n][0]), cells[:-n])
    if not mode and ends_oddly(rows, texts):
        raise _offering(InputError("input.lastRow", offer=AS_LIST, line=cells[-1][0]), cells[:-1])
    if mode == "lines" or cells[0][1].startswith("["):
        cases = [Case(cell, None, line, column.place, in_table=True) for line, cell in cells]
    else:
        cases = [Case(_as_list(cells), None, line, column.place, in_table=True)]
    # A final row that only sums up the others can have any label, so the note quotes it.
    last = ", ".join(next(row for row in reversed(rows) if row.cell(column.place)).filled)
    ends = {"name": excerpt(column.name), "last": excerpt(" ".join(last.split()))}
    found = Contents(cases, Phrase("notes.columnEnds", ends | {"named": bool(column.name)}))
    # With `asList`, the page can share the column without the names beside it.
    as_list = _offered(cells) if len(cases) == 1 else ""
    note = Phrase("notes.column", {"column": column.place, "line": line, "asList": as_list})
    return found.noting(note).noting(total or apart_note(rows))


def _item(cell: str) -> str:
    return cell if NUMBER.fullmatch(cell) else '"{}"'.format(re.sub('["\n]', " ", cell))


def _as_list(cells: list[tuple[int, str]]) -> str:
    """The cells as the items of a list, as many lines apart as they are in the table."""
    steps = pairwise([cells[0], *cells])
    return ";".join("\n" * (line - above) + _item(cell) for (above, _), (line, cell) in steps)
