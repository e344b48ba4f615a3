"""What Python tells the page about each view."""

import inspect
import json
from itertools import combinations, product
from math import perm

import pytest

from dropdigits import bridge
from dropdigits.paper import greedy, spec, zipper
from dropdigits.reading.errors import InputError
from dropdigits.reading.settings import read_puzzle
from dropdigits.scenes import costs, monotonicity, start
from tests.support.lists import best, small_lists


def run(view, digits, k, **more):
    started = start({"view": view, "digits": digits, "k": str(k), **more})
    return started.summary(), [started.scene(frame) for frame in range(started.count)]


def text(pieces):
    return "".join(label for _, label, _ in pieces)


@pytest.mark.parametrize("view", ["spec", "greedy", "proof", "zipper", "predict"])
@pytest.mark.parametrize("goal", ["largest", "smallest"])
def test_every_view_ends_on_the_best_result(view, goal):
    for digits, k in [("619288375", 6), ("7", 0), ("11", 1), ("zébra", 2)]:
        summary, scenes = run(view, digits, k, goal=goal)
        assert summary["result"] == "".join(best(k, digits, goal == "smallest"))
        assert scenes[-1]["rule"] == "done"
        assert view == "proof" or text(scenes[-1]["ys"]) == summary["result"]


def test_the_python_shown_is_the_python_that_runs():
    summary, _ = run("zipper", "12", 1)
    assert set(summary["python"]) < set(inspect.getsource(zipper.gsolve).splitlines())
    assert len(summary["python"]) == 12


@pytest.mark.parametrize(
    "digits, k, line", [("12", 0, "[*xs, *ys]"), ("12", 1, "[*xs, y, *ys]"), ("21", 1, "xs  #")]
)
def test_the_last_highlighted_line_is_the_return_that_gsolve_takes(digits, k, line):
    summary, scenes = run("zipper", digits, k)
    assert f"return {line}" in summary["python"][scenes[-1]["line"]]


def test_every_element_is_in_the_row_or_crossed_out():
    for scene in run("zipper", "619288375", 6)[1]:
        assert sorted(p[0] for p in scene["xs"] + scene["ys"] + scene["dropped"]) == [*range(9)]


def test_a_long_run_sends_a_window_and_a_bounded_number_of_marks():
    started = start({"digits": "0123456789" * 2000, "k": "19000"})
    scene, marks = started.scene(30_000), started.summary()["marks"]
    assert (len(scene["xs"]), len(scene["ys"])) == (100, 100)
    assert len(marks) <= 121 and marks[-1] == (started.count - 3, "drop")


def test_leading_zeros_are_kept_with_the_value_beside_them():
    summary, _ = run("zipper", "10045", 1, goal="smallest")
    assert (summary["result"], summary["value"]) == ("0045", "45")


def test_the_search_shows_the_specifications_own_candidates_in_order():
    summary, scenes = run("spec", "1934", 3)
    for level in (1, 2, 3):
        shown = [text(c["pieces"]) for f in scenes[level]["families"] for c in f["children"]]
        assert shown == ["".join(xs) for xs in spec.candidates(level, "1934")]
        assert scenes[level]["counts"][-1][1]["exact"] == str(len(shown))
    assert summary["copies"] == 6


def test_the_search_always_shows_the_winner_among_its_cards():
    summary, scenes = run("spec", "12345678912345678", 9)
    cards = [card for family in scenes[-2]["families"] for card in family["children"]]
    assert {text(card["pieces"]) for card in cards if card["wins"]} == {summary["result"]}
    assert (summary["total"]["exact"], summary["copies"]) == (str(perm(17, 9)), None)


def test_a_huge_search_is_counted_and_never_built():
    started = start({"view": "spec", "digits": "31415" * 20_000, "k": "50000"})
    assert started.summary()["total"] == {"exact": None, "power": 243_336}
    assert len(started.scene(25_000)["families"]) == 1


def test_each_greedy_round_starts_again_from_the_left():
    _, scenes = run("greedy", "43219", 3)
    assert [len(scene["xs"]) for scene in scenes] == [1, 2, 3, 4, 1, 2, 3, 1, 2, 0]
    assert (scenes[-1]["steps"], scenes[-1]["repeats"]) == (9, 3)


def test_the_papers_pair_is_1934_and_4234_with_their_best_drops():
    pair = monotonicity.papers_pair()
    names = ["worse", "better", "fromWorse", "fromBetter", "fromBest"]
    assert [pair[name] for name in names] == ["1934", "4234", "934", "434", "944"]


def test_a_non_monotonic_pair_is_found_exactly_when_there_is_one():
    for xs in filter(None, small_lists(5)):
        levels = (list(combinations(xs, n)) for n in range(1, len(xs)))
        pairs = ((a, b) for level in levels for a in level for b in level if a < b)
        exists = any(best(1, a) > best(1, b) for a, b in pairs)
        found = monotonicity.search(read_puzzle({"digits": xs, "k": "0"}))
        assert (bool(found["pair"]), found["complete"]) == (exists, not exists)
        if pair := found["pair"]:
            assert pair["worse"] < pair["better"]
            assert pair["fromBest"] >= pair["fromWorse"] > pair["fromBetter"]


def test_a_search_that_stops_early_says_how_far_it_went():
    found = monotonicity.search(read_puzzle({"digits": "5" * 40, "k": "1"}))
    assert found == {"pair": None, "depth": 2, "complete": False}


def test_measured_comparisons_agree_with_the_formulas():
    rows = costs.measure(read_puzzle({"digits": "55", "k": "1"}))
    assert {row["ran"] for row in rows} == {True, False}
    for row in rows:
        n, k = row["n"], row["k"]
        assert int(row["spec"]) == perm(n, k) - 1
        assert (row["greedy"], row["zipper"]) == (sum(range(n - k, n)), n - 1)
    assert costs.comparisons(greedy.gsteps, 1, "12") == 1


@pytest.mark.parametrize("crossed, missing", [("none", 2), ("0", 1), ("0,1,2", -1)])
def test_a_game_waits_for_exactly_one_plus_k_crosses(crossed, missing):
    summary, scenes = run("proof", "8766678", 1, crossed=crossed)
    assert (summary["missing"], len(scenes)) == (missing, 1)


def test_monoaux_comes_up_in_clause_five_alone():
    summary, scenes = run("proof", "8766678", 0, crossed="1")
    assert [scene.get("clause") for scene in scenes] == [None, 2, 5, None]
    assert summary["monoAux"] == {
        "theirs": "66678",
        "ours": "76678",
        "relation": "<",
        "holds": True,
    }
    assert run("proof", "8766678", 0, crossed="4")[0]["monoAux"] is None


@pytest.mark.parametrize(
    "settings",
    [
        {"view": "greedy", "digits": "12" * 501, "k": "900"},
        {"view": "proof", "digits": "pear fig " * 16, "k": "31"},
        {"view": "proof", "digits": "12", "k": "2"},
        {"view": "proof", "digits": "12", "k": "0", "crossed": "5"},
    ],
)
def test_the_settings_that_a_refusal_offers_are_accepted(settings):
    with pytest.raises(InputError) as refusal:
        start(settings)
    assert start({**settings, **refusal.value.offers[0]}).count > 0


@pytest.mark.parametrize("field", ["view", "goal", "read", "k", "digits"])
def test_a_refusal_from_the_bridge_names_the_invalid_setting(field):
    request = {"ask": "open", "run": 0, "settings": {"digits": "12", "k": "1", field: "?"}}
    assert json.loads(bridge.answer(json.dumps(request)))["refusal"]["field"] == field


def test_a_sample_game_is_offered_for_a_clause_exactly_when_some_game_reaches_it():
    def clauses(digits, k, crossed):
        settings = {"view": "proof", "digits": digits, "k": str(k)}
        run = start({**settings, "crossed": ",".join(map(str, crossed))})
        return {run.scene(frame)["clause"] for frame in range(1, run.count - 1)}

    for digits in ("".join(xs) for n in (1, 2, 3, 4) for xs in product("123", repeat=n)):
        everything = range(len(digits))
        choices = ((k, ds) for k in everything for ds in combinations(everything, 1 + k))
        reached = set().union(*(clauses(digits, *choice) for choice in choices))
        for k in everything:
            games = start({"view": "proof", "digits": digits, "k": str(k)}).summary()["games"]
            offered = {i: game for i, game in enumerate(games, 1) if game}
            assert set(offered) == reached
            assert all(i in clauses(digits, **game) for i, game in offered.items())
