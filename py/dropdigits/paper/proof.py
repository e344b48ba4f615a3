"""§4: the greedy condition, as a game.

The opponent deletes any 1+k elements. `alter` answers with 1+k deletions that include the hill
foot and leave a list that is no worse.
"""

from collections.abc import Iterable, Iterator, Sequence
from operator import index
from typing import Literal, NamedTuple

from .elements import T, as_sequence, as_type_of
from .greedy import hill_foot

Del = Literal["keep", "del"]
Dels = list[Del]  # One instruction per element. The end of the list is the paper's `end`.
Foot = Literal["next", "this", "last"]
HFoot = list[Foot]  # A `next` for each step down the hill, then `this` or `last`.


class Move(NamedTuple):
    """One clause of `alter`: its number in the paper's figure, and what it adds to the answer."""

    clause: int
    answer: Dels


def instructions(n: int, deleted: Iterable[int]) -> Dels:
    """The instructions that delete these positions from a list of n elements."""
    chosen = {index(i) for i in deleted}
    if outside := [i for i in chosen if not 0 <= i < n]:
        raise ValueError(f"cannot delete position {min(outside)} from a list of length {n}")
    return ["del" if i in chosen else "keep" for i in range(n)]


def hfoot(xs: Sequence[T], smallest: bool = False) -> HFoot:
    """The evidence for where the hill foot is."""
    i = hill_foot(xs, smallest=smallest)
    slope: HFoot = ["next"] * i
    return [*slope, "last" if i == len(xs) - 1 else "this"]


def delete_any(k: int, n: int) -> Dels:
    """Some k deletions among n elements. Any choice would do: ours is the first k."""
    return instructions(n, range(k))


def moves(ds: Dels, ft: HFoot) -> Iterator[Move]:
    """The clauses of `alter ds ft`, in the order in which they fire."""
    k = ds.count("del") - 1
    for i, (d, f) in enumerate(zip(ds, ft, strict=False)):
        rest = len(ds) - i - 1
        match d, f:
            case "keep", "this":  # clause 1
                yield Move(1, ["del", "keep", *delete_any(k, rest - 1)])
            case "keep", "next":  # clause 2
                yield Move(2, ["keep"])
            case "del", "last":  # clause 3
                yield Move(3, ["del"])
            case "del", "this":  # clause 4
                yield Move(4, ds[i:])
            case "del", "next" if k == 0:  # clause 5
                delfoot = instructions(rest, {len(ft) - i - 2})
                yield Move(5, ["keep", *delfoot])
                return
            case "del", "next":  # clause 6
                yield Move(6, ["del"])
                k -= 1


def dels(xs: Iterable[T], deleted: Iterable[int]) -> Sequence[T]:
    """What remains of xs without these positions.

    >>> dels("abcde", {1, 3})
    'ace'
    """
    given = as_sequence(xs)
    ds = instructions(len(given), deleted)
    return as_type_of(given, (x for x, d in zip(given, ds, strict=True) if d == "keep"))


def alter(xs: Iterable[T], deleted: Iterable[int], *, smallest: bool = False) -> frozenset[int]:
    """As many deletions as the opponent's, with the hill foot among them, and no worse.

    >>> alter("8766678", {0})
    frozenset({4})
    """
    given = as_sequence(xs)
    ds = instructions(len(given), deleted)
    if "del" not in ds:
        raise ValueError("the opponent must delete at least one element")
    answer = (d for move in moves(ds, hfoot(given, smallest)) for d in move.answer)
    return frozenset(i for i, d in enumerate(answer) if d == "del")
