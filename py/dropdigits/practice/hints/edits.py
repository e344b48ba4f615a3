"""The small edits to a learner's code that fault location tries."""

import ast
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import product
from typing import Any, NamedTuple

from ..runner.loader import guard_before
from .indent_edits import indent_edits

# Each kind is a key under `judge.faults`. An edit of a specific kind is reported even if it fixes
# only most failures. A partial fix of any other kind may merely mask the bug.
SPECIFIC_KINDS = ["idle", "once", "equal", "direction", "choice", "stop"]
KINDS = [*SPECIFIC_KINDS, "indent", "one", "sign", "logic", "spare", "name", "shared", "offset"]
STRICTNESS = {ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt}
DIRECTION = {ast.Lt: ast.Gt, ast.Gt: ast.Lt, ast.LtE: ast.GtE, ast.GtE: ast.LtE}
DIRECTION_OR_SENSE: dict[Any, Any] = {**DIRECTION, ast.Eq: ast.NotEq, ast.NotEq: ast.Eq}
SIGN: dict[Any, Any] = {ast.Add: ast.Sub, ast.Sub: ast.Add}
PAIRS = [("max", "min"), ("index", "rindex"), ("find", "rfind"), ("pop", "popleft")]
OPPOSITE = dict(PAIRS) | {b: a for a, b in PAIRS}
MAX_QUOTE = 60


class Slot(NamedTuple):
    """A node's position in its parent. It stays valid when instrumenting wraps the node."""

    parent: ast.AST
    field: str
    position: int | None


class Edit(NamedTuple):
    kind: str
    line: int
    code: str  # what the learner wrote there
    slot: Slot
    change: Callable[[Any], Any]  # takes the slot's content, and returns its replacement


Change = tuple[str, Slot, Callable[[Any], Any]]


def edits(tree: ast.Module, source: str) -> list[Edit]:
    """Every edit inside a function, the likeliest kinds first."""
    found, seen, lines = [], set(), source.encode().split(b"\n")
    for function in ast.walk(tree):
        if isinstance(function, ast.FunctionDef) and function not in seen:
            seen |= set(ast.walk(function))
            names = variables(function)
            for slot, node in slots(function):
                for kind, where, change in changes(slot, node, names):
                    found.append(Edit(kind, node.lineno, quoted(node, lines), where, change))
                for moved, change in indent_edits(node, getattr(slot.parent, slot.field)):
                    block = slot._replace(position=None)
                    found.append(Edit("indent", moved.lineno, quoted(moved, lines), block, change))
    return sorted(found, key=lambda edit: KINDS.index(edit.kind))


@contextmanager
def applied(edit: Edit) -> Iterator[None]:
    parent, field, position = edit.slot
    before = getattr(parent, field)
    if position is None:
        after = edit.change(before)
    else:
        after = [*before[:position], edit.change(before[position]), *before[position + 1 :]]
    setattr(parent, field, after)
    try:
        yield
    finally:
        setattr(parent, field, before)


def variables(function: ast.FunctionDef) -> list[str]:
    nodes = list(ast.walk(function))
    stored = [n.id for n in nodes if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store)]
    return sorted({*stored, *(n.arg for n in nodes if isinstance(n, ast.arg))})


def slots(root: ast.AST) -> Iterator[tuple[Slot, ast.expr | ast.stmt]]:
    for parent in ast.walk(root):
        for field, value in ast.iter_fields(parent):
            children = enumerate(value) if isinstance(value, list) else [(None, value)]
            for position, child in children:
                if isinstance(child, ast.expr | ast.stmt):
                    yield Slot(parent, field, position), child


def quoted(node: ast.expr | ast.stmt, lines: list[bytes]) -> str:
    """The node's first line, as the learner wrote it."""
    end = node.end_col_offset if node.end_lineno == node.lineno else None
    text = lines[node.lineno - 1][node.col_offset : end].decode().rstrip(": ")
    return text if len(text) <= MAX_QUOTE else text[:MAX_QUOTE] + "…"


def changes(slot: Slot, node: ast.expr | ast.stmt, names: list[str]) -> Iterator[Change]:
    def set_field(kind: str, field: str, value: object) -> Change:
        return kind, Slot(node, field, None), lambda _: value

    match node:
        case ast.If(orelse=orelse):
            if not orelse:
                yield "once", slot, as_loop
            yield "stop", Slot(node, "body", None), lambda body: [*body, at(node, ast.Break())]
        case ast.Expr(ast.Attribute() as method):  # stack.pop
            yield "idle", slot, lambda _: at(node, ast.Expr(ast.Call(method, [], [])))
        case ast.Expr(ast.BinOp(ast.Name(name), sign, amount)):  # k - 1
            yield "idle", slot, partial(as_augmented, name, sign, amount)
        case ast.Assign([ast.Name(name)], ast.UnaryOp(ast.USub(), amount)):  # k =- 1
            yield "idle", slot, partial(as_augmented, name, ast.Sub(), amount)
        case ast.Call(ast.Attribute(attr="pop"), [] | [ast.Constant(0)] as given):
            yield set_field("choice", "args", [] if given else [at(node, ast.Constant(0))])
        case ast.Compare(ops=[op]):
            if type(op) in STRICTNESS:
                yield set_field("equal", "ops", [STRICTNESS[type(op)]()])
            if type(op) in DIRECTION_OR_SENSE:
                yield set_field("direction", "ops", [DIRECTION_OR_SENSE[type(op)]()])
        case ast.BoolOp(op=joint):
            yield set_field("logic", "op", ast.Or() if isinstance(joint, ast.And) else ast.And())
        case ast.BinOp(op=sign) | ast.AugAssign(op=sign) if type(sign) in SIGN:
            yield set_field("sign", "op", SIGN[type(sign)]())
        case ast.BinOp(left=ast.List(elts=[ast.List() | ast.BinOp()]), op=ast.Mult()):
            yield "shared", slot, partial(unshared, node)
        case ast.Attribute(attr=name) if name in OPPOSITE:
            yield set_field("choice", "attr", OPPOSITE[name])
        case ast.Name(id=name, ctx=ast.Load()) if name in names:
            yield from (set_field("name", "id", other) for other in names if other != name)
        case ast.Name(id="max" | "min" as name):
            yield set_field("direction", "id", OPPOSITE[name])
    if isinstance(node, ast.Assign | ast.AugAssign | ast.Expr | ast.Break | ast.Continue | ast.If):
        yield "spare", slot, lambda old: at(old, ast.Pass())
    if isinstance(slot.parent, ast.BoolOp):
        neutral = at(node, ast.Constant(isinstance(slot.parent.op, ast.And)))
        yield "spare", slot, lambda _: neutral
    if may_be_number(slot, node):
        yield from (("one", slot, partial(shifted, by)) for by in (1, -1))
        for name, way in product(names, (ast.Add, ast.Sub)):
            yield "offset", slot, partial(offset, way(), name)


def may_be_number(slot: Slot, node: ast.AST) -> bool:
    """Whether the node is an entire bound, index, argument or value, and could be a number."""
    match node:
        case ast.Constant(value=value):
            is_numeric = type(value) is int
        case ast.Call(func=function):
            is_numeric = ast.unparse(function).endswith(("len", "index", "find", "max", "min"))
        case ast.Name(ctx=ast.Load()) | ast.BinOp() | ast.UnaryOp(op=ast.USub()):
            is_numeric = True
        case _:
            is_numeric = False
    if isinstance(slot.parent, ast.Assign | ast.AugAssign):
        return is_numeric and slot.field == "value"
    number_fields = ("lower", "upper", "slice", "args", "comparators", "elts")
    return is_numeric and slot.field in number_fields


def shifted(by: int, node: ast.expr) -> ast.AST:
    return at(node, ast.BinOp(node, ast.Add(), ast.copy_location(ast.Constant(by), node)))


def as_augmented(name: str, sign: ast.operator, amount: ast.expr, old: ast.AST) -> ast.AST:
    return at(
        old, ast.AugAssign(ast.Name(name, ast.Store()), sign, ast.UnaryOp(ast.UAdd(), amount))
    )


def offset(sign: ast.operator, name: str, node: ast.expr) -> ast.AST:
    """`node ± +name`. The sum is unmetered, so the unary plus stops a string doubling for ever."""
    return at(node, ast.BinOp(node, sign, ast.UnaryOp(ast.UAdd(), ast.Name(name, ast.Load()))))


def unshared(rows: Any, _: ast.AST) -> ast.AST:
    """`[row] * n` with a new row each time."""
    count = ast.Call(ast.Name("range", ast.Load()), [rows.right], [])
    each = ast.comprehension(ast.Name("_", ast.Store()), count, [], 0)
    return at(rows, ast.ListComp(rows.left.elts[0], [each]))


def as_loop(node: ast.If) -> ast.AST:
    return at(node, ast.While(node.test, [guard_before(node.body[0]), *node.body], []))


def at(old: ast.AST, new: ast.AST) -> ast.AST:
    return ast.fix_missing_locations(ast.copy_location(new, old))
