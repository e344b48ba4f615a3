"""The entry points: `drop-digits.js`, and the pages with their scripts and style sheets."""

import re
from functools import cache

from dropdigits.publish import lecture
from dropdigits.publish.markup import Figure, figure
from dropdigits.publish.tags import with_figures
from dropdigits.scenes import DEFAULT_VIEW, VIEWS

from ..environment import WEB
from .assets import Site
from .bundles import CORE, Bundler
from .catalogue import flattened, read_catalogue

# Maps each page to its HTML template. A page runs the script that has the page's name.
PAGES = {
    "index": "index",
    "embed": "embed",
    "scorm": "embed",
    "examples": "examples",
    "lesson": "lesson",
    "lecture": "lecture",
}
_PRELOAD = '<script id="preload"></script>'
_MESSAGE = re.compile(r">\$([\w.]+)<")  # An element that holds a key into the catalogue.
_LOCAL_FILE = re.compile(r'"\./([\w-]+\.(?:js|css))"')


@cache
def _recorded(*attributes: tuple[str, str]) -> Figure:
    return figure(dict(attributes))


def _markup(page: str, messages: dict[str, str]) -> str:
    html = (WEB / "pages" / f"{PAGES[page]}.html").read_text(encoding="utf-8")
    html = _MESSAGE.sub(lambda key: f' data-say="{key[1]}">{messages[key[1]]}<', html)
    if page == "lesson":
        html = with_figures(html, lambda tag: _recorded(*tag.attributes.items()))
    if page == "lecture":
        html = lecture.with_plan(html, lecture.plan({}))
    return html.replace(f"./{PAGES[page]}.js", f"./{page}.js")


def _preload(site: Site, bundler: Bundler) -> str:
    paths = {
        name: site.assets[name]["path"]
        for view in VIEWS
        for name in (view, f"{view}_opening")
        if name in site.assets
    }
    script = bundler.scripts(
        {"preload": "pages/preload.js"}, CHUNKS=paths, DEFAULT_VIEW=DEFAULT_VIEW
    )
    return f'<script id="preload">{{{script["preload"].decode()}}}</script>'


def add_pages(site: Site, bundler: Bundler) -> None:
    site.files[CORE] = bundler.scripts({"core": CORE}, ROOT="./", ASSETS=site.assets)["core"]

    messages = dict(flattened(read_catalogue("en")))
    pages = {page: _markup(page, messages) for page in PAGES}
    used = sorted({file for html in pages.values() for file in _LOCAL_FILE.findall(html)})
    scripts = {file: f"pages/{file}" for file in used if file.endswith(".js")}
    sheets = {file: f"pages/{file}" for file in used if file.endswith(".css")}
    built = bundler.scripts(scripts, ROOT="../", ASSETS=site.assets) | bundler.sheets(sheets)
    paths = {file: site.add_asset(file, file, content) for file, content in built.items()}
    preload = _preload(site, bundler)
    for page, html in pages.items():
        html = html.replace(_PRELOAD, preload)
        content = _LOCAL_FILE.sub(lambda file: f'"{paths[file[1]]}"', html).encode()
        site.files[f"{page}.html"] = content
        site.add_asset(f"{page}.html", f"{page}.txt", content)  # A template for exports.
