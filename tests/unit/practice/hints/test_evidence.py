"""Hints from what the code did. Each is given only where it is the cause."""

import pytest

from tests.support.solutions import stack, verdict_on

pytestmark = pytest.mark.full

STEPS_BACK = """
    def solve(k, xs):
        ys, at = [*xs], 1
        while k and at < len(ys):
            if ys[at - 1] < ys[at]:
                ys.pop(at - 1)
                at, k = at - 1, k - 1
            else:
                at += 1
        return ys[: len(ys) - k]
"""
REMOVES_IN_LOOP = """
    def solve(k, xs):
        ys = list(xs)
        for i, y in enumerate(ys):
            if k and y < max(ys[i:]):
                del ys[i]
                k -= 1
        return ys[: len(ys) - k]
"""
OLD_LENGTH = """
    def solve(k, xs):
        for i in range(len(xs) - 1):
            if xs[i] <= xs[i + 1] and k:
                xs, k = xs[:i] + xs[i + 1 :], k - 1
        return xs[: len(xs) - k]
"""
NO_FOOT = """
    def solve(k, xs):
        while k:
            feet = [i for i in range(1, len(xs)) if xs[i - 1] < xs[i]]
            if feet:
                xs, k = xs[: feet[0] - 1] + xs[feet[0] :], k - 1
        return xs
"""
NEVER_MOVES = """
    def solve(k, xs):
        kept, i = [], 0
        while i < len(xs):
            kept.append(xs[i])
"""
LAST_FOOT = """
    def solve(k, xs):
        for _ in range(k):
            foot = len(xs) - 1
            for i in range(len(xs) - 1):
                if xs[i] < xs[i + 1]:
                    foot = i
            xs = xs[:foot] + xs[foot + 1 :]
        return xs
"""
THROUGH_INT = """
    def solve(k, xs):
        if k == 0:
            return xs
        return solve(k - 1, str(max(int(xs[:i] + xs[i + 1 :] or 0) for i in range(len(xs)))))
"""
FIRST_COPY = """
    def solve(k, xs):
        kept, start = "", 0
        for end in range(k + 1, len(xs) + 1):
            kept += max(xs[start:end])
            start = xs.index(kept[-1]) + 1
        return kept
"""
REVERSES = """
    def solve(k, xs):
        kept, ys = [], list(xs)
        while k and ys:
            if kept and kept[-1] < ys[0]:
                kept.pop()
                k -= 1
            else:
                kept.append(ys.pop(0))
        return kept[: len(kept) - k][::-1] + ys
"""
LOSES_ITS_TURN = """
    def solve(k, xs):
        kept, ys = [], list(xs)
        while k and ys:
            y = ys.pop(0)
            if kept and kept[-1] < y:
                kept.pop()
                k -= 1
            else:
                kept.append(y)
        return kept[: len(kept) - k] + ys
"""
MOVES_ON_AFTER_A_POP = """
    def solve(k, xs):
        kept, i = [], 0
        while k and i < len(xs):
            if kept and kept[-1] < xs[i]:
                kept.pop()
                k -= 1
            else:
                kept.append(xs[i])
            i += 1
        return "".join(kept[: len(kept) - k]) + xs[i:]
"""
STARTS_AGAIN = """
    def solve(k, xs):
        for y in xs:
            kept = []
            while k and kept and kept[-1] < y:
                kept.pop()
                k -= 1
            kept.append(y)
        return "".join(kept[: len(kept) - k])
"""
PUSHES_ONLY_AFTER_A_POP = stack(result="kept.pop()").replace("kept.append", "    kept.append")
SHARED_STACK = """
    kept = []
    def solve(k, xs):
        for y in xs:
            while k and kept and kept[-1] < y:
                kept.pop()
                k -= 1
            kept.append(y)
        return kept[: len(kept) - k]
    trial = solve(3, "6782334")
    print(solve(1, "12"))
"""
STOPS_WHEN_FULL = stack(first="m = len(xs) - k", result="kept").replace(
    "kept.append(y)", "kept.append(y)\n                if len(kept) >= m: break"
)


@pytest.mark.parametrize(
    ("source", "key", "text"),
    [
        (STEPS_BACK, "evidence.negative", "On line 4, the index “at - 1” becomes negative"),
        (REMOVES_IN_LOOP, "evidence.skips", "from “ys” while the loop on line 3"),
        (OLD_LENGTH, "evidence.overruns", "“xs” gets shorter inside the loop on line 2"),
        (NO_FOOT, "evidence.stuck", "stay the same: k = 1."),
        (NEVER_MOVES, "evidence.unmoved", "stop changing: xs = '11', i = 0."),
        (STOPS_WHEN_FULL, "method.stops", "Line 9 stops the loop"),
        (LAST_FOOT, "method.later", "Stop your search at the first"),
        (
            LAST_FOOT.replace("len(xs) - 1)", "len(xs) - 2)"),
            "method.uncompared",
            "compared 1 with 2",
        ),
        (THROUGH_INT, "only.leadingZero", "A zero is missing at the start"),
        (FIRST_COPY, "only.ties", "the wrong one of the equal digits"),
        (LOSES_ITS_TURN, "method.never-pushed", "pops 1, but never pushes the 2"),
        (MOVES_ON_AFTER_A_POP, "method.never-pushed", "pops 1, but never pushes the 2"),
        (STARTS_AGAIN, "method.restarts", "starts “kept” again inside the loop"),
        (PUSHES_ONLY_AFTER_A_POP, "method.no-push", "pushes no digit at all"),
        (REVERSES, "method.backwards", "your answer has them backwards"),
        (SHARED_STACK, "mistakes.keeps-state", "It remembers old data"),
    ],
)
def test_the_first_hint_states_what_the_run_shows(source, key, text):
    verdict = verdict_on(source)
    assert verdict["hintKey"] == key and text in str(verdict["hint"])


def test_a_loop_that_never_counts_its_pops_is_not_called_right():
    verdict = verdict_on(stack().replace("k -= 1", "pass"))
    assert "no drops are left, but “k” is 1" in str(verdict["where"])


def test_a_k_that_pops_are_counted_up_to_is_not_told_to_go_down():
    pops = "while k > 0 and made < k and kept and kept[-1] < y"
    verdict = verdict_on(stack(pops, first="made = 0").replace("k -= 1", "made += 1"))
    assert verdict["kind"] == "wrong" and "go down" not in f"{verdict['hint']}{verdict['where']}"


def test_a_list_is_accepted_with_a_note():
    assert [note.key for note in verdict_on(stack())["assumed"]] == ["judge.assumed.list"]
    assert not verdict_on(stack(result="''.join(kept[: len(kept) - k])"))["assumed"]


def test_lost_zeros_are_not_blamed_on_ties():
    assert "equal digits" not in str(verdict_on(THROUGH_INT)["hint"])


def test_a_negative_index_that_does_no_harm_is_not_blamed():
    verdict = verdict_on(stack(first="last = -1", pops="while k > 1 and kept and kept[last] < y"))
    assert verdict["kind"] == "wrong" and "negative" not in f"{verdict['hint']}{verdict['where']}"


@pytest.mark.parametrize(
    "body", ["return xrange(k)", "print xs", "return map(int, xs)[k]", "return {}.has_key(k)"]
)
def test_python_2_is_named(body):
    assert "Python 2" in str(verdict_on(f"def solve(k, xs):\n    {body}")["hint"])


def test_a_keyword_with_a_capital_letter_is_named():
    assert "Write “for” in small" in str(verdict_on(stack().replace("for y", "For y"))["hint"])


def test_a_failure_on_long_inputs_alone_suggests_a_float():
    source = """
        def solve(k, xs):
            for _ in range(k):
                options = [xs[:i] + xs[i + 1 :] for i in range(len(xs))]
                xs = max(options, key=lambda ys: float(ys or 0))
            return xs
    """
    verdict = verdict_on(source)
    assert "float" in str(verdict["hint"])


def test_a_pop_for_a_later_digit_is_not_called_a_tie():
    source = stack(first="m = len(xs) - k", result="kept").replace(
        "kept.append", "if len(kept) < m: kept.append"
    )
    verdict = verdict_on(source)
    assert verdict["kind"] == "wrong" and "equal" not in f"{verdict['hint']}{verdict['where']}"


def test_a_local_with_no_value_is_not_given_that_of_a_global():
    hint = str(verdict_on("kept = []\ndef solve(k, xs):\n    kept = kept + [xs[k:]]")["hint"])
    assert "“kept” has no value yet" in hint and "xs = " in hint and "kept = " not in hint
