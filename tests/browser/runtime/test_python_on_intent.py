"""An embedded figure with a recording fetches Python only when the reader needs it."""

from threading import Event

import pytest
from playwright.sync_api import expect

from dropdigits.publish import markup
from tests.support.figure import Figure
from tests.support.server import PYTHON

FIGURE = markup.figure({"digits": "2718281", "k": "3"})


def fetched_python(site):
    return any(name.startswith(PYTHON) for name in site.requests)


@pytest.fixture(params=["element", "iframe"])
def figure(request, lesson, page, site):
    if request.param == "element":
        lesson(markup.element(FIGURE))
    else:
        page.goto(markup.link(FIGURE, site.url, "embed.html"))
    return Figure(page).ready()


def test_a_reader_who_only_steps_never_downloads_python(figure, page, site):
    page.clock.install()
    figure.field("Digits").hover()
    figure.js(
        "e => e.shadowRoot.querySelectorAll('#digits, #k, .stage').forEach(part => part.focus())"
    )
    for name in ("Forward", "Next pop", "Python", "Last"):
        figure.button(name).click()
    page.clock.run_for(10_000)
    assert figure.ready().frames_pass().state["rule"] == "done" and not page.workers


@pytest.mark.parametrize("reach", ["click", "focus"])
def test_reaching_for_a_field_starts_the_download(lesson, page, site, reach):
    site.faults["*.wasm.gz"] = lambda *_: site.closed.wait()
    lesson(markup.element(FIGURE))
    figure = Figure(page).ready()
    getattr(figure.field("remove"), reach)()
    expect(
        figure.element.locator(".health", has_text="Loading Python").locator("progress")
    ).to_be_visible()


@pytest.mark.full
def test_the_old_run_still_steps_until_python_shows_what_was_typed(figure, page, site):
    arrived = Event()
    site.faults["*.wasm.gz"] = lambda handler, *file: (arrived.wait(60), handler.reply(*file))
    figure.field("Digits").fill("6782334")
    figure.says("The picture will change when Python has loaded.")
    for _ in range(2):
        figure.button("Forward").click()
    figure.until("e.frame === 2").field("remove").fill("4")
    expect(figure.element.locator(".sheet")).to_have_css("opacity", "1")
    arrived.set()
    figure.until("e.result === '834'")
    expect(figure.field("Digits")).to_have_value("6782334")
    assert figure.frame == 0


@pytest.mark.full
def test_the_front_page_waits_too_if_the_browser_asks_to_save_data(visit, page, site):
    page.add_init_script("Object.defineProperty(navigator.connection, 'saveData', {value: true})")
    figure = visit().seek(3).frames_pass(20)
    assert not fetched_python(site)
    assert figure.type("12", 1).result == "2"
