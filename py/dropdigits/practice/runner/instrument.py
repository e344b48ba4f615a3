"""Rewrite a learner's code to report to a `CostCounter`, without changing what it computes."""

import ast
from copy import deepcopy


class Instrumenter(ast.NodeTransformer):
    """Wraps in a hook each expression that can process many items in one step."""

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        node.func = hook("wrap_call", node.func)
        return node

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        self.generic_visit(node)
        return hook("copied", node) if isinstance(node.op, ast.Add | ast.Mult) else node

    def visit_JoinedStr(self, node: ast.JoinedStr) -> ast.AST:
        return hook("copied", node)

    def visit_AugAssign(self, node: ast.AugAssign) -> ast.AST:
        # CPython extends a list in place, and usually a string too, so only the addition counts.
        self.generic_visit(node)
        node.value = hook("copied", node.value)
        return node

    def visit_Starred(self, node: ast.Starred) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node.ctx, ast.Load):
            node.value = hook("read", node.value)
        return node

    def visit_Assign(self, node: ast.Assign) -> ast.AST:
        match node:
            case ast.Assign([ast.Name(name)], ast.BinOp(ast.Name(left), ast.Add()) as total) if (
                name == left  # out = out + d
            ):
                total.left = hook("extended", total.left)
                total.right = hook("copied", self.visit(total.right))
                return node
        self.generic_visit(node)
        if any(isinstance(n, ast.Starred) for n in ast.iter_child_nodes(node.targets[0])):
            node.value = hook("copied", node.value)  # head, *tail = xs
        return node

    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node.ops[0], ast.In | ast.NotIn):
            node.comparators[0] = hook("copied", node.comparators[0])
        return node

    def visit_Subscript(self, node: ast.Subscript) -> ast.AST:
        self.generic_visit(node)
        is_slice = isinstance(node.slice, ast.Slice)
        if isinstance(node.ctx, ast.Load):
            return hook("copied", node) if is_slice else node
        # The hook evaluates the list's expression again, which is safe only for a plain name.
        if (is_slice or isinstance(node.ctx, ast.Del)) and is_name(node.value):
            node.slice = hook("shifted", deepcopy(node.value), as_value(node.slice))
        return node

    def visit_match_case(self, node: ast.match_case) -> ast.AST:
        pattern, node.pattern = node.pattern, ast.MatchAs()  # a pattern cannot hold a call
        self.generic_visit(node)
        node.pattern = pattern
        for star in ast.walk(pattern):
            if isinstance(star, ast.MatchStar) and star.name:  # case [head, *tail]
                tail = ast.copy_location(ast.Name(star.name, ast.Load()), star)
                node.body.insert(0, ast.copy_location(ast.Expr(hook("copied", tail)), star))
        return node


def hook(method: str, *values: ast.expr) -> ast.expr:
    """The expression `__costs__.method(*values)`."""
    function = ast.Attribute(ast.Name("__costs__", ast.Load()), method, ast.Load())
    return ast.copy_location(ast.Call(function, list(values), []), values[0])


def is_name(node: ast.expr) -> bool:
    return is_name(node.value) if isinstance(node, ast.Attribute) else isinstance(node, ast.Name)


def as_value(index: ast.expr) -> ast.expr:
    """An index as an ordinary expression. The syntax `a:b` is valid only inside brackets."""
    if not isinstance(index, ast.Slice):
        return index
    parts = [part or ast.Constant(None) for part in (index.lower, index.upper, index.step)]
    return hook("slice", *(ast.copy_location(part, index) for part in parts))
