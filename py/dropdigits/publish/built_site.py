"""Reads the built site, from disk or through the page that is asking for an export."""

import json
import re
from collections.abc import Callable, Sequence
from html import escape
from pathlib import Path

from ..words import language_code, say
from .attributes import Attributes
from .markup import start_tag

NOTICES = "THIRD-PARTY-NOTICES.txt"
INDEX = "assets.json"
_FIGURE = "<drop-digits>"
_NO_SCRIPT_NOTICE = re.compile(r"<p>[^<]*</p>(?=\s*</drop-digits>)")  # English only.

# From paths in the built site to their contents. In a browser each call costs a round trip.
Reader = Callable[[Sequence[str]], list[bytes]]


def site() -> Path:
    """The built site: inside an installed package, or `dist/` in a checkout."""
    package = Path(__file__).parents[1]
    for folder in (package / "site", package.parent.parent / "dist"):
        if (folder / INDEX).is_file():
            return folder
    raise FileNotFoundError(say("command.notBuilt"))


def from_disk(paths: Sequence[str]) -> list[bytes]:
    return [(site() / path).read_bytes() for path in paths]


def asset_paths(read: Reader = from_disk) -> dict[str, str]:
    """Where each asset is in the site, by the name that it has before its hash is added."""
    return dict(json.loads(read([INDEX])[0]))


def template(name: str, read: Reader = from_disk) -> str:
    """A page as it was built. The served page may hold a puzzle, or whatever its host has added."""
    return read([asset_paths(read)[name]])[0].decode()


def page(name: str, attributes: Attributes, fallback: str, read: Reader = from_disk) -> str:
    """One of the site's pages, with these attributes and this fallback on its figure."""
    html = template(name, read)
    if (code := language_code(attributes.get("lang", ""))) != "en":
        html = _NO_SCRIPT_NOTICE.sub("", html).replace('<html lang="en">', f'<html lang="{code}">')
    return html.replace(_FIGURE, f"{start_tag(attributes)}<p>{escape(fallback)}</p>")
