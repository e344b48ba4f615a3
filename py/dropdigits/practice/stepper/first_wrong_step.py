"""The first step after which a wrong function could no longer have reached the right answer.

A step is found only if one variable becomes the answer: by losing digits of the input, by only
growing, or as a stack that reads the input from the left. On a short input a variable can seem to
do so by chance, so it must do the same on a control input.
"""

import ast
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from ...words import Phrase
from ..judge.attempts import as_text
from .recorder import CallRecord
from .variable_roles import digit_rows, only_grows

CONTROL = 2, "426375"


class Change(NamedTuple):
    step: int  # The index of the step that makes the change.
    before: str
    after: str


class Role(NamedTuple):
    kind: Literal["shrinks", "grows", "stack"]
    changes: list[Change]


Finding = tuple[int, str, dict[str, object]]  # A step, and the key and values of its message.


def is_subsequence(part: Iterable[str], whole: str) -> bool:
    """Whether deleting digits from the whole can leave the part."""
    rest = iter(whole)
    return all(digit in rest for digit in part)


def common_prefix_length(a: str, b: str) -> int:
    return next(
        (i for i, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), min(len(a), len(b))
    )


def _history(record: CallRecord, name: str) -> list[tuple[int, str]]:
    """Each step at which the variable is in scope, with its digits at that step."""
    seen = [(i, step) for i, step in enumerate(record.steps) if name in step.variables]
    if len({step.calls[-1] for _, step in seen}) == 1:
        # In a recursion only the values passed down count: those seen on return are old.
        del seen[max(range(len(seen)), key=lambda j: (len(seen[j][1].calls), j)) + 1 :]
    return [(i, step.variables[name].digits or "") for i, step in seen]


def changes_of(record: CallRecord, name: str) -> list[Change]:
    return [Change(i, a, b) for (i, a), (_, b) in pairwise(_history(record, name)) if a != b]


def _roles(tree: ast.AST, record: CallRecord, xs: str) -> dict[str, Role]:
    """The variables that become this call's answer."""
    answer, roles = as_text(record.answer), {}
    for name in digit_rows(tree, record.steps, xs) if answer else ():
        history, changes = _history(record, name), changes_of(record, name)
        if not changes or not changes[-1].after.startswith(answer or ""):
            continue
        pushed = "".join(after[len(before) :] for _, before, after in changes)
        if history[0][1] == xs and all(is_subsequence(b, a) for _, a, b in changes):
            roles[name] = Role("shrinks", changes)
        elif history[0][1] or not all(a.startswith(b) or b.startswith(a) for _, a, b in changes):
            continue
        elif only_grows(tree, name) and all(b.startswith(a) for _, a, b in changes):
            roles[name] = Role("grows", changes)
        elif is_subsequence(pushed, xs) and len(changes[0].after) == 1:
            roles[name] = Role("stack", changes)
    return roles


def _removal(change: Change) -> Finding | None:
    step, before, after = change
    at = common_prefix_length(before, after)
    is_one_digit = after == before[:at] + before[at + 1 :]
    return (step, "removed", {"digit": before[at]}) if is_one_digit else None


def _of_shrinking(changes: Sequence[Change], expected: str, xs: str) -> Finding | None:
    lost = next((change for change in changes if not is_subsequence(expected, change.after)), None)
    return lost and _removal(lost)


def _of_growing(changes: Sequence[Change], expected: str, xs: str) -> Finding | None:
    for step, _, after in changes:
        if (at := common_prefix_length(after, expected)) < min(len(after), len(expected)):
            return step, "added", {"digit": after[at], "wanted": expected[at], "place": at + 1}
    return None


def _of_stack(changes: Sequence[Change], expected: str, xs: str) -> Finding | None:
    """A stack can still reach any prefix of itself, then a subsequence of the unread input."""
    unread = xs
    for change in changes:
        step, before, after = change
        for digit in after[len(before) :]:
            unread = unread.partition(digit)[2]
        if is_subsequence(expected[(kept := common_prefix_length(after, expected)) :], unread):
            continue
        if len(after) < len(before):
            return _removal(change)
        is_buried = kept < len(before) == len(after) - 1
        return (step, "buried", {"digit": after[-1], "under": after[kept]}) if is_buried else None
    return None


_FINDERS = {"shrinks": _of_shrinking, "grows": _of_growing, "stack": _of_stack}


def first_wrong_step(
    tree: ast.AST,
    record: CallRecord,
    xs: str,
    expected: str,
    record_other: Callable[[int, str], CallRecord],
) -> tuple[int, Phrase] | None:
    """The index of the step in the record, and why it is wrong."""
    if as_text(record.answer) == expected or not (roles := _roles(tree, record, xs)):
        return None
    control, found = _roles(tree, record_other(*CONTROL), CONTROL[1]), []
    for name, (kind, changes) in roles.items():
        is_sure = name in control and control[name].kind == kind
        if is_sure and (finding := _FINDERS[kind](changes, expected, xs)):
            step, key, values = finding
            values |= {"name": name, "line": record.steps[step].line}
            found.append((step, Phrase(f"watch.lost.{key}", values)))
    return min(found, key=lambda wrong: wrong[0], default=None)
