"""Figures that have a `recording` attribute."""

from collections import Counter

import pytest
from playwright.sync_api import expect

from dropdigits.publish.markup import start_tag
from tests.support.figure import Figure
from tests.support.learner import Learner
from tests.support.recordings import packed, recorded, recording, unpacked
from tests.support.server import PYTHON

PUZZLE = {"digits": "2718281", "k": "3"}
GOOD = recording(**PUZZLE)


def forged(change):
    content = unpacked(GOOD)
    change(content)
    return packed(content)


def assets(site):
    return {name.removeprefix("assets/").split("-")[0] for name in site.requests}


@pytest.mark.parametrize("view", ["zipper", "spec", "greedy", "proof", "predict"])
@pytest.mark.full
def test_a_locked_figure_downloads_only_its_own_view_and_no_python(lesson, page, site, view):
    lesson(recorded(**PUZZLE, view=view, goal="smallest", locked=""))
    figure = Figure(page).ready()
    page.keyboard.press("Tab")
    figure.seek(99).frames_pass()
    assert (figure.error, figure.result) == (None, "1281")
    assert figure.state["rule"] == ("push" if view == "predict" else "done")
    assert assets(site) == {"drop", view}


@pytest.mark.full
def test_loading_python_in_the_background_does_not_redraw_a_recorded_figure(lesson, page, site):
    lesson(recorded(**PUZZLE))
    figure = Figure(page).ready().seek(3)
    figure.js(
        """e => {
            window.changes = 0;
            const all = {subtree: true, childList: true, attributes: true, characterData: true};
            const board = e.shadowRoot.querySelector(".board");
            new MutationObserver(() => changes++).observe(board, all);
        }"""
    )
    other = page.evaluate_handle("document.body.appendChild(document.createElement('drop-digits'))")
    other.evaluate("async e => { e.digits = '12'; await e.ready; await e.next(); e.remove() }")
    assert (figure.says("Python is live").frame, page.evaluate("changes")) == (3, 0)
    assert figure.type("6782334", 3).result == "8334"


def falsify_result(content):
    content["summary"]["result"] = "<b>9</b>"


UNUSABLE = {
    "another input": recording(digits="2718282", k="3"),
    "another goal": recording(**PUZZLE, goal="smallest"),
    "another view": recording(**PUZZLE, view="greedy"),
    "cut off": GOOD[:-9],
    "damaged": GOOD[:200] + "AAAA" + GOOD[204:],
    "not base64": "1.<b>%",
    "not an object": packed(None),
    "a later version": "2" + GOOD[1:],
    "another edition": forged(lambda c: (falsify_result(c), c.update(edition=0))),
    "too large unpacked": forged(lambda c: (falsify_result(c), c.update(padding=" " * 2_000_000))),
    "a field missing": forged(lambda c: (falsify_result(c), c["scenes"][2].pop("lengths"))),
    "a wrong type": forged(
        lambda c: (falsify_result(c), c["scenes"][0]["ys"].append({"_$litType$": 1}))
    ),
    "a huge number": forged(lambda c: (falsify_result(c), c["summary"].update(n=1e12))),
    "a frame missing": forged(lambda c: (falsify_result(c), c["scenes"].pop())),
}


@pytest.mark.full
def test_an_unusable_recording_is_ignored_and_python_computes_the_run(lesson, page):
    tags = (
        start_tag({**PUZZLE, "id": n, "locked": "", "recording": r}) for n, r in UNUSABLE.items()
    )
    lesson("".join(f"{tag}</drop-digits>" for tag in tags))
    first_results = """() => Promise.all([...document.querySelectorAll("drop-digits")].map(
        async e => (await e.ready, [e.id, e.result])))"""
    assert dict(page.evaluate(first_results)) == dict.fromkeys(UNUSABLE, "8281")


@pytest.mark.full
def test_a_forged_result_shows_as_plain_text_until_python_corrects_it(lesson, page, site):
    site.withhold(*PYTHON)
    tag = start_tag({**PUZZLE, "recording": forged(falsify_result), "frame": "99"})
    lesson(tag)
    Figure(page).says("The largest result is <b>9</b>.")
    site.withhold()
    lesson(tag)
    figure = Figure(page).ready().seek(4)
    figure.field("Digits").click()
    figure.until("e.result === '8281'")
    assert figure.ready().frame == 4


@pytest.mark.full
def test_a_recording_that_its_view_cannot_draw_is_replaced_by_pythons_run(lesson, page):
    content = unpacked(recording(**PUZZLE, view="spec"))
    content["scenes"][1]["families"] = []
    lesson(start_tag({**PUZZLE, "view": "spec", "locked": "", "recording": packed(content)}))
    figure = Figure(page).ready().seek(1)
    expect(figure.element.locator(".card")).to_have_count(8)
    assert (figure.ready().error, figure.frame) == (None, 1)


def test_a_recording_cannot_set_an_unknown_attribute(lesson, page, site):
    site.withhold(*PYTHON)
    content = unpacked(recording(**PUZZLE, view="spec"))
    content["summary"]["offer"]["onclick"] = "alert(1)"
    lesson(start_tag({**PUZZLE, "view": "spec", "recording": packed(content)}))
    figure = Figure(page).ready()
    figure.element.get_by_text("Try 2718 with k = 2").dispatch_event("click")
    assert figure.js("e => [e.digits, e.hasAttribute('onclick')]") == ["2718", False]


@pytest.mark.parametrize("view", ["spec", "greedy", "proof", "predict"])
@pytest.mark.full
def test_the_opening_example_needs_no_python_in_any_view(visit, site, view):
    site.withhold(*PYTHON)
    assert visit(f"#view={view}").result == "988"
    assert not any("zipper" in name for name in site.requests)


@pytest.mark.full
def test_a_copied_link_includes_the_recording_or_says_that_it_is_too_long(new_page, site):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    page.goto(site.public_url(page))
    figure, links = Figure(page).ready(), []
    for digits, k, said in [
        (str(7**300), 99, "too long to travel"),
        ("2718281", 3, "Link copied."),
    ]:
        figure.type(digits, k).seek(2)
        page.get_by_role("button", name="Copy link").click()
        expect(page.get_by_text(said, exact=k == 3)).to_be_visible()
        links.append(page.evaluate("navigator.clipboard.readText()"))
    assert "recording" not in links[0] + page.url
    site.withhold(*PYTHON)
    reader = new_page()
    reader.goto(f"{site.url}#{links[1].partition('#')[2]}")
    assert Figure(reader).ready().frame == 2
    Figure(reader).seek(3)
    reader.wait_for_url("**/*frame=3*")
    reader.reload()
    assert (Figure(reader).ready().frame, Figure(reader).result) == (3, "8281")


@pytest.mark.full
def test_a_host_that_compresses_nothing_sends_under_5_mb(visit, site):
    assert visit("#digits=12&k=1").result == "2"
    assert site.sent <= 5_000_000


@pytest.mark.full
def test_python_starts_when_the_host_serves_gz_files_with_content_encoding(visit, site):
    def as_encoding(handler, body, kind):
        handler.begin(len(body), kind, **{"Content-Encoding": "gzip"})
        handler.wfile.write(body)

    site.faults["*.gz"] = as_encoding
    assert visit("#digits=12&k=1").result == "2"


@pytest.mark.full
def test_nothing_is_downloaded_twice_though_the_host_forbids_caching(lesson, page, site):
    site.headers["Cache-Control"] = "no-store"
    lesson('<drop-digits digits="12"></drop-digits>' * 2 + '<drop-digits view="code" id="code">')
    learner = Learner(page, "#code").ready()
    learner.run("def solve(k, xs): return 1", "wrong answer").run("solve = 1", "no function")
    assert Figure(page, "drop-digits >> nth=1").ready().result == "2"
    assert set(Counter(site.requests).values()) == {1}


def test_a_failed_download_of_a_view_is_reported_and_can_be_retried(visit, site):
    site.faults["*greedy*"] = lambda handler, *_: handler.send_error(404)
    figure = visit("embed.html#view=greedy&locked")
    assert "greedy" in figure.error and "404" in figure.error
    site.faults.clear()
    figure.button("Retry").click()
    assert (figure.ready().error, figure.result) == (None, "988")
