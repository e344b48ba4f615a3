"""What a reader has typed or chosen outlasts an edit, Back and a reload."""

import pytest
from playwright.sync_api import expect

from dropdigits import solve
from tests.support.figure import Figure


def choose_view(page, name):
    page.locator("header nav summary").click()
    page.get_by_role("navigation").get_by_role("link", name=name).click()


@pytest.mark.full
def test_crosses_outlast_a_visit_to_another_view_but_not_a_new_input(visit, page):
    figure = visit("index.html#view=puzzle&digits=40213&k=2&crossed=1")
    choose_view(page, "Proof")
    assert not figure.until("e.view === 'proof'").crossed
    choose_view(page, "Puzzle")
    assert figure.until("e.view === 'puzzle'").crossed == "1"
    choose_view(page, "Zipper")
    figure.ready().type("7351", 2)
    choose_view(page, "Puzzle")
    assert not figure.until("e.view === 'puzzle'").crossed


def test_read_as_a_list_outlasts_an_edit_but_not_a_new_input(live):
    figure = live().type("100 200 300", 1)
    figure.button("Read as a list").click()
    assert figure.type("100 200 300 400").result == "[200, 300, 400]"
    figure.field("remove").fill("9")
    figure.button("Set k to 2").click()
    assert figure.ready().result == "[300, 400]"
    assert figure.type("6782334").result == "82334"


def test_a_short_input_typed_over_the_example_is_mended_in_one_click(live):
    figure = live().type("1432")
    figure.button("Set k to 2").click()
    assert (figure.ready().error, figure.result) == (None, "43")


def test_a_table_offers_each_column_and_the_way_back(live):
    table = "pupil,essay,oral\nLi,4,70\nMo,6,55"
    figure = live("k=1").set(digits=table)
    expect(figure.button("Use [4, 6]")).to_be_visible()
    figure.button("Use [70, 55]").click()
    assert figure.ready().result == "[70]"
    figure.button("Back to your input").click()
    assert figure.ready().digits == table


def test_sample_games_lead_back_to_the_readers_own_input(live):
    figure = live("view=proof&digits=40213&k=2&goal=smallest&crossed=0,1,4")
    for _ in range(2):
        figure.element.get_by_text("Sample games").click()
        figure.element.get_by_role("button", name="other digits").first.click()
        assert figure.ready().digits != "40213"
    figure.button("Back to your input").click()
    shown = [getattr(figure.ready(), name) for name in ("digits", "k", "goal", "crossed")]
    assert shown == ["40213", "2", "smallest", "0,1,4"]
    expect(figure.button("Back to your input")).to_be_hidden()


@pytest.mark.full
def test_back_keeps_the_chosen_language_and_a_link_overrides_it(visit, page, site):
    figure = visit()
    choose_view(page, "Greedy")
    page.get_by_label("Language").select_option("es")
    page.go_back()
    assert figure.until("e.view === 'zipper'").lang == "es"
    page.locator("a.lesson").click()
    page.locator(".languages select").select_option("zh")
    page.go_back()
    expect(page.locator("header nav")).to_contain_text("拉链")
    page.goto(f"{site.url}#lang=en")
    expect(page.locator("html")).to_have_attribute("lang", "en")


@pytest.mark.full
def test_an_input_too_long_for_a_link_outlasts_back_and_a_reload(visit, page):
    digits = "8675309" * 1500
    figure = visit().type(digits, 4).seek(7)
    page.wait_for_function("history.state?.attributes?.frame === '7'")
    choose_view(page, "Greedy")
    figure.until("e.view === 'greedy'").ready()
    page.go_back()
    assert figure.until("e.view === 'zipper'").ready().frame == 7
    page.reload()
    assert (Figure(page).ready().digits, figure.k, figure.frame) == (digits, "4", 7)


@pytest.mark.full
def test_a_long_result_can_be_read_and_copied_whole(visit, page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    digits = "3141592653" * 6
    figure = visit(f"#digits={digits}&k=5&frame=999")
    figure.button("Show the whole result").click()
    expect(page.get_by_role("dialog")).to_contain_text(solve(5, digits))
    figure.button("Copy").click()
    figure.says("Copied.")
    assert page.evaluate("navigator.clipboard.readText()") == solve(5, digits)
    page.keyboard.press("Escape")
    expect(figure.button("Show the whole result")).to_be_focused()


def test_the_order_of_words_is_explained_where_it_may_surprise(live):
    live("digits=Zebra apple&k=1").says("Capital letters come before a")
    live("digits=三一四&k=1").says("The order is that of Unicode")
    expect(live("digits=zebra apple&k=1").element).not_to_contain_text("Capital letters")


@pytest.mark.full
def test_on_a_phone_copy_link_says_what_it_did_where_that_can_be_seen(new_page, site):
    page = new_page(viewport={"width": 360, "height": 740})
    page.goto(site.url)
    Figure(page).ready()
    page.get_by_role("button", name="Copy link").click()
    note = page.locator("[slot=actions] > .status")
    expect(note).not_to_be_empty()
    page.evaluate("scrollBy(0, 100)")
    expect(note).to_be_in_viewport(ratio=1)


@pytest.mark.full
def test_back_leads_from_a_chosen_puzzle_to_its_sheet_even_after_a_reload(visit, page):
    figure = visit().type("Number,k\n314159,1\n905,1").says("That holds 2 puzzles")
    puzzles = figure.element.get_by_role("combobox", name="Puzzle")
    puzzles.select_option(index=1)
    page.wait_for_url("**digits=314159&**")
    page.reload()
    figure.ready()
    page.go_back()
    puzzles.select_option(index=2)
    figure.until("e.result === '95'")
