"""Infer the roles of a learner's variables from how the code uses them, never from names."""

import ast
from collections import Counter
from collections.abc import Iterator, Sequence

from .recorder import Step

_SHRINKERS = ("pop", "popleft", "remove", "clear", "reverse", "sort", "insert")


def digit_rows(tree: ast.AST, steps: Sequence[Step], xs: str) -> list[str]:
    """The variables that hold several of the input's digits, in the order in which they appear."""
    held: dict[str, list[str | None]] = {}
    containers, textual = set(), set()
    for step in steps:
        for name, value in step.variables.items():
            if value.text != "None":
                held.setdefault(name, []).append(value.digits)
            if value.digits is not None and (len(value.digits) != 1 or not value.is_string):
                containers.add(name)
            if "'" in value.text:  # Characters are digits, whereas small ints may be counts.
                textual.add(name)
    return [
        name
        for name, values in held.items()
        if name in containers - _index_lists(tree)
        and all(v is not None and (name in textual or set(v) <= set(xs)) for v in values)
    ]


def _index_lists(tree: ast.AST) -> set[str]:
    """The lists whose items are used as indices, as in `xs[stack[-1]]`."""
    inside = (node.slice for node in ast.walk(tree) if isinstance(node, ast.Subscript))
    return {ast.unparse(index.value) for index in inside if isinstance(index, ast.Subscript)}


def _index_names(index: ast.expr | None) -> Iterator[str]:
    """The variable in `i`, `i + 1`, `i - 1`, or either end of a slice."""
    match index:
        case ast.Name(name) | ast.BinOp(ast.Name(name), ast.Add() | ast.Sub(), ast.Constant()):
            yield name
        case ast.Slice(lower, upper):
            yield from (*_index_names(lower), *_index_names(upper))


def index_variables(tree: ast.AST) -> dict[str, str]:
    """For each variable that is used as an index, the row that it most often indexes."""
    uses: Counter[tuple[str, str]] = Counter()
    for node in ast.walk(tree):
        match node:
            case ast.Subscript(row, index) | ast.Call(ast.Attribute(row, "pop"), [index]):
                uses.update((name, ast.unparse(row)) for name in _index_names(index))
            case ast.For(ast.Tuple([ast.Name(name), _]), ast.Call(ast.Name("enumerate"), [row])):
                uses[name, ast.unparse(row)] += 1
    return dict(pair for pair, _ in reversed(uses.most_common()))


def loop_positions(tree: ast.AST, steps: Sequence[Step]) -> Iterator[list[tuple[str, str, int]]]:
    """For each step, the state of each running `for d in row`: d, the row, and the index."""
    loops = {
        node.lineno: (node.target.id, ast.unparse(node.iter), node.end_lineno or 0)
        for node in ast.walk(tree)
        if isinstance(node, ast.For) and isinstance(node.target, ast.Name)
    }
    last: dict[int, int] = {}
    turns: dict[tuple[int, int], int] = {}
    for step in steps:
        for line, (_, _, end) in loops.items():
            if not line <= step.line <= end:
                turns.pop((step.call, line), None)
            elif last.get(step.call) == line != step.line:
                turns[step.call, line] = turns.get((step.call, line), -1) + 1
        last[step.call] = step.line
        yield [(*loops[line][:2], i) for (call, line), i in turns.items() if call == step.call]


def only_grows(tree: ast.AST, name: str) -> bool:
    """Whether the code only appends to this variable, and never removes or replaces items."""
    assignments = 0
    for node in ast.walk(tree):
        match node:
            case ast.Attribute(row, method) if ast.unparse(row) == name and method in _SHRINKERS:
                return False
            case ast.Subscript(row, _, ast.Store() | ast.Del()) if ast.unparse(row) == name:
                return False
            case ast.Assign([target], ast.BinOp(left, ast.Add())) if ast.unparse(
                target
            ) == ast.unparse(left):
                continue
            case ast.Assign(targets):
                assignments += any(
                    ast.unparse(n) == name
                    for t in targets
                    for n in ast.walk(t)
                    if isinstance(n, ast.Name | ast.Attribute)
                )
    return assignments <= 1
