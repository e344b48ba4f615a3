"""The figures of the examples page, each with its recording."""

import json
import re
from html import escape, unescape
from urllib.parse import parse_qsl

from dropdigits.publish import markup
from dropdigits.publish.tags import with_figures

from ..environment import WEB
from .generated import generate


def _with_recordings(html: str) -> str:
    def with_recording(address: re.Match[str]) -> str:
        figure = markup.figure(dict(parse_qsl(unescape(address[1]))))
        return escape(markup.link(figure, "", "embed.html"))

    html = with_figures(html, lambda tag: markup.figure(tag.attributes))
    return re.sub(r'embed\.html#([^"]*)', with_recording, html)


def complete_examples() -> None:
    written = json.loads((WEB / "pages" / "examples.json").read_bytes())
    pairs = {
        name: {"written": html, "completed": _with_recordings(html)}
        for name, html in written.items()
    }
    generate("examples.js", "pages/examples.json", f"export const EXAMPLES = {json.dumps(pairs)};")
