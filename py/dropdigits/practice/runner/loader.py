"""Turn a learner's text into a module."""

import __future__

import ast
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from types import CodeType, ModuleType

from .entry_point import Finding, find
from .meter import Meter, Reading
from .repairs import repaired

FILENAME = "<solution>"
MODULE = "solution"  # not "__main__", so the learner's own main block is left out

# Python stops tracing once the meter has raised. Code that caught the exception could then run
# for ever, so every handler and every loop first looks whether the call has been halted.
GUARD = "if __halted__: raise __halted__[0]"


def parse(source: str) -> ast.Module:
    """The tree of the source, after any repairs that it needs."""
    return ast.parse(repaired(source)[0], FILENAME)


def guarded(tree: ast.Module) -> CodeType:
    """Compile the tree, with guards added to it."""
    for node in list(ast.walk(tree)):
        if isinstance(node, ast.ExceptHandler | ast.While | ast.For):
            node.body.insert(0, guard_before(node.body[0]))
    return compiled(ast.fix_missing_locations(tree))


def compiled(tree: ast.Module) -> CodeType:
    """Annotations are not evaluated, as in the browser's Python. A pasted `List[str]` is common."""
    flag = __future__.annotations.compiler_flag
    code: CodeType = compile(tree, FILENAME, "exec", flag, dont_inherit=True)
    return code


def guard_before(statement: ast.stmt) -> ast.stmt:
    """A guard on the statement's own line, where it moves no line and costs no step."""
    guard = ast.parse(GUARD).body[0]
    return ast.increment_lineno(guard, statement.lineno - 1)


def load(code: CodeType, meter: Meter, **names: object) -> Reading:
    """Run the code in a new module. The reading's value is its function, taking (k, xs)."""
    reading, finding = opened(code, meter, **names)
    return reading._replace(value=finding.solve)


def opened(code: CodeType, meter: Meter, **names: object) -> tuple[Reading, Finding]:
    """Run the code in a new module, and look for its function."""
    module = sys.modules[MODULE] = ModuleType(MODULE)  # dataclasses look for it there
    vars(module).update(names, __halted__=meter.halted)
    reading = meter.measure(lambda: exec(code, vars(module)))
    return reading, find(vars(module), meter) if reading.error is None else Finding(None)


@contextmanager
def unloading() -> Iterator[None]:
    """Afterwards, undo `load`, and any change to the recursion limit."""
    previous, limit = sys.modules.get(MODULE), sys.getrecursionlimit()
    try:
        yield
    finally:
        sys.setrecursionlimit(limit)
        sys.modules.pop(MODULE, None)
        if previous is not None:
            sys.modules[MODULE] = previous
