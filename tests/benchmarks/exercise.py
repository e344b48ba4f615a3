"""The weight of the code exercise, in Chromium."""

from contextlib import closing

from playwright.sync_api import expect

from tests.support.chromium import chromium
from tests.support.learner import Learner, learner
from tests.support.server import Host
from tests.support.solutions import stack

from . import report


def download(browser, source):
    with closing(Host(gzip=True)) as site, browser.new_context() as context:
        learner(context.new_page(), f"{site.url}#view=code").says("Python is live").run(
            source, "Correct."
        )
        return site.sent / 1e6


def workers(browser):
    """The most at once, while each of six exercises runs in turn."""
    with closing(Host()) as site, browser.new_context() as context:
        page, counts = context.new_page(), []
        page.on("worker", lambda _: counts.append(len(page.workers)))
        tags = (f'<drop-digits view="code" name="{i}"></drop-digits>' for i in range(6))
        page.goto(site.page(site.script + "".join(tags)))
        for i in range(6):
            figure = Learner(page, f"drop-digits >> nth={i}").ready()
            figure.says("Python is live").run("pass", "Begin with")
        return max(counts)


def measure():
    expect.set_options(timeout=60_000)
    with chromium() as browser:
        report.amount("download before the first verdict", download(browser, stack()), 5.5, "MB")
        rare = stack(first="import statistics")
        report.amount("the same, with a rare import", download(browser, rare), 7.5, "MB")
        report.amount("workers for six exercises", workers(browser), 3, "")
