"""What a figure gives a screen reader to say. tests/web/views/speech.test.js checks the words."""

import re
from threading import Event

import pytest
from playwright.sync_api import expect

from tests.support.figure import Figure, violations

LONG_MS = 2000  # On the fake clock: longer than an announcement waits.
POP = "3 is less than 7, so 3 is the hill foot: pop it. The top becomes 8, and k becomes 2."


def test_loading_is_silent_and_a_step_is_one_announcement(page, site):
    arrived = Event()
    site.faults["assets/zipper-*"] = lambda h, *file: arrived.wait() and h.reply(*file)
    page.clock.install()
    page.goto(f"{site.url}embed.html#frame=9&locked", wait_until="commit")
    figure = Figure(page).until("e.shadowRoot?.querySelector('.root')").listen()
    arrived.set()
    figure.ready()
    page.clock.run_for(LONG_MS)
    figure.button("Forward").click()
    assert figure.heard("hill foot") == [POP]


def test_describe_says_the_whole_state_and_shows_only_with_the_focus(visit, page):
    figure = visit("embed.html#frame=10&locked").listen()
    button = figure.button("Describe")
    assert button.bounding_box()["height"] <= 2
    button.press("Enter")
    assert button.bounding_box()["height"] >= 24
    (said,) = figure.heard("xs, from the top: 3, 8, 8, 9. ys: 7, 5.")
    assert "Crossed out: 6, 1, 2. k is 3." in said


@pytest.mark.full
def test_the_sentence_reads_whole_and_its_terms_are_tab_stops_only_for_tab(visit, page):
    figure = visit("embed.html#frame=10&locked")
    words = figure.element.locator(".words")
    whole = words.aria_snapshot()
    assert "3 is less than 7, so 3 is the hill foot: pop it." in whole
    assert (whole.count("hill foot"), "<" in whole) == (1, False)
    figure.element.get_by_role("group", name="Picture").press("Tab")
    expect(words.get_by_text("hill foot", exact=True)).to_be_focused()
    assert violations(page) == []
    figure.button("Play").focus()
    expect(figure.element.locator(".term[tabindex]")).to_have_count(0)


@pytest.mark.full
def test_the_puzzle_announces_each_cross_and_its_verdict_once(visit):
    figure = visit("embed.html#view=puzzle&digits=1934&k=2").listen()
    figure.button("Cross out 1 at position 1").click()
    (said,) = figure.heard("more")
    assert said.startswith("Cross out 1 more. So far 9 3 4 remains.")
    figure.button("Cross out 4 at position 4").click()
    (said,) = figure.heard("beaten")
    assert said.startswith("9 3 can be beaten.") and "in place 2" in said


def test_a_change_of_language_is_silent(visit, page):
    page.clock.install()
    figure = visit("embed.html#frame=9&locked").listen().set(lang="es")
    page.clock.run_for(LONG_MS)
    assert len(figure.seek(10).heard("3 es menor que 7")) == 1


@pytest.mark.full
def test_play_names_each_step_briefly_and_the_result_once(visit):
    figure = visit("embed.html#frame=9&locked").listen()
    figure.button("Play").click()
    said = figure.heard("The largest result is 9 8 8.")
    assert said[:3] == ["pop 3", "push 7", "push 5"]
    assert sum("result" in text for text in said) == 1
    expect(figure.button("Play")).to_be_visible()


@pytest.mark.full
def test_a_figure_that_plays_by_itself_is_silent(new_page, site):
    page = new_page(reduced_motion="no-preference")
    page.clock.install()
    page.goto(f"{site.url}embed.html#frame=13&locked&autoplay")
    figure = Figure(page).ready().listen().until("e.frame === 15")
    expect(figure.button("Play")).to_be_visible()
    page.clock.run_for(LONG_MS)
    assert figure.seek(10).heard("hill foot") == [POP]


def test_the_focus_goes_to_the_picture_when_its_term_goes(visit):
    figure = visit("embed.html#frame=10&locked")
    picture = figure.element.get_by_role("group", name="Picture")
    picture.press("Tab")
    expect(figure.element.locator(".term:focus")).to_have_text("hill foot")
    figure.seek(11)
    expect(picture).to_be_focused()


@pytest.mark.parametrize("name", ["index", "lesson", "examples"])
@pytest.mark.full
def test_a_page_begins_with_its_heading_and_has_no_empty_status(page, site, name):
    """On a menu, a screen reader would start in focus mode, where the arrows read nothing."""
    page.goto(f"{site.url}{name}.html")
    expect(page.get_by_role("combobox", name="Language")).to_be_visible()
    Figure(page, "drop-digits >> nth=0").ready()
    banner, first, *_ = page.locator("body").aria_snapshot().splitlines()
    assert (banner, first.split()[1]) == ("- banner:", "heading")
    expect(page.get_by_role("status").filter(has_not_text=re.compile(r"\S"))).to_have_count(0)
