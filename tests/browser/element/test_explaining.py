"""A figure explains itself: in step with its motion, on the spot, and by ear."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.figure import Figure
from tests.support.views import WITH_FRAMES

WITH_EQUATIONS = ["zipper", "spec", "greedy", "proof", "predict", "calculation"]
# What is said and lit, each time that a cell is seen to have moved.
WHILE_MOVING = """async (e, step) => {
    const find = selector => e.shadowRoot.querySelector(selector);
    const places = () => new Map([...e.shadowRoot.querySelectorAll(".piece")].map(
        node => [node.dataset.key, `${node.getCTM().e.toFixed()} ${node.getCTM().f.toFixed()}`]));
    const [told, movers] = [new Set(), new Set()];
    let before = places();
    await e[step]();
    for (const start = performance.now(); performance.now() - start < 500; ) {
        await new Promise(requestAnimationFrame);
        if (performance.now() - start > 500) break;
        const now = places();
        for (const [key, place] of now) if (before.has(key) && before.get(key) !== place) {
            movers.add(key);
            told.add(find(".head").textContent + find("[aria-current] pre").textContent.trim());
        }
        before = now;
    }
    return [[...told], [...movers]];
}"""


def test_a_pop_moves_only_the_cells_of_xs_and_the_words_stay_with_it_both_ways(new_page, site):
    page = new_page(reduced_motion="no-preference")
    page.goto(f"{site.url}embed.html#frame=10&locked")
    figure = Figure(page).ready()
    for step, then in [("next", "still downhill: push 7"), ("previous", "pop it")]:
        (told,), movers = figure.js(WHILE_MOVING, step)
        assert told.startswith("3 < 7, so 3 is the hill foot: pop it.| otherwise")
        assert sorted(movers) == ["cell 2", "cell 4", "cell 5", "cell 6"]
        figure.says(then)


def test_after_the_drop_the_same_equation_stays_lit(live):
    figure = live("frame=14&locked")
    expect(figure.element.locator("[aria-current=step]")).to_contain_text("reverse (drop k xs)")
    assert figure.state == {"rule": "reverse", "k": 0, "xs": ["8", "8", "9"], "ys": []}


def test_a_term_answers_to_pointer_touch_and_keyboard(new_page, site):
    page = new_page(has_touch=True)
    page.goto(f"{site.url}embed.html#frame=10&locked")
    figure, note = Figure(page).ready(), page.get_by_role("tooltip")
    page.get_by_text("++", exact=True).hover()
    expect(note).to_contain_text("Joins two lists")
    page.locator("[data-key='list 1']").tap()
    expect(note).to_contain_text("not been looked at yet")
    figure.element.get_by_role("group", name="Picture").focus()
    page.keyboard.press("Tab")
    expect(page.locator(".head .term").first).to_have_accessible_description(
        re.compile("best single")
    )
    page.keyboard.press("Escape")
    expect(note).to_be_hidden()
    page.keyboard.press("ArrowRight")
    expect(figure.element.get_by_role("group", name="Picture")).to_be_focused()


@pytest.mark.parametrize("view", WITH_EQUATIONS)
def test_every_name_in_an_equation_has_a_meaning_and_every_equation_a_spoken_form(live, view):
    figure = live(f"view={view}&frame=1&locked")
    bare = "".join(figure.element.locator(".row > span > span:not(.term)").all_text_contents())
    assert set(bare) <= set("0123456789()[]{}+-<> \n"), bare
    items = figure.element.get_by_role("listitem")
    assert all(len(text.split()) > 4 for text in items.locator(".spoken").all_text_contents())
    expect(items.filter(has_text="In use:")).to_have_count(0 if view == "predict" else 1)


@pytest.mark.full
def test_with_the_goal_smallest_no_sentence_speaks_of_the_largest(visit, page):
    figure = visit("#goal=smallest")
    read = """e => document.body.innerText + [...e.shadowRoot.querySelectorAll(".board, .extras")]
        .map(part => part.textContent) + [...e.shadowRoot.querySelectorAll("[data-means], .canvas")]
        .map(node => node.dataset.means ?? node.ariaLabel)"""
    for view in WITH_FRAMES:
        for frame in range(figure.set(view=view).frameCount):
            text = figure.seek(frame).js(read)
            assert (
                re.findall(r"(?i)largest|large as possible|hill foot|downhill|maximum", text) == []
            )


def test_in_an_embedded_prediction_the_first_choice_is_within_four_tabs(visit, page):
    figure = visit("embed.html#view=predict").says("Question 1 of 15")
    for _ in range(4):
        page.keyboard.press("Tab")
    expect(figure.button("push")).to_be_focused()
    expect(figure.button("pop")).to_have_accessible_description(re.compile("next one is larger"))
    expect(figure.element.locator("button[aria-disabled=true]:visible")).to_have_count(0)


CONTRASTS = """e => {
    const light = colour => colour.match(/[\\d.]+/g).slice(0, 3).map(c => c / 255)
        .map(c => c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4)
        .reduce((sum, c, i) => sum + c * [0.2126, 0.7152, 0.0722][i], 0.05);
    const ground = light(getComputedStyle(e.shadowRoot.querySelector(".stage")).backgroundColor);
    const inked = ".picture [data-key]:not(.cell) text, .picture .piece:not(.waiting.cell) rect";
    return [...e.shadowRoot.querySelectorAll(inked)].map(node => light(getComputedStyle(node).fill))
        .map(ink => Math.max(ink / ground, ground / ink));
}"""


@pytest.mark.parametrize("system", ["light", "dark"])
@pytest.mark.full
def test_with_forced_colours_every_theme_keeps_its_contrast(new_page, site, system):
    page = new_page(forced_colors="active", color_scheme=system)
    page.goto(f"{site.url}embed.html#locked")
    for view in WITH_FRAMES:
        for theme in ("light", "dark"):
            assert min(Figure(page).set(view=view, theme=theme).seek(6).js(CONTRASTS)) >= 4.5
