"""The input formats of online judges, which hold k as well as the elements.

Most of these would also be valid as a list of numbers. So a layout is accepted only if the counts
in it match its data.
"""

import re
from collections.abc import Callable, Iterable
from itertools import islice

from ...words import Phrase
from ..errors import MAX_ELEMENTS, InputError
from ..items import items
from ..rows import Case, Contents, from_row, rows

SHORTEST_GUESS = 3  # Digits. Small numbers would fit each other as k by chance.
_COUNT = re.compile(r"\d{1,7}")
_PAIR = re.compile(r'"?(\d+)"?[ \t,;]+"?(\d{1,7})"?')
_QUOTED = re.compile(r"""(["'])([^\W_]+)\1""")
_BESIDE_K = re.compile(  # The elements, k, and perhaps the answer in the same marks.
    r"""(?P<elements>(["'])[^\W_]+\2|\[[^\[\]]*\])[ \t,;]+(?P<k>\d{1,7})"""
    r"""(?:[ \t,;]+(?P<answer>\2[^\W_]*\2|\[[^\[\]]*\]))?"""
)
_CSV_ROW = re.compile(r'"\w+"[,;\t]\d+|"[A-Z][a-z]+"[ ,;]+\d+')
_WRAPPED = re.compile(r"\d{10,}[ \t]*\n[\d\s]+")


def _all(cases: Iterable[Case | None]) -> list[Case]:
    """All the cases, or an empty list if any is None."""
    found: list[Case] = []
    for case in cases:
        if case is None:
            return []
        if len(found) == MAX_ELEMENTS:
            raise InputError("input.manyLines", limit=MAX_ELEMENTS)
        found.append(case)
    return found


def _from_line_pairs(
    case: Callable[[Case, Case], Case | None], lines: Iterable[Case]
) -> list[Case]:
    rest = iter(lines)
    twos = ((upper, next(rest, None)) for upper in rest)
    return _all(lower and case(upper, lower) for upper, lower in twos)


def _number_and_k(row: Case) -> Case | None:
    pair = _PAIR.fullmatch(row.text)
    return row._replace(text=pair[1], k=pair[2]) if pair and int(pair[2]) <= len(pair[1]) else None


def _length_and_k_above(upper: Case, lower: Case) -> Case | None:
    """The length and k, above as many digits or numbers."""
    pair = _PAIR.fullmatch(upper.text)
    if not pair or not _COUNT.fullmatch(pair[1]) or (n := int(pair[1])) < int(pair[2]):
        return None
    case = lower._replace(text=lower.text.rstrip(",; \t\n"), k=pair[2])
    if (word := case.text.strip('"')).isalnum():
        return case if len(word) == n else None
    if _WRAPPED.fullmatch(case.text) and len(digits := "".join(case.text.split())) == n:
        return case._replace(text=digits)
    return _numbers(case, n) if upper.text.split() == [pair[1], pair[2]] else None


def _numbers(case: Case, n: int) -> Case | None:
    """The case, if it is n numbers in one row or one column. Two under two would be a grid."""
    text = case.text
    if n < 3 or ("\n" in text and re.search(r"\S[ \t]+\S", text)) or len(items(text, n + 1)) != n:
        return None
    if text.startswith("["):
        return case
    if "," in text or ";" in text:
        return None
    # Semicolons never group digits, so 6 782 334 is not ambiguous here.
    return case._replace(text=text.replace(" ", ";").replace("\n", ";\n"))


def _above_k(upper: Case, lower: Case) -> Case | None:
    """A string in quotes or a list in brackets, above k."""
    if not _COUNT.fullmatch(lower.text):
        return None
    if quoted := _QUOTED.fullmatch(upper.text):
        agree = int(lower.text) <= len(quoted[2])
    else:  # A list in brackets with a number after it can mean nothing else.
        agree = upper.text[0] + upper.text[-1] == "[]"
    return upper._replace(k=lower.text) if agree else None


def _beside_k(row: Case) -> Case | None:
    """As `_above_k`, on one line. A list has all of its numbers in quotes, or none."""
    if not (found := _BESIDE_K.fullmatch(row.text)):
        return None
    elements, k, answer = found["elements"], found["k"], found["answer"] or '""'
    if elements[0] != "[" and answer[1:-1] != "0" and len(answer) > len(elements) - int(k):
        return None
    return row._replace(text=elements, k=k)


def _bare_above_k(upper: Case, lower: Case) -> Case | None:
    """Digits or letters, above a k that they can afford."""
    plain = upper.text.isdecimal() or upper.text.isalpha()
    if not plain or not _COUNT.fullmatch(k := lower.text) or k != str(int(k)):
        return None
    return upper._replace(k=k) if int(k) <= len(upper.text) else None


def length_and_k(text: str) -> Contents | None:
    r"""The length and k, then the elements.

    >>> length_and_k("7 3\n6782334").cases[0][:2], length_and_k("6 3\n6782334")
    (('6782334', '3'), None)
    """
    top = list(islice(rows(text), 2))
    if len(top) < 2 or not _PAIR.fullmatch(top[0].text):
        return None
    case = _length_and_k_above(top[0], from_row(text, top[1]))
    return case and Contents([case], Phrase("notes.sized", {"line": top[0].line}), True)


def lengths_and_ks(text: str) -> Contents | None:
    """Several puzzles as in `length_and_k`, two lines each. `0 0` may end them."""
    ending = re.search(r"\n[ \t]*0[ \t,;]+0[\s,;]*\Z", text[-100:])
    cases = _from_line_pairs(_length_and_k_above, rows(text[: -len(ending[0])] if ending else text))
    return Contents(cases, Phrase("notes.repeated", {"n": len(cases)}), True) if cases else None


def number_above_k(text: str, guess: bool) -> Contents | None:
    r"""Numbers, each with its k on the next line, perhaps under a count.

    That is also a column of numbers. So it is only a guess, unless the first is long.

    >>> number_above_k("6782334\n3", False).cases[0][:2], number_above_k("678\n1", False)
    (('6782334', '3'), None)
    """
    top = list(islice(rows(text), 3))
    long = len(top) > 1 and len(top[0].text) >= (4 if len(top) == 2 else 10)
    cases = _from_line_pairs(_bare_above_k, rows(text)) if long or guess else []
    sure = long and bool(cases) and not re.search(r"[^\d\s]", text)
    if guess and top and not cases:
        counted = _from_line_pairs(_bare_above_k, islice(rows(text), 1, None))
        cases = counted if top[0].text == str(len(counted)) else []
    if not (sure or (guess and any(len(case.text) >= SHORTEST_GUESS for case in cases))):
        return None
    note = Phrase("notes.below" if sure else "notes.stacked", {"n": len(cases)})
    listable = all(case.text.isdecimal() for case in cases)
    return Contents(cases, note, listable, joinable=sure, guessed=not sure)


def count_then_cases(text: str) -> Contents | None:
    """A count, then as many puzzles: each a number and its k, or two lines as in `length_and_k`."""
    count = next(rows(text), None)
    if not count or not _COUNT.fullmatch(count.text.strip('"')):
        return None
    n = int(count.text.strip('"'))
    cases = _all(map(_number_and_k, islice(rows(text), 1, n + 2)))
    if len(cases) != n:
        cases = _from_line_pairs(_length_and_k_above, islice(rows(text), 1, 2 * n + 2))
    if not 0 < len(cases) == n:
        return None
    return Contents(cases, Phrase("notes.counted", {"line": count.line, "n": n}), True)


def arguments(text: str, guess: bool) -> Contents | None:
    """Test cases, each the elements in quotes or brackets and then k, on one line or two."""
    stacked = _from_line_pairs(_above_k, rows(text))
    if not (cases := stacked or _all(map(_beside_k, rows(text)))):
        return None
    strings = [case.text[1:-1] for case in cases if case.text[0] != "["]
    listable = len(strings) == len(cases) and all(map(str.isdecimal, strings))
    # A spreadsheet writes names beside their scores like this, and short numbers too.
    is_csv = not stacked and all(_CSV_ROW.fullmatch(row.text) for row in rows(text))
    if is_csv and not listable and (len(cases) > 1 or strings[0].istitle()):
        return None
    unsure = is_csv and listable and max(map(len, strings)) < SHORTEST_GUESS
    if unsure and not guess:
        return None
    note = Phrase("notes.stacked", {"n": len(cases)}) if stacked else Phrase("notes.paired", {})
    return Contents(cases, note, listable, guessed=unsure)


def pair_per_line(text: str) -> Contents | None:
    """A number and its k on every line. Used only if a header or `--read lines` calls for it."""
    cases = _all(map(_number_and_k, rows(text)))
    return Contents(cases, Phrase("notes.paired", {})) if cases else None
