"""Code that was damaged by pasting, or written for another site."""

from textwrap import dedent, indent

import pytest

from dropdigits.practice.runner.repairs import repaired
from tests.support.solutions import stack, verdict_on

PLAIN = dedent(stack(result='"".join(kept[: len(kept) - k])')).strip()
METHOD = "class Solution:\n" + indent(PLAIN.replace("solve(k, xs", "best(self, xs, k"), "    ")
UNNAMED = PLAIN.replace("solve(k, xs):", "f(a, b):\n    xs, k = a, b")


@pytest.mark.parametrize(
    ("source", "assumed"),
    [
        (PLAIN, []),
        (PLAIN.replace("    ", "\u00a0" * 4), ["spaces"]),
        (PLAIN.replace('""', "“”").replace("- k", "– k"), ["quotes", "dashes"]),
        (PLAIN.replace("\n    ", "\n\t", 2), ["tabs"]),
        (f"```python\n{PLAIN}\n```", ["fence"]),
        (PLAIN.replace("solve", "largest"), ["name"]),
        (PLAIN.replace("(k, xs)", "(xs, k)"), ["order"]),
        (PLAIN.replace("(k, xs):", "（k，xs）："), ["wide"]),
        (PLAIN.replace("pass", "'don’t'").replace('""', "‘’"), ["quotes"]),
        (PLAIN.replace("xs):", "xs) -> List[str]:"), []),
        (PLAIN.replace("solve(k, xs):", "solve(num, b):\n    k, xs = num, b"), []),
        (PLAIN.replace("(k,", "(_, k,") + "\ndef best(k, xs): return solve(0, k, xs)", ["name"]),
        (METHOD, ["method", "order"]),
        (UNNAMED, ["name", "order"]),
    ],
)
@pytest.mark.full
def test_pasted_code_is_accepted_and_the_verdict_lists_what_was_assumed(source, assumed):
    verdict = verdict_on(source)
    assert verdict["kind"] == "correct"
    assert [note.key for note in verdict["assumed"]] == [f"judge.assumed.{a}" for a in assumed]


def test_valid_code_is_not_altered():
    source = "title = '“a\u00a0b” – c'\nif title:\n\tpass\n"
    assert repaired(source) == (source, [])


def test_an_error_keeps_its_line_through_a_repair():
    assert verdict_on("```\ndef solve(k, xs):\n\u00a0\u00a0return xs[9]\n```")["line"] == 3


@pytest.mark.parametrize(
    ("source", "question"),
    [
        ("def f(k, xs): pass\ndef g(k, xs): pass", "Which function should be checked: f, g?"),
        ("def f(a, b): pass", "Which argument of f is the string of digits"),
    ],
)
def test_the_verdict_asks_when_the_function_or_its_argument_order_is_unclear(source, question):
    verdict = verdict_on(source)
    assert verdict["kind"] == "missing" and question in str(verdict["hint"])
