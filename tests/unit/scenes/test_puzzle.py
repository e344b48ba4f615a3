"""The puzzle view, which judges the reader's crosses."""

from itertools import combinations

import pytest

from dropdigits.reading.errors import InputError
from dropdigits.scenes import start


def play(digits, k, crossed, goal="largest"):
    settings = {"view": "puzzle", "digits": digits, "k": str(k), "goal": goal}
    run = start({**settings, "crossed": ",".join(map(str, crossed))})
    return run.summary(), run.scene(0)


@pytest.mark.parametrize("goal, pick", [("largest", max), ("smallest", min)])
@pytest.mark.parametrize(
    "text, values", [("80880", [8, 0, 8, 8, 0]), ("2.5 10 2.50 -1", [2.5, 10, 2.5, -1])]
)
def test_crosses_that_leave_the_best_value_win_and_others_are_told_the_first_difference(
    goal, pick, text, values
):
    for k in range(len(values) + 1):
        best = list(pick(combinations(values, len(values) - k)))
        for crossed in combinations(range(len(values)), k):
            left = [value for i, value in enumerate(values) if i not in crossed]
            summary, scene = play(text, k, crossed, goal)
            assert scene["rule"] == ("done" if left == best else "beaten")
            if (at := scene["differs"]) is not None:
                assert left[:at] == best[:at] and left[at] != best[at]
        assert play(text, k, summary["best"], goal)[1]["rule"] == "done"


def test_there_is_no_verdict_until_exactly_k_are_crossed_out():
    assert [play("6782", 2, crossed)[1]["rule"] for crossed in ([], [1], [0, 1, 2])] == [
        "playing"
    ] * 3


def test_past_the_limit_a_shorter_input_is_offered():
    with pytest.raises(InputError, match="up to 30") as refusal:
        play("7" * 31, 1, [])
    assert play(**refusal.value.offers[0], crossed=[])
