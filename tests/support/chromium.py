"""Starting Chromium. Without one this raises, so a missing browser fails and never skips."""

from contextlib import contextmanager

from playwright.sync_api import expect, sync_playwright

from tooling.browser import find_chromium

PATIENCE_MS = 45_000  # Only a failing test waits this long.
expect.set_options(timeout=PATIENCE_MS)


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium())
        yield browser
        browser.close()
