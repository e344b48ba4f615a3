"""A figure that fills its window."""

import pytest
from playwright.sync_api import expect

from tests.support.figure import Figure, violations
from tests.support.views import WITH_FRAMES

# The size of the least text in sight, and the parts whose content does not fit.
MEASURE = """e => {
    const sizes = [];
    const walk = document.createTreeWalker(e.shadowRoot, NodeFilter.SHOW_TEXT);
    while (walk.nextNode()) {
        const node = walk.currentNode.parentElement;
        if (!walk.currentNode.data.trim() || !node?.checkVisibility()) continue;
        if (node.closest(".spoken")) continue;
        sizes.push(parseFloat(getComputedStyle(node).fontSize) * (node.getScreenCTM?.().a ?? 1));
    }
    const spills = [...e.shadowRoot.querySelectorAll(".root, .stage, .words, .listing")]
        .filter(p => p.scrollHeight > p.clientHeight + 1 || p.scrollWidth > p.clientWidth + 1);
    return [Math.min(...sizes), spills.map(part => part.className)];
}"""
FULL_HD = {"width": 1920, "height": 1080}


@pytest.mark.parametrize(
    "puzzle",
    [
        {},
        pytest.param({"digits": str(7**34), "k": 9, "goal": "smallest"}, marks=pytest.mark.full),
        pytest.param(
            {"digits": "watermelon strawberry fig pineapple", "k": 2}, marks=pytest.mark.full
        ),
    ],
)
@pytest.mark.full
def test_at_1080p_no_text_is_under_24_px_and_nothing_scrolls(new_page, site, puzzle):
    page = new_page(viewport=FULL_HD)
    page.goto(f"{site.url}#present")
    figure = Figure(page).set(**puzzle)
    for view in WITH_FRAMES:
        for frame in range(figure.set(view=view).frameCount):
            least, spills = figure.seek(frame).js(MEASURE)
            assert least >= 24 and spills == [], (view, frame, least)
    for attributes in ({"section": 4}, {"section": 5}, {"view": "greedy"}, {"view": "proof"}):
        figure.set(**{"view": "calculation", **attributes})
        figure.seek(0 if "section" in attributes else figure.frameCount)
        while figure.button("Forward").is_enabled():  # On through the notes, if there are any.
            page.keyboard.press("PageDown")
            least, spills = figure.ready().js(MEASURE)
            assert least >= 24 and spills == [], (attributes, figure.frame, least)
    assert figure.element.locator(".root").bounding_box() == {"x": 0, "y": 0, **FULL_HD}
    assert violations(page) == []


def test_the_button_takes_the_screen_and_esc_gives_it_back(visit, page):
    figure = visit("#locked")
    figure.button("Present").click()
    figure.until("document.fullscreenElement === e && e.present")
    page.keyboard.press("PageDown")
    assert figure.ready().frame == 1 and "present" not in page.url
    page.keyboard.press("Escape")
    figure.until("!document.fullscreenElement && !e.present")
    expect(figure.button("Present")).to_be_focused()
    assert page.evaluate("document.documentElement.style.overflow") == ""


@pytest.mark.full
def test_the_screen_is_given_back_if_presenting_ends_before_it_is_granted(visit, page):
    figure = visit("#locked")
    figure.js("""e => {
        e.changes = 0;
        e.addEventListener("fullscreenchange", () => e.changes++);
        e.addEventListener("click", () => e.removeAttribute("present"));
    }""")
    figure.button("Present").click()
    figure.until("e.changes === 2 && !document.fullscreenElement && !e.present")


def test_with_the_flag_a_clicker_needs_no_click_and_esc_changes_nothing(lesson, page):
    lesson('<div style="height: 3000px"></div><drop-digits present locked>')
    figure = Figure(page).ready()
    for key in ("PageDown", "Escape", "PageDown"):
        page.keyboard.press(key)
    assert (figure.ready().frame, figure.present, page.evaluate("scrollY")) == (2, True, 0)


@pytest.mark.full
def test_present_shows_the_whole_definition_with_one_clause_lit(visit, page):
    figure = visit("embed.html#present&locked&frame=10")
    clauses = figure.element.locator(".listing li")
    for clause in clauses.all():
        expect(clause).to_be_in_viewport(ratio=0.95)
    expect(clauses).to_have_count(5)
    expect(figure.element.locator("[aria-current=step]")).to_contain_text("otherwise")


HOST = "<script>presses = 0; addEventListener('keydown', () => presses++)</script>"


@pytest.mark.full
def test_notes_follow_the_last_frame_and_then_the_host_gets_the_key(lesson, page):
    lesson(f'{HOST}<drop-digits view="greedy" present locked frame="99" show="caption notes">')
    figure = Figure(page).ready()
    last = figure.frame
    for note in ("The wish", "can end worse", "never overtaken", "The work as n grows"):
        page.keyboard.press("PageDown")
        expect(figure.element.locator(".head")).to_contain_text(note)
    assert (figure.frame, page.evaluate("presses")) == (last, 0)
    page.keyboard.press("PageDown")
    assert page.evaluate("presses") == 1
    for _ in range(4):
        page.keyboard.press("PageUp")
    assert figure.says("The largest result").frame == last


@pytest.mark.full
def test_a_released_slide_still_gets_the_key_after_the_last_frame(lesson, page):
    lesson(f'{HOST}<drop-digits view="greedy" present locked frame="99">')
    Figure(page).ready()
    page.keyboard.press("PageDown")
    assert page.evaluate("presses") == 1
