"""The examples in a problem's statement, such as `Input: num = "6782334", k = 3`."""

import re
from collections.abc import Callable

from ...words import Phrase
from ..counts import count_to_drop
from ..errors import InputError, error_at, excerpt
from ..rows import Case, Contents, read_case
from .columns import STAYS, role

LITERAL = r""""[^"\n]*"|'[^'\n]*'|\[[^\[\]]*\]|\{[^{}]*\}|[-+]?\d+(?:\.\d+)?(?:E\+\d+)?(?!\w)"""
# A word before the name is a type, a label or "and".
_ASSIGNMENT = re.compile(
    rf"[\s,;`]*(?:[^\W\d][\w<>\[\]]*[ \t]+)?(?P<name>[^\W\d]\w*)\s*=\s*(?P<value>{LITERAL})"
)
_LABEL = re.compile(r"[^\n=:]*:\**")
_LINE_END = re.compile(r"[ \t,;.`]*(?:\n|\Z)")
# A title, an output or an explanation. Its value may be on the next line.
_PROSE = re.compile(
    r"""[#*/ ]{0,9}(?:[^\n:]*:\**\s*\d.*|(?:[^\n:]*:.*|[^\W\d][^\n=]*$)(?:\s*["\[].*)?)""", re.M
)
_GAP = re.compile(r"[\s,;]*")
_OPENERS = "\"'[{"

Values = dict[str, Case]  # By name, in lower case.


def statement_examples(text: str) -> Contents | None:
    """The puzzles in a text of `name = value` pairs. A repeated name starts the next puzzle.

    >>> statement_examples('k = 3\\ns = "6782334"').cases[0][:2]
    ('"6782334"', '3')
    """
    examples: list[Values] = [{}]
    place = located(text)
    for found in _assignments(text) if "=" in text else ():
        if (name := found["name"].lower()) in examples[-1]:
            examples.append({})
        examples[-1][name] = place(found, "value")
    cases = list(filter(None, map(_case, examples)))
    if len(cases) < len(examples):
        return None
    given = all(case.k is not None for case in cases)
    return Contents(cases, Phrase("notes.stated", {"n": len(cases), "k": given}))


def located(text: str) -> Callable[[re.Match[str], str], Case]:
    """A function from a match's group to a case. The groups must come in the text's order."""
    line, line_end, seen = 1, -1, 0

    def place(match: re.Match[str], group: str) -> Case:
        nonlocal line, line_end, seen
        start = match.start(group)
        line += text.count("\n", seen, start)
        line_end, seen = max(line_end, text.rfind("\n", seen, start)), start
        return Case(match[group], None, line, start - line_end)

    return place


def with_count(case: Case, count: Case, keep: bool = False) -> Case:
    """The case with its k, from a count of the elements to drop, or else of those to keep."""
    text = count.text.strip("\"'")
    return case._replace(k=count_to_drop(text, _size(case), keep) if keep else text)


def _assignments(text: str) -> list[re.Match[str]]:
    """The text's assignments, or none unless every line is either assignments or prose."""
    found, at = [], 0
    given, passed = set[str](), dict[str, int]()  # Labels without their numbers, such as "Q:".
    while (gap := _GAP.match(text, at)) and (at := gap.end()) < len(text):
        label = _LABEL.match(text, at)
        run, end = [], label.end() if label else at
        name = re.sub(r"[\d\s]", "", label[0]) if label else ""
        while assignment := _ASSIGNMENT.match(text, end):
            run.append(assignment)
            end = assignment.end()
        if run and _LINE_END.match(text, end):
            found += run
            given.add(name)
        elif prose := _PROSE.match(text, at):
            if name and re.search(r"\d", text[label.end() if label else at : prose.end()]):
                passed.setdefault(name, at)
            end = prose.end()
        else:
            return []
        at = rest.end() if (rest := _LINE_END.match(text, end)) else end
    if unread := [passed[name] for name in given & passed.keys()]:
        raise error_at("input.example", text, min(unread), "")
    return found


def _size(case: Case) -> int:
    return len(read_case(case).labels)


def _case(values: Values) -> Case | None:
    """The elements are in quotes or brackets, or else are the longest value that is not k."""
    kept = next((name for name in values if role(name) == "keep"), "")
    k, keep = values.pop("k", None), values.pop(kept, None)
    if not values or (k and keep):
        return None
    *others, case = sorted(values.values(), key=lambda v: (v.text[0] in _OPENERS, len(v.text)))
    if not (k or keep) and case.text[0] not in _OPENERS and len(case.text) < 5:
        return None  # Such as x=1, y=20, which is a list of two words.
    if not (k or keep) and others:  # k goes by another name, so the counts must agree.
        count = others.pop().text
        if others or not re.fullmatch(r"\d{1,7}", count):
            return None
        if int(count) < (n := _size(case)):
            if name := next(filter(STAYS.search, values), ""):
                raise InputError("input.stays", text=excerpt(name))
            return case._replace(k=count)
        return case if int(count) == n else None  # The count is the length, not k.
    if others and [other.text for other in others] != [str(_size(case))]:
        return None  # The only other value allowed is the length.
    return with_count(case, given, keep=not k) if (given := k or keep) else case
