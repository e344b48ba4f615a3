"""A cold start in Chromium, over loopback with gzip. Medians of seven interleaved runs."""

from contextlib import closing, redirect_stdout
from io import StringIO
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from dropdigits.cli import main
from tests.support.chromium import chromium
from tests.support.server import Host

from . import report, stock

FIRST_PICTURE = """async () => {
    await customElements.whenDefined("drop-digits");
    const figure = document.querySelector("drop-digits");
    await figure.ready;
    await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
    if (figure.result !== "8334") throw new Error(figure.error);
    return performance.now();
}"""


def first_picture(page, site):
    site.sent = 0
    site.requests.clear()
    page.goto(f"{site.url}#digits=6782334&k=3", wait_until="commit")
    return page.evaluate(FIRST_PICTURE)


def exported(format):
    with TemporaryDirectory() as folder, redirect_stdout(StringIO()):
        main(["export", "--format", format, "-o", str(Path(folder, "out"))])
        return Path(folder, "out").stat().st_size


def measure():
    with chromium() as browser, stock.host() as plain, closing(Host(gzip=True)) as site:

        def cold(start, host):
            with browser.new_context() as context:
                return start(context.new_page(), host)

        # The first round only lets the servers compress their files.
        _, *rounds = [(cold(first_picture, site), cold(stock.boot, plain)) for _ in range(8)]
    ours, theirs = map(median, zip(*rounds, strict=True))
    report.ratio("first picture of a new input / stock boot", ours, theirs, 0.45)
    report.amount("whole download", site.sent / 1e6, 5.3, "MB")
    report.amount("export --format html", exported("html") / 1e6, 7.5, "MB")
    report.amount("export --format recorded", exported("recorded") / 1e3, 250, "KB")
