"""Screen readers, keyboards, small screens and paper."""

import pytest
from playwright.sync_api import expect

from tests.support.figure import Figure, violations

STATES = [
    {"frame": 10},
    {"frame": 13},
    {"view": "spec", "frame": 7},
    {"view": "greedy", "frame": 8},
    {"view": "calculation", "frame": 6},
    {"view": "puzzle", "crossed": "0,1,2,3,4,5"},
    {"view": "proof", "frame": 2, "crossed": None},
    {"view": "proof", "digits": "9876543210" * 3, "frame": 1},
    {"view": "zipper", "digits": "watermelonwatermelon fig " * 30, "frame": 9},
    {"digits": "12a4"},
]
BOXES = """e => [".stage", ".words", ".controls", ".scrubber", ".tabs"].map(selector => {
    const {x, y, width, height} = e.shadowRoot.querySelector(selector).getBoundingClientRect();
    return [x, y + scrollY, width, height].map(Math.round);
})"""


def opened(new_page, site, width, scheme="light"):
    page = new_page(viewport={"width": width, "height": 720}, color_scheme=scheme)
    page.goto(site.url)
    return page, Figure(page).ready().says("Python is live")


@pytest.mark.parametrize("width, scheme", [(1280, "dark"), (360, "light")])
@pytest.mark.full
def test_no_view_has_an_axe_violation_or_scrolls_sideways(new_page, site, width, scheme):
    page, figure = opened(new_page, site, width, scheme)
    for state in STATES:
        figure.set(**state)
        assert (state, violations(page)) == (state, [])
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        assert figure.element.locator(".root").evaluate("e => e.scrollWidth <= e.clientWidth")


@pytest.mark.parametrize("width", [1280, 360])
@pytest.mark.full
def test_the_layout_holds_still_from_frame_to_frame(new_page, site, width):
    _, figure = opened(new_page, site, width)
    for view in ("zipper", "spec", "greedy", "proof"):
        first = figure.set(view=view).js(BOXES)
        for frame in range(figure.frameCount):
            assert (view, frame, figure.seek(frame).js(BOXES)) == (view, frame, first)


@pytest.mark.full
def test_picture_sentence_and_controls_fit_a_slide(new_page, site):
    _, figure = opened(new_page, site, 1280)
    for view in ("zipper", "spec", "greedy", "proof"):
        assert all(y + height <= 720 for _, y, _, height in figure.set(view=view).js(BOXES))


def test_the_whole_job_can_be_done_by_keyboard(visit, page):
    figure = visit()
    for _ in range(5):  # Past the lesson, the lecture, the list of views and the languages.
        page.keyboard.press("Tab")
    expect(figure.field("Digits")).to_be_focused()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type("6782334")
    page.keyboard.press("Tab")
    page.keyboard.type("3")
    for key in ("Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    assert figure.ready().result == "2334"
    page.keyboard.press("End")
    figure.says("The smallest result is 2334.")


def test_a_screen_reader_is_told_what_the_picture_holds(visit):
    picture = visit("#frame=10").element.get_by_role("img")
    expect(picture).to_have_accessible_name(
        "Each digit is a bar. The stack xs and the unread list ys are beneath the bars. "
        "Crossed out: 6, 1, 2. k is 3. xs, from the top: 3, 8, 8, 9. ys: 7, 5."
    )


@pytest.mark.full
def test_a_dark_page_prints_light_and_without_its_buttons(new_page, site):
    page, figure = opened(new_page, site, 1280, "dark")
    page.emulate_media(media="print")
    expect(figure.button("Play")).to_be_hidden()
    expect(figure.element.locator(".stage")).to_have_css("background-color", "rgb(255, 255, 255)")
