"""What the names in the paper's expressions stand for."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from . import greedy, spec, zipper
from .notation import Expression, Scope, parse

List = list[Any]


@dataclass(order=True)
class Item:
    """An element that knows its position in the input."""

    key: Any
    position: int = field(compare=False)


def _dels(xs: List, ds: List) -> List:
    """Instructions that end early keep the rest."""
    return [x for i, x in enumerate(xs) if ds[i : i + 1] != ["del"]]


FUNCTIONS: dict[str, Callable[..., Any]] = {
    ":": lambda x, xs: [x, *xs],
    "++": lambda xs, ys: xs + ys,
    "null": lambda xs: not xs,
    "head": lambda xs: xs[0],
    "tail": lambda xs: xs[1:],
    "last": lambda xs: xs[-1],
    "init": lambda xs: xs[:-1],
    "reverse": lambda xs: xs[::-1],
    "drop": lambda k, xs: xs[k:],
    "dropLast": lambda k, xs: xs[: len(xs) - k],
    "map": lambda f, xs: [f(x) for x in xs],
    "max": max,
    "maximum": max,
    "wrap": lambda xs: [xs],
    "drops": spec.drops,
    "step": lambda xss: [ys for xs in xss for ys in spec.drops(xs)],
    "gstep": greedy.gstep,
    "solve": lambda k, xs: list(greedy.gsteps(k, xs)),
    "gsolve": lambda k, xs, ys: zipper.gsolve(k, xs[:], iter(ys)),
    "gsolve′": lambda k, xs, ys: zipper.gsolve(k, xs[::-1], iter(ys)),
    "dels": _dels,
    "keep": lambda ds: ["keep", *ds],
    "del": lambda ds: ["del", *ds],
    "next": lambda ft: ["next", *ft],
    "delfoot": lambda ft: ["keep" if f == "next" else "del" for f in ft],
}


def evaluate(text: str, variables: Scope) -> Any:
    """
    >>> evaluate("init xs ++ y:ys", {"xs": [7, 5, 3], "y": 8, "ys": [6]})
    [7, 5, 8, 6]
    """
    return parse(text).value({**FUNCTIONS, **variables})


def gstep_defined_as(body: Expression) -> Callable[[List], List]:
    """`gstep`, if `gstep (x:y:xs)` is this expression. Its recursive calls use it too."""

    def gstep(items: List) -> Any:
        if len(items) < 2:
            return []
        x, y, *xs = items
        return body.value({**FUNCTIONS, "gstep": gstep, "x": x, "y": y, "xs": xs})

    return gstep
