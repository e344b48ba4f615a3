"""The edits that fix wrong indentation, by moving a statement into a block or out of it."""

import ast
from collections.abc import Callable, Iterator
from copy import copy

Block = list[ast.stmt]
Compound = ast.For | ast.While | ast.If


def indent_edits(
    node: ast.AST, siblings: Block
) -> Iterator[tuple[ast.stmt, Callable[[Block], Block]]]:
    """Each statement that could move into or out of the node, with the change to `siblings`."""
    if not isinstance(node, Compound):
        return
    first, last = node.body[0], node.body[-1]
    if len(node.body) > 1:
        yield last, lambda block: _moved(block, node, last, lambda rest: [rest, last])
    if len(node.body) > 1 and isinstance(first, ast.Assign):
        yield first, lambda block: _moved(block, node, first, lambda rest: [first, rest])
    for following in siblings[siblings.index(node) + 1 :][:1]:
        yield following, _taking_in(node, following)


def _taking_in(node: Compound, following: ast.stmt) -> Callable[[Block], Block]:
    def longer(rest: Compound) -> Block:
        rest.body.append(following)
        return [rest]

    return lambda block: _moved(block, node, following, longer)


def _moved(
    block: Block, node: Compound, moved: ast.stmt, put: Callable[[Compound], Block]
) -> Block:
    """The block without the moved statement, and with what `put` makes of a copy of the node."""
    rest = copy(node)
    rest.body = [statement for statement in node.body if statement is not moved]
    return [
        new for old in block if old is not moved for new in (put(rest) if old is node else [old])
    ]
