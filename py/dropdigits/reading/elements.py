"""Parse the normalised text of one puzzle into its elements."""

import re
from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from ..words import Phrase
from .errors import AS_LIST, MAX_ELEMENTS, InputError, error_at
from .items import ERROR_CELL, ITEM, NUMBER, items, number_keys, word_keys

Kind = Literal["digits", "numbers", "letters", "words"]

_BRACKETS = {"[": "]", "(": ")", "{": "}"}
_GROUPING = ",. '_"
_NO_GROUPING = dict.fromkeys(map(ord, _GROUPING + ";\t\n"))
_STARTS_GROUPED = re.compile(
    rf"\d{{1,3}}(?:[\s{_GROUPING}]+\d{{3}})*(?:[\s{_GROUPING}]+\d{{0,2}})?"
)
_GROUPED_ITEM = re.compile(
    r"(?m)(?:^|[;\t]|, ) ?(-?[1-9]\d{0,2}(?: \d{3}){1,6}(?:[.,]\d+)?) ?(?=$|[;\t]|, )"
)
_DOTTED = re.compile(r"0|-?[1-9]\d{0,2}(?:\.\d{3})?")
# A whole number with a zero fraction, as pandas and spreadsheets write it in any locale.
WHOLE = re.compile(r"(\d{1,15}|(?:\d{1,3}[.,' ]){1,5}\d{3})(?:\.00?|,00)")
_ROUNDED = re.compile(r"\d(?:[.,]\d+)?[eE]\+\d+|\d[.,]\d+E\d\d+")
# A list may use exponents on purpose, so this matches only how a spreadsheet rounds a number of 12
# digits or more.
_ROUNDED_ITEM = re.compile(r"(?<![\d.])\d\.(\d{5,14})E\+(1[1-9]|[2-9]\d|[1-3]\d\d)\b")


class ParsedInput(NamedTuple):
    """Elements as they are shown (`labels`), and as they are compared (`keys`)."""

    kind: Kind
    labels: Sequence[str]
    keys: Sequence[Any]  # The string itself for digits and letters, else numbers of one type.
    ambiguous: bool = False  # Read as one number, though it could be a list.
    k: str | None = None  # The k that the text itself gives.
    note: Phrase | None = None  # How it was read, if not all of the text is elements.
    listable: bool = False  # Read by an online judge's layout, though it could be a list.


def elements(text: str, mode: str = "") -> ParsedInput:
    """`mode` settles an ambiguous text, as "number" or "list".

    >>> elements("[3, 15, 2]").keys, elements("6,782,334").ambiguous
    ([3, 15, 2], True)
    """
    bare = text.strip()
    if mode != "list" and bare.isascii() and bare.isdigit():  # The usual case, with no parsing.
        return _string("digits", bare)

    text, bracketed = _unwrap(text)
    bare = text.strip()
    if not ITEM.search(bare):
        raise InputError("input.nothing")
    if bracketed:
        return _list(text, bracketed)
    if mode != "list":
        _refuse_rounded(text)
    if mode == "number":
        return _digits(text)
    if separator := _wrap_separator(bare) or _thousands_separator(bare):
        if mode == "list":
            return _list(text.replace(separator, " ").replace("\n", " "), bracketed)
        if len(bare.translate(_NO_GROUPING)) > MAX_ELEMENTS:
            raise InputError("input.longNumber", offer=AS_LIST, limit=MAX_ELEMENTS)
        return _digits(text)._replace(ambiguous=True)
    if mode != "list":
        _refuse_grouped_item(text)
        _refuse_dotted_item(text)
    if mode == "list" or not ITEM.fullmatch(bare) or ERROR_CELL.fullmatch(bare):
        return _list(text, bracketed)
    return _token(text)


def _unwrap(text: str) -> tuple[str, bool]:
    """Blank out the empty cells, quotes and brackets around the text, keeping its columns."""
    text = text.rstrip(",; \t\n")
    cells = len(text) - len(text.lstrip(",; \t\n"))
    text = re.sub("[,;]", " ", text[:cells]) + text[cells:]
    bracketed = False
    while bare := text.strip():
        first, inside, last, start = bare[0], bare[1:-1], bare[1:][-1:], text.index(bare[0])
        if first in _BRACKETS and not bracketed:
            if last != _BRACKETS[first]:
                raise error_at("input.unclosed", text, start, first)
            bracketed = True
        elif bracketed or first not in "\"'`" or last != first or first in inside:
            break
        text = f"{text[:start]} {inside}"
    return text, bracketed


def _refuse_rounded(text: str) -> None:
    if _ROUNDED.fullmatch(bare := text.strip()):
        raise error_at("input.rounded", text, text.index(bare), bare)
    for item in _ROUNDED_ITEM.finditer(text) if "E+" in text else ():
        if len(item[1]) < int(item[2]):
            raise error_at("input.rounded", text, item.start(), item[0], AS_LIST)


def _refuse_grouped_item(text: str) -> None:
    """Where cells separate the numbers, the mark in `1 500` or `1,500.00` may group digits."""
    grouped = _GROUPED_ITEM.search(text) if " " in text else None
    is_one_cell = grouped and grouped[1] == text.strip()
    if grouped and not is_one_cell and not re.search(r"\d +[-+]?\d", _GROUPED_ITEM.sub("", text)):
        raise error_at("input.space", text, grouped.start(1), grouped[1], AS_LIST)
    if "," in text and text.rstrip().endswith("00") and WHOLE.fullmatch(text.strip()):
        raise error_at("input.comma", text, text.index(","), ",", AS_LIST)


def _refuse_dotted_item(text: str) -> None:
    """The point groups thousands in 1.257 beside 980. So it does in 1.250 beside 7, not 7.000."""
    has_cells = "." in text and re.search(r"[\n\t;]|\.\d\d0,\d", text.strip())
    top = items(text[:2000], 100) if has_cells else []
    dotted = [item for item in top if "." in item]
    is_doubtful = any(re.fullmatch(r"-?\d{3}|.+\.\d\d0", item) for item in top)
    if 0 < len(dotted) < len(top) and is_doubtful and all(map(_DOTTED.fullmatch, top)):
        raise error_at("input.dotted", text, text.index(dotted[0]), dotted[0], AS_LIST)


def _lines(bare: str) -> list[str]:
    return list(filter(None, map(str.strip, bare.split("\n", MAX_ELEMENTS))))


def _wrap_separator(bare: str) -> str:
    """A line end if the lines could be one long number that was wrapped, else ""."""
    if not (first := re.match(r"(\d{4,})[ \t]*\n", bare)):
        return ""
    if (width := len(first[1])) < 10:
        short_end = len(bare.rsplit(None, 1)[-1]) < width
        if not short_end or any(len(line) != width for line in bare.split(None, 100)[:-1]):
            return ""  # This rejects most columns without reading every line.
    *full, last = _lines(bare)
    even = width >= 10 or set(map(len, full)) == {width}
    return "\n" if even and last.isdecimal() and "".join(full).isdecimal() else ""


def _thousands_separator(bare: str) -> str:
    """The separator, if the text could be one number with its digits in groups of three."""
    separators = [separator for separator in _GROUPING if separator in bare]
    if not separators or not _STARTS_GROUPED.fullmatch(bare[:400]):
        return ""
    lines = _lines(bare)
    if all(map(str.isdecimal, lines)):
        return ""
    for separator in separators:
        first, *groups = separator.join(line.rstrip(separator) for line in lines).split(separator)
        if len(groups) < (2 if separator == "." else 1):  # 3.141 is a fraction.
            continue
        thousands = set(map(len, groups)) == {3} and "".join(groups).isdecimal()
        if thousands and len(first) <= 3 and first.isdecimal():
            return separator
    return ""


def _string(kind: Kind, characters: str) -> ParsedInput:
    if len(characters) > MAX_ELEMENTS:
        raise InputError("input.tooLong", limit=MAX_ELEMENTS)
    return ParsedInput(kind, characters, characters)


def _digits(text: str) -> ParsedInput:
    """One number, with whatever groups its digits taken out."""
    if stray := re.search(rf"[^\d\s;{_GROUPING}]", text):
        raise _not_a_digit(text, stray.start())
    if digits := text.translate(_NO_GROUPING):
        return _string("digits", digits)
    raise InputError("input.noDigit")


def _token(text: str) -> ParsedInput:
    """A text with no separator in it: digits, or letters."""
    bare = text.strip()
    if not re.search(r"\d", bare) and re.search(r"[^\W_]", bare):
        return _string("letters", bare)
    if stray := re.search(r"[^\d\s]", text):
        raise _not_a_digit(text, stray.start())
    return _string("digits", bare)


def _not_a_digit(text: str, index: int) -> InputError:
    character = text[index]
    cause = "point" if character == "." else "letter" if character.isalpha() else "stray"
    if character in "+-" and not text[:index].strip():
        cause = "minus" if character == "-" else "plus"
    return error_at(f"input.{cause}", text, index, character)


def _list(text: str, bracketed: bool) -> ParsedInput:
    cells = items(text, MAX_ELEMENTS + 1)
    if len(cells) > MAX_ELEMENTS:
        raise InputError("input.tooLong", limit=MAX_ELEMENTS)
    _refuse_decimal_commas(text, bracketed)
    labels = cells if all(cells) else list(filter(None, cells))  # An empty cell is no element.
    if not labels:
        raise InputError("input.nothing")
    sample = labels[:100]  # The majority sets the kind, so an error names the odd one out.
    if 2 * sum(bool(NUMBER.match(label)) for label in sample) >= len(sample):
        return ParsedInput("numbers", labels, number_keys(labels, text))
    return ParsedInput("words", labels, word_keys(labels, text))


def _refuse_decimal_commas(text: str, bracketed: bool) -> None:
    """In `1,5;2,5` the commas are more likely decimal than not, and we do not guess."""
    bare = text.strip()
    if "," not in bare or not any(separator in bare for separator in "; \t\n"):
        return
    others = r";" if bracketed else r"""[\d"](?:\s*;\s*|\s+)["-]?\d"""
    if (comma := re.search(r",(?<=\d,)\d", text)) and re.search(others, text):
        raise error_at("input.comma", text, comma.start(), ",")
