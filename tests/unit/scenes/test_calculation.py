"""The paper's calculations, each line run on the input, against exhaustive search."""

from itertools import product

import pytest

from dropdigits.paper.calculations import Chain, Line
from dropdigits.paper.notation import parse
from dropdigits.reading.errors import InputError
from dropdigits.scenes import calculation, start
from tests.support.lists import best

INPUTS = ["".join(xs) for n in (1, 2, 3, 4) for xs in product("123", repeat=n)] + ["8766678"]


def scenes(section, digits, k, goal="largest"):
    run = start(
        {"view": "calculation", "section": section, "digits": digits, "k": str(k), "goal": goal}
    )
    return [run.scene(frame) for frame in range(run.count)]


def value(scene):
    return "".join(label for _, label, _ in scene["ys"])


@pytest.mark.parametrize("goal", ["largest", "smallest"])
@pytest.mark.full
def test_every_line_of_section_3_is_the_best_single_drop(goal):
    for digits in INPUTS:
        lines = scenes("3", digits, 1, goal)
        assert {value(scene) for scene in lines} == {"".join(best(1, digits, goal == "smallest"))}
        assert all(v == "True" for s in lines if s["outcome"] for _, v in s["outcome"]["facts"])
    assert lines[-1]["chain"][-1] == ("=", "if x < y then y:xs else x : gstep (y:xs)")


@pytest.mark.parametrize("goal", ["largest", "smallest"])
@pytest.mark.full
def test_every_line_of_section_5_is_the_answer_and_meets_its_condition(goal):
    for digits in INPUTS[::3]:
        for k in range(len(digits) + 1):
            tried = [scene for scene in scenes("5", digits, k, goal) if scene["outcome"]]
            assert {value(scene) for scene in tried} == {
                "".join(best(k, digits, goal == "smallest"))
            }
            assert all(v == "True" for scene in tried for _, v in scene["outcome"]["facts"])


@pytest.mark.parametrize("goal", ["largest", "smallest"])
@pytest.mark.full
def test_every_claim_of_section_2_holds_of_a_candidate_and_its_witness(goal):
    for digits in INPUTS[:-1:3]:
        for k in range(1, len(digits) + 1):
            lines = scenes("2", digits, k, goal)
            assert [value(scene) for scene in lines[:2]] == [digits] * 2
            assert {scene["outcome"]["value"] for scene in lines[2:8]} == {"True"}
            assert [v for scene in lines for _, v in scene["outcome"]["facts"]] == ["True"] * 2
            assert {value(scene) for scene in lines[8:]} == {
                "".join(best(k, digits, goal == "smallest"))
            }


@pytest.mark.parametrize(
    "section, case, wrong",
    [
        ("3", "pair", "if y < x then y:xs else x : gstep (y:xs)"),
        ("3", "pair", "max (y:xs) (y : gstep (y:xs))"),
        ("5", "drop′", "drop k (reverse xs)"),
        ("5", "reverse′", "xs ++ ys"),
        ("2", "candidate", "gstep¹⁺ᵏ xs ⊴ ys"),
    ],
)
def test_a_wrong_line_gets_a_different_value(monkeypatch, section, case, wrong):
    chains, listing = calculation.SECTIONS[section]
    right = next(chain for chain in chains if chain.case == case).lines[0]
    mistaken = Chain(case, (right, Line(wrong, "slip")))
    monkeypatch.setitem(calculation.SECTIONS, section, ([mistaken], listing))
    before, after = (scene["outcome"]["value"] for scene in scenes(section, "958742", 3))
    assert before != after


def test_the_cost_falls_along_a_calculation_while_the_value_stays():
    costs = [scene["outcome"]["work"] for scene in scenes("3", "987654329", 1)]
    assert costs[-1] < costs[5] < costs[0] / 2
    first, last = (
        s["outcome"] for s in scenes("5", "987654329", 7) if s["reason"] in ("wrongEnd", "turn")
    )
    assert first["value"] == last["value"] and last["work"] < first["work"] / 2


def test_a_line_shows_what_changed_and_the_values_of_its_parts():
    scene = scenes("3", "8766", 1)[5]
    assert scene["chain"][-1][1][slice(*scene["changed"])].startswith("gstep")
    assert scene["outcome"]["variables"] == [("x", "8"), ("y", "7"), ("xs", '"66"')]
    assert ("gstep (y:xs)", '"76"') in scene["outcome"]["parts"]


def test_a_case_that_the_input_never_reaches_has_no_outcome():
    assert {s["reason"] for s in scenes("5", "321", 1) if not s["outcome"]} >= {"uphill", "pop"}


def test_too_many_candidates_are_refused_with_an_input_that_works():
    with pytest.raises(InputError, match="every candidate") as refusal:
        scenes("2", "619288375", 6)
    assert scenes("2", **refusal.value.offer)


@pytest.mark.parametrize("text", ["(x", "x)", "if x then y"])
def test_a_malformed_line_raises_a_syntax_error(text):
    with pytest.raises(SyntaxError):
        parse(text)
