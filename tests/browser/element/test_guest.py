"""The element as a guest: in its host's colours, on its paper, and under its scripts."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from dropdigits.scenes import VIEWS
from tests.support.figure import Figure
from tests.support.recordings import recorded
from tooling.environment import PACKAGES, Node

pytestmark = pytest.mark.full

SPACER = '<div style="height: 3000px"></div>'


def test_a_figure_that_was_never_seen_prints_a_picture(lesson, page):
    lesson(SPACER + recorded(digits="2718", id="a") + '<drop-digits id="b" digits="31415" k="2">')
    page.emulate_media(media="print")
    expect(page.locator("#a .picture .piece").first).to_be_attached()
    expect(page.locator("#b svg:visible text")).to_have_text(list("31415"))
    expect(page.get_by_text("Which 2 of 31415 would you drop")).to_be_visible()
    expect(page.get_by_text("Python is on its way")).to_be_hidden()
    assert page.evaluate("scrollY") == 0


@pytest.mark.parametrize("flag, heard", [("keep-keys", []), ("", ["ArrowLeft", "ArrowRight"])])
def test_keep_keys_holds_back_a_press_past_either_end(lesson, page, flag, heard):
    lesson(f"<drop-digits locked {flag}></drop-digits>")
    page.evaluate("window.heard = []; document.addEventListener('keydown', e => heard.push(e.key))")
    Figure(page).ready().element.get_by_role("img").click()
    for key in ("ArrowLeft", "End", "ArrowRight"):
        page.keyboard.press(key)
        Figure(page).ready()
    assert page.evaluate("heard") == heard


def test_a_capital_n_goes_to_the_next_pop(visit, page):
    figure = visit("#locked")
    figure.element.get_by_role("img").click()
    page.keyboard.press("Shift+N")
    assert figure.ready().frame == 2


def test_properties_reflect_attributes_even_when_set_before_the_script_came(lesson, page):
    lesson(
        """<drop-digits id="e"></drop-digits>
        <script>Object.assign(e, {digits: "2718", k: 2, frame: 1, pictureOnly: true})</script>"""
    )
    figure = Figure(page).ready()
    assert (figure.result, figure.frame, figure.k, figure.goal) == ("78", 1, "2", "largest")
    figure.js("e => Object.assign(e, {goal: 'smallest', pictureOnly: false, locked: '', k: null})")
    assert (figure.ready().result, figure.locked, figure.pictureOnly) == ("218", True, False)
    assert figure.js("e => e.getAttributeNames()") == ["id", "digits", "frame", "goal", "locked"]


def test_events_leave_a_hosts_shadow_root(lesson, page):
    lesson(
        """<div id="host"></div><script>
        window.heard = [];
        for (const name of ["score", "framechange"]) addEventListener(name, () => heard.push(name));
        host.attachShadow({mode: "open"}).innerHTML = "<drop-digits view=predict locked>";
        </script>"""
    )
    Figure(page).ready().button("push").click()
    page.wait_for_function("heard.length === 2")
    assert page.evaluate("heard") == ["score", "framechange"]


def test_under_react_a_frame_that_follows_framechange_settles(page, site, tmp_path):
    app = Path(__file__).with_name("react-app.js")
    Node().run(PACKAGES / "esbuild/bin/esbuild", app, "--bundle", f"--outfile={tmp_path}/app.js")
    site.pages["app.js"] = (tmp_path / "app.js").read_text(encoding="utf-8")
    page.goto(site.page(f'{site.script}<main></main><script type="module" src="app.js"></script>'))
    figure = Figure(page).ready()
    figure.js("e => { for (let i = 0; i < 6; i++) e.next() }")
    expect(page.locator("output")).to_have_text("6")
    assert figure.frames_pass().ready().frame == 6
    assert page.evaluate("seen") == [1, 2, 3, 4, 5, 6]
    page.get_by_role("button", name="Rewind").click()
    assert figure.until("e.frame === 0").result == "8334"


@pytest.mark.parametrize("path", ["index.html", "embed.html", "examples.html"])
def test_at_320_px_nothing_scrolls_sideways(new_page, site, path):
    page = new_page(viewport={"width": 320, "height": 640})
    site.faults["*.gz"] = lambda handler, *_: handler.send_error(404)  # With its long message.
    page.goto(site.url + path)
    figure = Figure(page, "drop-digits >> nth=0").ready()
    for view in VIEWS:
        root = figure.set(view=view).element.locator(".root")
        spill = "e => e.scrollWidth - e.clientWidth"
        assert (page.locator("html").evaluate(spill), root.evaluate(spill)) == (0, 0), view


def test_a_vertical_swipe_on_the_scrubber_scrolls_and_a_tap_or_a_drag_seeks(new_page, site):
    page = new_page(viewport={"width": 390, "height": 800}, has_touch=True, is_mobile=True)
    page.goto(f"{site.url}#locked")
    figure, device = Figure(page).ready(), page.context.new_cdp_session(page)

    def touch(along, dx, dy):
        box = figure.element.get_by_role("slider").bounding_box()
        x, y = box["x"] + along * box["width"], box["y"] + box["height"] / 2
        for i, kind in enumerate(["touchStart", *["touchMove"] * 10 * bool(dx or dy), "touchEnd"]):
            points = [{"x": x + dx * i / 10, "y": y + dy * i / 10}] * (kind != "touchEnd")
            device.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
            figure.frames_pass(1)
        return figure.frames_pass().ready().frame

    assert touch(0.99, 0, 0) == 15
    assert touch(0.9, -330, 0) == 0
    assert touch(0.6, 2, -120) == 0
    assert page.evaluate("scrollY") > 50
    expect(figure.element.get_by_role("slider")).to_have_value("0")
