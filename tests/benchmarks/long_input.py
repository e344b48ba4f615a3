"""A million digits in Chromium, with k = n/2. Times are medians of interleaved runs."""

from contextlib import closing
from statistics import median

from tests.support.chromium import chromium
from tests.support.figure import Figure
from tests.support.server import Host

from . import report, stock
from .shapes import shapes

MILLION = 10**6

# The clock is too coarse for one move, so each sample is the mean of twenty.
MOVES = """async (e, seeking) => {
    const samples = [];
    await e.seek(e.frameCount >> 1);
    for (let sample = 0; sample < 11; sample++) {
        const start = performance.now();
        for (let i = 1; i <= 20; i++) {
            const target = Math.floor(e.frameCount * ((0.618034 * (20 * sample + i)) % 1));
            await (seeking ? e.seek(target) : e.next());
            e.shadowRoot.querySelector(".picture").getBoundingClientRect();
        }
        samples.push((performance.now() - start) / 20);
    }
    return samples;
}"""
FRAME_MS = """async (e, moving) => {
    const start = await new Promise(requestAnimationFrame);
    let now = start;
    for (let frame = 0; frame < 240; frame++) {
        if (moving && frame % 40 === 0) e.next();
        now = await new Promise(requestAnimationFrame);
    }
    return (now - start) / 240;
}"""
WATCH_MEMORY = """() => {
    const {grow} = WebAssembly.Memory.prototype;
    WebAssembly.Memory.prototype.grow = function (pages) {
        self.watched = this;
        return grow.call(this, pages);
    };
}"""


def moves(figure):
    return [median(figure.js(MOVES, seeking)) for seeking in (False, True)]


def first_picture(figure, digits):
    figure.set(digits="1", k=len(digits) // 2)
    seconds = figure.paste(digits)
    assert len(figure.result) == len(digits) // 2
    return 1000 * seconds


def measure():
    with chromium() as browser, stock.host() as plain, closing(Host()) as site:
        baseline, page = browser.new_page(), browser.new_page(reduced_motion="reduce")
        stock.boot(baseline, plain)
        page.goto(site.url)
        figure = Figure(page).ready().set(digits=shapes(1000)["random"], k=500)
        page.workers[0].evaluate(WATCH_MEMORY)
        moves(figure)  # Once to warm up.
        short, tenth = moves(figure), shapes(MILLION // 10)
        for name, digits in reversed(shapes(MILLION).items()):
            rounds = [
                (
                    first_picture(figure, tenth[name]),
                    first_picture(figure, digits),
                    stock.plain_loop(baseline, digits),
                )
                for _ in range(5)
            ]
            small, ours, loop = map(median, zip(*rounds, strict=True))
            report.ratio(f"paste to picture / plain loop, {name}", ours, loop, 10)
            report.ratio("  10⁶ / 10⁵ digits", ours, small, 13)
        for name, long, brief in zip(("step", "seek"), moves(figure), short, strict=True):
            report.ratio(f"{name}, 10⁶ / 10³ digits", long, brief, 2)
        figure.seek(600_000)
        report.amount("nodes in the page, with text and comments", figure.nodes(), 2000, "")
        memory = page.workers[0].evaluate("watched.buffer.byteLength")
        report.amount("the worker's WebAssembly memory", memory / 1e6, 300, "MB")
        page.emulate_media(reduced_motion="no-preference")
        moving, resting = (figure.js(FRAME_MS, moving) for moving in (True, False))
        report.ratio("time between frames, animating / at rest", moving, resting, 1.05)
