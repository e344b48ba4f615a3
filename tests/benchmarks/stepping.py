"""Stepping 170 digits in Chromium, with the CPU slowed four times. Medians of five runs."""

from contextlib import closing
from statistics import median

from tests.support.chromium import chromium
from tests.support.figure import Figure
from tests.support.recordings import recorded
from tests.support.server import Host

from . import report
from .shapes import shapes

# A step starts as soon as the last has ended.
FRAME_MS = """async (e, moving) => {
    const start = await new Promise(requestAnimationFrame);
    let [now, frames, stepped] = [start, 0, -1000];
    for (; now - start < 4000; frames++) {
        if (moving && now - stepped > 760) [stepped] = [now, e.next()];
        now = await new Promise(requestAnimationFrame);
    }
    return (now - start) / frames;
}"""


def measure():
    with chromium() as browser, closing(Host()) as site:
        page = browser.new_page(viewport={"width": 1280, "height": 720})
        figure = recorded(digits=shapes(170)["random"], k="60", frame="100")
        page.goto(site.page(site.script + figure))
        figure = Figure(page).ready()
        page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": 4})
        moving = median(figure.js(FRAME_MS, True) for _ in range(5))
        resting = figure.js(FRAME_MS, False)
        report.ratio("time between frames, stepping / at rest", moving, resting, round(60 / 55, 2))
