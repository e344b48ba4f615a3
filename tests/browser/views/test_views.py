"""The search, the greedy algorithm and the proof."""

import re

import pytest
from playwright.sync_api import expect


@pytest.mark.full
def test_the_views_read_in_the_papers_order_and_keep_the_input(visit, page):
    figure = visit("#digits=6782334&k=3")
    links = page.get_by_role("navigation").get_by_role("link", include_hidden=True)
    paper = ["Search", "Greedy", "Proof", "Zipper", "Calculations"]
    expect(links).to_contain_text(["Take the lesson", *paper, "Puzzle", "Predict", "Code"])
    for name, rule in [("Search", "wrap"), ("Greedy", "foot"), ("Proof", "challenge")]:
        page.get_by_text("View:").click()
        links.filter(has_text=name).click()
        assert (figure.ready().result, figure.state["rule"]) == ("8334", rule)
    page.go_back()
    figure.until("e.state?.rule === 'foot'")


@pytest.mark.full
def test_the_search_shows_the_true_count_and_offers_less(live):
    figure = live("view=spec&frame=7").says("60,480 candidates").says("showing")
    figure.button("Try 6192 with k = 2").click()
    figure.ready().seek(3).says("of 12 candidates")
    expect(figure.element.locator(".card")).to_have_count(4 + 12)
    expect(figure.element.locator(".card.result")).to_have_text(["192", "692"])
    expect(figure.element.get_by_text("To see a whole search")).to_be_hidden()
    figure.set(digits="31415" * 20_000, k=50_000, frame=50_000).says("100,000!/50,000!")


def test_greedy_shows_its_repeats_the_pair_and_the_plot(live):
    figure = live("view=greedy&digits=43219&k=3&frame=4").says("Round 1 made this very comparison")
    figure.says("can leave 1934 or 4234").says("gives 934, which beats 434")
    expect(figure.element.get_by_role("img", name="A plot of comparisons")).to_be_visible()
    figure.set(digits="555", k=1).says("It has no such case")
    figure.set(digits="5" * 40).says("up to 2 elements dropped")
    assert "1,000" in figure.set(digits="5" * 1001).error


def test_the_reader_crosses_out_and_alter_answers(live):
    figure = live("view=proof&digits=8766678&k=0")
    figure.button("Clear").click()
    figure.says("Cross out 1 more")
    figure.button("Cross out 8 at position 1").click()
    figure.ready().button("Cross out 7 at position 2").click()
    figure.ready().seek(2).says("Your rival saves its own").says("66678 < 76678: it holds")
    figure.seek(3).says("Your rival is no worse: 876678 > 866678.")


@pytest.mark.full
@pytest.mark.parametrize("goal", ["largest", "smallest"])
def test_each_clause_has_a_named_game_on_the_readers_digits_if_they_allow_it(live, goal):
    own = "7553862" if goal == "largest" else "2446137"
    for clause in "123456":
        figure = live(f"view=proof&digits={own}&k=1&goal={goal}")
        figure.element.get_by_text("Sample games").click()
        figure.element.get_by_role("button", name=re.compile(f"^{clause}. ")).click()
        lit = figure.element.locator("[aria-current=step] pre")
        frames = range(1, figure.ready().frameCount - 1)
        assert clause in [figure.seek(frame) and lit.inner_text()[0] for frame in frames]
        assert (figure.digits == own) == (clause != "3")


def drawn(figure, key):
    return figure.element.locator(f".picture [data-key^='{key}']").all_text_contents()


@pytest.mark.full
def test_the_proof_writes_its_constructors_only_where_the_program_is_shown(live):
    figure = live("view=proof&digits=7553862&k=0&crossed=1&frame=1")
    assert drawn(figure, "ft ") == ["next", "next", "next", "this"]
    assert drawn(figure, "ds ") == ["keep", "del", *["keep"] * 5, "end"]
    assert drawn(figure, "alter ds ft ") == ["keep"]
    assert drawn(figure.seek(2), "alter ds ft ") == [*["keep"] * 3, "del", *["keep"] * 3, "end"]
    assert drawn(figure.set(show="caption controls").seek(3), "ds ") == []
    assert ["".join(drawn(figure, row)) for row in ("theirs ", "ours ")] == ["753862", "755862"]
    assert drawn(figure, "tie") + drawn(figure, "difference") == ["=", "=", "3 < 5"]


@pytest.mark.full
def test_a_step_that_only_unfolds_a_definition_gives_that_as_its_law(live):
    figure = live("view=calculation&section=5&digits=7553862&k=3&frame=10")
    assert drawn(figure, "law ") == ["{ definition of gsolve }"]
    expect(figure.element.locator("[aria-current=step] pre")).to_contain_text("last xs ≥ y = ?")
    assert len(drawn(figure.seek(12), "sign ")) == 3


@pytest.mark.full
def test_a_game_wider_than_the_screen_keeps_its_clause_in_sight(visit, page):
    page.set_viewport_size({"width": 360, "height": 720})
    figure = visit(f"#view=proof&digits={'5' * 30}&k=0&crossed=29&frame=25")
    expect(figure.button("Cross out 5 at position 25")).to_be_in_viewport()
    expect(figure.button("Cross out 5 at position 1")).not_to_be_in_viewport()
