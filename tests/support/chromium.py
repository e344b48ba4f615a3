"""Starting Chromium. Without one this raises, so a missing browser fails and never skips."""

from contextlib import contextmanager

from playwright.sync_api import expect, sync_playwright

from tooling.browser import find_chromium

PATIENCE_MS = 45_000  # Only a failing test waits this long.
# Most tests start Python and use it briefly. Optimising its WebAssembly would double their work.
QUICK_START = ("--js-flags=--liftoff-only", "--disable-gpu")
expect.set_options(timeout=PATIENCE_MS)


@contextmanager
def chromium(*flags):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=flags)
        yield browser
        browser.close()
