"""Puzzles written as code: objects with a field k, and calls of solve."""

import re
from collections.abc import Iterator

from ...words import Phrase
from ..errors import InputError, error_at, excerpt
from ..rows import Case, Contents, goal_note
from .columns import Column, element_columns, role
from .statements import LITERAL, located, with_count

# One that is never closed ends with its line. Otherwise each \" in it would start another search.
_STRING = r""""[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\\\n]*(?:\\.[^'\\\n]*)*'?"""
# `json` would lose the positions and the leading zeros, and refuse Python's and JavaScript's forms.
_TOKEN = re.compile(
    rf"(?P<name>{_STRING}|\w+)"
    rf"""(?:\s*:\s*(?P<value>{_STRING}|\[[^\[\]{{}}]*\]|[^\s,"'\[\]{{}}]+))?|[{{}}]"""
)
_STARTS_OBJECT = re.compile(rf"(?:\s*\w+ *=)?[\s\[]*\{{\s*(?:{_STRING}|\w+)\s*:")
_CALL = re.compile(
    rf"\bsolve(?:(?P<open>\s*\(\s*)|[ \t]+)(?:(?P<name>\w+)\s*=\s*)?(?P<first>{LITERAL})"
    rf"(?:\s*,\s*|[ \t]+)(?:(?P<other>\w+)\s*=\s*)?(?P<second>{LITERAL})"
    r"(?P<end>\s*[,)]|[ \t]*(?:$|[;=`#]|--))?",
    re.MULTILINE,
)
_OTHER_CALL = re.compile(  # With a plain k, or else with plain elements.
    r"""\bsolve[ \t(]+(?:\d+[ ,]+(?P<rest>[^\n=`]{0,80})|[^\n=`:]{1,80}?["\[]\d)"""
)
_NUMBERS = re.compile(r"(?m)^[ \t]*[-+]?\d[\d.,; \t]*$")


def objects(text: str) -> Contents | None:
    """The puzzles in JSON objects, at any depth.

    >>> objects('[{"id": 7, "k": 3, "num": "6782334"}]').cases[0][:2]
    ('"6782334"', '3')
    """
    if not _STARTS_OBJECT.match(text):
        return None
    cases, names = [], set[str]()
    for fields in _fields(text):
        columns = [Column(0, name, [value.text.strip("\"'")]) for name, value in fields.items()]
        k = next((c for kind in ("k", "keep", "drop") for c in columns if c.role == kind), None)
        # An object that lacks its k is a puzzle too, so that none is left out silently.
        choices = [c for c in columns if c.role == "elements" or c.name in names]
        if k and (choices[1:] or not choices):
            choices = element_columns(columns, k)
        if k and len(choices) > 1:
            first, second = (excerpt(column.name) for column in choices[:2])
            raise InputError(
                "input.twoFields", line=fields[k.name].line, first=first, second=second
            )
        if choices:
            names.add(choices[0].name)
            case = fields[choices[0].name]
            if case.text in ("null", "None", "true", "false", "True", "False", "NaN"):
                case = case._replace(text="")
            cases.append(with_count(case, fields[k.name], k.role == "keep") if k else case)
    return _contents(cases, "notes.objects", text)


def _fields(text: str) -> Iterator[dict[str, Case]]:
    """Each object's fields, but for those that hold other objects."""
    place, open_objects = located(text), list[tuple[int, dict[str, Case]]]()
    for token in _TOKEN.finditer(text):
        if token[0] == "{":
            open_objects.append((token.start(), {}))
        elif open_objects and token[0] == "}":
            yield open_objects.pop()[1]
        elif open_objects and token["value"]:
            open_objects[-1][1][token["name"].strip("\"'")] = place(token, "value")
    if open_objects:
        raise error_at("input.unclosed", text, open_objects[-1][0], "{")


def calls(text: str) -> Contents | None:
    """The calls of solve, in Python or Haskell. What is around them is passed over.

    >>> [case[:2] for case in calls('assert solve(2, "1121") == "21"; solve 1 [3, 15]').cases]
    [('"1121"', '2'), ('[3, 15]', '1')]
    """
    if "solve" not in text:
        return None
    cases, place, skipped = [], located(text), _skipped_call(text)
    for call in _CALL.finditer(text):
        k, case = place(call, "first"), place(call, "second")
        if call["end"] is None and call["open"]:
            raise error_at("input.expression", text, call.end(), "")
        if call["end"] is None and k.text.isdecimal() and case.text.isdecimal():
            continue  # Prose, as in "solve 2 100-piece puzzles".
        # A learner's own solve may take k last.
        last = (k.text[0] in "\"'[", len(k.text)) > (case.text[0] in "\"'[", len(case.text))
        if role(call["other"] or "") == "k" or (last and role(call["name"] or "") != "k"):
            k, case = case, k
        cases.append(with_count(case, k))
    # Each call may have its answer on a line. More lines of numbers are data, under a title.
    is_title = cases and len(_NUMBERS.findall(text)) > len(cases)
    found = None if is_title else _contents(cases, "notes.calls", text)
    return found and found._replace(note=skipped).noting(found.note)


def _skipped_call(text: str) -> Phrase | None:
    """A note on a call with a variable in it. One that computes its elements is refused."""
    note = None
    for call in _OTHER_CALL.finditer(text):
        if not _CALL.match(text, call.start()):
            if re.match(r"""[$(\w][$(\w., ]*(?:"|(?<!\w)\[)""", call["rest"] or ""):
                raise error_at("input.expression", text, call.start("rest"), "")
            note = note or Phrase("notes.skipped", {"line": text.count("\n", 0, call.start()) + 1})
    return note


def _contents(cases: list[Case], key: str, text: str) -> Contents | None:
    return (
        Contents(cases, goal_note(text)).noting(Phrase(key, {"n": len(cases)})) if cases else None
    )
