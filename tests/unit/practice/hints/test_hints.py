"""The hints for a failure that no single known mistake explains."""

import random
import re
from itertools import combinations
from textwrap import dedent

import pytest

from dropdigits.practice.hints import exceptions
from dropdigits.practice.hints.diagnosis import IDEAS
from dropdigits.words import say
from tests.support.shared import shared_files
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
STORED_BACKWARDS = """
    def solve(k, ys):
        xs = []
        for y in ys:
            if k and xs and xs[0] < y:
                xs.pop(0)
                k -= 1
            else:
                xs.insert(0, y)
        return xs[k:][::-1]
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
        (stack().replace("k -= 1", "k - 1"), "Line 7 computes a value, but does not store"),
        (stack().replace("k -= 1", "k =- 1"), "On line 7, the sign comes after the ="),
        (stack().replace("pop()", "pop"), "Line 6 names a method, but does not call it"),
        (stack().replace("pop()", "pop(0)"), "A pop must remove only the top"),
        (stack().replace("[-1]", "[0]"), "with “kept[0]”, which is 6. But the top"),
        (stack().replace("return", "    return"), "Line 9 ends its loop in the first pass"),
        (stack().replace("kept.append", "    kept.append"), "pushes no digit at all"),
        (stack().replace("    k -= 1", "k -= 1"), "It must go down by 1 with each pop"),
        (stack().replace("kept = []", "kept = [xs[0]]"), "Line 8 pushes the digit 1 again"),
        (stack(first="j = k", result="kept[:j]"), "how you make the answer from that"),
        (STORED_BACKWARDS, "pops 1, but never pushes the 2"),
        (DROP_EACH_COPY, "removes several digits at once"),
        (MINUS_ONE_FOR_LAST, "Line 7 makes 221 from 21"),
        (
            stack().replace("kept.append", "if not k: break\n                kept.append"),
            "Line 8 stops the loop while 2 is not yet in “kept”",
        ),
        (windows().replace("max(window)", "max(window.replace('9', '0'))", 1), "contains 9"),
        ("solve k xs = maximum (apply k step [xs])", "looks like Haskell"),
        ("function solve(k, xs) {\n  return xs;\n}", "looks like JavaScript"),
    ],
)
@pytest.mark.full
def test_an_unknown_mistake_gets_a_hint_about_its_symptom_or_its_faulty_line(source, text):
    assert text in hint(source)


def test_of_two_known_mistakes_one_is_named_beside_an_input_that_shows_it():
    verdict = verdict_on(stack(pops="while k and kept and kept[-1] <= y", result="kept"))
    assert verdict["hintKey"] == "mistakes.forgets-leftover" and "equal" not in str(verdict["hint"])
    assert len(verdict["got"]) > len(verdict["expected"])


def test_an_ordinary_failure_is_reported_before_an_edge_case():
    source = stack(pops="if k and kept and kept[-1] < y", result="kept[: len(kept) - k] or '0'")
    verdict = verdict_on(source)
    assert 0 < verdict["k"] < len(verdict["xs"])
    assert verdict["hintKey"] == "mistakes.pops-once"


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


def test_every_exception_cause_and_idea_has_a_message():
    keys = [f"errors.{key}" for *_, key in exceptions.CAUSES]
    keys += [f"ideas.{name}" for name in IDEAS]
    assert all(say(f"judge.{key}", name="a", kind="b", input="c", goal="") for key in keys)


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


def test_a_linear_function_that_prints_is_not_told_that_it_needs_too_many_steps():
    source = stack().replace("kept.append(y)", "kept.append(y); print('now', kept)")
    assert "too many" not in str(verdict_on(source)["reach"])


@pytest.mark.parametrize("parameters", ["row: str, num: int", "row, num", "k: str, xs: int"])
def test_annotations_and_a_trial_call_give_the_order_before_names(parameters):
    digits, count = re.findall(r"(\w+)(?:: \w+)?", parameters)
    source = stack(first=f"xs, k = {digits}, {count}").replace(
        "solve(k, xs)", f"best({parameters})"
    )
    assert verdict_on(source)["kind"] == "correct"


@pytest.mark.full
@pytest.mark.parametrize("name", ["hints", "solutions", "false-hints"])
def test_each_shared_sample_gets_its_verdict_and_hint(name):
    for case in shared_files(name):
        verdict = verdict_on(case["code"], case.get("goal") == "smallest")
        kind = verdict["kind"] if verdict["kind"] in ("correct", "wrong") else "error"
        text = str(verdict["hint"])
        assert kind == case["verdict"] and re.search(case.get("says") or "", text), case["name"]
        assert not (case.get("never") and re.search(case["never"], text)), case["name"]
