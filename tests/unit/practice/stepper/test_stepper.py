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
    return step_through(dedent(source).strip(), {"digits": digits, "k": str(k)}, lambda _: None)


def formatted(phrase):
    return str(Phrase(*phrase))


def test_rows_and_pointers_follow_what_the_code_does_whatever_the_names():
    run = stepped(STACK.format(loop="while", sign="<"), "2718", 2)
    (pop,) = (s for s in run["scenes"] if "removed 1 from the end of c" in formatted(s["says"][0]))
    given, stack = pop["rows"]
    assert (run["summary"]["names"], given["pointers"]) == (["c"], [("d", 3, 3)])
    assert [bar[1:] for bar in stack["bars"]] == [("7", 1)]
    assert dict(pop["others"]) == {"a": "1", "d": "'8'"} and pop["line"] == 4
    assert stack["bars"][0] == run["scenes"][pop["frame"] - 1]["rows"][1]["bars"][0]


@pytest.mark.parametrize(
    "source, digits, k, line, reason",
    [
        (STACK.format(loop="while", sign="<="), "881", 1, 5, "removes the digit 8"),
        (
            STACK.format(loop="if", sign="<"),
            "112",
            2,
            7,
            "adds 2 to “c”, but the digit 1 is still there",
        ),
        (DELETING, "231", 1, 5, "removes the digit 1"),
        (PICKING, "912", 1, 4, "puts 9 in place 2 of “out”"),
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
        ("while True:\n        k += 1", None, "still running"),
        ("while True: pass", 2, "still running"),
        ("return solve(k, xs)", 2, "RecursionError"),
    ],
)
@pytest.mark.full
def test_an_error_or_an_endless_loop_is_recorded_up_to_where_it_stopped(body, line, ending):
    scenes = stepped(f"def solve(k, xs):\n    {body}", "12", 1)["scenes"]
    assert ending in formatted(scenes[-1]["remark"]) and len(scenes) <= 400
    assert line in (None, scenes[-1]["line"] + 1) and scenes[-1]["rule"] != "done"


@pytest.mark.parametrize(
    "source, digits", [("def solve(:", "12"), ("x = 1", "12"), (PICKING, "ab")]
)
def test_code_without_a_function_or_input_that_is_not_digits_is_refused(source, digits):
    with pytest.raises(InputError, match=r"no function|a string of up to 24"):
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


def captions(run):
    return [" ".join(map(formatted, scene["says"])) for scene in run["scenes"]]


def test_a_condition_shows_the_values_that_it_used_and_none_that_it_skipped():
    tests = [
        c for c in captions(stepped(STACK.format(loop="while", sign="<"), "12", 1)) if "test" in c
    ]
    assert tests == [
        "The test on line 4 is false. It used a = 1, c = [].",
        "The test on line 4 is true. It used a = 1, c = ['1'], c[-1] = '1', d = '2'.",
        "The test on line 4 is false. It used a = 0.",
    ]


@pytest.mark.parametrize("name", RIGHT)
def test_a_value_in_a_caption_is_the_value_in_its_picture(name):
    for scene in stepped(RIGHT[name], "3142", 2)["scenes"]:
        rows = {row["name"]: [bar[1] for bar in row["bars"]] for row in scene["rows"]}
        for key, values in scene["says"]:
            if key == "watch.pushes" and values["name"] in rows:
                assert rows[values["name"]][-1] == values["digit"]
            elif key == "watch.sets" and values["name"] in rows:
                assert rows[values["name"]] == [c for c in values["value"] if c.isdigit()]
            elif key == "watch.sets":
                assert dict(scene["others"]).get(values["name"]) in (values["value"], None)


def test_a_list_is_captioned_as_a_list():
    run = stepped("def solve(k, xs):\n    a = list(xs)\n    del a[0]\n    return a", "123", 1)
    assert captions(run)[:2] == ["Line 2 set a to ['1', '2', '3'].", "Line 3 set a to ['2', '3']."]


def test_a_line_is_captioned_again_after_the_call_that_it_made():
    source = "def rest(xs): return xs[1:]\ndef solve(k, xs):\n    ys = rest(xs)\n    return ys"
    assert captions(stepped(source, "12", 1)) == [
        "Line 3 called rest.",
        "rest returned '2'.",
        "Line 3 set ys to '2'.",
        "solve returned '2'.",
    ]


def test_a_negative_pointer_is_drawn_where_python_reads():
    scenes = stepped("def solve(k, xs):\n    i = -1\n    return xs[i]", "123", 2)["scenes"]
    assert scenes[0]["rows"][0]["pointers"] == [("i", -1, 2)]


@pytest.mark.parametrize("result, rule", [("xs[1:]", "done"), ("xs[:1]", "pop")])
def test_only_a_right_answer_ends_as_done(result, rule):
    assert stepped(f"def solve(k, xs): return {result}", "12", 1)["scenes"][-1]["rule"] == rule


@pytest.mark.parametrize("pick", ["options[0]", "min(options)"])
def test_a_list_of_whole_candidates_is_never_marked(pick):
    source = f"""
        def solve(k, xs):
            for _ in range(k):
                options = []
                for i in range(len(xs)):
                    options.append(xs[:i] + xs[i + 1 :])
                xs = {pick}
            return xs"""
    for digits in map("".join, product("012", repeat=2)):
        assert not any("options" in str(s["remark"]) for s in stepped(source, digits, 1)["scenes"])


def test_the_outcome_has_the_answer_and_output_even_if_the_record_is_cut():
    source = """
        def solve(k, xs):
            for i in range(999): j = i
            print(j)
            return xs[k:]
        input()"""
    run = stepped(source, "21", 1)
    assert "still running" in formatted(run["scenes"][-1]["remark"])
    assert run["outcome"] == {
        "got": "1",
        "error": None,
        "expected": "2",
        "isRight": False,
        "output": "998\n",
    }


@pytest.mark.parametrize(
    "change, sentence",
    [("del c[0]", "set c to ['1']"), ("c = c[1:]", "set c to"), ("c.pop()", "from the end of c")],
)
def test_equal_digits_are_said_to_leave_the_end_only_if_the_code_says_so(change, sentence):
    run = stepped(f"def solve(k, xs):\n    c = [*xs]\n    {change}\n    return c", "11", 1)
    assert any(sentence in formatted(scene["says"][0]) for scene in run["scenes"])
