"""A figure takes its colours and its width from the page that it is on."""

import pytest
from playwright.sync_api import expect

from dropdigits.publish.snippets import snippet
from tests.support.figure import Figure

LIGHT, DARK = "rgb(255, 255, 255)", "rgb(26, 31, 41)"
FIGURE = "<drop-digits locked></drop-digits>"


@pytest.mark.parametrize("reader", ["light", "dark"])
def test_a_figure_follows_its_hosts_color_scheme_live(lesson, page, reader):
    page.emulate_media(color_scheme=reader)
    lesson(
        "<style>:root { color-scheme: light dark }"
        "html.night { color-scheme: dark } html.day { color-scheme: light }"
        "body:has(:checked) { color-scheme: dark }</style>"
        "<input type=checkbox><drop-digits locked></drop-digits>"
    )
    stage, usual = page.locator(".stage"), LIGHT if reader == "light" else DARK
    for name, colour in [("", usual), ("day", LIGHT), ("night", DARK), ("", usual), ("day", LIGHT)]:
        page.evaluate("name => document.documentElement.className = name", name)
        expect(stage).to_have_css("background-color", colour)
    page.get_by_role("checkbox").check()
    expect(stage).to_have_css("background-color", DARK)
    Figure(page).set(theme="light")
    expect(stage).to_have_css("background-color", LIGHT)


def test_our_own_page_goes_dark_and_light_again_with_the_reader(visit, page):
    visit("#locked")
    for scheme, colour in [("dark", DARK), ("light", LIGHT)]:
        page.emulate_media(color_scheme=scheme)
        expect(page.locator(".stage")).to_have_css("background-color", colour)


@pytest.mark.parametrize("reader", ["light", "dark"])
def test_with_no_color_scheme_a_figure_matches_the_colours_of_its_page(lesson, page, reader):
    page.emulate_media(color_scheme=reader)
    lesson(f"<main style='transition: color 50ms'>{FIGURE}</main>")
    for style, colour in [
        ("", LIGHT),
        ("background: #111", DARK),
        ("background: white; color: #3e4349", LIGHT),
        ("background: linear-gradient(#000, #224); color: oklch(0.95 0.01 250)", DARK),
        ("background: white; color: #777", LIGHT),
        ("background: color(srgb 0.1 0.1 0.1); color: #888", DARK),
        ("background: rgb(0 0 0 / 5%)", LIGHT),
    ]:
        page.evaluate("style => document.body.style = style", style)
        expect(page.locator(".stage")).to_have_css("background-color", colour)


@pytest.mark.parametrize("form", ["iframe", "standalone"])
def test_a_frame_on_the_same_origin_matches_the_page_around_it(page, site, form):
    page.emulate_media(color_scheme="dark")
    page.goto(site.page(snippet(form, {"locked": ""}, site.url).code, "notes.html"))
    stage = page.frame_locator("iframe").locator(".stage")
    for style, colour in [("", LIGHT), ("background: #111; color: #eee", DARK), ("", LIGHT)]:
        page.evaluate("style => document.body.style = style", style)
        expect(stage).to_have_css("background-color", colour)


@pytest.mark.parametrize("width", [360, 1280])
def test_a_figure_has_a_width_in_a_parent_that_fits_its_content(lesson, page, width):
    page.set_viewport_size({"width": width, "height": 720})
    styles = ["width: fit-content", "float: left", "display: inline-block", "display: inline-grid"]
    parents = [f"<div style='{style}'>{FIGURE}</div>" for style in styles]
    parents.append(f"<table><tr><td>Run<td>{FIGURE}</table>")
    lesson("".join(parents))
    for i in range(len(parents)):
        box = Figure(page, f"drop-digits >> nth={i}").ready().element.bounding_box()
        assert min(width - 70, 800) <= box["width"] <= min(width, 800) and box["height"] < 1100
    assert page.evaluate("document.documentElement.scrollWidth") == width


@pytest.mark.parametrize("width, height", [(714, 620), (640, 360)])
def test_in_moodles_frame_and_at_200_percent_the_equation_is_in_sight(visit, page, width, height):
    page.set_viewport_size({"width": width, "height": height})
    figure = visit("embed.html#frame=10")
    expect(figure.element.locator(".listing [aria-current]")).to_be_in_viewport(ratio=0.9)
    expect(figure.element.locator(".stage")).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize("width, height", [(360, 620), (320, 180), (500, 400)])
@pytest.mark.full
@pytest.mark.full
def test_in_a_small_frame_every_part_can_be_scrolled_to(visit, page, width, height):
    page.set_viewport_size({"width": width, "height": height})
    figure = visit("embed.html#frame=10")
    for part in (figure.button("Python"), figure.button("Forward"), figure.button("Equations")):
        part.click()
    equation = figure.element.locator(".listing [aria-current]")
    equation.scroll_into_view_if_needed()
    expect(equation).to_be_in_viewport(ratio=0.9)
