"""lesson.html."""

import pytest
from playwright.sync_api import expect

from tests.support.figure import violations
from tests.support.learner import Learner

FRAMED = "drop-digits:not([view=code])"


@pytest.fixture
def opened(new_page, site):
    def open_lesson(**options):
        page = new_page(**options)
        page.add_init_script("delete window.WebAssembly")
        page.goto(site.url)
        page.get_by_role("link", name="Take the lesson").click()
        page.wait_for_url("**/lesson.html")
        page.evaluate("dispatchEvent(new Event('beforeprint'))")
        figures = [
            Learner(page, f"{FRAMED} >> nth={i}") for i in range(page.locator(FRAMED).count())
        ]
        return page, [figure.ready() for figure in figures]

    return open_lesson


@pytest.mark.full
def test_every_figure_but_the_editor_steps_and_answers_with_no_python(opened):
    page, figures = opened()
    assert len(figures) > 12
    for figure in figures:
        if figure.view == "puzzle":
            figure.button("Show a best answer").click()
            figure.says("Nothing beats").element.get_by_role("button", pressed=False).first.click()
            figure.says("1 too many")
        elif figure.view == "proof":
            figure.button("Clear").click()
            for name in ("8 at position 1", "7 at position 2"):
                figure.button(f"Cross out {name}").click()
            figure.ready().seek(99).says("Your rival is no worse: 5962 < 7962")
        elif figure.view == "predict":
            figure.choose("push").says("Question 2.")
        else:
            assert figure.seek(99).state["rule"] == "done"
        assert figure.error is None
    expect(page.get_by_text("That is why")).to_have_count(3)


@pytest.mark.full
@pytest.mark.parametrize("width, scheme", [(1280, "light"), (360, "dark")])
def test_the_lesson_is_accessible_and_fits(opened, width, scheme):
    page, _ = opened(viewport={"width": width, "height": 720}, color_scheme=scheme)
    assert violations(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= width


@pytest.mark.full
def test_no_figure_names_the_hill_foot_or_the_stack_before_the_text_has(opened):
    _, figures = opened()
    for figure in figures[:5]:
        for frame in range(figure.frameCount):
            told = figure.seek(frame).element.locator(".root").inner_text()
            assert not any(word in told for word in ("hill", "stack", "xs", "·"))
