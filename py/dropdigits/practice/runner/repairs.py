"""Undo the damage of copying and pasting. Valid code is unchanged, and line numbers are kept."""

import ast
import re
import warnings
from textwrap import dedent

from ...words import Phrase

SPACES = "\u00a0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000"
INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
# Double and single quotes are repaired separately, since a string in one kind may hold the other.
LOOK_ALIKES: list[tuple[str, dict[int, str]]] = [
    ("spaces", dict.fromkeys(map(ord, SPACES), " ")),
    ("invisible", dict.fromkeys(map(ord, INVISIBLE), "")),
    ("quotes", dict.fromkeys(map(ord, "“”„"), '"')),
    ("quotes", dict.fromkeys(map(ord, "‘’"), "'")),
    ("dashes", dict.fromkeys(map(ord, "–—−"), "-")),
    ("wide", {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}),
]
TAB_WIDTHS = (4, 8, 2)  # the likeliest first
INDENT = re.compile(r"^[ \t]+", re.MULTILINE)
FENCE = re.compile(r"^[ \t]*```\w*[ \t]*$", re.MULTILINE)

Repair = tuple[str, Phrase]  # the new text, and what was done


def repaired(source: str) -> tuple[str, list[Phrase]]:
    """The text to run, and a note for each repair. The learner's own syntax errors remain.

    >>> repaired("xs = “12”")
    ('xs = "12"', [Phrase(key='judge.assumed.quotes', values={})])
    """
    text = re.sub(r"\r\n?", "\n", source.removeprefix("\ufeff"))
    notes: list[Phrase] = []
    while (error := syntax_error(text)) and (repair := next_repair(text, error)):
        text, note = repair
        if note not in notes:
            notes.append(note)
    return text, notes


def syntax_error(text: str) -> SyntaxError | None:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # compiling the code to run it repeats them
            ast.parse(text)
    except SyntaxError as error:
        return error
    except (ValueError, RecursionError, MemoryError):  # nothing that a repair could help
        pass
    return None


def next_repair(text: str, error: SyntaxError) -> Repair | None:
    if FENCE.search(text):
        return FENCE.sub("", text), Phrase("judge.assumed.fence", {})
    if isinstance(error, IndentationError):
        return unindented(text) or look_alikes(text, SPACES) or untabbed(text, error)
    named = re.search(r"U\+([0-9A-F]{4})\b", error.msg)
    return look_alikes(text, chr(int(named[1], 16)), error.lineno) if named else None


def look_alikes(text: str, suspects: str, line: int | None = None) -> Repair | None:
    """Replace the LOOK_ALIKES group that holds the suspects, on one line or on all."""
    for name, table in LOOK_ALIKES:
        if ord(suspects[0]) in table:
            lines = enumerate(text.split("\n"), 1)
            new = "\n".join(row.translate(table) if line in (i, None) else row for i, row in lines)
            return (new, Phrase(f"judge.assumed.{name}", {})) if new != text else None
    return None


def unindented(text: str) -> Repair | None:
    new = dedent(text)
    return (new, Phrase("judge.assumed.margin", {})) if margin(new) < margin(text) else None


def margin(text: str) -> int:
    lines = [line for line in text.split("\n") if line.strip()]
    return min((len(line) - len(line.lstrip(" \t")) for line in lines), default=0)


def untabbed(text: str, error: SyntaxError) -> Repair | None:
    """Expand tabs, at a width that fixes the indentation or at least moves the error later."""
    texts = {width: expanded(text, width) for width in TAB_WIDTHS}
    errors = {width: syntax_error(dedent(new)) for width, new in texts.items() if new != text}
    widths = [width for width, left in errors.items() if not isinstance(left, IndentationError)]
    widths += [w for w, left in errors.items() if left and (left.lineno or 0) > (error.lineno or 0)]
    if not widths:
        return None
    return texts[widths[0]], Phrase("judge.assumed.tabs", {"width": widths[0]})


def expanded(text: str, width: int) -> str:
    return INDENT.sub(lambda indent: indent[0].expandtabs(width), text)
