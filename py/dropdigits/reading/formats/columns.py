"""Tell which of a table's columns, or of an object's fields, holds the elements."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, TypeVar

from ...paper.zipper import solve
from ..errors import MAX_ELEMENTS
from ..items import items

T = TypeVar("T")

COUNT = re.compile(r"0|[1-9]\d{0,6}")
# A list, or a number in any style. Even a style that we refuse marks its column as one of numbers.
VALUE = re.compile(r"\[.*\]|[-+($€£¥ ]*\.?\d[\d.,' ]*(?:[eE][-+]?\d+)?[-%)€]?")
_ROLES = {  # The first that matches all of a name is its role.
    "k": r"k",
    "keep": r"keep(?: k)?|k .*\bkeep\b.*|(?:\w+ ){0,4}to keep|.{0,2}保留.{0,4}"
    r"|(?:\w+ (?:[aà] )?)?(?:conservar|mantener|garder|behalten)",
    "drop": r"k .*|(?:\w+ |(?:\w+ ){0,4}to )?(?:drop|remove|delete)(?: k)?"
    r"|(?:\w+ a )?(?:quitar|descartar|eliminar|borrar)|删除.*",
    "elements": r"num(?:ber|s)?|digits|xs|s|input|items|list|n[uú]mero|d[ií]gitos|zahl|数字|输入",
    "answer": r"(?:expected|answer|output|result|return|got|respuesta|salida|答案|输出|结果).*",
    "index": r"(?:\w+ )?(?:id|no\.?|#)|index|row|case|test|序号|编号|学号"
    r"|(?:student|pupil|candidate|roll|question) ?(?:number|num|nr\.?)|matr[ií][ck](?:[ue]l\w*)?",
}
_MARKS = re.compile(r"(?i)mark|score|grade|point|punk?t|quiz|exam|not[ae]|分|成绩")
STAYS = re.compile(r"(?i)left|remain|kept|length|quedan|剩")
_MAX_COMPARED = 12  # Comparing every column with every other would take quadratic time.
_ROLE = re.compile("|".join(f"(?P<{role}>{names})" for role, names in _ROLES.items()))


def role(name: str) -> str:
    """What a name says that its column holds, or "".

    >>> [role(name) for name in ("K", "digits_to_drop", "Student ID", "Temp (K)")]
    ['k', 'drop', 'index', '']
    """
    found = _ROLE.fullmatch(name.lower().replace("_", " "))
    return (found and found.lastgroup) or ""


class Column(NamedTuple):
    place: int  # From 1.
    name: str
    cells: Sequence[str]  # The first few.

    @property
    def role(self) -> str:
        """A column called Test may hold marks, so it is an index only if it counts."""
        is_marks = self.name.lower() in ("test", "case", "row") and self.numeric
        return "" if is_marks and len(self.cells) > 1 and not self.counts_rows else role(self.name)

    @property
    def numeric(self) -> bool:
        """Whether half of its filled cells are numbers. The others are then errors."""
        filled = list(filter(None, self.cells))
        if _MARKS.search(self.name):  # A mark may be written as 17/20.
            filled = [cell.rsplit("/", 1)[0] for cell in filled]
        return 0 < len(filled) <= 2 * sum(bool(VALUE.fullmatch(cell)) for cell in filled)

    @property
    def counts_rows(self) -> bool:
        """Whether it is 0, 1, 2, … or 1, 2, 3, …"""
        cells = [cell.removesuffix(".") for cell in self.cells]
        return any(cells == list(map(str, range(i, i + len(cells)))) for i in (0, 1))


def narrow(choices: Iterable[T], *tests: Callable[[T], object]) -> list[T]:
    """Apply each test in turn, but for one that would leave no choice."""
    left = list(choices)
    for test in tests:
        if len(left) > 1:
            left = list(filter(test, left)) or left
    return left


def _labels(cell: str) -> Sequence[str]:
    return cell if cell.isalnum() else items(cell.strip("[]"), MAX_ELEMENTS)


def _size(cell: str) -> int:
    return len(_labels(cell))


def _remains(cell: str, xs: str, k: str) -> bool:
    """Whether the cell is xs with some k elements dropped. A table's answers may be wrong ones."""
    rest = iter(_labels(xs))
    return _size(cell) == _size(xs) - int(k) and all(x in rest for x in _labels(cell))


def _all_rows(test: Callable[..., object], *columns: Column) -> bool:
    return all(map(test, *(column.cells for column in columns)))


def fits(elements: Column, k: Column) -> bool:
    """Whether each row has at least k elements."""
    return _all_rows(lambda xs, k: COUNT.fullmatch(k) and int(k) <= _size(xs) > 0, elements, k)


def _answers(column: Column, elements: Column, k: Column) -> bool:
    """Whether the column holds each row's result, for either goal, with or without its zeros."""

    def is_result(cell: str, xs: str, k: str) -> bool:
        results = (solve(int(k), xs, smallest=smallest) for smallest in (False, True))
        return xs.isalnum() and any(cell in (r, r.lstrip("0") or "0") for r in results)

    return column != elements and fits(elements, k) and _all_rows(is_result, column, elements, k)


def _counts_on(column: Column) -> bool:
    """Whether it is 1, 2, … or 11, 12, …, as the questions of a sheet are numbered."""
    first, *rest = (cell.removesuffix(".") for cell in column.cells)
    is_small = bool(rest and re.fullmatch(r"\d\d?", first))
    return is_small and all(cell == str(int(first) + i) for i, cell in enumerate(rest, 1))


def element_columns(columns: Sequence[Column], k: Column) -> list[Column]:
    """The columns that could hold the elements from which k are dropped. One, if it is clear."""
    others = [c for c in columns if c != k and (any(c.cells) or c.role == "elements")]

    def is_length(column: Column) -> bool:
        return any(
            _all_rows(lambda n, xs: n == str(_size(xs)) != xs, column, other)
            for other in others[:_MAX_COMPARED]
            if other.numeric or other.role == "elements"
        )

    def is_answer(column: Column) -> bool:
        return any(
            _all_rows(_remains, column, other, k) or _answers(column, other, k)
            for other in others[:_MAX_COMPARED]
            if other != column and fits(other, k)
        )

    return narrow(
        others,
        lambda c: c.role in ("", "elements"),
        lambda c: not _counts_on(c) and not is_length(c),
        lambda c: c.role == "elements",
        lambda c: not c.counts_rows and not is_answer(c),
        lambda c: fits(c, k) and c.numeric,
        lambda c: c.numeric,
    )


def is_index(column: Column, columns: Sequence[Column]) -> bool:
    if column.role in ("index", "drop"):
        return column.role == "index"
    is_data = column.role == "elements" or _MARKS.search(column.name)
    return column == columns[0] and column.counts_rows and not is_data


def has_answers(columns: Sequence[Column], elements: Column, k: Column) -> bool:
    return set(k.cells) != {"0"} and any(_answers(c, elements, k) for c in columns if c != k)


def fitting_pairs(columns: Sequence[Column]) -> list[tuple[Column, Column]]:
    """The columns that could be the elements and their k, when none is named k."""
    pairs = (
        (choices[0], k)
        for k in columns
        if k.numeric and not is_index(k, columns)
        if k.role == "drop" or not (STAYS.search(k.name) or _MARKS.search(k.name))
        if len(choices := element_columns(columns, k)) == 1 and fits(choices[0], k)
        if choices[0].numeric or (choices[0].role, k.role) == ("elements", "drop")
    )
    return narrow(pairs, lambda p: p[1].role == "drop", lambda p: has_answers(columns, *p))
