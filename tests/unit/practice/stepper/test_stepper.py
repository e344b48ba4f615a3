"""A learner's own function, line by line."""

from itertools import product
from textwrap import dedent

import pytest

from dropdigits.reading.errors import InputError
from dropdigits.scenes.stepper import step_through
from dropdigits.words import Phrase
from tests.support.lists import best
from tests.support.solutions import RIGHT, WRONG, function

STACK = """
    def solve(a, b):
        c = []
        for d in b:
            {loop} a and c and c[-1] {sign} d:
                c.pop()
                a -= 1
            c.append(d)
        return "".join(c[: len(c) - a])"""
DELETING = """
    def solve(k, s):
        if k == 0:
            return s
        i = s.index(min(s))
        return solve(k - 1, s[:i] + s[i + 1 :])"""
PICKING = """
    def solve(k, xs):
        out, start = "", 0
        for left in range(len(xs) - k, 0, -1):
            out += max(xs[start : len(xs) - left + 1])
        return out"""


def stepped(source, digits, k):
    return step_through(dedent(source).strip(), {"digits": digits, "k": str(k)})


def formatted(phrase):
    return str(Phrase(*phrase))


def test_rows_and_pointers_follow_what_the_code_does_whatever_the_names():
    run = stepped(STACK.format(loop="while", sign="<"), "2718", 2)
    (pop,) = (s for s in run["scenes"] if "takes 1 off the end of c" in formatted(s["says"][0]))
    given, stack = pop["rows"]
    assert (run["summary"]["names"], given["pointers"]) == (["c"], [("d", 3)])
    assert [bar[1:] for bar in stack["bars"]] == [("7", 1), ("1", 2)]
    assert dict(pop["others"]) == {"a": "1", "d": "'8'"} and pop["line"] == 4
    assert stack["bars"][0] == run["scenes"][pop["frame"] + 1]["rows"][1]["bars"][0]


@pytest.mark.parametrize(
    "source, digits, k, line, reason",
    [
        (STACK.format(loop="while", sign="<="), "881", 1, 5, "Here the 8 is popped"),
        (STACK.format(loop="if", sign="<"), "112", 2, 7, "2 goes onto c while 1 is still in it"),
        (DELETING, "231", 1, 5, "Here the 1 is removed"),
        (PICKING, "912", 1, 4, "9 takes place 2 of out, and the best answer has 2 there"),
    ],
)
def test_the_first_step_that_loses_the_answer_is_marked_with_its_reason(
    source, digits, k, line, reason
):
    run = stepped(source, digits, k)
    scene = run["scenes"][run["summary"]["lostAt"]]
    assert scene["line"] + 1 == line and reason in formatted(scene["remark"])


@pytest.mark.parametrize("source", [*RIGHT.values(), *WRONG.values()])
def test_no_correct_run_is_marked_and_every_phrase_has_a_message(source):
    for digits, k in product(["3102", "1221"], range(4)):
        run = stepped(source, digits, k)
        if function(source)(k, digits) == "".join(best(k, digits)):
            assert run["summary"]["lostAt"] is None
        assert all(formatted(p) for s in run["scenes"] for p in [*s["says"], s["remark"]] if p)


@pytest.mark.parametrize(
    "body, line, ending",
    [
        ("k += 1\n    return [][k]", 3, "IndexError"),
        ("while True:\n        k += 1", None, "is cut here"),
        ("while True: pass", 2, "is cut here"),
        ("return solve(k, xs)", 2, "RecursionError"),
    ],
)
def test_an_error_or_an_endless_loop_is_recorded_up_to_where_it_stopped(body, line, ending):
    scenes = stepped(f"def solve(k, xs):\n    {body}", "12", 1)["scenes"]
    assert ending in formatted(scenes[-1]["remark"]) and len(scenes) <= 400
    assert line in (None, scenes[-1]["line"] + 1)


@pytest.mark.parametrize(
    "source, digits", [("def solve(:", "12"), ("x = 1", "12"), (PICKING, "ab")]
)
def test_code_without_a_function_or_input_that_is_not_digits_is_refused(source, digits):
    with pytest.raises(InputError, match="watch"):
        stepped(source, digits, 1)


def test_a_loops_condition_is_reported_as_true_or_false():
    emitted = [
        formatted(scene["says"][0])
        for scene in stepped(STACK.format(loop="while", sign="<"), "12", 1)["scenes"]
    ]
    assert [line[-5:] for line in emitted if "test on line 4" in line] == [
        "alse.",
        "true.",
        "alse.",
    ]


def test_a_global_stack_is_drawn_and_a_stack_of_positions_is_not():
    source = dedent(STACK.format(loop="while", sign="<"))
    assert stepped("c = []" + source.replace("c = []", "pass"), "3102", 1)["summary"]["names"] == [
        "c"
    ]
    positions = source.replace("d in b", "i, d in enumerate(b)").replace("append(d)", "append(i)")
    assert stepped(positions.replace("c[-1]", "b[c[-1]]"), "3102", 1)["summary"]["names"] == []
