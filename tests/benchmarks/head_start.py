"""A recorded figure, at 1.6 Mbit/s and 150 ms. Times are the median of five interleaved runs."""

from contextlib import closing
from statistics import median

from dropdigits.publish import markup
from tests.support.chromium import chromium
from tests.support.figure import Figure
from tests.support.server import FIRST_STEP_BYTES, LATER, Host, compressed

from . import report

BUDGET_KB = FIRST_STEP_BYTES / 1e3
NETWORK = {
    "offline": False,
    "latency": 150,
    "downloadThroughput": 200_000,
    "uploadThroughput": 90_000,
}
FIGURE = markup.figure({"digits": "27182818284", "k": "5"})
FIRST_STEP = """async () => {
    await customElements.whenDefined("drop-digits");
    const figure = document.querySelector("drop-digits");
    await figure.next();
    await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
    if (figure.frame !== 1) throw new Error(figure.error);
    return performance.now();
}"""


def first_step(browser, address):
    with browser.new_context() as context:
        page = context.new_page()
        device = context.new_cdp_session(page)
        device.send("Network.enable")
        device.send("Network.emulateNetworkConditions", NETWORK)
        page.goto(address, wait_until="commit")
        return page.evaluate(FIRST_STEP)


def measure():
    with chromium() as browser, closing(Host(gzip=True)) as site, closing(Host()) as course:
        element = course.page(markup.script(site.url) + markup.element(FIGURE))
        urls = (site.url, markup.link(FIGURE, site.url, "embed.html"), element)
        rounds = [[first_step(browser, url) for url in urls] for _ in range(5)]
        opening, link, own = map(median, zip(*rounds, strict=True))
        report.ratio("first step by link / opening example", link, opening, 1.25)
        report.ratio("first step as an element / opening example", own, opening, 1.25)

        for name, url, limit in [
            ("the opening example", urls[0], BUDGET_KB),
            ("a link", urls[1], BUDGET_KB),
            ("an element", element, BUDGET_KB),
        ]:
            site.requests.clear()
            first_step(browser, url)
            needed = (site.read(name) for name in site.requests if not name.startswith(LATER))
            size = sum(len(compressed(file)) for file in needed)
            size += len(compressed(course.read("lesson.html"))) * (url == element)
            report.amount(f"before the first step of {name}", size / 1e3, limit, "KB")

        site.sent, page = 0, browser.new_page()
        page.goto(urls[1])
        for name in ("Forward", "Next pop", "Last"):
            Figure(page).button(name).click()
        page.wait_for_load_state("networkidle")
        report.amount(
            "whole download, for a reader who only steps", site.sent / 1e3, BUDGET_KB, "KB"
        )

        course.sent, page = 0, browser.new_page()
        page.goto(course.url)
        Figure(page).type("12", 1)
        report.amount("whole download, from a plain host", course.sent / 1e6, 5, "MB")
