"""What a line of a calculation means on the input: its subterms, as bars and rows of cells."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple, TypedDict

from ..paper.evaluator import Item, evaluate
from .chain_variables import Instance
from .pieces import Piece, Pieces
from .run import Relation, relation

MAX_ROWS = 8  # Of one list of lists.

Side = Literal["hill", "rest", "result"]
Row = list[int]  # Indexes into a diagram's bars.


class Term(TypedDict):
    name: str
    bars: Row


class NamedPart(Term):
    side: Side


class Group(TypedDict):
    """A list, or a list of lists."""

    name: str
    rows: list[Row]
    best: list[int]  # The rows that equal the maximum that the line takes.
    more: int  # How many rows are left out.


class Difference(TypedDict):
    """The first place at which two lists differ."""

    place: int
    relation: Relation


class Diagram(TypedDict):
    source: Literal["whole", "part", "example"]  # How the bars relate to the reader's input.
    k: int | None
    bars: list[Piece]
    parts: list[NamedPart]  # From left to right. A bar that is in none has been dropped.
    split: bool  # Whether a cursor stands after the hill.
    pointed: Term | None
    groups: list[Group]
    front: int | None  # The bar that goes in front of the last group's maximum.
    compared: list[Term]  # Two lists, side by side.
    difference: Difference | None
    zipper: list[Term]  # Its two lists.


class Plan(NamedTuple):
    """The subterms to draw for a line. Each field gives the field of `Diagram` with its name."""

    hill: str = ""
    rest: str = ""  # Subterms, with a comma between them. So are the next three.
    groups: str = ""
    compared: str = ""
    zipper: str = ""
    result: str = ""
    pointed: str = ""
    front: str = ""
    maximum: Literal["none", "all", "last"] = "none"  # Which groups it is taken of.


_INPUT, _PAIR = Plan(rest="xs"), Plan("x", "y, xs")
_DROPS = _PAIR._replace(groups="y:xs, map (x:) (drops (y:xs))")
_CROSS, _LONGER = Plan("x", "y, ys"), Plan("x", "y, z, zs")
_LEMMA = _CROSS._replace(compared="y:ys, x : dels (y:ys) (delfoot ft)")
_SHORTER = _LONGER._replace(compared="z:zs, y : dels (z:zs) (delfoot ft)")
_SPLIT, _NEXT = Plan("xs", "ys"), Plan("xs", "y, ys", pointed="last xs")
_TURNED = Plan("reverse xs", "y, ys", zipper="xs, y:ys", pointed="head xs")
_PUSHED = Plan("reverse xs ++ [y]", "ys", zipper="xs, y:ys")
_POPPED = Plan("init (reverse xs)", "y:ys", zipper="xs, y:ys", pointed="head xs")

# For each section, a plan for each of its lines.
PLANS = {
    "2": [
        _INPUT._replace(groups="step⁰ (wrap xs)", maximum="all"),
        _INPUT._replace(groups="gstep⁰ xs"),
        _INPUT._replace(groups="gstep¹⁺ᵏ xs, step¹⁺ᵏ [xs]", maximum="all"),
        _INPUT._replace(compared="ys, gstep¹⁺ᵏ xs"),
        _INPUT._replace(groups="ys, gstep xs, gstepᵏ (gstep xs)"),
        _INPUT._replace(groups="ys, stepᵏ [gstep xs]", maximum="last"),
        _INPUT._replace(compared="ys, zs"),
        _INPUT._replace(groups="ys, gstep xs, zs"),
        _INPUT._replace(groups="step¹⁺ᵏ (wrap xs)", maximum="all"),
        Plan(result="gstep¹⁺ᵏ xs"),
    ],
    "3": [
        _PAIR,
        _PAIR._replace(groups="drops (x:y:xs)", maximum="all"),
        _DROPS._replace(maximum="all"),
        _DROPS._replace(maximum="last"),
        _PAIR._replace(groups="y:xs, drops (y:xs)", maximum="last", front="x"),
        _PAIR._replace(groups="y:xs, x : gstep (y:xs)", maximum="all"),
        _PAIR._replace(compared="y:xs, x : gstep (y:xs)"),
        _PAIR._replace(compared="xs, gstep (y:xs)"),
    ],
    "4": [
        _CROSS._replace(groups="dels (x:y:ys) (del ds), dels (x:y:ys) (keep (delfoot ft))"),
        _CROSS._replace(groups="dels (y:ys) ds, x : dels (y:ys) (delfoot ft)"),
        *[_LEMMA] * 3,
        Plan("x", "y", groups="[y], x : dels [y] (delfoot last)"),
        *[Plan("x", "y", compared="[y], [x]")] * 2,
        _LONGER._replace(groups="y:z:zs, x : dels (y:z:zs) (delfoot this)"),
        *[_LONGER._replace(compared="y:z:zs, x : z:zs")] * 2,
        _LONGER._replace(groups="y:z:zs, x : dels (y:z:zs) (delfoot (next ft))"),
        _LONGER._replace(compared="y:z:zs, x : y : dels (z:zs) (delfoot ft)"),
        *[_SHORTER] * 2,
    ],
    "5": [
        *[_SPLIT] * 2,
        _INPUT,
        Plan("[]", "xs"),
        _SPLIT,
        Plan(result="xs ++ ys"),
        Plan("xs", "[]"),
        Plan("xs", groups="gstepᵏ xs"),
        Plan(result="dropLast k xs"),
        *[_NEXT] * 2,
        *[Plan("xs ++ [y]", "ys")] * 2,
        *[_NEXT] * 2,
        _NEXT._replace(hill="init xs"),
        Plan("init xs", "y:ys", pointed="last xs"),
        Plan("reverse xs", "ys", zipper="[], reverse xs ++ ys"),
        *[Plan("reverse xs", "ys", zipper="xs, ys")] * 2,
        Plan(result="reverse xs ++ ys", zipper="[], reverse xs ++ ys"),
        Plan("reverse xs", "[]", zipper="xs, []"),
        Plan(result="dropLast k (reverse xs)", zipper="xs, []"),
        Plan(result="reverse (drop k xs)", zipper="drop k xs, []"),
        _TURNED,
        _PUSHED,
        _PUSHED._replace(zipper="y:xs, ys"),
        _TURNED,
        _POPPED,
        _POPPED._replace(hill="reverse (tail xs)", zipper="tail xs, y:ys"),
    ],
}


def _names(text: str) -> list[str]:
    return text.split(", ") if text else []


def _as_list(value: Item | list[Any]) -> list[Any]:
    return value if isinstance(value, list) else [value]


def first_difference(a: Sequence[Any], b: Sequence[Any], smallest: bool) -> Difference | None:
    for place, (x, y) in enumerate(zip(a, b, strict=True)):
        if x != y:
            return {"place": place, "relation": relation(x, y, smallest)}
    return None


class _Drawing:
    def __init__(self, instance: Instance, plan: Plan) -> None:
        self.variables, self.plan = instance.variables, plan
        items = (_as_list(instance.variables.get(name, [])) for name in ("x", "y", "xs", "ys"))
        self.positions = sorted({item.position for some in items for item in some})

    def value(self, name: str) -> list[Any]:
        return _as_list(evaluate(name, self.variables))

    def row(self, items: list[Item]) -> Row:
        return [self.positions.index(item.position) for item in items]

    def term(self, name: str) -> Term:
        return {"name": name, "bars": self.row(self.value(name))}

    def parts(self) -> list[NamedPart]:
        sides: tuple[Side, ...] = ("hill", "rest", "result")
        return [
            {**self.term(name), "side": side}
            for side in sides
            for name in _names(getattr(self.plan, side))
        ]

    def lists(self, name: str) -> list[list[Item]]:
        """`step` reaches each choice of elements many times. One of each is enough."""
        value = self.value(name)
        lists = value if value and isinstance(value[0], list) else [value]
        return list({tuple(self.row(one)): one for one in lists}.values())

    def groups(self) -> list[Group]:
        named = {name: self.lists(name) for name in _names(self.plan.groups)}
        rivals = {"none": [], "all": list(named), "last": list(named)[-1:]}[self.plan.maximum]
        best = max((one for name in rivals for one in named[name]), default=None)
        return [
            self._group(name, lists, best if name in rivals else None)
            for name, lists in named.items()
        ]

    def _group(self, name: str, lists: list[list[Item]], best: list[Item] | None) -> Group:
        """The first few rows. The maximum takes the last place, if it is not among them."""
        shown = lists[:MAX_ROWS]
        if best in lists and best not in shown:
            shown[-1] = lists[lists.index(best)]
        return {
            "name": name,
            "rows": list(map(self.row, shown)),
            "best": [i for i, one in enumerate(shown) if one == best],
            "more": len(lists) - len(shown),
        }


def diagram(plan: Plan, instance: Instance, line: str, is_own: bool) -> Diagram:
    drawing, puzzle = _Drawing(instance, plan), instance.puzzle
    compared = list(map(drawing.value, _names(plan.compared)))
    is_whole = len(drawing.positions) == puzzle.n
    has_hill = plan.pointed and drawing.value("xs")
    return {
        "source": ("whole" if is_whole else "part") if is_own else "example",
        "k": instance.variables.get("k"),
        "bars": Pieces(puzzle.parsed)(drawing.positions),
        "parts": drawing.parts(),
        "split": line.startswith("gsolve"),
        "pointed": drawing.term(plan.pointed) if has_hill else None,
        "groups": drawing.groups(),
        "front": drawing.term(plan.front)["bars"][0] if plan.front else None,
        "compared": list(map(drawing.term, _names(plan.compared))),
        "difference": first_difference(compared[0], compared[1], puzzle.smallest)
        if compared
        else None,
        "zipper": list(map(drawing.term, _names(plan.zipper))),
    }
