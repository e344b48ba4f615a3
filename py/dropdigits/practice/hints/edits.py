"""The small edits that might undo a slip in a learner's code."""

import ast
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import product
from typing import Any, NamedTuple

from ..runner.loader import guard_before
from .indent_edits import moves

# An edit of these kinds says something even if it mends only most failures. Others may just mask.
TELLING = ["idle", "once", "equal", "direction", "choice", "stop"]
KINDS = [*TELLING, "indent", "one", "sign", "logic", "spare", "name", "shared", "offset"]
STRICTNESS = {ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt}
DIRECTION = {ast.Lt: ast.Gt, ast.Gt: ast.Lt, ast.LtE: ast.GtE, ast.GtE: ast.LtE}
DIRECTION_OR_SENSE: dict[Any, Any] = {**DIRECTION, ast.Eq: ast.NotEq, ast.NotEq: ast.Eq}
SIGN: dict[Any, Any] = {ast.Add: ast.Sub, ast.Sub: ast.Add}
PAIRS = [("max", "min"), ("index", "rindex"), ("find", "rfind"), ("pop", "popleft")]
OPPOSITE = dict(PAIRS) | {b: a for a, b in PAIRS}
WIDTH = 60


class Place(NamedTuple):
    """Where a node hangs in its tree. The place stays when rewriting wraps the node."""

    parent: ast.AST
    field: str
    position: int | None


class Edit(NamedTuple):
    kind: str
    line: int
    code: str  # what the learner wrote there
    place: Place
    change: Callable[[Any], Any]  # from what is in the place, to what goes there


Change = tuple[str, Place, Callable[[Any], Any]]


def edits(tree: ast.Module, source: str) -> list[Edit]:
    """Those inside functions, the likeliest kinds first."""
    found, seen, lines = [], set(), source.encode().split(b"\n")
    for function in ast.walk(tree):
        if isinstance(function, ast.FunctionDef) and function not in seen:
            seen |= set(ast.walk(function))
            names = variables(function)
            for place, node in places(function):
                for kind, where, change in changes(place, node, names):
                    found.append(Edit(kind, node.lineno, quoted(node, lines), where, change))
                for moved, change in moves(node, getattr(place.parent, place.field)):
                    block = place._replace(position=None)
                    found.append(Edit("indent", moved.lineno, quoted(moved, lines), block, change))
    return sorted(found, key=lambda edit: KINDS.index(edit.kind))


@contextmanager
def applied(edit: Edit) -> Iterator[None]:
    parent, field, position = edit.place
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


def places(root: ast.AST) -> Iterator[tuple[Place, ast.expr | ast.stmt]]:
    for parent in ast.walk(root):
        for field, value in ast.iter_fields(parent):
            children = enumerate(value) if isinstance(value, list) else [(None, value)]
            for position, child in children:
                if isinstance(child, ast.expr | ast.stmt):
                    yield Place(parent, field, position), child


def quoted(node: ast.expr | ast.stmt, lines: list[bytes]) -> str:
    """Its first line, as the learner wrote it."""
    end = node.end_col_offset if node.end_lineno == node.lineno else None
    text = lines[node.lineno - 1][node.col_offset : end].decode().rstrip(": ")
    return text if len(text) <= WIDTH else text[:WIDTH] + "…"


def changes(place: Place, node: ast.expr | ast.stmt, names: list[str]) -> Iterator[Change]:
    def setting(kind: str, field: str, value: object) -> Change:
        return kind, Place(node, field, None), lambda _: value

    match node:
        case ast.If(orelse=orelse):
            if not orelse:
                yield "once", place, as_loop
            yield "stop", Place(node, "body", None), lambda body: [*body, at(node, ast.Break())]
        case ast.Expr(ast.Attribute() as method):  # stack.pop
            yield "idle", place, lambda _: at(node, ast.Expr(ast.Call(method, [], [])))
        case ast.Expr(ast.BinOp(ast.Name(name), sign, amount)):  # k - 1
            yield "idle", place, partial(counted, name, sign, amount)
        case ast.Assign([ast.Name(name)], ast.UnaryOp(ast.USub(), amount)):  # k =- 1
            yield "idle", place, partial(counted, name, ast.Sub(), amount)
        case ast.Call(ast.Attribute(attr="pop"), [] | [ast.Constant(0)] as given):
            yield setting("choice", "args", [] if given else [at(node, ast.Constant(0))])
        case ast.Compare(ops=[op]):
            if type(op) in STRICTNESS:
                yield setting("equal", "ops", [STRICTNESS[type(op)]()])
            if type(op) in DIRECTION_OR_SENSE:
                yield setting("direction", "ops", [DIRECTION_OR_SENSE[type(op)]()])
        case ast.BoolOp(op=joint):
            yield setting("logic", "op", ast.Or() if isinstance(joint, ast.And) else ast.And())
        case ast.BinOp(op=sign) | ast.AugAssign(op=sign) if type(sign) in SIGN:
            yield setting("sign", "op", SIGN[type(sign)]())
        case ast.BinOp(left=ast.List(elts=[ast.List() | ast.BinOp()]), op=ast.Mult()):
            yield "shared", place, partial(unshared, node)
        case ast.Attribute(attr=name) if name in OPPOSITE:
            yield setting("choice", "attr", OPPOSITE[name])
        case ast.Name(id=name, ctx=ast.Load()) if name in names:
            yield from (setting("name", "id", other) for other in names if other != name)
        case ast.Name(id="max" | "min" as name):
            yield setting("direction", "id", OPPOSITE[name])
    if isinstance(node, ast.Assign | ast.AugAssign | ast.Expr | ast.Break | ast.Continue | ast.If):
        yield "spare", place, lambda old: at(old, ast.Pass())
    if isinstance(place.parent, ast.BoolOp):
        neutral = at(node, ast.Constant(isinstance(place.parent.op, ast.And)))
        yield "spare", place, lambda _: neutral
    if may_be_number(place, node):
        yield from (("one", place, partial(shifted, by)) for by in (1, -1))
        for name, way in product(names, (ast.Add, ast.Sub)):
            yield "offset", place, partial(offset, way(), name)


def may_be_number(place: Place, node: ast.AST) -> bool:
    """Whether it is a whole bound, index, argument or value that could be a number."""
    match node:
        case ast.Constant(value=value):
            is_able = type(value) is int
        case ast.Call(func=function):
            is_able = ast.unparse(function).endswith(("len", "index", "find", "max", "min"))
        case ast.Name(ctx=ast.Load()) | ast.BinOp() | ast.UnaryOp(op=ast.USub()):
            is_able = True
        case _:
            is_able = False
    if isinstance(place.parent, ast.Assign | ast.AugAssign):
        return is_able and place.field == "value"
    whole = ("lower", "upper", "slice", "args", "comparators", "elts")
    return is_able and place.field in whole


def shifted(by: int, node: ast.expr) -> ast.AST:
    return at(node, ast.BinOp(node, ast.Add(), ast.copy_location(ast.Constant(by), node)))


def counted(name: str, sign: ast.operator, amount: ast.expr, old: ast.AST) -> ast.AST:
    return at(
        old, ast.AugAssign(ast.Name(name, ast.Store()), sign, ast.UnaryOp(ast.UAdd(), amount))
    )


def offset(sign: ast.operator, name: str, node: ast.expr) -> ast.AST:
    """This sum is not weighed, so a unary plus keeps it from doubling a string for ever."""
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
