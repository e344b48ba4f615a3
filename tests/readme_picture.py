"""Remakes the picture in the README."""

from contextlib import closing

from .support.chromium import chromium
from .support.figure import Figure
from .support.server import ROOT, Host

if __name__ == "__main__":
    with chromium() as browser, closing(Host()) as site:
        page = browser.new_page(viewport={"width": 1280, "height": 692}, device_scale_factor=1.5)
        page.goto(f"{site.url}#frame=10")
        Figure(page).ready().says("Python is live")
        page.screenshot(path=ROOT / "docs" / "picture.png")
    print("Wrote docs/picture.png")
