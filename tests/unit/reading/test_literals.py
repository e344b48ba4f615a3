"""Puzzles written as objects and as calls of solve."""

import json

import pytest

from dropdigits.reading.errors import InputError
from dropdigits.reading.settings import read_puzzle
from dropdigits.reading.text import read, split

pytestmark = pytest.mark.full

CASES = [{"name": "a {tie}", "value": "0770", "k": 1}, {"name": 'b"', "value": "314", "k": 2}]


@pytest.mark.parametrize(
    "text",
    [
        json.dumps(CASES),
        json.dumps({"title": "Week 3", "cases": CASES}, indent=2, sort_keys=True),
        "\n".join(map(json.dumps, CASES)),
        f"tests = {CASES}",
    ],
)
def test_objects_are_found_however_they_are_written_and_nested(text):
    assert [(case.text[1:-1], case.k) for case in split(text).cases] == [
        ("0770", "1"),
        ("314", "2"),
    ]


@pytest.mark.parametrize(
    "text, answer",
    [
        ('{"nums": [9, 25, 4], "k": 1, "expected": [25, 4]}', "[25, 4]"),
        ("{num: 0045, K: 1}", "045"),
        ('{"a": "718", "b": "2718", "k": "1"}', "718"),
        ('{"digits": 4, "number": 2718, "k": 1}', "718"),
        ('{"verdict": "wrong", "k": 2, "xs": "112", "got": "1", "line": null}', "2"),
        ('{"n": %s, "k": 4999}' % ("1" * 4999 + "2"), "2"),
        ("solve 1 [9,25,4]", "[25, 4]"),
        ("solve 1 2718", "718"),
        ("solve(10, 27182818284)", "8"),
        ("print(solve('2718', 1))", "718"),
        ("solve(1, “abzc”)", "bzc"),
        ('Not yet.\nInput:        solve(2, "112")\nYour answer:  1\nRight answer: 2', "2"),
    ],
)
def test_an_object_or_a_call_gives_its_elements_and_its_k(text, answer):
    assert read_puzzle({"digits": text}).answer() == answer


def test_an_object_that_lacks_its_k_is_not_left_out():
    assert [case.k for case in split('[{"a": "2718", "k": 1}, {"a": "314"}]').cases] == ["1", None]


def test_a_goal_in_the_text_is_not_passed_over_silently():
    assert "Choose the goal" in str(read("solve(1, [3, 5], smallest=True)").note)


@pytest.mark.parametrize(
    "text, message",
    [
        ('[{"num": "27", "k": 1},\n {"num": "31', "“{” at line 2, character 2 is never closed"),
        ('{"k": 1,\n "num": "27x8"}', "“x” at line 2, character 12"),
        ('{"a": "2718", "b": "3141", "k": 1}', "line 1, the elements could be “a” or “b”"),
        ('{"num": null, "k": 1}', "nothing"),
        ('{"num": "27", "k": -1}', "negative"),
        ('solve(3, "27")', "only 2 elements"),
    ],
)
def test_a_faulty_object_or_call_is_refused_with_its_cause(text, message):
    with pytest.raises(InputError, match=message):
        read_puzzle({"digits": text})
