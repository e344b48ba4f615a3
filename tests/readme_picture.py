"""Remakes the animation in the README."""

import io
from contextlib import closing

from PIL import Image

from .support.chromium import chromium
from .support.figure import Figure
from .support.server import ROOT, Host

LINK = "embed.html#digits=7395421&k=4&picture-only&theme=light"
TICK_MS, REST_MS, LAST_REST_MS = 80, 1100, 4000
# The stage reads this clock, so each picture is taken at an exact time.
CLOCK = "window.clock = 0; performance.now = () => clock"
BARE = "e => { e.shadowRoot.querySelector('.play').style.display = 'none' }"


def pictures(page):
    """Each picture, and for how long it is shown."""
    figure = Figure(page).ready()
    figure.js(BARE)
    shot = page.screenshot()
    for frame in range(1, figure.frameCount):
        yield shot, REST_MS
        figure.seek(frame)
        unchanged = 0
        while unchanged < 4:
            page.evaluate(f"clock += {TICK_MS}")
            shot, before = figure.frames_pass(2) and page.screenshot(animations="disabled"), shot
            unchanged = unchanged + 1 if shot == before else 0
            if not unchanged:
                yield shot, TICK_MS
    yield shot, LAST_REST_MS


if __name__ == "__main__":
    with chromium() as browser, closing(Host()) as site:
        page = browser.new_page(viewport={"width": 680, "height": 400})
        page.add_init_script(CLOCK)
        page.goto(site.url + LINK)
        shots, times = zip(*pictures(page), strict=True)
    images = [Image.open(io.BytesIO(shot)).convert("RGB") for shot in shots]
    # One palette for all, so that each picture is stored as its difference from the last.
    sample = Image.new("RGB", (680, 400 * len(images[::5])))
    for i, image in enumerate(images[::5]):
        sample.paste(image, (0, 400 * i))
    palette = sample.quantize(96, Image.Quantize.FASTOCTREE)
    first, *rest = (image.quantize(palette=palette, dither=Image.Dither.NONE) for image in images)
    path = ROOT / "docs" / "zipper.gif"
    first.save(path, save_all=True, append_images=rest, duration=list(times), loop=0)
    print(f"Wrote docs/zipper.gif, {path.stat().st_size // 1000} KB")
