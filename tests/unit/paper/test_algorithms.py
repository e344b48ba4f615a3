"""The three algorithms: against each other, against an oracle, and against the paper."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dropdigits import hill_foot, solve, trace
from dropdigits.paper import greedy, spec, zipper
from tests.support.lists import best, small_lists

MODULES = [spec, greedy, zipper]
ELEMENTS = [st.integers(-3, 3), st.text("ab", max_size=2), st.tuples(st.booleans(), st.booleans())]


def puzzles(longest):
    lists = st.one_of(
        st.text("0129aZé字", max_size=longest), *(st.lists(e, max_size=longest) for e in ELEMENTS)
    )
    return lists.flatmap(lambda xs: st.tuples(st.integers(0, len(xs)), st.just(xs)))


@pytest.mark.parametrize("smallest", [False, True])
def test_greedy_and_zipper_are_best_on_every_small_list(smallest):
    for xs in small_lists():
        for k in range(len(xs) + 1):
            expected = "".join(best(k, xs, smallest))
            assert greedy.solve(k, xs, smallest=smallest) == expected
            assert zipper.solve(k, xs, smallest=smallest) == expected


@pytest.mark.parametrize(
    "longest, smallest", [(5, False), (5, True), pytest.param(7, False, marks=pytest.mark.full)]
)
def test_the_specification_agrees_on_every_small_list(longest, smallest):
    for xs in small_lists(longest):
        for k in range(len(xs) + 1 if len(xs) < 7 else 5):  # Seven have 7! / (7 - k)! candidates.
            assert spec.solve(k, xs, smallest=smallest) == solve(k, xs, smallest=smallest)


@given(puzzles(7), st.booleans())
def test_all_three_agree_on_any_ordered_elements(puzzle, smallest):
    k, xs = puzzle
    for module in MODULES:
        result = module.solve(k, xs, smallest=smallest)
        assert type(result) is type(xs)
        assert list(result) == best(k, xs, smallest)


@given(puzzles(60), st.booleans())
def test_greedy_and_zipper_agree_on_longer_lists(puzzle, smallest):
    assert greedy.solve(*puzzle, smallest=smallest) == solve(*puzzle, smallest=smallest)


def test_the_papers_examples_hold():
    assert [m.solve(1, "6782334") for m in MODULES] == ["782334"] * 3
    assert [m.solve(3, "6782334") for m in MODULES] == ["8334"] * 3
    assert spec.drops("abcd") == [list(xs) for xs in ("bcd", "acd", "abd", "abc")]
    assert (greedy.gstep("8766678"), hill_foot("8766678")) == (list("876678"), 4)


def test_a_better_list_can_have_a_worse_best_drop():
    assert all(list(xs) in spec.candidates(2, "194234") for xs in ("1934", "4234"))
    assert (greedy.gstep("1934"), greedy.gstep("4234")) == (list("934"), list("434"))


def test_gstep_is_the_maximum_of_drops():
    for xs in filter(None, small_lists()):
        assert greedy.gstep(xs) == max(spec.drops(xs))


def test_no_algorithm_hits_the_recursion_limit_on_a_long_list():
    xs = "5" * 3000
    assert [m.solve(1, xs) for m in MODULES] == [xs[1:]] * 3
    assert greedy.solve(1500, "12" * 1500) == solve(1500, "12" * 1500) == "2" * 1500


def test_solve_accepts_any_iterable_and_does_not_change_it():
    given = [3, 5, 2, 6]
    assert solve(0, given) is not given
    assert solve(2, given) == solve(2, tuple(given)) == solve(2, iter(given)) == [5, 6]
    assert given == [3, 5, 2, 6]


@pytest.mark.parametrize("function", [spec.solve, greedy.solve, solve, trace])
@pytest.mark.parametrize(
    "k, xs, error, message",
    [
        (-1, "12", ValueError, "negative"),
        (3, "12", ValueError, "more than the length"),
        (1, 6782334, TypeError, "string"),
        (1.5, "12", TypeError, "must be an int"),
    ],
)
def test_a_bad_argument_raises_an_error_that_says_what_is_wrong(function, k, xs, error, message):
    with pytest.raises(error, match=message):
        function(k, xs)


def test_an_empty_list_has_no_hill_foot():
    with pytest.raises(ValueError, match="empty"):
        hill_foot("")
