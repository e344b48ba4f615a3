"""The edits that move a statement into a block or out of it."""

import ast
from collections.abc import Callable, Iterator
from copy import copy
from functools import partial

Block = list[ast.stmt]
Compound = ast.For | ast.While | ast.If


def indent_edits(node: ast.AST, siblings: Block) -> Iterator[tuple[ast.stmt, Callable[..., Block]]]:
    """Each statement that could move into or out of the node, with the change to `siblings`."""
    if not isinstance(node, Compound):
        return
    i = siblings.index(node)
    moves = [(node.body[-1], "after"), *((last, "after") for last in node.orelse[-1:])]
    moves += [(first, "before") for first in node.body[:1] if isinstance(first, ast.Assign)]
    moves += [(earlier, "first") for earlier in siblings[:i] if isinstance(earlier, ast.Assign)]
    moves += [(following, "last") for following in siblings[i + 1 : i + 2]]
    for statement, place in moves:
        yield statement, partial(_moved, node, statement, place)


def _moved(node: Compound, moved: ast.stmt, place: str, block: Block) -> Block:
    rest = copy(node)
    rest.body, rest.orelse = ([s for s in b if s is not moved] for b in (node.body, node.orelse))
    rest.body = [moved] * (place == "first") + rest.body + [moved] * (place == "last")
    new = [moved] * (place == "before") + [rest] + [moved] * (place == "after")
    return [s for old in block if old is not moved for s in (new if old is node else [old])]
