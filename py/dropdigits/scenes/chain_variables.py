"""Choose values for the variables in a calculation, from the reader's input if possible."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ..paper import proof
from ..paper.evaluator import Item
from ..reading.puzzle import Puzzle
from ..reading.settings import read_puzzle
from .crosses import sample_crosses

Positions = dict[str, int | Sequence[int]]  # But `k` is a count.

_EXAMPLES = ("8766678", "9755")  # Between them they reach every case.
_COMPLEMENT = str.maketrans("0123456789", "9876543210")
_CASES_OF_4 = ("early", "slope", "last", "this", "next")


class Instance(NamedTuple):
    """One case of a calculation, on one puzzle."""

    puzzle: Puzzle
    variables: dict[str, Any]


def _candidate(puzzle: Puzzle) -> Positions:
    """A way `ys` to drop 1+k elements, and the witness `zs` that `alter` makes from it."""
    everything, theirs = range(puzzle.n), sample_crosses(puzzle, puzzle.k)
    ys, zs = (proof.dels(everything, ds) for ds in (theirs, proof.alter(puzzle.keys, theirs)))
    return {"k": puzzle.k - 1, "xs": everything, "ys": ys, "zs": zs}


def _call(puzzle: Puzzle, rule: str, is_reversed: bool) -> Positions | None:
    """A call of `gsolve` with this rule, preferring a deep stack and many drops still to make."""
    calls = [call for call in puzzle.frames[:-1] if rule in ("any", call.rule)]
    if not calls:
        return None
    call = max(
        calls, key=lambda call: (bool(call.k and call.ys and call.xs), len(call.xs) * call.k)
    )
    stack, unread = list(call.xs.positions()), list(call.ys.positions())
    xs = stack if is_reversed else stack[::-1]
    if rule not in ("push", "pop"):
        return {"k": call.k, "xs": xs, "ys": unread}
    k = call.k if is_reversed else call.k - 1  # The paper writes 1+k until it reverses xs.
    return {"k": k, "xs": xs, "y": unread[0], "ys": unread[1:]}


def _positions(puzzle: Puzzle, case: str) -> Positions | None:
    everything = range(puzzle.n)
    if case == "whole":
        return {"k": puzzle.k, "xs": everything}
    if case == "pair":
        return {"x": 0, "y": 1, "xs": everything[2:]} if puzzle.n > 1 else None
    if case == "candidate":
        return _candidate(puzzle) if puzzle.k else None
    return _call(puzzle, case.removesuffix("′"), is_reversed=case.endswith("′"))


def _early_cross(items: list[Item], case: str) -> dict[str, Any] | None:
    """The first x that is not a hill foot, and for which `monoAux` takes this case."""
    for at in range(len(items) - 1):
        x, y, *ys = items[at:]
        ft = proof.hfoot([y, *ys])
        if x < y or case not in ("early", "slope" if y < x else ft[0]):
            continue
        rest = {"z": ys[0], "zs": ys[1:]} if ys else {}
        evidence = {"ft": ft[1:] if case == "next" else ft, "this": ["this"], "last": ["last"]}
        return {"x": x, "y": y, "ys": ys, "ds": [], **rest, **evidence}
    return None


def _variables(puzzle: Puzzle, case: str) -> dict[str, Any] | None:
    items = [Item(key, at) for at, key in enumerate(puzzle.keys)]
    if case in _CASES_OF_4:
        return _early_cross(items, case)

    def elements(at: int | Sequence[int]) -> Item | list[Item]:
        return items[at] if isinstance(at, int) else [items[i] for i in at]

    positions = _positions(puzzle, case)
    return positions and {
        name: at if name == "k" else elements(at) for name, at in positions.items()
    }


def _puzzles(puzzle: Puzzle) -> Iterator[Puzzle]:
    """The reader's puzzle, then their input with any other k, then our examples."""
    yield puzzle
    for k in sorted(range(puzzle.n + 1), key=lambda k: abs(k - puzzle.k)):
        yield Puzzle(puzzle.parsed, k, puzzle.smallest)
    for digits in _EXAMPLES:
        turned = {"digits": digits.translate(_COMPLEMENT), "goal": "smallest"}
        yield read_puzzle({"digits": digits, "k": "3", **(turned if puzzle.smallest else {})})


def instance_of(puzzle: Puzzle, case: str) -> Instance:
    found = ((other, _variables(other, case)) for other in _puzzles(puzzle))
    return next(Instance(other, variables) for other, variables in found if variables)
