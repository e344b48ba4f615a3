"""The zipper's picture on the page. tests/web/views/zipper.test.js checks its geometry."""

import pytest
from playwright.sync_api import expect

from tests.support.figure import Figure
from tests.support.learner import Learner
from tests.support.recordings import recorded

FROM_THE_LEFT = """shapes => shapes
    .sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
    .map(shape => shape.matches(".dropped") ? `(${shape.textContent})` : shape.textContent)
    .join("")"""


def shape(figure, key):
    return figure.element.locator(f"[data-key='{key}']")


def test_the_input_stays_in_sight_with_each_dropped_digit_crossed_out_where_it_stood(live):
    figure = live("frame=15&locked").says("9 pushes, 4 pops, and 2 dropped at the end")
    bars = figure.element.locator("[data-key^='bar ']")
    assert bars.evaluate_all(FROM_THE_LEFT) == "(6)(1)9(2)88(3)(7)(5)"


@pytest.mark.full
def test_pointing_follows_a_digit_and_a_click_keeps_it(visit, page):
    figure = visit("embed.html#digits=7395421&k=4&frame=2")
    followed = figure.element.locator(".picture .followed")
    shape(figure, "cell 1").hover()
    figure.says("3: pushed at step 1, popped at step 2")
    assert followed.evaluate_all("all => all.map(s => s.dataset.key)") == [
        "thread 1",
        "bar 1",
        "cell 1",
    ]
    shape(figure, "bar 5").click()
    page.mouse.move(0, 0)
    figure.seek(8).says("2: pushed at step 7, dropped at step 9")
    expect(figure.element.locator(".scrubber .stay")).to_be_visible()
    figure.set(digits="12")
    expect(followed).to_have_count(0)


def test_a_tap_follows_a_digit_in_a_recording(new_page, site):
    page = new_page(has_touch=True)
    page.goto(site.page(site.script + recorded(digits="7395421", k="2", locked="")))
    figure = Figure(page).ready()
    shape(figure, "bar 3").tap()
    figure.says("5: never pushed")


def test_following_gives_no_answer_away_in_predict(visit, page):
    visit("embed.html#view=predict&locked")
    figure = Learner(page).choose("push push")
    shape(figure, "bar 1").hover()
    expect(figure.element.locator("p.followed")).to_have_text("1: pushed at step 1")
    expect(figure.element.locator(".scrubber")).to_have_count(0)


def test_right_to_left_words_are_listed_in_the_order_of_their_bars(live):
    figure = live("digits=אב+גד+הו&k=0&frame=1")
    lefts = figure.element.locator(".head").evaluate(
        """(head, words) => words.map(word => {
            const node = [...head.children].flatMap(span => [...span.childNodes])
                .find(node => node.textContent.includes(word));
            const range = new Range();
            range.setStart(node, node.data.indexOf(word));
            range.setEnd(node, node.data.indexOf(word) + word.length);
            return range.getBoundingClientRect().x;
        })""",
        ["אב", "גד", "הו"],
    )
    assert lefts == sorted(lefts) and figure.result == "[אב, גד, הו]"


def test_the_picture_grows_with_a_large_screen(visit, page):
    bar = shape(visit("#frame=10"), "bar 2")
    on_a_laptop = bar.bounding_box()["width"]
    page.set_viewport_size({"width": 1920, "height": 1080})
    assert Figure(page).frames_pass() and bar.bounding_box()["width"] > 1.4 * on_a_laptop
