"""Remove what spreadsheets and editors wrap around data, keeping each line and column number."""

import re

_FENCE = re.compile(r"^[ \t]*(?:`{3,}|~{3,})(?:[ \t]*[A-Za-z][\w+#-]*)?[ \t]*$", re.M)
_INLINE_FENCE = re.compile(r"(\s*```)([^`]+)```\s*")
_SEPARATOR_LINE = re.compile(r'\s*"?sep=([^\w"\n])"?[,; \t]*\n', re.I)
_TABLE_RULE = re.compile(r"^(?=.*\|)[ |:]*-[-|: ]*$", re.M)
_TABLE_MARKS = re.compile(r"^ *\||\| *$|\\\||\*\*|`|\t", re.M)
_FORMULA = re.compile(r'(?<![^\n,;\t]) *(?:="([^"\n]*)"|"=""([^"\n]*)""")')  # ="0045"
_GROUPED = re.compile(r"(?<![^\n;\t])-?[1-9]\d{0,2}(?:[\xa0\u202f]\d{3}){1,3}(?![^\r\n;\t])")


def join_groups(text: str) -> str:
    """A spreadsheet groups the thousands in its cells with no-break spaces, which split nothing."""
    if text.isascii() or _GROUPED.fullmatch(text.strip()):
        return text
    return _GROUPED.sub(lambda cell: "".join(cell[0].split()).ljust(len(cell[0])), text)


def blank(text: str) -> str:
    """The text with a space for every character but the line ends."""
    return re.sub(r"[^\n]", " ", text)


def strip_wrappers(text: str) -> str:
    r"""The text without Markdown, a `sep=` line, or the = of a cell that keeps its zeros.

    >>> strip_wrappers('sep=|\n="0045"|7')
    '     \n "0045";7'
    """
    if (inline := _INLINE_FENCE.fullmatch(text)) and not _FENCE.match(text.lstrip()):
        text = blank(inline[1]) + inline[2]
    if "```" in text or "~~~" in text:
        text = _FENCE.sub("", text)
    if line := _SEPARATOR_LINE.match(text):
        text = blank(line[0]) + _with_semicolons(text[line.end() :], line[1])
    elif "|" in text and (_TABLE_RULE.search(text) or text.lstrip().startswith("| ")):
        text = _with_tabs(text)
    if '="' in text:
        text = _FORMULA.sub(lambda cell: f'"{cell[1] or cell[2] or ""}"'.rjust(len(cell[0])), text)
    return text


def _with_semicolons(text: str, separator: str) -> str:
    """Replace the separator outside quotes by a semicolon, which never groups digits."""
    pieces = text.split('"')
    pieces[::2] = [piece.replace(separator, ";") for piece in pieces[::2]]
    return '"'.join(pieces)


def _with_tabs(markdown: str) -> str:
    """A Markdown table as a spreadsheet would copy it, without the prose around it."""
    rows, rules = _TABLE_RULE.subn("", markdown)
    if rules:
        rows = re.sub(r"(?m)^[^|\n]+$", "", rows)
    return _TABLE_MARKS.sub(lambda mark: blank(mark[0]), rows).replace("|", "\t")
