"""Explain in plain words why a learner's code raised, with the values on that line."""

import ast
import re
import reprlib
from collections import deque
from itertools import islice
from types import TracebackType
from typing import Any

from ...words import Phrase
from ..runner.console import InputWanted
from ..runner.loader import FILENAME, parse
from ..runner.meter import Overrun

SEQUENCES = (str, list, tuple, deque, range)
SAFE_TYPES = (*SEQUENCES, int, float, bool, dict, set, type(None))
MAX_VARIABLES = 4
_CAPITAL = re.compile(r"\s*(For|While|If|Elif|Else|Def|Return|Import)\b")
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
    (SyntaxError, "Missing parentheses in call to 'print'", "oldPrint"),
    (SyntaxError, "Maybe you meant '=='", "assigns"),
    (SyntaxError, "", "syntax"),
    (NameError, "'(?P<name>xrange|raw_input|unicode|unichr|long|cmp)'", "oldName"),
    (AttributeError, "'(?P<name>iteritems|iterkeys|itervalues|has_key|maxint)'", "oldName"),
    (TypeError, "'(?P<name>map|filter|zip)' (object is not subscr|has no len)", "oldList"),
    (ImportError, "", "import"),
    (UnboundLocalError, r"'(?P<name>\w+)'", "unset"),
    (NameError, r"'(?P<name>\w+)'", "unknown"),
    (ZeroDivisionError, "", "zero"),
    (OverflowError, "", "overflow"),
    (KeyError, "", "key"),
    (Exception, "NoneType", "none"),
    (TypeError, "positional argument", "arguments"),
    (TypeError, "not callable", "notFunction"),
    (TypeError, "'int' (object is not (iter|subscr)|has no len)", "notSequence"),
    (TypeError, "expected str instance", "join"),
    (TypeError, "'str' object does(n't| not) support item", "frozen"),
    (AttributeError, "'str' .* '(pop|append|remove|insert|sort|reverse|extend)'", "frozen"),
    (AttributeError, r"'(?P<kind>\w+)' object has no attribute '(?P<name>\w+)'", "attribute"),
    (TypeError, r"(?=.*\bstr\b).*\b(int|integers?|float)\b", "mixed"),
    (TypeError, r"(?=.*\bstr\b).*\blist\b", "listAndText"),
    (TypeError, "float|slice indices", "fraction"),
    (ValueError, "invalid literal for int.*: ''$", "emptyNumber"),
    (ValueError, "not found|not in (list|deque)", "absent"),
    (ValueError, "empty", "nothingToChoose"),
    (IndexError, "", "index"),
    (Exception, "unpack", "unpack"),
    (StopIteration, "", "exhausted"),
    (AssertionError, "", "assertion"),
    (NotImplementedError, "", "unwritten"),
]

# What a line looks like in the languages that learners paste.
LANGUAGES = {
    "Haskell": r"^\w+ :: |^\w+( [\w(\[\]):_]+)+ += |^\s+\| .* = |^module \w+ where",
    "JavaScript": r"^\s*(function \w*\(|(const|let|var) \w+ =)",
    "Java / C++": r"^\s*(#include|public |(std::)?[sS]tring \w+\()",
}


def explain(error: BaseException, source: str) -> list[Phrase]:
    """The cause, if it is a common one, then the values of the variables on the line."""
    if isinstance(error, SyntaxError) and not re.search(r"\bdef \w+\(", source):
        for language, pattern in LANGUAGES.items():
            if re.search(pattern, source, re.MULTILINE):
                return [Phrase("judge.errors.language", {"name": language, "input": "xs"})]
    if isinstance(error, SyntaxError) and (word := _CAPITAL.match(error.text or "")):
        return [Phrase("judge.errors.capital", {"word": word[1], "keyword": word[1].lower()})]
    stop, entry = None, error.__traceback__
    while entry is not None:
        stop = entry if entry.tb_frame.f_code.co_filename == FILENAME else stop
        entry = entry.tb_next
    if stop is None:
        return [cause(error)]
    unset = dict.fromkeys(stop.tb_frame.f_code.co_varnames, UNKNOWN)  # Each hides its global.
    scope = {**stop.tb_frame.f_globals, **unset, **stop.tb_frame.f_locals}
    nodes = [n for n in ast.walk(parse(source)) if isinstance(n, ast.expr)]
    line = sorted((n for n in nodes if n.lineno == stop.tb_lineno), key=lambda n: n.col_offset)
    found = (missing_item(error, node, scope) for node in failing_expressions(line, stop))
    reason = next(filter(None, found), None) or cause(error)
    hides_values = isinstance(error, InputWanted | MemoryError | SystemExit)
    return list(filter(None, [reason, None if hides_values else describe_values(line, scope)]))


def failing_expressions(line: list[ast.expr], stop: TracebackType) -> list[ast.expr]:
    """The expression that failed, or on Python 3.10, which has no columns, the whole line's."""
    if (positions := getattr(stop.tb_frame.f_code, "co_positions", None)) is None:
        return line
    _, last, _, end = next(islice(positions(), stop.tb_lasti // 2, None))
    return [node for node in line if (node.end_lineno, node.end_col_offset) == (last, end)]


def cause(error: BaseException) -> Phrase:
    text = " ".join(part for part in error.args if isinstance(part, str))
    for kind, pattern, key in CAUSES:
        if isinstance(error, kind) and (match := re.search(pattern, text)):
            return Phrase(f"judge.errors.{key}", {"input": "xs", **match.groupdict()})
    return Phrase("judge.errors.other", {})


def missing_item(error: BaseException, node: ast.expr, scope: dict[str, Any]) -> Phrase | None:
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
    at = value_of(index, scope)
    if type(at) is int and not -len(items) <= at < len(items):
        return Phrase("judge.errors.outside", {"name": name, "index": str(at), "n": len(items)})
    return None


def value_of(node: ast.expr | None, scope: dict[str, Any]) -> Any:
    """An expression's value, or UNKNOWN if finding it would call anything but `len`."""
    calls = [ast.unparse(n.func) for n in ast.walk(node or ast.Pass()) if isinstance(n, ast.Call)]
    try:
        value = eval(ast.unparse(node), scope) if node and set(calls) <= {"len"} else UNKNOWN
    except Exception:
        return UNKNOWN
    return value if type(value) in SAFE_TYPES else UNKNOWN


def describe_values(line: list[ast.expr], scope: dict[str, Any]) -> Phrase | None:
    named = {n.id: value_of(n, scope) for n in line if isinstance(n, ast.Name)}
    try:
        shown = [f"{name} = {reprlib.repr(v)}" for name, v in named.items() if v is not UNKNOWN]
    except ValueError:  # an int too long to print
        return None
    values = ", ".join(shown[:MAX_VARIABLES])
    return Phrase("judge.errors.values", {"values": values}) if values else None
