"""Naming a known mistake. A new record is tested here without an edit to this file."""

import sys
from types import SimpleNamespace

import pytest

from dropdigits import solve
from dropdigits.practice.hints.known_mistakes import ENDINGS, LEFTOVERS, LOOPS, SOLUTIONS
from dropdigits.practice.hints.mistake_matching import mirrored, stack_solution
from dropdigits.practice.hints.sweep import sweep
from dropdigits.words import LANGUAGES, say
from tests.support.solutions import WRONG, events, stack


def with_ending(ending, smallest):
    return lambda k, xs: ending(solve(k, xs, smallest=smallest))


def wrong_solutions(smallest):
    """For each record, the name of its mistake and a solution that makes only that mistake."""
    aimed = mirrored if smallest else lambda solution: solution
    kinds = [
        (SOLUTIONS, aimed),
        (LOOPS, lambda record: aimed(stack_solution(loop=record(sweep)))),
        (LEFTOVERS, lambda record: aimed(stack_solution(leftover=record))),
        (ENDINGS, lambda record: with_ending(record, smallest)),
    ]
    return [
        pytest.param(name, as_solution(record), smallest, id=f"{record.__name__}-{smallest=}")
        for records, as_solution in kinds
        for name, record in records
    ]


def mistake(source, smallest=False):
    verdict = events(source, smallest)[-1]
    assert verdict["kind"] == "wrong"
    group, name = verdict["hintKey"].split(".")
    return name if group == "mistakes" else None


@pytest.mark.parametrize(
    ("name", "solution", "smallest"), wrong_solutions(False) + wrong_solutions(True)
)
@pytest.mark.full
def test_the_judge_names_each_record_as_its_own_mistake(name, solution, smallest, monkeypatch):
    monkeypatch.setitem(sys.modules, "record", SimpleNamespace(solution=solution))
    source = "import record\ndef solve(k, xs): return record.solution(k, xs)"
    assert mistake(source, smallest) == name


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", dict(SOLUTIONS + LOOPS + LEFTOVERS + ENDINGS))
def test_each_record_has_a_hint_in_each_language(name, language):
    assert say(f"judge.mistakes.{name}", language, goal="largest")


@pytest.mark.parametrize("name", WRONG)
@pytest.mark.full
def test_an_independently_written_sample_is_named_as_its_mistake(name):
    assert mistake(WRONG[name]) == name.partition("/")[0]


@pytest.mark.parametrize(
    ("source", "name"),
    [
        (stack(), "wrong-goal"),
        (stack(pops="while k and kept and kept[-1] >= y"), "ties"),
        (stack(pops="if k and kept and kept[-1] > y"), "pops-once"),
        (WRONG["strips-zeros"].replace("< y", "> y"), "strips-zeros"),
    ],
)
def test_mistakes_are_named_when_the_goal_is_the_smallest(source, name):
    assert mistake(source, smallest=True) == name


def test_special_cases_for_no_digits_and_all_digits_do_not_hide_a_mistake():
    source = stack(first="if k in (0, len(xs)): return xs[k:]", result="kept[:-k]")
    assert mistake(source) == "minus-zero-slice"


def test_matching_a_mistake_on_only_the_failing_input_does_not_name_it():
    assert mistake(stack(first="if (k, xs) == (1, '110'): return '10'")) is None


def test_an_unknown_mistake_has_no_name():
    assert mistake("def solve(k, xs): return xs[k:]") is None


def test_a_cache_that_outlives_its_input_is_named_as_keeping_state():
    source = """
        def solve(k, xs, memo={}):
            return memo.setdefault((k, len(xs)), xs[k:])
    """
    assert mistake(source) == "keeps-state"
