"""What an author writes round a figure: links to frames, sentences of their own, and `ask`."""

import pytest
from playwright.sync_api import expect

from tests.support.figure import Figure, violations
from tests.support.recordings import recorded

PAPER = {"digits": "6782334", "k": "3", "id": "fig"}
LINK = '<a href="#fig" data-frame="5">there</a>'
MATHS = """<p data-frame="1">My <b>own</b> words: <span><math><semantics><mrow><mn>6</mn>
    <mo>&lt;</mo><mn>7</mn></mrow><annotation>6 \\lt 7</annotation></semantics></math>
    <span aria-hidden="true">6&lt;7</span></span></p>"""


def with_sentence(**attributes):
    return recorded(**PAPER, **attributes).replace("</drop-digits>", f"{MATHS}</drop-digits>")


def test_a_link_moves_its_figure_and_scrolls_only_if_that_is_out_of_sight(lesson, page):
    far = f'<div style="height: 3000px"></div>{LINK.replace("5", "2")}'
    lesson(f"{LINK}{recorded(**PAPER)}{recorded()}{far}")
    figure, other = (Figure(page, f"drop-digits >> nth={i}").ready() for i in (0, 1))
    page.get_by_role("link", name="there").first.click()
    assert (figure.ready().frame, other.frame, page.evaluate("scrollY")) == (5, 0, 0)
    assert "#" not in page.url
    page.get_by_role("link", name="there").last.click()
    expect(figure.element.locator(".stage")).to_be_in_viewport(ratio=0.9)
    assert figure.ready().frame == 2


@pytest.mark.full
def test_an_authors_sentence_keeps_its_markup_and_is_what_is_heard(lesson, page):
    lesson(f"<style>b {{ color: rgb(1, 99, 3) }}</style>{with_sentence()}")
    figure = Figure(page).ready().listen()
    own = page.get_by_text("own", exact=True)
    expect(own).to_be_hidden()
    figure.button("Forward").click()
    expect(own).to_be_visible()
    expect(own).to_have_css("color", "rgb(1, 99, 3)")
    assert figure.heard("My own") == ["My own words: 6 is less than 7"]
    expect(figure.element.locator(".head")).to_have_count(0)
    assert violations(page) == []
    figure.seek(2).says("push 7")
    expect(own).to_be_hidden()


@pytest.mark.full
def test_the_authors_words_go_with_their_input_and_a_link_brings_both_back(lesson, page):
    lesson(LINK.replace("5", "1") + with_sentence())
    figure, own = Figure(page).ready().type("951", 1).seek(1), page.get_by_text("own", exact=True)
    expect(own).to_be_hidden()
    page.get_by_role("link", name="there").click()
    expect(own).to_be_visible()
    assert (figure.digits, figure.k) == ("6782334", "3")
    figure.button("Back to your input").click()
    assert figure.ready().digits == "951"


# All that is on screen or for the ear, but for the input itself.
SEEN = """e => {
    const board = e.shadowRoot.querySelector(".board");
    const all = (selector, read) => [...board.querySelectorAll(selector)].map(read);
    return {
        lit: all("[aria-current]", node => node.textContent),
        colours: all(".picture :is(.pop, .drop, .result):not(.box)", node => node.dataset.key),
        rule: e.shadowRoot.querySelector(".root").className.match(/rule-\\w+/),
        plotted: all(".scrubber .dots", node => node.getAttribute("d").split("M").length - 1),
        counter: all(".counter span", node => node.textContent),
        disabled: all(":is(.more *, .forward)[aria-disabled=true]", node => node.title),
        words: /pop|push|foot|reverse|drop/.exec(board.querySelector(".words").textContent),
    };
}"""


@pytest.mark.full
@pytest.mark.parametrize("view", ["zipper", "greedy"])
def test_with_ask_nothing_gives_a_step_away_until_the_next_press(lesson, page, view):
    lesson(recorded(digits="9553862", k="4", view=view, ask=""))
    figure = Figure(page).ready()
    for frame in range(figure.frameCount - 1):
        nothing = {"lit": [], "colours": [], "rule": None, "disabled": [], "words": None}
        assert figure.js(SEEN) == {**nothing, "plotted": [frame + 1], "counter": [str(frame)]}
        figure.button("Forward").click()
        assert figure.ready().frame == frame and figure.js(SEEN)["lit"]
        figure.button("Forward").click()
        figure.ready()
    figure.says("The largest result is 986.")


@pytest.mark.full
def test_with_ask_back_undoes_a_press_and_the_methods_still_move_by_frames(lesson, page):
    lesson(with_sentence(ask="", frame="1"))
    figure, own = (
        Figure(page).ready().says("What happens next?"),
        page.get_by_text("own", exact=True),
    )
    expect(own).to_be_hidden()
    figure.button("Forward").click()
    expect(own).to_be_visible()
    figure.button("Back").click()
    figure.says("What happens next?").button("Back").click()
    assert figure.says("The stack is empty: push 6").frame == 0
    figure.js("async e => { await e.next(); await e.next() }")
    assert figure.says("What happens next?").frame == 2
