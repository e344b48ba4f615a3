"""What the Sphinx and MkDocs plugins share."""

import shutil
from collections.abc import Iterable
from html import escape
from pathlib import Path

from .attributes import Attributes, settings_of
from .markup import SCRIPT, Figure, figure, script
from .standalone import NOTICES, asset_paths, site


def document_figure(attributes: Attributes, page_lang: str) -> Figure:
    """A figure with `keep-keys` on by default, since doc sites turn pages with the arrow keys."""
    return figure({"keep-keys": "", **attributes}, page_lang)


def script_tags(base: str, figures: Iterable[Attributes]) -> str:
    """The element's script, and preload hints so that the figures' views download in parallel."""
    paths, views = asset_paths(), {settings_of(attributes)["view"] for attributes in figures}
    hints = (f'<link rel="modulepreload" href="{escape(base + paths[v])}">' for v in sorted(views))
    return script(base) + "".join(hints)


def copy_files(folder: Path) -> None:
    """Copy what the element needs, but not the site's pages or their scripts (named `x.js`)."""
    assets = (path for name, path in asset_paths().items() if "." not in name)
    for path in (SCRIPT, NOTICES, *assets):
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(site() / path, folder / path)
