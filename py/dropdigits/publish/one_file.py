"""Packs a page and the files that it needs into one HTML file, or into an iframe's `srcdoc`."""

import gzip
import re
from base64 import b64encode
from collections.abc import Iterable
from html import escape

from .built_site import INDEX, NOTICES, Reader, asset_paths, from_disk

_GZIP = b"\x1f\x8b"
_LINKED = re.compile(
    r'<link rel="stylesheet" href="([^"]+)">|<script type="module" src="([^"]+)"></script>'
)
# Unpacks a page, and puts it in place of the one that holds this script.
_UNPACK = (
    "new Response(new Response(Uint8Array.from(atob(`%s`), c => c.charCodeAt())).body"
    ".pipeThrough(new DecompressionStream(`gzip`))).text()"
    ".then(html => { document.open(); document.write(html); document.close() })"
)


def packed(content: bytes) -> str:
    """In gzip and base64, as `runtime/files.js` reads it."""
    compressed = content if content.startswith(_GZIP) else gzip.compress(content, mtime=0)
    return b64encode(compressed).decode()


def _carried(name: str, path: str, content: bytes) -> str:
    attributes = f'type="text/plain" data-drop-digits="{name}" data-path="{path}"'
    return f"<script {attributes}>{packed(content)}</script>\n"


def _inlined(path: str, content: bytes) -> str:
    if path.endswith(".css"):
        return f"<style>{content.decode()}</style>"
    # Inside a script element, `<!--` changes where the HTML parser thinks that it ends.
    source = content.decode().replace("<!--", r"\x3C!--")
    return f'<script type="module">{source}</script>'


def one_file(
    html: str, recording: str | None, assets: Iterable[str], read: Reader = from_disk
) -> str:
    """A page that needs no other file. It carries the recording and the named assets."""
    known = asset_paths(read) | {INDEX: INDEX, NOTICES: NOTICES}
    paths = {name: known[name] for name in assets}
    linked = [sheet or script for sheet, script in _LINKED.findall(html)]
    wanted = [*linked, *paths.values(), *([NOTICES] if "wasm" in paths else [])]
    files = dict(zip(wanted, read(wanted), strict=True))
    tail = [_carried(name, path, files[path]) for name, path in paths.items()]
    if recording:
        tail.append(_carried("recording", "", recording.encode()))
    if NOTICES in files and NOTICES not in paths:  # A page that carries them can show them.
        notices = escape(files[NOTICES].decode(), quote=False)
        tail.append(f'<template id="notices">{notices}</template>\n')
    html = re.sub(r'<script id="preload">.*?</script>', "", html, flags=re.DOTALL)
    html = html.replace("</body>", "".join(tail) + "</body>")
    return _LINKED.sub(lambda tag: _inlined(tag[1] or tag[2], files[tag[1] or tag[2]]), html)


def srcdoc(html: str, fallback: str) -> str:
    """The page, compressed, as one line that no Markdown processor or editor will rewrite."""
    script = _UNPACK % packed(html.encode())
    return escape(f"<noscript>{escape(fallback)}</noscript><script>{script}</script>")
