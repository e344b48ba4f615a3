"""The hints for a failure that no single known mistake explains."""

import random
import re
from itertools import combinations
from textwrap import dedent

import pytest

from dropdigits.practice.hints import exceptions
from dropdigits.practice.hints.diagnosis import IDEAS
from dropdigits.practice.hints.edits import KINDS
from dropdigits.words import say
from tests.support.shared import shared_files
from tests.support.solutions import RIGHT, WRONG, events, function, stack, verdict_on, windows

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
DROP_EACH_COPY = """
    def solve(k, xs):
        for _ in range(k):
            foot = next((a for a, b in zip(xs, xs[1:]) if a < b), xs[-1:])
            xs = xs.replace(foot, "")
        return xs
"""
MINUS_ONE_FOR_LAST = """
    def solve(k, xs):
        for _ in range(k):
            foot = -1
            for i in reversed(range(len(xs) - 1)):
                if xs[i] < xs[i + 1]:
                    foot = i
            xs = xs[:foot] + xs[foot + 1 :]
        return xs
"""
STALE_BEST = """
    def solve(k, xs):
        best = ''
        for _ in range(k):
            for i in range(len(xs)):
                best = max(best, xs[:i] + xs[i + 1 :])
            xs = best
        return xs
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
    """What is wrong, and then where."""
    verdict = verdict_on(source, smallest)
    return f"{verdict['hint']} {verdict['where'] or ''}"


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("def solve(k, xs): return xs + '1'", "too long. It has 3 digits, but it must have 1"),
        ("def solve(k, xs): return ''", "too short"),
        ("def solve(k, xs): return max(xs) * (len(xs) - k)", "uses the same digit twice"),
        ("def solve(k, xs): return xs[k:]", "Your first digit is 0, but it could be 1."),
        (stack(result="' '.join(kept[: len(kept) - k])"), "which is not a digit"),
        (NEVER_ZERO, "never choose a 0"),
        (stack(first="if len(xs) > 20: return xs[k:]"), "right on the short inputs"),
        (stack(first="if k == 0: return ''"), "fails when k is 0"),
        (stack().replace("k -= 1", "k - 1"), "Line 7 computes “k - 1”, but does not store"),
        (stack().replace("k -= 1", "k =- 1"), "“k =- 1” on line 7. It does not do"),
        (stack().replace("pop()", "pop"), "“kept.pop” on line 6. It does not do"),
        (stack().replace("pop()", "pop(0)"), "from the other end?"),
        (stack().replace("return", "    return"), "” is, on line 9"),
        (stack().replace("kept.append", "    kept.append"), "” is, on line 8"),
        (stack().replace("    k -= 1", "k -= 1"), "” is, on line 7"),
        (NEVER_DECREMENTS_K, "On line 5, “k” is not the number that you need"),
        (
            stack().replace("kept = []", "kept = [xs[0]]"),
            "“xs” on line 4. Should it skip its first",
        ),
        (
            RIGHT["table"].replace("min(i + 1, len(xs) - k), 0, -1", "1, len(xs) - k + 1"),
            "other end",
        ),
        (windows().replace("kept += max(window)", "kept = max(window) + kept"), "the right order?"),
        (NEVER_DECREMENTS_K.replace("solve(k, xs[i", "solve(k - 1, xs[i"), "On line 5, “1” is not"),
        (stack(first="j = k", result="kept[:j] if xs else kept"), "line 2, “k” is not the number"),
        (DROP_EACH_COPY, "It replaces every copy"),
        (MINUS_ONE_FOR_LAST, "“-1” on line 3. It does not always work as the last index"),
        (STALE_BEST, "“best = ''” is, on line 2"),
        (
            stack().replace("kept.append", "if not k: break\n                kept.append"),
            "end is missing",
        ),
        (windows().replace("max(window)", "max(window.replace('9', '0'))", 1), "the digit 9"),
        (SHARED_ROWS, "line 2. It repeats one list"),
        (
            windows(end="len(xs) - left"),
            "On line 4, “len(xs) - left” is 1 too large or 1 too small",
        ),
    ],
)
@pytest.mark.full
def test_an_unknown_mistake_gets_a_hint_about_its_symptom_or_its_faulty_line(source, text):
    assert text in hint(source)


def test_both_of_two_known_mistakes_are_named():
    text = hint(stack(pops="while k and kept and kept[-1] <= y", result="kept"))
    assert "fewer than k drops" in text and "two digits are equal" in text


def test_an_ordinary_failure_is_reported_before_an_edge_case():
    source = stack(pops="if k and kept and kept[-1] < y", result="kept[: len(kept) - k] or '0'")
    verdict = verdict_on(source)
    assert 0 < verdict["k"] < len(verdict["xs"])
    text = str(verdict["hint"])
    assert text.index("at most one earlier digit") < text.index("all digits are dropped")


@pytest.mark.parametrize("name", WRONG)
@pytest.mark.full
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
        ("def solve(k, xs): return xs[k + 5]", "“xs” had 2 items here, so it has no index 6"),
        ("def solve(k, xs): return xs[0] < k", "mixes text with a number"),
        ("def solve(k, xs): raise NotImplementedError", "not written yet"),
        ("def solve(k, xs): next(iter(''))", "next() found nothing"),
        ("def solve(k, xs): raise OSError", "Python stopped on this line"),
        ("def solve(k, xs): max = 0; max(xs)", "the name of a function"),
        ("def solve(k, xs): return k[0]", "uses a number where it needs a string"),
        ("def solve(k, xs):\n  if k = 0: pass", "Use == to compare"),
        ("def solve(k, xs): xs[k / 2 :]", "needs a whole number"),
        ("def solve(k, xs): xs.pop()", "a string cannot be changed"),
        ("def solve(k, xs): return reslt", "does not know the name “reslt”"),
        ("def solve(k, xs):\n  while k: pass", "k = 1"),
    ],
)
@pytest.mark.full
def test_a_common_exception_is_explained_in_plain_words(source, text):
    assert text in hint(source)


def test_every_exception_cause_edit_kind_and_idea_has_a_message():
    keys = [f"errors.{key}" for *_, key in exceptions.CAUSES] + [f"faults.{kind}" for kind in KINDS]
    keys += [f"ideas.{name}" for name in IDEAS]
    assert all(say(f"judge.{key}", name="a", kind="b", line=1, code="c", goal="") for key in keys)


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


def test_an_answer_that_is_always_empty_is_not_said_to_start_right():
    assert "start of your answer" not in hint("def solve(k, xs): return ''")


@pytest.mark.full
@pytest.mark.parametrize("name", ["hints", "solutions"])
def test_each_shared_sample_gets_its_verdict_and_hint(name):
    for case in shared_files(name):
        verdict = verdict_on(case["code"], case.get("goal") == "smallest")
        kind = verdict["kind"] if verdict["kind"] in ("correct", "wrong") else "error"
        text = str(verdict["hint"])
        assert kind == case["verdict"] and re.search(case.get("says") or "", text), case["name"]
        assert not (case.get("never") and re.search(case["never"], text)), case["name"]
