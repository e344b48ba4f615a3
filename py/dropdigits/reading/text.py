"""Split the text that people type, paste and save into puzzles."""

import re
from itertools import islice

from ..words import Phrase
from .characters import normalise
from .elements import Kind, ParsedInput
from .errors import AS_LIST, MAX_ELEMENTS, InputError, error_at, excerpt, within_limit
from .formats import layouts
from .formats.literals import calls, objects
from .formats.statements import statement_examples
from .formats.summaries import ends_in_summary
from .formats.tables import table
from .heading import has_uniform_rows, heading, heading_note
from .rows import Case, Contents, from_row, read_case, rows
from .wrappers import blank, join_groups, strip_wrappers

__all__ = ["READ_MODES", "Case", "Contents", "Kind", "ParsedInput", "read", "read_case", "split"]

READ_MODES = ("number", "list", "lines")  # Ways to read an ambiguous text.
_MAX_GUESSED_LINES = 10_000  # A long list must not wait for a reading that nobody asked for.
_MAX_LINES = 2 * MAX_ELEMENTS + 100  # A puzzle may take two, and there may be a heading.
_PROSE = "，、；“”„«»「」"
_NUMBER_AND_K = re.compile(r'[^,;\t]+[,;\t][\s,;]*"?[kK]"?')
_HEADER_ALONE = re.compile(
    r'(?i)(?=.*\b(?:num|number|digits|n[uú]mero|数字)\b)(?=.*[,;\t]"?k\b)[^\d\n\[]{1,200}'
)
# Examples in a form that is not read: `a) n = 50277, k = 4`, or `Remove 4 digits from 50277`.
_UNREAD_EXAMPLE = re.compile(
    r'(?m)^[ \t]*((?:\(?\w\d?[.)] +(?:\w{1,20} *= *"?)?)?(?:\d[\d" ,;\t]{0,200}\bk *= *\d'
    r"|(?i:remove|drop|delete|keep) \d+ digits? (?:from|of) \d+\.?$))"
)
_CLASS_LIST = re.compile(r'(?i)"?(?:\w+ )?(?:name|student|pupil|nombre|alumno|姓名)"?[,;\t] ?"?\w')
_NUMBERED = re.compile(r"1\. .*\n\s*2\. ")
_LONG_NUMBERS = re.compile(r"\d{5,9}\s*\n\s*\d{5}")  # Each may be meant as a puzzle.
_EMPTY_CELLS = re.compile(r'\A[\s,;"]*\n')


def read(text: str, mode: str = "") -> ParsedInput:
    r"""The one puzzle in a text. `mode` is one of `READ_MODES`, or empty for the likeliest.

    >>> read(" 0045 ").labels, read("mark\n3\n15").labels, read("7 3\n6782334").k
    ('0045', ['3', '15'], '3')
    """
    cases, note, listable, *_ = split(text, mode)
    if len(cases) > 1:
        raise InputError("input.several", n=len(cases))
    return read_case(cases[0], mode)._replace(note=note, listable=listable)


def split(text: str, mode: str = "", guess: bool = False) -> Contents:
    r"""The puzzles in a text: one or more, with their elements still unread.

    With `guess`, a text that only may hold its k is read as if it does, and is marked `guessed`.

    >>> [(case.text, case.k) for case in split("2\n6782334 3\n194234 2").cases]
    [('6782334', '3'), ('194234', '2')]
    >>> split("678 1").cases[0][:2], split("678 1", guess=True).cases[0][:2]
    (('678 1', None), ('678', '1'))
    """
    if mode and mode not in READ_MODES:
        raise InputError("input.read", "read", text=excerpt(mode))
    text = strip_wrappers(normalise(given := join_groups(text)))
    if (lines := text.count("\n")) > _MAX_LINES and next(
        islice(re.finditer(r"\S.*", text), _MAX_LINES, None), None
    ):
        raise InputError("input.manyLines", limit=MAX_ELEMENTS)
    guess = guess and not mode and lines <= _MAX_GUESSED_LINES
    if found := _written_out(text, mode, guess):
        return found
    above, body = heading(text), text
    if above:
        rest = text.split("\n", above[-1].line)[-1]
        body = "\n" * above[-1].line + _EMPTY_CELLS.sub(lambda cells: blank(cells[0]), rest, 1)
    note = heading_note([row.text for row in above])
    if found := (above and _written_out(body, mode, guess)) or _judges_layout(body, mode, guess):
        return found.noting(note)
    if not mode and (example := _UNREAD_EXAMPLE.search(body, 0, 2000)):
        raise error_at("input.example", body, example.start(1), "")
    if not mode and _HEADER_ALONE.fullmatch(text.strip()):
        raise InputError("input.noRows")
    paired = above and mode != "list" and _NUMBER_AND_K.fullmatch(above[-1].text)
    if paired and (found := layouts.pair_per_line(body)):  # Its rows may have any separator.
        return found.noting(note)
    # A spreadsheet does not quote a cell for a Chinese comma, nor escape a curly quote.
    cells = strip_wrappers(normalise(given, _PROSE)) if "," in given and given != text else text
    if found := table(cells, mode, guess, above[-1].line if above else 0):
        return found
    if mode == "lines" and not has_uniform_rows(body):
        body, note = text, None  # Among lines of several kinds, the words are a puzzle too.
    if not (first := next(rows(body), None)):
        raise InputError("input.nothing")
    case = from_row(body, first)
    if mode in ("", "lines") and _NUMBERED.match(case.text):
        raise InputError("input.index", offer=AS_LIST, line=case.line, first=1)
    if mode == "lines":
        return Contents(within_limit(rows(body)), note)
    if not mode and _LONG_NUMBERS.match(case.text):
        return Contents([case], Phrase("notes.oneList", {}), separable=True).noting(note)
    return Contents([case], None if mode else _over_lines(case)).noting(note)


def _over_lines(case: Case) -> Phrase | None:
    """Refuse lines that do not seem to be one list, or give a note if they may not be."""
    first, _, rest = case.text.partition("\n")
    if rest and _CLASS_LIST.match(first[:200]) and not re.search(r"\d", rest):
        raise InputError("input.wordTable", offer=AS_LIST, line=case.line)
    if first[0].isalpha():
        several = rest and re.search(r"(?m)^[^\"\n]*\w[ ,;\t]+\w", case.text[:2000])
        return Phrase(f"notes.{'everyWord' if several else 'everyLine'}", {}) if rest else None
    if "\n" not in rest and rest.count(" ") > 1 and first.strip() == str(len(rest.split())):
        error = InputError("input.count", offer=AS_LIST, text=first.strip(), line=case.line)
        error.offers.append({"digits": rest})
        raise error
    # A list such as 1, 1, 2, 4 ends in its sum too. With no labels beside it, a note must do.
    cells = list(filter(None, case.text.split("\n"))) if len(rest) < 4000 else []
    last = case.line + case.text.count("\n")
    return Phrase("input.sum", {"line": last}) if cells and ends_in_summary(cells) else None


def _written_out(text: str, mode: str, guess: bool) -> Contents | None:
    """Try the layouts that may contain letters, which would otherwise be taken for a heading."""
    found = (
        objects(text) or layouts.arguments(text, guess) or statement_examples(text) or calls(text)
    )
    if found and mode == "list":  # In list mode, `a=1 k=2` is two words.
        words = "=" in text and not any(mark in text for mark in ("[", "{", " =", "= ", "\t="))
        return None if found.listable or words else found
    return found


def _judges_layout(text: str, mode: str, guess: bool) -> Contents | None:
    if mode == "list":
        return None
    if mode == "lines":
        return layouts.count_then_cases(text) or layouts.pair_per_line(text)
    return (
        layouts.length_and_k(text)
        or layouts.count_then_cases(text)
        or layouts.lengths_and_ks(text)
        or (None if mode else layouts.number_above_k(text, guess))
    )
