"""The small edits to a learner's code that fault location tries."""

import ast
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any, NamedTuple

from ..runner.loader import guard_before
from .indent_edits import indent_edits

# Each kind is a key under `judge.faults`, the likeliest first. The last are tried only singly.
PAIRED_KINDS = ["negative", "idle", "unused", "shared", "once", "equal", "direction", "choice"]
PAIRED_KINDS += ["every", "copy", "stop", "indent", "start", "one", "sign", "logic", "spare"]
KINDS = [*PAIRED_KINDS, "order", "last", "name", "offset"]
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

    def rewrite(kind: str, template: str, **parts: ast.AST) -> Change:
        return kind, slot, lambda old: filled(template, OLD=old, **parts)

    match node:
        case ast.If(orelse=orelse):
            if not orelse:
                yield "once", slot, as_loop
            yield "stop", Slot(node, "body", None), lambda body: [*body, at(node, ast.Break())]
        case ast.Expr(ast.Attribute() as method):  # stack.pop
            yield rewrite("idle", "METHOD()", METHOD=method)
        case ast.Expr(ast.BinOp() | ast.Subscript() | ast.Call(ast.Attribute(attr="replace"))):
            yield from (("unused", slot, partial(stored, name)) for name in names)
        case ast.Assign([ast.Name(name)], ast.UnaryOp(ast.USub(), amount)):  # k =- 1
            yield rewrite("idle", f"{name} -= AMOUNT", AMOUNT=amount)
        case ast.UnaryOp(ast.USub(), ast.Constant(1)) if slot.field == "value":
            yield from (rewrite("last", f"len({name}) - 1") for name in names)
        case ast.Call(ast.Attribute(attr="pop"), [] | [ast.Constant(0)] as given):
            yield set_field("choice", "args", [] if given else [at(node, ast.Constant(0))])
        case ast.Call(ast.Attribute(attr="replace"), [_, _] as given):
            yield set_field("every", "args", [*given, at(node, ast.Constant(1))])
        case ast.Call(ast.Attribute(row, "remove"), [_]):
            yield from (rewrite("copy", f"ROW.pop({name})", ROW=row) for name in ["", *names])
        case ast.Call(ast.Attribute(_, "index" | "find") as find, [item]):
            yield from (rewrite("copy", f"F(ITEM, {name})", F=find, ITEM=item) for name in names)
        case ast.Compare(ops=[op]):
            if type(op) in STRICTNESS:
                yield set_field("equal", "ops", [STRICTNESS[type(op)]()])
            if type(op) in DIRECTION_OR_SENSE:
                yield set_field("direction", "ops", [DIRECTION_OR_SENSE[type(op)]()])
        case ast.BoolOp(op=joint):
            yield set_field("logic", "op", ast.Or() if isinstance(joint, ast.And) else ast.And())
        case ast.BinOp(op=sign) | ast.AugAssign(op=sign) if type(sign) in SIGN:
            yield set_field("sign", "op", SIGN[type(sign)]())
            if isinstance(node, ast.BinOp):
                yield "order", slot, lambda _: at(node, ast.BinOp(node.right, sign, node.left))
        case ast.BinOp(left=ast.List(elts=[ast.List() | ast.BinOp()]), op=ast.Mult()):
            yield rewrite("shared", "[row[:] for row in OLD]")
        case ast.Attribute(attr=name) if name in OPPOSITE:
            yield set_field("choice", "attr", OPPOSITE[name])
        case ast.Name(id=name, ctx=ast.Load()) if name in names:
            yield from (set_field("name", "id", other) for other in names if other != name)
        case ast.Constant(int()):
            yield from (rewrite("offset", name) for name in names)
        case ast.Name(id="max" | "min" as name):
            yield set_field("direction", "id", OPPOSITE[name])
    if isinstance(node, ast.Assign | ast.AugAssign | ast.Expr | ast.Break | ast.Continue | ast.If):
        yield rewrite("spare", "pass")
    if isinstance(slot.parent, ast.BoolOp):
        yield rewrite("spare", str(isinstance(slot.parent.op, ast.And)))
    if slot.field == "iter":
        yield from (rewrite("choice", "OLD[::-1]"), rewrite("start", "OLD[1:]"))
    if may_be_number(slot, node):
        if slot.field in ("slice", "lower", "upper") and isinstance(node, ast.Name | ast.BinOp):
            yield rewrite("negative", "OLD if OLD > 0 else 0")
        yield from (rewrite("one", f"OLD {way} 1") for way in "+-")
        # The sum is unmetered, so the unary plus stops a string from doubling for ever.
        sums = "OLD + +{}", "OLD - +{}", "len({}) - OLD"
        yield from (rewrite("offset", total.format(name)) for name in names for total in sums)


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


def filled(template: str, **parts: ast.AST) -> Any:
    """The code of the template, with these parts in place of their names, to replace `OLD`."""
    new: Any = ast.parse(template).body[0]
    for node in list(ast.walk(new)):
        ast.copy_location(node, parts["OLD"])
    for (parent, field, i), node in list(slots(new)):
        if isinstance(node, ast.Name) and node.id in parts:
            if i is None:
                setattr(parent, field, parts[node.id])
            else:
                getattr(parent, field)[i] = parts[node.id]
    return new.value if isinstance(parts["OLD"], ast.expr) else new


def stored(name: str, old: ast.Expr) -> Any:
    return filled(f"{name} = VALUE", OLD=old, VALUE=old.value)


def as_loop(node: ast.If) -> ast.AST:
    return at(node, ast.While(node.test, [guard_before(node.body[0]), *node.body], []))


def at(old: ast.AST, new: ast.AST) -> ast.AST:
    return ast.fix_missing_locations(ast.copy_location(new, old))
