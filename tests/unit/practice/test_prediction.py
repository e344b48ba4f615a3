"""Judging a prediction, and inventing puzzles from seeds."""

from itertools import combinations, product

import pytest

from dropdigits import trace
from dropdigits.practice.prediction import CHOICES, invent, invent_for, objection
from dropdigits.reading.errors import InputError
from dropdigits.scenes import start
from dropdigits.scenes.predict import MAX_LENGTH

# What each reason claims about the frame, for the largest result.
CLAIMS = {
    "spent": lambda f: f.k == 0,
    "unspent": lambda f: f.k > 0,
    "unread": lambda f: len(f.ys) > 0,
    "no-next": lambda f: len(f.ys) == 0 and len(f.xs) > 0 and f.k > 0,
    "no-head": lambda f: len(f.xs) == 0 and len(f.ys) > 0,
    "foot": lambda f: f.xs[0] < f.ys[0] and f.k > 0,
    "downhill": lambda f: f.xs[0] > f.ys[0],
    "tie": lambda f: f.xs[0] == f.ys[0],
}


def predict(**settings):
    return start({"view": "predict", "digits": "619288375", "k": "6", **settings})


def test_only_the_rule_that_fires_is_right_and_every_reason_is_true():
    given = set()
    for digits, k in product(product("123", repeat=4), range(5)):
        for frame in list(trace(k, digits))[:-1]:
            reasons = {choice: objection(frame, choice) for choice in CHOICES}
            assert reasons.pop(frame.rule) is None
            assert all(CLAIMS[reason](frame) for reason in reasons.values())
            given |= {*reasons.values()}
    assert given == set(CLAIMS)


def test_the_smallest_goal_is_judged_on_the_flipped_order():
    largest, smallest = predict(), predict(digits="380711624", goal="smallest")
    for frame in range(largest.count):
        assert smallest.scene(frame)["objections"] == largest.scene(frame)["objections"]


@pytest.mark.parametrize(
    ("seed", "largest", "smallest"),
    [
        (0, (5, "96569981"), (5, "59157585")),
        (1, (4, "41862554"), (4, "25111888")),
        (7, (4, "64918322"), (5, "41148236")),
        (2021, (5, "76487735"), (5, "21582284")),
        (999999999999999, (5, "34999556"), (5, "34999556")),
    ],
)
def test_a_seed_keeps_its_puzzle_since_links_hold_it(seed, largest, smallest):
    assert (invent(seed, False), invent(seed, True)) == (largest, smallest)


@pytest.mark.parametrize("goal", ["largest", "smallest"])
def test_a_seeded_puzzle_has_a_tie_two_pops_in_a_row_and_a_tail(goal):
    for seed in range(100):
        run = predict(seed=str(seed), goal=goal)
        scenes = [run.scene(frame) for frame in range(run.count)]
        rules = " ".join(scene["rule"] for scene in scenes)
        assert "pop pop" in rules and "drop" in rules
        assert "=" in [scene["relation"] for scene in scenes]


def test_a_learners_seed_keeps_its_puzzle_since_saved_progress_holds_it():
    assert [invent_for("0", 0, False), invent_for("1", 1, False)] == [
        (6, "42293842"),
        (6, "92744852"),
    ]


@pytest.mark.parametrize("goal, best", [("largest", max), ("smallest", min)])
def test_learners_puzzles_are_equally_hard_and_each_attempt_has_other_answers(goal, best):
    puzzles = set()
    for learner in range(15):
        answers = []
        for attempt in range(3):
            run = predict(seed=f"learner {learner} {attempt}", goal=goal)
            summary, scenes = run.summary(), [run.scene(frame) for frame in range(run.count - 1)]
            rules = [scene["rule"] for scene in scenes]
            assert sorted(rules) == ["drop", *["pop"] * 4, *["push"] * 8, "reverse"]
            assert [scene["relation"] for scene in scenes].count("=") == 1
            assert "pop pop" in " ".join(rules) and [rules] != answers[-1:]
            assert summary["result"] == "".join(best(combinations(summary["digits"], 2)))
            answers.append(rules)
            puzzles.add(summary["digits"])
    assert len(puzzles) == 45


def test_the_prediction_exercise_has_no_marks_on_its_scrubber():
    assert (predict().summary()["marks"], predict().scene(0)["nextMark"]) == ([], None)


@pytest.mark.parametrize("seed", ["x", "-1", "1.5", "1" * 16, "learner ", "Learner"])
def test_a_seed_that_is_not_a_short_whole_number_is_refused(seed):
    with pytest.raises(InputError, match="whole number"):
        predict(seed=seed)


def test_an_input_too_long_to_predict_is_refused_with_a_shorter_one():
    assert predict(digits="1" * MAX_LENGTH).count > MAX_LENGTH
    with pytest.raises(InputError) as refusal:
        predict(digits="1" * (MAX_LENGTH + 1))
    assert refusal.value.offers[0] == {"digits": "1" * 9, "k": "6"}
