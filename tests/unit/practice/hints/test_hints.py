"""The hints for a failure that no single known mistake explains."""

import random
from itertools import combinations
from textwrap import dedent

import pytest

from dropdigits.practice.hints import exceptions, symptoms
from dropdigits.practice.hints.edits import KINDS
from dropdigits.words import say
from tests.support.solutions import WRONG, events, function, stack, verdict_on, windows

NEVER_ZERO = """
    def solve(k, xs):
        kept, start = "", 0
        for end in range(k + 1, len(xs) + 1):
            seen = [d for d in xs[start:end] if int(d)]
            if seen:
                kept += max(seen)
                start = xs.index(max(seen), start) + 1
        return kept
"""
NEVER_DECREMENTS_K = """
    def solve(k, xs):
        if k >= len(xs):
            return ""
        i = xs.index(max(xs[: k + 1]))
        return xs[i] + solve(k, xs[i + 1 :])
"""
SHARED_ROWS = """
    def solve(k, xs):
        best = [[""] * (len(xs) + 1)] * (len(xs) + 1)
        for i, d in enumerate(xs):
            for m in range(1, i + 2):
                best[i + 1][m] = max(best[i][m], best[i][m - 1] + d)
        return best[-1][len(xs) - k]
"""


def hint(source, smallest=False):
    return str(verdict_on(source, smallest)["hint"])


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("def solve(k, xs): return xs + '1'", "too long: it has 3 digits, and dropping k leaves 1"),
        ("def solve(k, xs): return ''", "too short"),
        ("def solve(k, xs): return max(xs) * (len(xs) - k)", "cannot be had by crossing"),
        ("def solve(k, xs): return xs[k:]", "loses at place 1: it has 0 there, where 1 is"),
        (stack(result="' '.join(kept[: len(kept) - k])"), "which is not a digit"),
        (NEVER_ZERO, "only when the right answer has a 0 in it"),
        (stack(first="if len(xs) > 20: return xs[k:]"), "right on the short inputs"),
        (stack(first="if k == 0: return ''"), "What should happen when k is 0?"),
        (stack().replace("k -= 1", "k - 1"), "“k - 1” on line 7. Does Python read it"),
        (stack().replace("k -= 1", "k =- 1"), "“k =- 1” on line 7. Does Python read it"),
        (stack().replace("pop()", "pop"), "“kept.pop” on line 6. Does Python read it"),
        (stack().replace("pop()", "pop(0)"), "Does it work from the right end?"),
        (stack().replace("return", "    return"), "stands, on line 9"),
        (stack().replace("kept.append", "    kept.append"), "stands, on line 8"),
        (stack().replace("    k -= 1", "k -= 1"), "stands, on line 7"),
        (NEVER_DECREMENTS_K, "On line 5, “k” seems to leave something out"),
        (SHARED_ROWS, "line 2. Are those separate lists"),
        (windows(end="len(xs) - left"), "On line 4, “len(xs) - left” seems to be off by one"),
    ],
)
def test_an_unknown_mistake_gets_a_hint_about_its_symptom_or_its_faulty_line(source, text):
    assert text in hint(source)


def test_both_of_two_known_mistakes_are_named():
    text = hint(stack(pops="while k and kept and kept[-1] <= y", result="kept"))
    assert "left over" in text and "two digits are equal" in text


def test_an_ordinary_failure_is_reported_before_an_edge_case():
    source = stack(pops="if k and kept and kept[-1] < y", result="kept[: len(kept) - k] or '0'")
    verdict = verdict_on(source)
    assert 0 < verdict["k"] < len(verdict["xs"])
    text = str(verdict["hint"])
    assert text.index("at most one earlier digit") < text.index("every digit is dropped")


@pytest.mark.parametrize("name", WRONG)
def test_every_wrong_function_gets_a_hint_and_a_true_counterexample(name):
    verdict = verdict_on(WRONG[name])
    k, xs = verdict["k"], verdict["xs"]
    best = max(map("".join, combinations(xs, len(xs) - k)))
    assert verdict["expected"] == best and function(WRONG[name])(k, xs) not in (best, list(best))
    assert str(verdict["hint"]).endswith((".", "?"))


@pytest.mark.parametrize(
    ("source", "text"),
    [
        (stack(pops="while k and kept[-1] < y"), "“kept” was empty here"),
        ("def solve(k, xs): return xs[k + 5]", "“xs” had 2 items here, so it has no position 6"),
        ("def solve(k, xs): return xs[0] < k", "mixes text with a number"),
        ("def solve(k, xs): raise NotImplementedError", "not been written"),
        ("def solve(k, xs): next(iter(''))", "next found nothing"),
        ("def solve(k, xs): raise OSError", "could not get past this line"),
        ("def solve(k, xs): xs.pop()", "a string cannot be changed"),
        ("def solve(k, xs): return reslt", "Nothing is called “reslt”"),
        ("def solve(k, xs):\n  while k: pass", "At that line, k = 1."),
    ],
)
def test_a_common_exception_is_explained_in_plain_words(source, text):
    assert text in hint(source)


def test_every_exception_cause_edit_kind_and_trait_has_a_message():
    keys = [f"errors.{key}" for *_, key in exceptions.CAUSES] + [f"faults.{kind}" for kind in KINDS]
    keys += [f"only.{name}" for name in (*symptoms.DIGIT_TRAITS, *symptoms.ORDER_TRAITS)]
    assert all(say(f"judge.{key}", name="a", kind="b", line=1, code="c") for key in keys)


def test_a_recursive_function_is_told_how_far_it_was_really_tried():
    source = """
        def solve(k, xs):
            if k == 0 or k == len(xs):
                return xs[k:]
            i = xs.index(max(xs[: k + 1]))
            return xs[i] + solve(k - i, xs[i + 1 :])
    """
    emitted = events(source)
    [verdict] = [event for event in emitted if event["event"] == "verdict"]
    tried = [
        e for e in emitted[: emitted.index(verdict)] if e.get("xs") and 0 < e["k"] < len(e["xs"])
    ]
    assert verdict["longest"] in {len(event["xs"]) for event in tried}
    assert "calls deep" in str(verdict["reach"])


def test_a_string_built_with_plus_has_no_hidden_cost():
    source = dedent(stack(result="joined(kept[: len(kept) - k])")) + dedent("""
        def joined(digits):
            out = ""
            for d in digits:
                out = out + d
            return out
    """)
    assert events(source)[-1]["kind"] == "linear"


def test_a_function_that_is_right_at_random_is_not_said_to_keep_state():
    source = """
        import itertools, random
        draws = random.__dict__.setdefault("draws", itertools.count())
        def solve(k, xs):
            return max(itertools.combinations(xs, len(xs) - k)) if next(draws) % 2 else ""
    """
    try:
        assert "first call" not in hint(source)
    finally:
        del random.draws
