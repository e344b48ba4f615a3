"""Shows each picture that has changed beside its reference, and offers to accept the changes."""

import sys
from argparse import ArgumentParser
from contextlib import closing

from dropdigits.cli.server import open_in_browser
from tests.support.chromium import chromium
from tests.support.server import ROOT, Host

from .cases import REFERENCES, draw_stepper, draw_views, reference

REVIEW = ROOT / ".cache" / "pictures.html"
STYLE = """<!doctype html><meta charset="utf-8"><title>Changed pictures</title>
<style>div { display: grid; grid-template-columns: 1fr 1fr; gap: 16px; font-family: sans-serif }
h2 { grid-column: 1 / -1; margin-bottom: 0 }
svg { max-height: 420px; outline: 1px solid grey }</style>"""


def write_review(changed, page):
    rows = (
        f"<div><h2>{name}: before, after</h2>{reference(name) or '<p>New</p>'}{svg}</div>"
        for name, svg in changed.items()
    )
    REVIEW.write_text(STYLE + "".join(rows), encoding="utf-8")
    page.goto(REVIEW.as_uri())
    page.screenshot(path=REVIEW.with_suffix(".png"), full_page=True)


def accept(drawn):
    REFERENCES.mkdir(exist_ok=True)
    for path in REFERENCES.iterdir():
        path.unlink()
    for name, svg in drawn.items():
        (REFERENCES / f"{name}.svg").write_bytes(svg.encode())


def main():
    parser = ArgumentParser(prog="build.py pictures", description=__doc__)
    parser.add_argument("--accept", action="store_true", help="accept them without asking")
    accepted = parser.parse_args().accept
    with chromium() as browser, closing(Host()) as site:
        page = browser.new_page(reduced_motion="reduce")
        drawn = draw_views(page, site) | draw_stepper(page, site)
        changed = {name: svg for name, svg in drawn.items() if svg != reference(name)}
        write_review(changed, page)
    if not changed:
        accept(drawn)  # This removes the reference of a case that has gone.
        return print("No picture has changed.")
    print(f"Changed: {', '.join(changed)}\nSee {REVIEW.relative_to(ROOT)}, or the .png beside it.")
    if not accepted and sys.stdin.isatty():
        open_in_browser(REVIEW.as_uri())
        accepted = input("Accept these changes? [y/N] ").lower().startswith("y")
    if not accepted:
        sys.exit("Nothing was accepted. To accept: python3 build.py pictures --accept")
    accept(drawn)
    print(f"Wrote {REFERENCES.relative_to(ROOT)}")


if __name__ == "__main__":
    main()
