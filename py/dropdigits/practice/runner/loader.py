"""Compile a learner's source text, and run it as a module."""

import __future__

import ast
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from types import CodeType, ModuleType

from .entry_point import EntryPoint, find_entry_point
from .meter import Measurement, Meter
from .repairs import repaired

FILENAME = "<solution>"
MODULE = "solution"  # not "__main__", so the learner's main block does not run

# Python stops tracing once the meter has raised. Code that caught the exception could then run for
# ever, so every handler and loop body starts with this check for a halted call.
GUARD = "if __halted__: raise __halted__[0]"


def parse(source: str) -> ast.Module:
    """The tree of the source, after any repairs that it needs."""
    return ast.parse(repaired(source)[0], FILENAME)


def compile_guarded(tree: ast.Module) -> CodeType:
    """Insert a GUARD in each loop and handler of the tree, in place, and compile it."""
    for node in list(ast.walk(tree)):
        if isinstance(node, ast.ExceptHandler | ast.While | ast.For):
            node.body.insert(0, guard_before(node.body[0]))
    # Annotations are lazy, as in the browser: an unimported `List[str]` is common.
    flag = __future__.annotations.compiler_flag
    code: CodeType = compile(
        ast.fix_missing_locations(tree), FILENAME, "exec", flag, dont_inherit=True
    )
    return code


def guard_before(statement: ast.stmt) -> ast.stmt:
    """A guard with the statement's line number, so that it shifts no line and costs no step."""
    guard = ast.parse(GUARD).body[0]
    return ast.increment_lineno(guard, statement.lineno - 1)


def load(code: CodeType, meter: Meter, **names: object) -> Measurement:
    """Run the code in a new module. The result's `value` is the learner's `solve(k, xs)`."""
    measurement, entry_point = load_with_entry_point(code, meter, **names)
    return measurement._replace(value=entry_point.solve)


def load_with_entry_point(
    code: CodeType, meter: Meter, **names: object
) -> tuple[Measurement, EntryPoint]:
    """Run the code in a new module, and look for its function."""
    module = sys.modules[MODULE] = ModuleType(MODULE)  # dataclasses look for it there
    vars(module).update(names, __halted__=meter.halted)
    measurement = meter.measure(lambda: exec(code, vars(module)))
    return measurement, find_entry_point(
        vars(module), meter
    ) if measurement.error is None else EntryPoint(None)


@contextmanager
def restoring_interpreter() -> Iterator[None]:
    """On exit, unload the learner's module and restore the recursion limit."""
    previous, limit = sys.modules.get(MODULE), sys.getrecursionlimit()
    try:
        yield
    finally:
        sys.setrecursionlimit(limit)
        sys.modules.pop(MODULE, None)
        if previous is not None:
            sys.modules[MODULE] = previous
