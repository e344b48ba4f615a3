"""Split the text that people type, paste and save into puzzles."""

from itertools import islice

from ..words import Phrase
from . import layouts
from .characters import excerpt, normalise
from .elements import MAX_ELEMENTS, Kind, ParsedInput
from .errors import InputError
from .heading import has_uniform_rows, heading, refuse_table
from .layouts import Contents
from .rows import Case, from_row, read_case, rows
from .statements import statement_examples
from .wrappers import strip_wrappers

__all__ = ["READ_MODES", "Case", "Contents", "Kind", "ParsedInput", "read", "read_case", "split"]

READ_MODES = ("number", "list", "lines")  # Ways to read an ambiguous text.


def read(text: str, mode: str = "") -> ParsedInput:
    r"""The one puzzle in a text. `mode` is one of `READ_MODES`, or empty for the likeliest.

    >>> read(" 0045 ").labels, read("mark\n3\n15").labels, read("7 3\n6782334").k
    ('0045', ['3', '15'], '3')
    """
    cases, note, listable = split(text, mode)
    if len(cases) > 1:
        raise InputError("input.several", n=len(cases))
    return read_case(cases[0], mode)._replace(note=note, listable=listable)


def split(text: str, mode: str = "") -> Contents:
    r"""The puzzles in a text: one or more, with their elements still unread.

    >>> [(case.text, case.k) for case in split("2\n6782334 3\n194234 2").cases]
    [('6782334', '3'), ('194234', '2')]
    """
    if mode and mode not in READ_MODES:
        raise InputError("input.read", "read", text=excerpt(mode))
    text = strip_wrappers(normalise(text))
    if found := _layout_with_letters(text, mode):
        return found
    above = heading(text)
    if not above:
        return _contents(text, mode)
    body = "\n" * above[-1].line + text.split("\n", above[-1].line)[-1]
    if mode == "lines" and not (
        has_uniform_rows(body) or layouts.count_then_cases(body) or layouts.pair_per_line(body)
    ):
        return _lines(text)  # Among lines of several kinds, the words are a puzzle too.
    found = _layout_with_letters(body, mode) or _contents(body, mode, above[-1])
    first, last = excerpt(above[0].text), excerpt(above[-1].text)
    note = Phrase("notes.heading", {"n": len(above), "first": first, "last": last})
    if found.note:
        note = Phrase("notes.both", {"first": note, "second": found.note})
    return found._replace(note=note)


def _layout_with_letters(text: str, mode: str) -> Contents | None:
    """Try the layouts that contain letters, which would otherwise be taken for a heading."""
    found = layouts.argument_per_line(text) or statement_examples(text)
    if found and mode == "list":  # In list mode, `a=1 k=2` is two words.
        words = "=" in text and not any(mark in text for mark in ("[", "{", " =", "= ", "\t="))
        return None if found.listable or words else found
    return found


def _contents(text: str, mode: str, header: Case | None = None) -> Contents:
    first = next(rows(text), None)
    if first is None:
        raise InputError("input.nothing")
    if mode == "lines":
        return layouts.count_then_cases(text) or layouts.pair_per_line(text) or _lines(text)
    if mode != "list":
        if found := layouts.length_and_k(text) or layouts.count_then_cases(text):
            return found
        if header and (found := layouts.columns_with_k(header, text)):
            return found
    if header and not mode:
        refuse_table(header, text)
    return Contents([from_row(text, first)])


def _lines(text: str) -> Contents:
    cases = list(islice(rows(text), MAX_ELEMENTS + 1))
    if len(cases) > MAX_ELEMENTS:
        raise InputError("input.manyLines", limit=MAX_ELEMENTS)
    return Contents(cases)
