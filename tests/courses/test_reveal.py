"""A real reveal.js deck, with the manual's slides in it."""

import shutil

import pytest
from playwright.sync_api import expect

from tests.support.figure import Figure
from tests.support.recordings import recording
from tests.support.server import ROOT, stalled

from .jobs import figure_in, steps_a_new_input
from .recipes import recipe, recipes, run

pytestmark = pytest.mark.full

LAST = 8  # The last frame of the manual's example.
DECK = """<link rel="stylesheet" href="reveal/reveal.css">
<link rel="stylesheet" href="reveal/theme/white.css">
<div class="reveal"><div class="slides">{slides}</div></div>
<script src="reveal/reveal.js"></script>
<script>{start} Reveal.configure({{ transition: "fade" }})</script>"""

NEVER_INERT = """const toggle = Element.prototype.toggleAttribute;
Element.prototype.toggleAttribute = function (name, ...rest) {
    return name !== "inert" && toggle.call(this, name, ...rest);
}"""


class Deck:
    """Three slides, with the figure on the second. They fade, so all lie in the viewport."""

    def __init__(self, page, host, figures_host, framed):
        self.page, self.host, self.figures_host, self.framed = page, host, figures_host, framed
        slide = recipes("reveal.js", "html")[framed]
        self.slide = slide.replace('"dropdigits/', f'"{figures_host.url}dropdigits/')

    def open(self, at=1, query="", **attributes):
        slide = self.slide
        for name, value in attributes.items():
            slide = slide.replace("theme=light", f"theme=light&amp;{name}={value}")
            slide = slide.replace("<drop-digits", f'<drop-digits {name}="{value}"')
        slides = f"<section>Before</section>{slide}<section>After</section>"
        address = self.host.page(DECK.format(slides=slides, start=recipe("reveal.js", "js")))
        self.page.goto(f"{address}{query}#/{at}")
        self.page.wait_for_function("Reveal.isReady()")
        return self

    def figure(self):
        if self.framed:
            return figure_in(self.page.get_by_title("Dropping digits"))
        return Figure(self.page).ready()

    def focus(self):
        figure = self.figure()
        figure.element.get_by_role("group", name="Picture").click()
        return figure

    def press(self, key, times=1):
        for _ in range(times):
            self.page.keyboard.press(key)
        return self

    def shows(self, index):
        self.page.wait_for_function("index => Reveal.getIndices().h === index", arg=index)
        return self

    def has_the_keys(self):
        self.page.wait_for_function("document.activeElement === document.body")
        return self


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("deck")
    shutil.copytree(ROOT / "web/node_modules/reveal.js/dist", folder / "reveal")
    run(recipe("reveal.js", "sh"), folder)
    return folder


@pytest.fixture(params=["element", "iframe", "iframe from another site"])
def deck(request, folder, new_host, new_page):
    host = figures_host = new_host(folder)
    if "another" in request.param:
        figures_host = new_host(folder)
        # Another port is still the same site. Another host name gets a separate process.
        figures_host.url = figures_host.url.replace("127.0.0.1", "localhost")
    host.headers = figures_host.headers = {}
    page = new_page(reduced_motion="no-preference")  # Otherwise autoplay is off.
    return Deck(page, host, figures_host, framed="iframe" in request.param)


def test_a_figure_leaves_the_keys_to_the_deck_until_it_is_focused(deck):
    assert deck.open().figure().result == "8334"
    assert deck.page.evaluate("document.activeElement === document.body")
    deck.press("ArrowRight").shows(2)


@pytest.mark.parametrize("forward, back", [("ArrowRight", "ArrowLeft"), ("PageDown", "PageUp")])
def test_the_same_keys_step_the_figure_and_then_the_deck(deck, forward, back):
    figure = deck.open().focus()
    deck.press(forward, LAST)
    figure.until(f"e.frame === {LAST}")
    deck.shows(1).press(forward).shows(2).has_the_keys()

    figure = deck.press(back).shows(1).focus().seek(2)
    deck.press(back, 2)
    figure.until("e.frame === 0")
    deck.shows(1).press(back).shows(0).has_the_keys().press(forward).shows(1)


def test_a_held_key_stops_at_the_last_frame(deck):
    figure = deck.open().focus()
    for _ in range(LAST + 5):
        deck.page.keyboard.down("ArrowRight")
        figure.ready()
    deck.page.keyboard.up("ArrowRight")
    deck.press("ArrowLeft")
    figure.until(f"e.frame === {LAST - 1}")
    deck.shows(1)


def test_a_figure_with_nothing_to_step_does_not_trap_the_presenter(deck):
    assert deck.open(k="99").focus().error
    deck.press("PageDown").shows(2)


def test_a_slow_download_does_not_trap_the_presenter(deck):
    deck.figures_host.faults["*.wasm.gz"] = stalled
    page = deck.open().page
    holder = page.get_by_title("Dropping digits").content_frame if deck.framed else page
    holder.get_by_text("Loading Python").first.wait_for()
    holder.get_by_role("group", name="Picture").click()
    deck.press("PageDown").shows(2)


def test_the_keys_return_to_a_deck_that_leaves_hidden_slides_focusable(deck):
    """reveal.js makes hidden slides inert, which blurs them. We must not rely on that."""
    deck.page.add_init_script(NEVER_INERT)
    deck.open().focus().seek(LAST)
    deck.press("PageDown").shows(2)
    if deck.framed:
        deck.has_the_keys()
    deck.press("PageUp").shows(1)


def test_typing_in_a_field_does_not_drive_the_deck(deck):
    figure = deck.open().focus()
    before = deck.page.evaluate("Reveal.getState()")
    figure.field("Digits").clear()
    figure.field("Digits").press_sequentially("plum bean nob")  # Most of these are the deck's keys.
    deck.press("Home").press("ArrowRight").press("End").press("ArrowLeft").press("Enter")
    expect(figure.field("Digits")).to_have_value("plum bean nob")
    steps_a_new_input(figure)
    assert deck.page.evaluate("Reveal.getState()") == before


def test_a_clicker_steps_the_figure_straight_after_typing(deck):
    figure = deck.open().focus().type("12", 0)
    deck.press("PageDown")
    figure.until("e.frame === 1")
    deck.press("PageDown").shows(2).has_the_keys().press("PageUp").shows(1)


def test_a_figure_on_a_later_slide_neither_loads_python_nor_plays(deck):
    deck.page.clock.install()
    deck.open(at=0, autoplay="true").page.wait_for_load_state("networkidle")
    deck.page.clock.run_for(10_000)
    assert not any(".wasm" in name for name in deck.figures_host.requests)
    deck.press("ArrowRight").shows(1).figure().until("e.frame > 0")
    assert any(".wasm" in name for name in deck.figures_host.requests)


@pytest.mark.parametrize("deck", ["element"], indirect=True)
def test_a_figure_plays_only_while_its_slide_is_shown(deck):
    deck.page.clock.install()
    figure = deck.open(at=0, digits="619288375", k="6", autoplay="").figure()  # A recording.
    deck.page.clock.run_for(10_000)
    assert figure.ready().frame == 0
    deck.press("ArrowRight")
    figure.until("e.frame > 0")
    deck.press("ArrowRight").shows(2)
    left_at = figure.ready().frame
    deck.page.clock.run_for(10_000)
    assert figure.ready().frame == left_at


def test_the_whole_figure_fits_the_slide(deck):
    figure = deck.open().figure().seek(3)
    for part in (figure.field("Digits"), figure.button("Forward"), figure.button("Python")):
        expect(part).to_be_in_viewport(ratio=0.999)  # A scaled slide has fractions of pixels.
    assert deck.page.evaluate("Reveal.getCurrentSlide().offsetHeight <= Reveal.getConfig().height")


@pytest.mark.parametrize("deck", ["element"], indirect=True)
@pytest.mark.parametrize("view", ["scroll", "print"])
def test_a_figure_is_drawn_in_the_decks_other_views(deck, view):
    deck.open(query=f"?view={view}")
    figure = Figure(deck.page)
    figure.element.scroll_into_view_if_needed()
    figure.until("e.result === '8334'")


def test_the_print_view_draws_a_figure_that_nobody_scrolls_to(deck):
    deck.page.set_viewport_size({"width": 1280, "height": 200})
    deck.slide = deck.slide.replace("data-src", "data-preload data-src")
    # A cross-site frame cannot tell that it is being printed, and needs its recording.
    foreign = deck.framed and deck.figures_host is not deck.host
    carried = {"recording": recording(digits="6782334", k="3")} if foreign else {}
    deck.open(at=0, query="?print-pdf", **carried)
    figure = deck.page.frame_locator("iframe") if deck.framed else deck.page
    expect(figure.locator(".picture [data-key^=bar]")).to_have_count(7)
    assert deck.page.evaluate("scrollY") == 0


def test_a_touch_drag_on_the_scrubber_steps_and_keeps_the_slide(folder, new_host, new_page):
    host = new_host(folder)
    deck = Deck(new_page(has_touch=True), host, host, framed=False).open()
    figure, devtools = deck.figure(), deck.page.context.new_cdp_session(deck.page)

    def drag(part):
        box = part.bounding_box()
        for i, kind in enumerate(["touchStart", *["touchMove"] * 6, "touchEnd"]):
            point = {"x": box["x"] + box["width"] * (0.9 - i / 10), "y": box["y"] + 20}
            points = [] if kind == "touchEnd" else [point]
            devtools.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})

    drag(figure.element.get_by_role("slider"))
    figure.until("e.frame > 0")
    deck.shows(1)
    drag(figure.element.get_by_role("group", name="Picture"))
    deck.shows(2)
