"""Describe a failure to the page, in plain values of bounded size."""

import reprlib
from traceback import walk_tb

from ...words import Phrase
from ..runner.console import CALL_LIMIT, Event, InputWanted
from ..runner.loader import FILENAME
from ..runner.meter import MAX_DEPTH, Overrun
from .attempts import Attempt
from .search import LENGTHS, Search

WIDTH = 600  # more than the longest right answer


def correct(search: Search) -> Event:
    """The verdict on a function that never failed, with how far it was tried, and why."""
    key = "whole" if search.halved == LENGTHS[-1] else "deep" if search.was_too_deep else "costly"
    sizes = {"longest": search.longest, "halved": search.halved, "depth": MAX_DEPTH}
    reach = Phrase(f"judge.reach.{key}", sizes)
    return {"kind": "correct", "cases": search.cases, "longest": search.longest, "reach": reach}


def wrong(failure: Attempt, mistake: str | None, output: str) -> Event:
    """The verdict on a wrong answer."""
    return {
        "kind": "wrong",
        "k": failure.k,
        "xs": failure.xs,
        "expected": failure.expected,
        "got": clip(display(failure)),
        "mistake": mistake,
        "output": output,
    }


def stopped(error: BaseException, k: int | None, xs: str | None, output: str) -> Event:
    """The verdict on code that did not return. Outside any call, k and xs are None."""
    where = {"k": k, "xs": xs, "line": line_of(error), "output": output}
    if isinstance(error, InputWanted):
        return {"kind": "input", **where}
    if isinstance(error, Overrun):
        return {"kind": "flood" if len(output) > CALL_LIMIT else "endless", **where}
    if isinstance(error, SystemError) and error.__cause__:
        error = error.__cause__  # how CPython 3.14 reports a string grown too long, when traced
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
    """Digits as they are. Anything else so that it cannot be taken for digits."""
    answer, got = failure.answer, failure.got
    if answer is not None:
        return repr(answer[:WIDTH]) if answer.strip("0123456789") else answer
    try:
        return "None" if got is None else f"{reprlib.repr(got)} ({type(got).__name__})"
    except Exception:  # as in `message`
        return f"({type(got).__name__})"


def clip(text: str) -> str:
    return text if len(text) <= WIDTH else text[:WIDTH] + "…"
