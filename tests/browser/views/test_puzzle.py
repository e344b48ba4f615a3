"""The puzzle and the calculations."""

import pytest
from playwright.sync_api import expect

from tests.support.figure import Figure


@pytest.mark.full
def test_the_reader_is_told_where_they_lose_and_gets_the_answer_only_by_asking(visit, page):
    figure = visit("embed.html#view=puzzle&digits=6782334&k=3")
    for name in ("2 at position 4", "3 at position 5"):
        figure.button(f"Cross out {name}").click()
    figure.button("Cross out 3 at position 6").press("Space")
    figure.says("6784 can be beaten").says("begins with a larger digit than your 6")
    assert (figure.crossed, figure.state["ys"]) == ("3,4,5", list("6784"))
    assert "8334" not in figure.element.aria_snapshot()
    figure.button("Show a best answer").click()
    figure.says("Nothing beats 8334.")

    figure.set(view="calculation", section=3, digits="pear fig plum", k=1, frame=7)
    assert figure.says("The tie needs no case of its own.").state["ys"] == ["pear", "plum"]
    figure.button("§5 The zipper").click()
    assert figure.ready().section == "5"
    figure.seek(6).says("The case that nothing is unread.")


def test_on_a_phone_every_line_of_a_calculation_is_inside_its_picture(visit, page):
    page.set_viewport_size({"width": 320, "height": 700})
    figure = visit("embed.html#view=calculation")
    spill = """e => {
        const {right, bottom} = e.shadowRoot.querySelector(".picture").getBoundingClientRect();
        return [...e.shadowRoot.querySelectorAll(".picture text")].filter(text =>
            (box => box.right > right || box.bottom > bottom)(text.getBoundingClientRect())).length;
    }"""
    for frame in range(figure.frameCount):
        assert figure.seek(frame).js(spill) == 0
    expect(
        figure.element.locator(".picture text").get_by_text("else", exact=True).first
    ).to_be_visible()


@pytest.mark.parametrize("view", ["puzzle", "proof"])
@pytest.mark.full
def test_a_recorded_game_on_the_opening_example_can_be_played(page, export, view):
    page.goto(export("recorded", "--view", view).as_uri())
    figure = Figure(page).ready()
    figure.button("Clear").click()
    for position in range(7 if view == "proof" else 6):
        figure.element.locator(".crosses button").nth(position).click()
    figure.says("Can you beat your rival?" if view == "proof" else "375 can be beaten")
    assert figure.error is None


@pytest.mark.full
def test_a_single_cross_moves_to_the_bar_that_is_chosen(visit):
    figure = visit("embed.html#view=puzzle&digits=5382&k=1&crossed=0")
    figure.button("Cross out 3 at position 2").click()
    figure.says("Nothing beats 582")
    figure.set(k=2, crossed="0,1").button("Cross out 8 at position 3").click()
    figure.says("1 too many")
