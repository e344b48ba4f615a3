"""The whole pearl, by clicker."""

import pytest
from playwright.sync_api import expect

from tests.browser.element.test_presenting import FULL_HD, MEASURE
from tests.support.figure import Figure, violations
from tests.support.saving import downloaded, pdf_pages
from tests.support.server import PYTHON

SCREEN = """e => [
    document.querySelector("h1").textContent,
    e.frame,
    e.shadowRoot.querySelector(".head").textContent,
]"""


def screens(page, key, check=lambda _: None):
    """Every screen, from this one to where the key does no more."""
    figure, seen = Figure(page).ready(), []
    while seen[-1:] != [screen := figure.js(SCREEN)]:
        seen.append(screen)
        check(figure)
        page.keyboard.press(key)
        figure.ready()
    return seen


def outline(page):
    page.get_by_role("button", name="Outline").click()
    return page.get_by_role("dialog")


def test_two_keys_give_the_lecture_without_its_calculations_and_with_no_python(page, site):
    page.goto(site.url + "lecture.html")
    outline(page).get_by_role("checkbox", name="The calculations").uncheck()
    assert violations(page) == []
    page.keyboard.press("Escape")
    forward = screens(page, "PageDown")
    titles = list(dict.fromkeys(title for title, _, _ in forward))
    assert (titles[0], titles[-1]) == ("1/6 The puzzle Try it", "6/6 The zipper Linear time")
    assert len(titles) == 15 and not any("Calculating" in title for title in titles)
    heads = [head for _, _, head in forward]
    assert heads.count("What happens next?") == 12 and "A better first step can end worse." in heads
    assert [name for name in site.requests if name.startswith(PYTHON)] == []


@pytest.mark.full
def test_the_saved_lecture_needs_no_network_fits_a_hall_and_runs_backwards_too(new_page, export):
    def fits(figure):
        least, spills = figure.js(MEASURE)
        assert least >= 24 and spills == [], figure.js(SCREEN)

    page = new_page(offline=True, viewport=FULL_HD)
    page.goto(export("recorded", "--lecture", "8644297", "-k", "3").as_uri())
    forward = screens(page, "PageDown", fits)
    assert len(forward) > 120 and screens(page, "PageUp") == forward[::-1]


@pytest.mark.full
def test_the_link_holds_the_examples_the_parts_and_the_place(page, site):
    page.goto(site.url + "index.html#digits=9443862&k=3")
    Figure(page).ready().button("Present").click()
    page.locator("[slot=presenting]").get_by_role("link", name="Give a lecture").click()
    page.wait_for_url("**/lecture.html*")
    dialog = outline(page)
    expect(dialog).to_contain_text("never reaches drop k, so here we use 9443862 with k = 4")
    dialog.get_by_role("checkbox", name="Include “The puzzle”").uncheck()
    dialog.get_by_role("textbox", name="Example for “The zipper”: k").fill("9")
    page.keyboard.press("Enter")
    expect(dialog).to_contain_text("In the example for part 6")
    dialog.get_by_role("textbox", name="Example for “The zipper”", exact=True).fill("9876543210")
    page.keyboard.press("Enter")
    expect(dialog).not_to_contain_text("never reaches")
    dialog.get_by_role("button", name="Step by step").click()
    for _ in range(4):
        page.keyboard.press("PageDown")
        Figure(page).ready()
    page.wait_for_url("**frame=2&*")
    page.reload()
    figure = Figure(page).ready()
    assert (figure.digits, figure.k, figure.frame) == ("9876543210", "9", 2)
    expect(page.get_by_role("heading", level=1)).to_contain_text("5/5 The zipper")


@pytest.mark.full
def test_its_save_gives_one_file_and_a_pdf_with_the_teachers_choices(page, new_page, site):
    page.goto(site.url + "lecture.html#lang=es&skip=section2,section4,section5,puzzle,answer")
    Figure(page).ready()

    def save(name):
        page.get_by_role("button", name="Guion").click()
        return downloaded(page, page.get_by_role("button", name=name).click)

    pages, saved = pdf_pages(save("PDF")), new_page(offline=True)
    saved.goto(save("Un archivo").as_uri())
    shown = screens(saved, "PageDown")
    assert len(pages) == len(shown) and "La especificación" in shown[0][0]
    assert all(head[:12] in " ".join(rows) for rows, (_, _, head) in zip(pages, shown, strict=True))


@pytest.mark.full
def test_save_waits_for_an_example_that_was_just_typed_and_the_pdf_says_what_it_changed(page, site):
    page.goto(site.url + "lecture.html#skip=section2,section3,section4,section5")
    dialog = outline(page)
    dialog.get_by_role("textbox", name="Example", exact=True).fill("4177253")
    dialog.get_by_role("textbox", name="Example: k").fill("2")
    pages = pdf_pages(downloaded(page, dialog.get_by_role("button", name="PDF").click))
    text = " ".join(" ".join(row for rows in pages for row in rows).split())
    assert "77253" in text and "never reaches drop k" in text


@pytest.mark.full
def test_a_clicker_in_the_outline_changes_no_choice(page, site):
    page.goto(site.url + "lecture.html")
    expect(outline(page).get_by_role("button", name="Close")).to_be_focused()
    page.keyboard.press("PageDown")
    expect(page.get_by_label("Language")).to_have_value("en")


@pytest.mark.full
def test_a_still_slide_offers_no_playback_and_no_key_leaves_its_picture(page, site):
    page.goto(site.url + "lecture.html#at=wish")
    figure = Figure(page).ready()
    slide = figure.js(SCREEN)
    expect(figure.button("Play")).to_be_hidden()
    for key in ("Home", "Space", "n", "End"):
        page.keyboard.press(key)
        assert figure.ready().js(SCREEN) == slide


@pytest.mark.full
def test_a_mark_list_is_lectured_on_without_its_names_and_stays_a_list(visit, page, site):
    figure = visit().type("Name,Mark\nAnn,67\nBo,82\nCy,45", 1).says("hold the whole table")
    link = page.get_by_role("navigation").get_by_role("link", name="Give a lecture")
    assert "Ann" not in link.get_attribute("href") and "67" in link.get_attribute("href")
    figure.button("Keep only this column").click()
    assert figure.ready().digits == "[67, 82, 45]" and "Ann" not in page.url

    page.goto(site.url + "lecture.html#digits=67%0A82%0A45&k=1")
    expect(outline(page).get_by_label("Example", exact=True)).to_have_value("67; 82; 45")
