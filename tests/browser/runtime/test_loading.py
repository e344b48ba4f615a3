"""What is downloaded and when, and what the reader is told when Python cannot start."""

import gzip
import re
from threading import Event

import pytest
from playwright.sync_api import expect

from dropdigits.reading.settings import OPENING
from tests.support.figure import Figure
from tests.support.server import DIST, FIRST_STEP_BYTES, LATER, stalled


def missing(handler, body, kind):
    handler.send_error(404)


def cut_off(handler, body, kind):
    handler.begin(len(body), kind)
    handler.wfile.write(body[: len(body) // 2])


def shortened(handler, body, kind):
    handler.reply(body[: len(body) // 2], kind)


def garbled(handler, body, kind):
    handler.reply(bytes(len(body)), kind)


def test_the_opening_example_steps_while_python_is_loading(visit, site):
    site.withhold(*LATER)
    figure = visit().seek(10).says("3 is the hill foot").says("Loading Python")
    expect(figure.element.locator("progress")).to_be_visible()


@pytest.mark.parametrize("page_name", ["index.html", "embed.html"])
def test_the_first_step_is_within_its_budget(visit, site, page_name):
    site.withhold(*LATER)
    assert visit(page_name).seek(1).frame == 1
    needed = [name for name in site.requests if not name.startswith(LATER)]
    assert sum(len(gzip.compress(site.read(name))) for name in needed) <= FIRST_STEP_BYTES


@pytest.mark.full
def test_the_whole_download_comes_from_the_site_and_is_at_most_5_3_mb(page, new_host):
    site, asked = new_host(gzip=True), []
    page.context.on("request", lambda request: asked.append(request.url))
    page.goto(site.url)
    assert Figure(page).ready().type("12", 1).says("Python is live").result == "2"
    assert all(url.startswith((site.url, "data:")) for url in asked)
    assert 3_000_000 < site.sent <= 5_300_000


@pytest.mark.full
def test_the_recording_equals_the_live_trace(visit, page):
    figure = visit()
    read = """async e => {
        const frames = [];
        for (let i = 0; i < e.frameCount; i++) {
            await e.seek(i);
            const shapes = [...e.shadowRoot.querySelectorAll(".picture *")];
            const drawn = shapes.map(shape => [...shape.attributes].map(({value}) => value));
            frames.push([e.state, drawn, e.shadowRoot.querySelector(".board").innerText]);
        }
        return frames;
    }"""
    recorded = figure.js(read)
    assert figure.set(digits=f" {OPENING['digits']}", k=6).js(read) == recorded
    assert len(recorded) == 16


def test_every_asset_has_a_hashed_name_and_pages_load_only_assets():
    for file in (DIST / "assets").iterdir():
        assert re.fullmatch(r"[\w-]+-[0-9a-f]{8}\.\w+(\.gz)?", file.name)
    for page in DIST.glob("*.html"):
        used = re.findall(r'(?:src|href)="([^"]+\.(?:js|css))"', page.read_text(encoding="utf-8"))
        assert used and all(name.startswith("assets/") for name in used)


@pytest.mark.full
def test_the_wasm_loads_whatever_its_content_type(visit, site):
    site.faults["*.wasm.gz"] = lambda handler, body, _: handler.reply(body, "text/plain")
    assert visit("#digits=6782334&k=3").result == "8334"


@pytest.mark.parametrize(
    "files, fault, cause",
    [
        ("*.wasm.gz", missing, "missing"),
        ("*.wasm.gz", cut_off, "cut off"),
        ("*.wasm.gz", garbled, "WebAssembly"),
        ("*stdlib*", shortened, "cut off"),
        ("*stdlib*", garbled, "Python has stopped"),
        ("*worker*", missing, "missing"),
        ("*worker*", garbled, "worker|stopped"),
    ],
)
@pytest.mark.full
def test_a_bad_download_is_reported_and_a_retry_keeps_the_input(visit, site, files, fault, cause):
    site.faults[files] = fault
    figure = visit().until("e.error")
    assert re.search(cause, figure.error)
    assert figure.seek(10).state["rule"] == "pop"
    assert re.search(cause, figure.type("6782334", 3).error)
    site.faults.clear()
    figure.button("Retry").click()
    assert (figure.ready().error, figure.result) == (None, "8334")


def test_a_stalled_download_times_out(page, site):
    site.faults["*.wasm.gz"] = stalled
    page.clock.install()
    with page.expect_response("**/*.wasm.gz"):
        page.goto(f"{site.url}#digits=12&k=1")
    page.clock.run_for(16_000)
    assert "stalled" in Figure(page).ready().error


@pytest.mark.full
def test_a_slow_download_does_not_time_out_while_bytes_arrive(page, site):
    parts = [Event() for _ in range(8)]

    def trickle(handler, body, kind):
        handler.begin(len(body), kind)
        size = len(body) // len(parts) + 1
        for i, part in enumerate(parts):
            part.wait(60)
            handler.wfile.write(body[i * size : (i + 1) * size])

    site.faults["*.wasm.gz"] = trickle
    page.clock.install()
    page.goto(f"{site.url}#digits=12&k=1")
    figure = Figure(page)
    progress = "e.shadowRoot?.querySelector('progress')?.value"
    for i, part in enumerate(parts[:-1]):
        part.set()
        figure.until(f"{progress} > {0.12 + 0.1 * (i + 1)}")
        page.clock.run_for(8000)
    parts[-1].set()
    assert (figure.ready().error, figure.result) == (None, "2")


def test_a_csp_that_forbids_webassembly_is_reported(visit, site):
    site.headers["Content-Security-Policy"] = "default-src 'self'; img-src data:"
    figure = visit().says("Content-Security-Policy forbids WebAssembly")
    expect(figure.button("Retry")).to_be_visible()
    assert figure.seek(10).state["rule"] == "pop"


@pytest.mark.full
def test_python_starts_under_a_strict_csp_that_allows_webassembly(visit, site):
    policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src data:"
    site.headers["Content-Security-Policy"] = policy
    assert visit("#digits=6782334&k=3").result == "8334"


def test_a_browser_without_webassembly_still_steps_the_example(visit, page):
    page.add_init_script("delete window.WebAssembly")
    figure = visit().says("needs WebAssembly")
    assert figure.seek(10).state["rule"] == "pop"


@pytest.mark.full
def test_when_python_dies_a_retry_returns_to_the_frame(visit, page):
    figure = visit("#digits=6782334&k=3&frame=4")
    page.workers[0].evaluate("setTimeout(() => { throw new Error('out of memory') })")
    figure.says("Python has stopped").says("out of memory")
    figure.button("Retry").click()
    assert (figure.ready().error, figure.frame, figure.seek(5).frame) == (None, 4, 5)


def test_a_python_exception_fails_only_its_own_request(lesson, page):
    lesson('<drop-digits id="a" digits="12" k="1"></drop-digits><drop-digits id="b" digits="34">')
    one, other = Figure(page, "#a").ready(), Figure(page, "#b").ready()
    page.workers[0].evaluate("""() => {
        const usual = self.onmessage;
        self.onmessage = () => (self.onmessage = usual)({data: {request: '{"ask": "nonsense"}'}});
    }""")
    assert "ValueError: unknown request" in one.seek(1).error
    assert (other.seek(1).error, other.frame) == (None, 1)
    assert (one.seek(1).error, one.frame) == (None, 1)


@pytest.mark.parametrize("retry", ["Retry", "new input"])
@pytest.mark.full
def test_a_retry_withdraws_the_error_while_python_downloads(visit, site, retry):
    site.faults["*.wasm.gz"] = missing
    figure = visit("#digits=12&k=1").says("Python could not start")
    arrives = Event()
    site.faults["*.wasm.gz"] = lambda handler, *reply: arrives.wait(60) and handler.reply(*reply)
    figure.button("Retry").click() if retry == "Retry" else figure.field("Digits").fill("32")
    assert figure.says("Loading Python").error is None
    arrives.set()
    assert figure.ready().result == ("2" if retry == "Retry" else "3")


@pytest.mark.full
def test_a_python_that_does_not_reply_is_stopped(page, site):
    page.clock.install()
    page.goto(f"{site.url}#digits=6782334&k=3")
    figure = Figure(page).ready()
    page.workers[0].evaluate("self.onmessage = null")
    figure.button("Forward").click()
    page.clock.run_for(61_000)
    figure.says("has not answered")


@pytest.mark.parametrize("path", ["", "embed.html"])
def test_without_scripts_there_is_a_fallback(new_page, site, path):
    page = new_page(java_script_enabled=False)
    page.goto(site.url + path)
    expect(page.get_by_text("This figure needs JavaScript")).to_be_visible()
