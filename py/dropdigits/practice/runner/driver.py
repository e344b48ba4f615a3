"""Leave out a learner's own driver: top-level lines that read input, or try their function."""

import ast
import io
import re
import sys
from contextlib import redirect_stderr, redirect_stdout
from traceback import walk_tb

from .console import InputWanted
from .loader import FILENAME, MODULE, compile_guarded, load, parse
from .meter import Meter

READS = re.compile(r"input|stdin|argv|open\(")
DEFINITIONS = ast.FunctionDef | ast.ClassDef | ast.Import | ast.ImportFrom


def without_driver(source: str, meter: Meter) -> tuple[str, list[int]]:
    """The source with its driver's lines blank, and their numbers.

    A top-level statement is left out if it stops for want of input, or is the learner's own test
    and fails. So is any later one that then fails. If no function remains, the source is a script,
    and is returned whole.
    """
    lines, left_out, body = source.split("\n"), list[int](), parse(source).body
    needed = _names([s for s in body if isinstance(s, DEFINITIONS)], ast.Load)
    while any(map(_makes_call, body)) or "stdin" in source:
        text = "\n".join(lines)
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            solve, error, *_ = load(compile_guarded(parse(text)), meter)
        vars(sys.modules[MODULE]).clear()  # frees its memory for the real run
        if error is None:
            return (text, left_out) if callable(solve) else (source, [])
        stops = [n for f, n in walk_tb(error.__traceback__) if f.f_code.co_filename == FILENAME]
        failed = next((s for s in reversed(body) if stops and s.lineno <= stops[0]), None)
        if failed is None or isinstance(failed, DEFINITIONS) or failed.lineno in left_out:
            break
        reads = isinstance(error, InputWanted) or READS.search(ast.unparse(failed))
        tests = len(stops) > 1 or isinstance(error, AssertionError)
        if not (left_out or reads or (tests and not needed & _names([failed], ast.Store))):
            break
        for number in range(failed.lineno, (failed.end_lineno or 0) + 1):
            lines[number - 1] = ""
            left_out.append(number)
    return "\n".join(lines), left_out


def without_trials(tree: ast.Module) -> ast.Module:
    """The module without the top-level statements that only try its functions."""
    defined = {s.name for s in tree.body if isinstance(s, ast.FunctionDef | ast.ClassDef)}
    needed = _names([s for s in tree.body if isinstance(s, DEFINITIONS)], ast.Load) | {"solve"}

    def is_trial(statement: ast.stmt) -> bool:
        uses, sets = _names([statement], ast.Load), _names([statement], ast.Store)
        return _makes_call(statement) and bool(uses & defined) and not sets & needed

    return ast.Module([s for s in tree.body if not is_trial(s)], [])


def _makes_call(statement: ast.stmt) -> bool:
    calls = (isinstance(node, ast.Call) for node in ast.walk(statement))
    return not isinstance(statement, DEFINITIONS) and any(calls)


def _names(statements: list[ast.stmt], use: type[ast.expr_context]) -> set[str]:
    """The names that the statements load or store, without their functions' own variables."""
    nodes = [node for statement in statements for node in ast.walk(statement)]
    names = {n.id for n in nodes if isinstance(n, ast.Name) and isinstance(n.ctx, use)}
    own = _names(statements, ast.Store) if use is ast.Load else set()
    return names - own - {n.arg for n in nodes if isinstance(n, ast.arg)}
