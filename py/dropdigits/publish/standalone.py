"""The site's pages, rewritten to carry a puzzle, or to stand alone as one file."""

import gzip
import json
import re
from base64 import b64encode
from collections.abc import Callable, Sequence
from html import escape
from pathlib import Path

from ..words import language_code, say
from .attributes import Attributes
from .markup import start_tag

NOTICES = "THIRD-PARTY-NOTICES.txt"
INDEX = "assets.json"
_GZIP = b"\x1f\x8b"
_FIGURE = "<drop-digits>"
_NO_SCRIPT_NOTICE = re.compile(r"<p>[^<]*</p>(?=\s*</drop-digits>)")  # English only.
_LINKED = re.compile(
    r'<link rel="stylesheet" href="([^"]+)">|<script type="module" src="([^"]+)"></script>'
)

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


def page(name: str, attributes: Attributes, fallback: str, read: Reader = from_disk) -> str:
    """One of the site's pages, with these attributes and this fallback on its figure."""
    html = read([name])[0].decode()
    if (code := language_code(attributes.get("lang", ""))) != "en":
        html = _NO_SCRIPT_NOTICE.sub("", html).replace('<html lang="en">', f'<html lang="{code}">')
    return html.replace(_FIGURE, f"{start_tag(attributes)}<p>{escape(fallback)}</p>")


def _packed(name: str, content: bytes) -> str:
    packed = content if content.startswith(_GZIP) else gzip.compress(content, mtime=0)
    data = b64encode(packed).decode()
    return f'<script type="text/plain" data-drop-digits="{name}">{data}</script>\n'


def _inlined(path: str, content: bytes) -> str:
    if path.endswith(".css"):
        return f"<style>{content.decode()}</style>"
    # Inside a script element, `<!--` changes where the HTML parser thinks that it ends.
    source = content.decode().replace("<!--", r"\x3C!--")
    return f'<script type="module">{source}</script>'


def one_file(
    html: str, recording: str | None, assets: Sequence[str], read: Reader = from_disk
) -> str:
    """A page that needs no other file. It carries the recording and the named assets."""
    paths = asset_paths(read)
    linked = [sheet or script for sheet, script in _LINKED.findall(html)]
    wanted = [*linked, NOTICES, *(paths[name] for name in assets)]
    files = dict(zip(wanted, read(wanted), strict=True))
    carried = {name: files[paths[name]] for name in assets}
    tail = ""
    if "wasm" in carried:
        notices = escape(files[NOTICES].decode(), quote=False)
        tail = f'<template id="notices">{notices}</template>\n'
    if recording:
        carried["recording"] = recording.encode()
    tail += "".join(_packed(name, content) for name, content in carried.items())
    html = re.sub(r'<script id="preload">.*?</script>', "", html, flags=re.DOTALL)
    html = html.replace("</body>", f"{tail}</body>")
    return _LINKED.sub(lambda tag: _inlined(tag[1] or tag[2], files[tag[1] or tag[2]]), html)
