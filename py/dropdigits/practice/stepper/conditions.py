"""Rewrite each `if` and `while` to report the values that it compares, and its outcome."""

import ast

HOOKS = "__conditions__"  # an object with `operand(code, value)` and `outcome(value)`


def report_conditions(tree: ast.Module) -> ast.Module:
    """Change the tree in place. An operand that `and` or `or` skips is not reported."""
    for node in list(ast.walk(tree)):
        if isinstance(node, ast.If | ast.While):
            node.test = _hook("outcome", _reporting(node.test))
    return tree


def _reporting(node: ast.expr) -> ast.expr:
    match node:
        case ast.BoolOp():
            node.values = list(map(_reporting, node.values))
        case ast.UnaryOp(ast.Not() | ast.USub()):
            node.operand = _reporting(node.operand)
        case ast.Compare():
            node.left, *node.comparators = map(_reporting, [node.left, *node.comparators])
        case ast.Name() | ast.Attribute() | ast.Subscript() | ast.Call() | ast.BinOp():
            return _hook("operand", ast.Constant(ast.unparse(node)), node)
    return node


def _hook(method: str, *values: ast.expr) -> ast.expr:
    function = ast.Attribute(ast.Name(HOOKS, ast.Load()), method, ast.Load())
    return ast.copy_location(ast.Call(function, list(values), []), values[-1])
