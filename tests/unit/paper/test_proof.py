from itertools import combinations

import pytest

from dropdigits import hill_foot
from dropdigits.paper import proof
from tests.support.lists import small_lists


def games(xs):
    return (set(c) for size in range(1, len(xs) + 1) for c in combinations(range(len(xs)), size))


def without(xs, deleted):
    return "".join(x for i, x in enumerate(xs) if i not in deleted)


@pytest.mark.full
def test_alter_wins_every_small_game():
    played = 0
    for xs in filter(None, small_lists()):
        foot = next((i for i in range(len(xs) - 1) if xs[i] < xs[i + 1]), len(xs) - 1)
        for theirs in games(xs):
            ours = proof.alter(xs, theirs)
            assert len(ours) == len(theirs) and foot in ours
            assert without(xs, theirs) <= without(xs, ours)
            played += 1
    assert played == 332_643


def test_alter_wins_every_small_game_for_the_smallest_result():
    for xs in filter(None, small_lists(4)):
        for theirs in games(xs):
            ours = proof.alter(xs, theirs, smallest=True)
            assert len(ours) == len(theirs) and hill_foot(xs, smallest=True) in ours
            assert proof.dels(xs, ours) == without(xs, ours) <= without(xs, theirs)


@pytest.mark.parametrize(
    "xs, theirs, clauses, ours",
    [
        ("38572", {3, 4}, [1], {0, 2}),
        ("97385", {3, 4}, [2, 2, 1], {2, 4}),
        ("9753", {1, 3}, [2, 6, 2, 3], {1, 3}),
        ("97385", {2, 4}, [2, 2, 4], {2, 4}),
        ("8766678", {2}, [2, 2, 5], {4}),
    ],
)
def test_clauses_fire_as_in_the_papers_figure(xs, theirs, clauses, ours):
    moves = proof.moves(proof.instructions(len(xs), theirs), proof.hfoot(xs))
    assert ([move.clause for move in moves], proof.alter(xs, theirs)) == (clauses, ours)


def test_dels_and_hfoot_match_the_papers_examples():
    assert proof.instructions(5, {1, 3}) == ["keep", "del", "keep", "del", "keep"]
    assert proof.hfoot("8766678") == ["next"] * 4 + ["this"]
    assert proof.dels([5, 6, 7], {1}) == [5, 7]


@pytest.mark.parametrize("deleted", [set(), {3}, {-1}, {0, 7}])
def test_empty_or_out_of_range_deletions_are_refused(deleted):
    with pytest.raises(ValueError, match="delete"):
        proof.alter("123", deleted)


def test_alter_does_not_hit_the_recursion_limit_on_a_long_list():
    assert proof.alter("5" * 5000, {0, 1}) == {0, 4999}
