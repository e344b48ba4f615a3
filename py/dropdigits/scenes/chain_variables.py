"""Choose values from the reader's input for the variables in a calculation."""

from collections.abc import Sequence

from ..paper import proof
from ..reading.puzzle import Puzzle
from .crosses import sample_crosses

Variables = dict[str, int | Sequence[int]]  # `k` is a count. The others are positions in the input.


def variables_for(puzzle: Puzzle, case: str) -> Variables | None:
    """The variables for a chain's `case`, or None if the case never arises on this input."""
    everything = range(puzzle.n)
    if case == "whole":
        return {"k": puzzle.k, "xs": everything}
    if case == "pair":
        return {"x": 0, "y": 1, "xs": everything[2:]} if puzzle.n > 1 else None
    if case == "candidate":
        return _candidate(puzzle) if puzzle.k else None
    return _call(puzzle, case.removesuffix("′"), is_reversed=case.endswith("′"))


def _candidate(puzzle: Puzzle) -> Variables:
    """A way `ys` to drop 1+k elements, and the witness `zs` that `alter` makes from it."""
    everything, theirs = range(puzzle.n), sample_crosses(puzzle, puzzle.k)
    ys, zs = (proof.dels(everything, ds) for ds in (theirs, proof.alter(puzzle.keys, theirs)))
    return {"k": puzzle.k - 1, "xs": everything, "ys": ys, "zs": zs}


def _call(puzzle: Puzzle, rule: str, is_reversed: bool) -> Variables | None:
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
