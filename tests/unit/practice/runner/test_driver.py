"""A learner's own lines that read input and print."""

from textwrap import dedent

import pytest

from tests.support.solutions import WRONG, events, stack, verdict_on

SOLVE = dedent(stack(result='"".join(kept[: len(kept) - k])')).strip() + "\n"  # nine lines


@pytest.mark.parametrize(
    ("source", "count", "line"),
    [
        (SOLVE + "k = int(input())\nxs = input()\nprint(solve(k, xs))", 3, 10),
        ("import sys\nread = sys.stdin.readline\nk = read()\n" + SOLVE, 1, 3),
        (SOLVE + "def main():\n    print(solve(1, input()))\nmain()", 1, 12),
        (SOLVE + "while True:\n    try: print(solve(1, input()))\n    except: break", 3, 10),
        (SOLVE + "with open('no such file') as f:\n    print(solve(1, f.read()))", 2, 10),
        (SOLVE + "import sys\nprint(solve(1, sys.argv[99]))", 1, 11),
        (SOLVE + "print(solve(1, 12))", 1, 10),
        (SOLVE + "assert solve(1, '12') == 'wrong'", 1, 10),
        (SOLVE + "kept = solve(1, 12)\nprint(kept)", 2, 10),
        (SOLVE + "import sys; text = sys.stdin.read(); print(text)", 1, 10),
        ("xs = input()\nNONE = 0\n" + SOLVE.replace("pass", "k += NONE"), 1, 1),
    ],
)
@pytest.mark.full
def test_the_function_is_judged_and_the_verdict_names_the_lines_left_out(source, count, line):
    *_, growth = emitted = events(source)
    [verdict] = [event for event in emitted if event["event"] == "verdict"]
    assert (verdict["kind"], growth["kind"]) == ("correct", "linear")
    assert verdict["assumed"] == [("judge.assumed.driver", {"count": count, "line": line})]


def test_a_wrong_function_keeps_its_line_numbers_below_a_driver():
    verdict = verdict_on("k = input()" + dedent(WRONG["pops-once"]))
    assert "Line 9 pushes" in str(verdict["where"])


@pytest.mark.parametrize(
    "source", ["xs = input()\nprint(max(xs))", "def main():\n    print(max(input()))\nmain()"]
)
def test_a_script_is_told_how_to_become_a_function(source):
    verdict = verdict_on(source)
    assert (verdict["kind"], verdict["assumed"]) == ("input", [])
    assert "def solve(k, xs):" in str(verdict["hint"])


def test_an_error_that_has_nothing_to_do_with_input_is_still_reported():
    verdict = verdict_on(SOLVE + "LIMIT = 1 / 0\ninput()")
    assert (verdict["name"], verdict["line"]) == ("ZeroDivisionError", 10)


def test_a_failing_line_that_the_function_needs_is_reported():
    verdict = verdict_on("def table(): 1 / 0\nT = table()\n" + SOLVE.replace("pass", "T"))
    assert (verdict["name"], verdict["line"]) == ("ZeroDivisionError", 1)
