"""The search, the greedy algorithm and the proof."""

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
    figure.button("Cross out 7 at position 2").click()
    figure.button("Cross out 8 at position 1").click()
    figure.says("1 too many")
    figure.button("Cross out 8 at position 1").click()
    figure.ready().seek(2).says("Your rival waits").says("66678 < 76678: it holds")
    figure.seek(3).says("Your rival is no worse: 866678 < 876678.")


def test_each_clause_has_a_game_that_reaches_it(live):
    figure = live("view=proof")
    for clause in "123456":
        figure.button(f"Sample game {clause}").click()
        live = figure.element.locator("[aria-current=step] pre")
        marked = [
            figure.seek(frame) and live.inner_text()[0]
            for frame in range(1, figure.ready().frameCount - 1)
        ]
        assert clause in marked


@pytest.mark.full
def test_a_game_wider_than_the_screen_keeps_its_clause_in_sight(visit, page):
    page.set_viewport_size({"width": 360, "height": 720})
    figure = visit(f"#view=proof&digits={'5' * 30}&k=0&crossed=29&frame=25")
    expect(figure.button("Cross out 5 at position 25")).to_be_in_viewport()
    expect(figure.button("Cross out 5 at position 1")).not_to_be_in_viewport()
