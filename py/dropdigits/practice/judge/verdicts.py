"""The verdict events for the page, as JSON values of bounded size."""

import reprlib
from collections.abc import Callable
from traceback import walk_tb

from ...words import Phrase
from ..runner.console import MAX_CALL_OUTPUT, Event, InputWanted
from ..runner.loader import FILENAME
from ..runner.meter import MAX_DEPTH, Overrun
from .attempts import Attempt
from .search import LENGTHS, Search

MAX_TEXT = 600  # more than the longest right answer
# The paper's `gsolve`, in the exercise's own terms, for the learner to compare with theirs.
SOLUTION = """\
def solve(k, digits):
    stack = []
    for d in digits:
        while k and stack and stack[-1] {loses} d:
            stack.pop()
            k -= 1
        stack.append(d)
    return "".join(stack[:len(stack) - k])"""


def correct(search: Search, smallest: bool, growth: Callable[[], str]) -> Event:
    """The verdict on a function that never failed: how far the search went, and why it stopped."""
    key = "whole" if search.halved == LENGTHS[-1] else "deep" if search.was_too_deep else "costly"
    if key == "costly" and growth() == "linear":  # It prints, or takes many lines for each digit.
        key = "whole"
    sizes = {"longest": search.longest, "halved": search.halved, "depth": MAX_DEPTH}
    reach = Phrase(f"judge.reach.{key}", sizes)
    return {
        "kind": "correct",
        "cases": search.cases,
        "longest": search.longest,
        "reach": reach,
        "solution": SOLUTION.format(loses=">" if smallest else "<"),
    }


def wrong(failure: Attempt, output: str) -> Event:
    """The verdict on a wrong answer."""
    return {
        "kind": "wrong",
        "k": failure.k,
        "xs": failure.xs,
        "expected": failure.expected,
        "got": clip(display(failure)),
        "output": output,
    }


def stopped(error: BaseException, k: int | None, xs: str | None, output: str) -> Event:
    """The verdict on code that did not return. Outside any call, k and xs are None."""
    where = {"k": k, "xs": xs, "line": line_of(error), "output": output}
    if isinstance(error, InputWanted):
        return {"kind": "input", **where}
    if isinstance(error, Overrun):
        return {"kind": "flood" if len(output) > MAX_CALL_OUTPUT else "endless", **where}
    if isinstance(error, SystemError) and error.__cause__:
        error = error.__cause__  # under tracing, CPython 3.14 wraps a too-long-string error
    return {"kind": "error", "name": type(error).__name__, "message": message(error), **where}


def line_of(error: BaseException) -> int | None:
    """The learner's innermost line, or for a runaway recursion the one that recurs."""
    if isinstance(error, SyntaxError) and error.filename == FILENAME:
        return error.lineno
    lines = [n for f, n in walk_tb(error.__traceback__) if f.f_code.co_filename == FILENAME]
    if not lines:
        return None
    return max(lines, key=lines.count) if isinstance(error, RecursionError) else lines[-1]


def message(error: BaseException) -> str:
    if isinstance(error, SystemExit) and error.code is None:
        return ""
    try:
        return clip(str(error.msg if isinstance(error, SyntaxError) else error))
    except Exception:  # the learner's own __str__, or an int too long to print
        return ""


def display(failure: Attempt) -> str:
    """The answer as text. Anything but digits is marked, so that it cannot pass as digits."""
    answer, got = failure.answer, failure.got
    if answer is not None:
        return repr(answer[:MAX_TEXT]) if answer.strip("0123456789") else answer
    try:
        return "None" if got is None else f"{reprlib.repr(got)} ({type(got).__name__})"
    except Exception:  # as in `message`
        return f"({type(got).__name__})"


def clip(text: str) -> str:
    return text if len(text) <= MAX_TEXT else text[:MAX_TEXT] + "…"
