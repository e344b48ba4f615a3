"""Explain in plain words why a learner's code raised, with the values on that line."""

import ast
import re
import reprlib
from collections import deque
from collections.abc import Iterator, Mapping
from itertools import islice
from types import TracebackType
from typing import Any

from ...words import Phrase
from ..runner.console import InputWanted
from ..runner.loader import FILENAME, parse
from ..runner.meter import Overrun

SEQUENCES = (str, list, tuple, deque, range)
SAFE_TYPES = (*SEQUENCES, int, float, bool, dict, set, type(None))
MAX_VARIABLES = 5
UNKNOWN: Any = object()

# Each row is an exception type, a pattern for its message, and a key under `judge.errors`. The
# first row that matches is used.
CAUSES: list[tuple[type[BaseException], str, str]] = [
    (InputWanted, "", "input"),
    (Overrun, "", "endless"),
    (RecursionError, "", "recursion"),
    (MemoryError, "", "memory"),
    (SystemExit, "", "exit"),
    (IndentationError, "", "indent"),
    (SyntaxError, "", "syntax"),
    (ImportError, "", "import"),
    (UnboundLocalError, r"'(?P<name>\w+)'", "unset"),
    (NameError, r"'(?P<name>\w+)'", "unknown"),
    (ZeroDivisionError, "", "zero"),
    (OverflowError, "", "overflow"),
    (KeyError, "", "key"),
    (Exception, "NoneType", "none"),
    (TypeError, "positional argument", "arguments"),
    (TypeError, "expected str instance", "join"),
    (TypeError, "'str' object does(n't| not) support item", "frozen"),
    (AttributeError, "'str' .* '(pop|append|remove|insert|sort|reverse|extend)'", "frozen"),
    (AttributeError, r"'(?P<kind>\w+)' object has no attribute '(?P<name>\w+)'", "attribute"),
    (TypeError, r"(?=.*\bstr\b).*\b(int|integers?|float)\b", "mixed"),
    (TypeError, r"(?=.*\bstr\b).*\blist\b", "listAndText"),
    (TypeError, "float", "fraction"),
    (ValueError, "invalid literal for int.*: ''$", "emptyNumber"),
    (ValueError, "not found|not in (list|deque)", "absent"),
    (ValueError, "empty", "nothingToChoose"),
    (IndexError, "", "index"),
    (Exception, "unpack", "unpack"),
    (StopIteration, "", "exhausted"),
    (AssertionError, "", "assertion"),
    (NotImplementedError, "", "unwritten"),
    (BaseException, "", "other"),
]


def explain(error: BaseException, source: str) -> list[Phrase]:
    """The cause, if it is a common one, then the values of the variables on the line."""
    stops = [
        tb
        for tb in traceback_entries(error.__traceback__)
        if tb.tb_frame.f_code.co_filename == FILENAME
    ]
    if not stops:
        return list(filter(None, [cause(error)]))
    stop = stops[-1]
    scope = {**stop.tb_frame.f_globals, **stop.tb_frame.f_locals}
    nodes = [n for n in ast.walk(parse(source)) if isinstance(n, ast.expr)]
    line = sorted((n for n in nodes if n.lineno == stop.tb_lineno), key=lambda n: n.col_offset)
    found = (missing_item(error, node, scope) for node in failing_expressions(line, stop))
    reason = next(filter(None, found), None) or cause(error)
    hides_values = isinstance(error, InputWanted | MemoryError | SystemExit)
    return list(filter(None, [reason, None if hides_values else describe_values(line, scope)]))


def traceback_entries(traceback: TracebackType | None) -> Iterator[TracebackType]:
    while traceback is not None:
        yield traceback
        traceback = traceback.tb_next


def failing_expressions(line: list[ast.expr], stop: TracebackType) -> list[ast.expr]:
    """The expression that failed, or on Python 3.10, which has no columns, the whole line's."""
    positions = getattr(stop.tb_frame.f_code, "co_positions", None)
    if positions is None:
        return line
    _, last, _, end = next(islice(positions(), stop.tb_lasti // 2, None))
    return [node for node in line if (node.end_lineno, node.end_col_offset) == (last, end)]


def cause(error: BaseException) -> Phrase | None:
    text = " ".join(part for part in error.args if isinstance(part, str))
    for kind, pattern, key in CAUSES:
        if isinstance(error, kind) and (match := re.search(pattern, text)):
            return Phrase(f"judge.errors.{key}", match.groupdict())
    return None


def missing_item(error: BaseException, node: ast.expr, scope: Mapping[str, Any]) -> Phrase | None:
    """The cause, if this expression used an empty sequence or an index out of range."""
    index: ast.expr | None = None
    match error, node:
        case IndexError(), ast.Subscript(value=holder, slice=index):
            pass
        case IndexError(), ast.Call(func=ast.Attribute(value=holder, attr="pop" | "popleft")):
            index = next(iter(node.args), None)
        case ValueError(), ast.Call(func=ast.Name(id="max" | "min" | "int"), args=[holder]):
            pass
        case _:
            return None
    items, name = value_of(holder, scope), ast.unparse(holder)
    if type(items) not in SEQUENCES:
        return None
    if not items:
        return Phrase("judge.errors.empty", {"name": name})
    at = None if index is None else value_of(index, scope)
    if type(at) is int and not -len(items) <= at < len(items):
        return Phrase("judge.errors.outside", {"name": name, "index": str(at), "n": len(items)})
    return None


def value_of(node: ast.expr | None, scope: Mapping[str, Any]) -> Any:
    """An expression's value, or UNKNOWN if finding it could run the learner's code."""
    match node:
        case None:
            return None
        case ast.Constant(value=value):
            return value
        case ast.Name(id=name):
            return if_safe(scope.get(name, UNKNOWN))
        case ast.Attribute(value=ast.Name(id=name), attr=attribute):
            return if_safe(getattr(scope.get(name), "__dict__", {}).get(attribute, UNKNOWN))
    try:
        match node:
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return -value_of(operand, scope)
            case ast.BinOp(left=left, op=ast.Add(), right=right):
                return value_of(left, scope) + value_of(right, scope)
            case ast.BinOp(left=left, op=ast.Sub(), right=right):
                return value_of(left, scope) - value_of(right, scope)
            case ast.Call(func=ast.Name(id="len"), args=[items]):
                return len(value_of(items, scope))
            case ast.Slice(lower=lower, upper=upper, step=step):
                return slice(*(value_of(part, scope) for part in (lower, upper, step)))
            case ast.Subscript(value=items, slice=index):
                return if_safe(value_of(items, scope)[value_of(index, scope)])
    except (TypeError, LookupError, ValueError):
        pass
    return UNKNOWN


def if_safe(value: object) -> object:
    return value if type(value) in SAFE_TYPES else UNKNOWN


def describe_values(line: list[ast.expr], scope: Mapping[str, Any]) -> Phrase | None:
    named = {n.id: value_of(n, scope) for n in line if isinstance(n, ast.Name)}
    try:
        shown = [f"{name} = {reprlib.repr(v)}" for name, v in named.items() if v is not UNKNOWN]
    except ValueError:  # an int too long to print
        return None
    return (
        Phrase("judge.errors.values", {"values": ", ".join(shown[:MAX_VARIABLES])})
        if shown
        else None
    )
