"""The items of a list, with keys that order them exactly."""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal, InvalidOperation
from itertools import islice
from typing import Any

from .errors import error_at

ITEM = re.compile(r""""[^"\n]*"|'[^'\n]*'(?![^\s,;])|[^\s,;]+""")
NUMBER = re.compile(r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?")

ERROR_CELL = re.compile(r"#{3,}|#[¡¿]?N[/V][AD]?|#[¡¿]?[^\W\da-z]{3,}(?:/0)?[!?]|Err:\d{3}")

_LETTER = re.compile(r"[^\W\d_]")
_NO_DIGITS = dict.fromkeys(b"0123456789")
_FLOAT_DIGITS = 15  # Two different decimals of so few digits are never the same float.


def items(text: str, limit: int) -> list[str]:
    """The first `limit` items, without their quotes. An empty cell in quotes is an empty item.

    >>> items('3, "ice cream";"" fig', 3)
    ['3', 'ice cream', '']
    """
    if '"' not in text and "'" not in text:
        found = text.replace(",", " ").replace(";", " ").split(None, limit)
        del found[limit:]
        return found
    found = [item[0] for item in islice(ITEM.finditer(text), limit)]
    return [s[1:-1].strip() if s[0] == s[-1] and s[0] in "\"'" else s for s in found]


def number_keys(labels: list[str], text: str) -> Sequence[Any]:
    """The values of the text's items, in the fastest type that holds their order exactly.

    >>> [number_keys(labels, "")[0] for labels in (["-7"], ["2.50"], ["1e400"])]
    [-7, 2.5, Decimal('1E+400')]
    """
    marks = set("".join(labels).translate(_NO_DIGITS))
    if marks <= set("+-.eE"):  # This excludes "NaN" and "1_000", which these types accept.
        try:
            if marks <= set("+-"):
                return list(map(int, labels))
            short = marks.isdisjoint("eE") and max(map(len, labels)) <= _FLOAT_DIGITS
            return list(map(float if short else Decimal, labels))
        except (ValueError, InvalidOperation):
            pass  # A label is invalid, or has more digits than `int` accepts.
    _refuse_the_first(_number_error_key, labels, text)
    return list(map(Decimal, labels))


def word_keys(labels: list[str], text: str) -> Sequence[int]:
    """The ranks of the text's items, by code point."""
    words = sorted(set(labels))
    if not "".join(words).isalpha():
        _refuse_the_first(_word_error_key, labels, text)
    ranks = dict(zip(words, range(len(words)), strict=True))
    return list(map(ranks.__getitem__, labels))


def _refuse_the_first(error_key: Callable[[str], str], labels: list[str], text: str) -> None:
    for label in sorted(dict.fromkeys(labels), key=lambda label: label[0] != "#"):
        if key := "input.errorCell" if ERROR_CELL.fullmatch(label) else error_key(label):
            item = next(islice(ITEM.finditer(text), items(text, len(text)).index(label), None))
            raise error_at(key, text, item.start(), label)


def _number_error_key(label: str) -> str:
    if label.isalpha():
        return "input.wordAmongNumbers"
    if not NUMBER.fullmatch(label):
        return "input.notANumber"
    try:
        Decimal(label)
    except InvalidOperation:
        return "input.exponent"
    return ""


def _word_error_key(label: str) -> str:
    if NUMBER.fullmatch(label):
        return "input.numberAmongWords"
    return "" if _LETTER.search(label) else "input.neither"
