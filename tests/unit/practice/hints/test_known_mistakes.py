import pytest

from dropdigits.practice.hints.mistake_matching import ENDINGS, FINISHES, METHODS
from tests.support.solutions import WRONG, events, stack


def mistake(source, smallest=False):
    verdict = events(source, smallest)[-1]
    assert verdict["kind"] == "wrong"
    return verdict["mistake"]


@pytest.mark.parametrize("name", WRONG)
def test_a_known_mistake_is_named(name):
    assert mistake(WRONG[name]) == name.partition("/")[0]


def test_every_known_mistake_has_a_sample():
    known = {name for name, _ in METHODS + FINISHES[1:] + ENDINGS}
    assert known <= {name.partition("/")[0] for name in WRONG}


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


def test_to_agree_with_a_mistake_on_the_failing_input_is_not_enough():
    assert mistake(stack(first="if (k, xs) == (1, '110'): return '10'")) is None


def test_an_unknown_mistake_has_no_name():
    assert mistake("def solve(k, xs): return xs[k:]") is None


def test_a_cache_that_outlives_its_input_is_named():
    source = """
        def solve(k, xs, memo={}):
            return memo.setdefault((k, len(xs)), xs[k:])
    """
    assert mistake(source) == "keeps-state"
