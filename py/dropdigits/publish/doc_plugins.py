"""What the Sphinx and MkDocs plugins share."""

import json
import shutil
from collections.abc import Iterable
from html import escape
from pathlib import Path

from ..scenes import VIEWS, view_of
from .attributes import Attributes, settings_of
from .built_site import NOTICES, asset_paths, site
from .markup import SCRIPT, Figure, figure
from .one_file import packed
from .validation import check_values

_PYTHON = ("relay", "worker", "plain_worker", "wasm", "stdlib")
_FROM_DISK = "from-disk.js"
# Browsers refuse module scripts and `fetch` on file://, but load a classic script. This one makes
# the page look like a recorded export: it adds the views as inline data, and then the element.
_FROM_DISK_SOURCE = """\
if (!document.querySelector("script[data-drop-digits]")) {
  const add = (type, text) =>
    document.head.appendChild(Object.assign(document.createElement("script"), { type, text }));
  for (const [name, data] of Object.entries(%s)) add("text/plain", data).dataset.dropDigits = name;
  add("module", %s);
}
"""
# In an inline handler, a bare `URL` is `document.URL`.
_ON_ERROR = (
    "location.protocol == 'file:' && document.head.append(Object.assign("
    f"document.createElement('script'), {{src: new window.URL('{_FROM_DISK}', this.src)}}))"
)


def document_figure(attributes: Attributes, page_lang: str) -> Figure:
    """A figure with `keep-keys` on by default, since doc sites turn pages with the arrow keys."""
    # Released pages build with any value of the other attributes, and must go on doing so.
    check_values(attributes, ["show", "ask"])
    return figure({"keep-keys": "", **attributes}, page_lang)


def script_tags(base: str, figures: Iterable[Attributes]) -> str:
    """The element's script, and preload hints so that the figures' views download in parallel."""
    paths, views = asset_paths(), {settings_of(attributes)["view"] for attributes in figures}
    hints = (f'<link rel="modulepreload" href="{escape(base + paths[v])}">' for v in sorted(views))
    script = f'<script type="module" src="{escape(base + SCRIPT)}" onerror="{_ON_ERROR}"></script>'
    return script + "".join(hints)


def _without_python() -> list[str]:
    """The assets that a figure with a recording may need."""
    return [
        name
        for name in asset_paths()
        if name.removesuffix("_opening") in (*VIEWS, "input") or name.startswith("lang_")
    ]


def _from_disk_script() -> str:
    """Python is left out: it would add 6 MB to every site, for the author's preview alone."""
    paths = asset_paths()
    data = {name: packed((site() / paths[name]).read_bytes()) for name in _without_python()}
    element = (site() / SCRIPT).read_text(encoding="utf-8")
    return _FROM_DISK_SOURCE % (json.dumps({**data, "disk": ""}), json.dumps(element))


def copy_files(folder: Path) -> None:
    """Copy what the element needs, but not the site's pages or what they use to save files."""
    paths = asset_paths()
    files = (file for view in VIEWS for file in view_of({"view": view}).files)
    names = (*_without_python(), *_PYTHON, *files)
    for path in (SCRIPT, NOTICES, *(paths[name] for name in names)):
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(site() / path, folder / path)
    (folder / _FROM_DISK).write_text(_from_disk_script(), encoding="utf-8")
