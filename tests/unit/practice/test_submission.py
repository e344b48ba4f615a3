"""The events that judging a learner's source sends to the page."""

import json
import sys
from importlib.machinery import PathFinder
from itertools import product, takewhile
from types import SimpleNamespace

import pytest

from dropdigits.practice.runner.console import MAX_CALL_OUTPUT, MAX_OUTPUT
from dropdigits.practice.runner.meter import Meter
from tests.support.lists import best
from tests.support.solutions import WRONG, events, function, stack


def only(name, emitted):
    """The one event of that name."""
    [event] = [event for event in emitted if event["event"] == name]
    return json.loads(json.dumps(event))


def verdict(source):
    return only("verdict", events(source))


def has(event, **fields):
    return {name: event[name] for name in fields} == fields


def printed(emitted):
    return "".join(event["text"] for event in emitted if event["event"] == "output")


def test_a_correct_solution_gets_its_verdict_and_then_its_growth():
    emitted = events(stack())
    right = only("verdict", emitted)
    assert has(right, kind="correct", longest=500)
    before = takewhile(lambda event: event["event"] != "verdict", emitted)
    assert right["cases"] == sum(event.get("xs") is not None for event in before)
    assert only("growth", emitted) == emitted[-1]


def test_a_wrong_answer_comes_with_its_input_and_no_growth():
    last = events(WRONG["pops-once"])[-1]
    assert "at most one earlier digit" in str(last.pop("hint"))
    assert "Line 8 pushes" in str(last.pop("where"))
    assert "become neighbours" in str(last.pop("idea"))
    assert last == {
        "event": "verdict",
        "kind": "wrong",
        "k": 2,
        "xs": "112",
        "expected": "2",
        "got": "1",
        "hintKey": "mistakes.pops-once",
        "output": "",
        "assumed": [],
    }


def test_each_call_is_announced_before_it_is_made():
    emitted = events(stack(first="print(k, xs)", result="kept[k:]"))
    pairs = [(emitted[i - 1], e) for i, e in enumerate(emitted) if e["event"] == "output"]
    assert len(pairs) > 20
    assert all(e["text"] == f"{trying['k']} {trying['xs']}\n" for trying, e in pairs)


@pytest.mark.parametrize(
    ("value", "shown"),
    [("1", "1 (int)"), ("None", "None"), ("'1 '", "'1 '"), ("[1]", "[1] (list)"), ("[]", "")],
)
def test_an_answer_that_is_not_digits_does_not_look_like_digits(value, shown):
    assert verdict(f"def solve(k, xs): return {value}")["got"] == shown


@pytest.mark.parametrize("value", ["xs * 10**5", "[[xs] * 999] * 999", "10**5000"])
def test_a_huge_answer_is_shown_briefly(value):
    assert len(verdict(f"def solve(k, xs): return {value}")["got"]) < 700


@pytest.mark.parametrize(
    ("source", "name", "line", "xs"),
    [
        ("x = 1\ndef solve(k, xs)\n  pass", "SyntaxError", 2, None),
        ("def solve(k, xs):\npass", "IndentationError", 2, None),
        ("x = 1\nreturn x", "SyntaxError", 2, None),
        ("x = 1\nimport no_such_module", "ModuleNotFoundError", 2, None),
        ("def f(xs):\n  return xs[9]\ndef solve(k, xs):\n  return f(xs)", "IndexError", 2, "11"),
        ("import re\ndef solve(k, xs):\n  re.sub(None, '', xs)", "TypeError", 3, "11"),
        ("def solve(k, xs):\n  k += 1\n  return solve(k, xs)", "RecursionError", 3, "11"),
        ("def solve(k, xs):\n  return [0] * 2**62", "MemoryError", 2, "11"),
        ("import sys\ndef solve(k, xs):\n  sys.exit()", "SystemExit", 3, "11"),
        ("def solve(k, xs):\n  raise KeyboardInterrupt", "KeyboardInterrupt", 2, "1"),
        ("def solve(xs):\n  pass", "TypeError", None, "11"),
    ],
)
def test_an_error_points_at_the_learners_line(source, name, line, xs):
    assert has(verdict(source), kind="error", name=name, line=line, xs=xs)


@pytest.mark.parametrize("source", ["", "solve = 3", "def check(xs): pass"])
def test_code_without_a_function_gets_the_verdict_missing(source):
    assert verdict(source)["kind"] == "missing"


@pytest.mark.full
def test_an_endless_loop_is_stopped_with_its_input():
    source = "def solve(k, xs):\n  while k: pass\n  return xs"
    assert has(verdict(source), kind="endless", k=1, xs="11", line=2)


def test_an_endless_loop_at_the_top_level_has_no_input():
    assert has(verdict("while True: pass"), kind="endless", xs=None, line=1)


@pytest.mark.full
def test_a_costly_first_call_does_not_excuse_an_endless_loop():
    source = stack(first="while xs == '21' or [0 for _ in range(20_000 * (xs == '1'))] == 0: pass")
    assert has(verdict(source), kind="endless", xs="21")


@pytest.mark.parametrize(
    ("body", "kind"),
    [("while True: pass", "endless"), ("input()", "input"), ("solve(k, xs)", "error")],
)
@pytest.mark.parametrize(
    "catcher",
    ["try:\n      {}\n    except: pass", "with contextlib.suppress(BaseException):\n      {}"],
)
@pytest.mark.full
def test_catching_every_exception_does_not_keep_code_running(catcher, body, kind):
    source = f"import contextlib\ndef solve(k, xs):\n  while True:\n    {catcher.format(body)}"
    assert verdict(source)["kind"] == kind


@pytest.mark.parametrize(
    "read", ["input('k?')", "sys.stdin.read()", "[*sys.stdin]", "sys.stdin.buffer.readline()"]
)
def test_reading_input_is_refused_with_its_line(read):
    assert has(verdict(f"import sys\n{read}"), kind="input", line=2)


@pytest.mark.full
def test_a_debugging_print_is_cut_short_but_fails_nothing():
    emitted = events(stack(pops="while print(kept, y) or k and kept and kept[-1] < y"))
    assert len(printed(emitted)) == only("output-cut", emitted)["limit"] == MAX_OUTPUT
    assert only("verdict", emitted)["kind"] == "correct"
    assert only("growth", emitted)["kind"] == "linear"


@pytest.mark.parametrize("text", ["'again'", "'x' * 10**6"])
@pytest.mark.full
def test_an_endless_loop_that_prints_is_stopped_as_a_flood(text):
    flood = verdict(f"def solve(k, xs):\n  while True: print({text})")
    assert has(flood, kind="flood", line=2)
    assert len(flood["output"]) == MAX_CALL_OUTPUT + 1


def test_standard_error_and_an_unfinished_line_are_shown():
    assert printed(events("import sys\nprint(1, file=sys.stderr)\nprint(2, end='')")) == "1\n2"


def test_a_failure_carries_its_own_output_even_after_the_cut():
    wrong = verdict(stack(first="print('.' * 99, k, xs)", pops="if k and kept and kept[-1] < y"))
    assert wrong["output"] == "." * 99 + " 2 112\n"
    assert verdict("def solve(k, xs): print(xs); 1 / 0")["output"] == "11\n"


def test_the_code_is_an_ordinary_module_that_is_not_main():
    source = """
        from __future__ import annotations
        import dataclasses, typing
        @dataclasses.dataclass
        class Digit:
            base: typing.ClassVar[int] = 10
            value: Digit | None
        print(Digit(None), [*typing.get_type_hints(Digit)])
        if __name__ == "__main__":
            input()
    """
    emitted = events(source)
    assert printed(emitted) == "Digit(value=None) ['base', 'value']\n"
    assert only("verdict", emitted)["kind"] == "missing"


def test_an_import_sends_a_heartbeat(monkeypatch):
    monkeypatch.delitem(sys.modules, "colorsys", raising=False)
    assert [event["event"] for event in events("import colorsys")].count("trying") > 2


def test_an_import_that_keeps_failing_sends_only_one_heartbeat():
    emitted = events("for _ in range(50):\n  try: import nothing\n  except ImportError: pass")
    assert [event["event"] for event in emitted].count("trying") == 3


def test_an_import_costs_no_steps(monkeypatch):
    monkeypatch.delitem(sys.modules, "colorsys", raising=False)
    monkeypatch.setattr(sys, "meta_path", [PathFinder])  # without pytest's own finder
    assert Meter().measure(lambda: __import__("colorsys")).steps == 1


def test_a_run_does_not_see_the_previous_runs_function():
    events(WRONG["sorts"])
    assert verdict("")["kind"] == "missing"


def test_a_run_restores_the_streams_and_interpreter_settings():
    def state():
        streams = sys.stdin, sys.stdout, sys.stderr
        limit, module = sys.getrecursionlimit(), sys.modules.get("solution")
        return streams, limit, module, sys.gettrace(), [*sys.meta_path]

    before = state()
    events("import sys\nsys.setrecursionlimit(10**6)\nsys.stdout = None\n1 / 0")
    assert state() == before


@pytest.mark.parametrize("smallest", [False, True])
@pytest.mark.full
def test_a_correct_run_brings_a_solution_that_is_right_and_linear(smallest):
    theirs = stack(pops=f"while k and kept and kept[-1] {'<>'[smallest]} y")
    ours = only("verdict", events(theirs, smallest))["solution"]
    solve = function(ours)
    for digits, k in product(product("012", repeat=5), range(6)):
        assert solve(k, "".join(digits)) == "".join(best(k, digits, smallest))
    assert events(ours, smallest)[-1]["kind"] == "linear"


@pytest.mark.parametrize("name, asks", [("absent_module", True), ("no_such_module", False)])
def test_only_a_module_of_the_absent_library_asks_the_page_for_it(name, asks, monkeypatch):
    index = SimpleNamespace(NAMES=["absent_module", "colorsys"])
    monkeypatch.setitem(sys.modules, "library_index", index)
    monkeypatch.delitem(sys.modules, "colorsys", raising=False)
    emitted = events(f"import colorsys\ndef solve(k, xs): __import__({name!r})")
    assert emitted.count({"event": "needs-library"}) == asks
