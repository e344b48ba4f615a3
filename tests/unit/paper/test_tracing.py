import tracemalloc

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dropdigits import solve, trace
from tests.support.lists import best, small_lists
from tests.support.traces import TRACES


def equations(k, ys):
    """The frames that the paper's four equations give, read literally."""
    xs, ys = [], list(ys)
    while k:
        rule = "drop" if not ys else "push" if not xs or xs[0] >= ys[0] else "pop"
        yield rule, k, xs, ys
        if rule == "push":
            xs, ys = [ys[0], *xs], ys[1:]
        else:
            xs, k = (xs[k:], 0) if rule == "drop" else (xs[1:], k - 1)
    yield "reverse", 0, xs, ys
    yield "done", 0, [], xs[::-1] + ys


@pytest.mark.parametrize("digits, k, rules, result", TRACES)
def test_each_worked_example_has_its_expected_rules_and_result(digits, k, rules, result):
    frames = trace(k, digits)
    assert ([f.rule for f in frames], frames.result) == (rules.split(), result)


def test_every_frame_is_the_call_that_the_equations_make():
    for xs in small_lists(6):
        for k in range(len(xs) + 1):
            frames = [(f.rule, f.k, list(f.xs), list(f.ys)) for f in trace(k, xs)]
            assert frames == list(equations(k, xs))


@given(st.lists(st.integers(0, 4), max_size=10), st.booleans(), st.data())
def test_in_every_frame_the_hill_descends_and_the_answer_is_unchanged(xs, smallest, data):
    k = data.draw(st.integers(0, len(xs)))
    frames = trace(k, xs, smallest=smallest)
    assert frames.result == best(k, xs, smallest)
    for frame in frames:
        hill = list(reversed(frame.xs))
        assert hill == sorted(hill, reverse=not smallest)
        assert (len(frame.xs), len(frame.ys)) == (len(hill), len(list(frame.ys)))
        assert solve(frame.k, hill + list(frame.ys), smallest=smallest) == frames.result


def test_a_tie_is_pushed_not_popped():
    assert trace(1, "221")[1].rule == "push"


def test_frames_and_their_sides_index_as_lists_do():
    frames = trace(6, "619288375")
    assert frames[-1].rule == "done" and frames[2:4] == [frames[2], frames[3]]
    xs = frames[10].xs
    assert (xs[0], xs[-1], xs[1:], xs[::-2]) == ("3", "9", ["8", "8", "9"], ["9", "8"])
    with pytest.raises(IndexError):
        frames[16]


def test_a_trace_does_not_follow_later_changes_to_its_input():
    xs = [1, 2, 3]
    frames = trace(1, xs)
    xs[0] = 9
    assert frames[0].ys == [1, 2, 3]


def test_a_frame_with_a_deep_stack_copies_nothing():
    frames = trace(1, "5" * 200_000)
    tracemalloc.start()
    frame = frames[150_000]
    head = frame.xs[:3]
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert (len(frame.xs), head) == (150_000, ["5"] * 3)
    assert peak < len(frame.xs)
