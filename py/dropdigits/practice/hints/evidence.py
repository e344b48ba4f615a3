"""Facts that a recorded call shows directly, each of which is a fault in itself."""

import ast
from collections.abc import Callable

from ...words import Phrase
from ..judge.attempts import Attempt, as_text
from ..stepper.first_wrong_step import is_subsequence
from ..stepper.recorder import CallRecord, Step


def stuck_loop(tree: ast.AST, record: CallRecord) -> Phrase | None:
    """A pass of a `while` loop that left every variable as it was."""
    for loop in (node for node in ast.walk(tree) if isinstance(node, ast.While)):
        tests = [step for step in record.steps if step.line == loop.lineno][-3:-1]
        if len(tests) == 2 and tests[0] == tests[1] and tests[0].held:
            used = {node.id for node in ast.walk(loop) if isinstance(node, ast.Name)}
            same = [f"{name} = {v.text}" for name, v in tests[0].variables.items() if name in used]
            return Phrase("judge.evidence.stuck", {"line": loop.lineno, "values": ", ".join(same)})
    return None


def shrunk_list(tree: ast.AST, record: CallRecord) -> Phrase | None:
    """A `for` loop that went on after the list that it walks over had lost an item."""
    for loop in (node for node in ast.walk(tree) if isinstance(node, ast.For)):
        code, first = ast.unparse(loop.iter), None
        for step in record.steps:
            if not loop.lineno <= step.line <= (loop.end_lineno or 0):
                first = None
            elif step.line == loop.lineno:
                first = first or step
                for name, now in step.variables.items():
                    was = first.variables.get(name, now)
                    skips = code in (name, f"enumerate({name})") and not now.is_string
                    overruns = f"len({name})" in code and isinstance(record.error, IndexError)
                    if (skips or overruns) and len(now.digits or "") < len(was.digits or ""):
                        key = "judge.evidence.skips" if skips else "judge.evidence.overruns"
                        return Phrase(key, {"line": loop.lineno, "name": name})
    return None


def unread_digit(
    tree: ast.AST, failure: Attempt, record_call: Callable[[int, str], CallRecord]
) -> Phrase | None:
    """The right answer needs the last digit, and the call runs alike whether that is 0 or 9."""
    if is_subsequence(failure.expected, failure.xs[:-1]):
        return None
    low, high = (record_call(failure.k, failure.xs[:-1] + digit) for digit in "09")
    if not as_text(low.answer) == as_text(high.answer) == failure.answer:
        return None
    if list(map(without_rows, low.steps)) != list(map(without_rows, high.steps)):
        return None
    breaks = {node.lineno for node in ast.walk(tree) if isinstance(node, ast.Break)}
    line = next((step.line for step in low.steps[-3:] if step.line in breaks), 0)
    return Phrase("judge.evidence.unread", {"digit": failure.xs[-1], "line": line})


def without_rows(step: Step) -> Step:
    """The step without its rows of digits, which may hold the last digit without using it."""
    single = {name: v for name, v in step.variables.items() if len(v.digits or "") < 2}
    return step._replace(variables=single)
