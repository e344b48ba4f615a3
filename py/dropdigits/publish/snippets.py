"""The markup that `dropdigits embed` prints, by form. The page's Embed dialog runs this too."""

import json
import re
from html import escape
from typing import NamedTuple

from ..words import say
from . import markup
from .attributes import Attributes, is_on
from .built_site import Reader, from_disk
from .export import recorded_page
from .one_file import packed, srcdoc

FORMS = ("iframe", "standalone", "script", "element", "link")
HOSTLESS = ("standalone", "script")
_EXTERNAL = 'data-external="1"'  # Stops Quarto from inlining an iframe, and losing its #.
# It has no <, > or &, and no brackets that a filter takes for a smiley, so editors leave it alone.
# It removes only our sentence, since an editor puts what the author types next in the same <div>.
_INSERT = (
    "(function(place){new Response(new Response(Uint8Array.from(atob('%s'),"
    "function(c){return c.charCodeAt()})).body.pipeThrough(new DecompressionStream('gzip')))"
    ".text().then(function(html){var p=place.querySelector('p');"
    "if(p?.textContent.trim().length===%d)p.remove();place.prepend(Object.assign("
    "document.createElement('iframe'),{srcdoc:html,title:%s,width:'100%%',height:%d,"
    "frameBorder:0,allowFullscreen:true}))})})(document.currentScript.parentNode)"
)


class Snippet(NamedTuple):
    code: str
    needs_python: bool  # Whether its run was too long to record.


def _title(figure: markup.Figure) -> str:
    return say("markup.title", figure.attributes.get("lang", ""))


def _height(attributes: Attributes) -> int:
    shown = "" if is_on(attributes, "picture-only") else attributes.get("show", "input")
    if re.search("input|program", shown):
        return 620
    return 560 if re.search("caption|controls", shown) else 400


def _iframe(source: str, figure: markup.Figure) -> str:
    """The fallback is outside it, where it stays if a host strips or empties the frame.

    There is no `style`, which MDX refuses as a string.
    """
    summary = say("markup.inWords", figure.attributes.get("lang", ""))
    return (
        f'<iframe {source} title="{escape(_title(figure))}" width="100%" '
        f'height="{_height(figure.attributes)}" frameborder="0" allowfullscreen></iframe>'
        f"<details><summary>{summary}</summary>{escape(figure.fallback, quote=False)}</details>"
    )


def _script(page: str, figure: markup.Figure) -> str:
    """The fallback, and a script that puts the figure in its place."""
    # As JavaScript counts it. The page's Python has no codec by the name of UTF-16.
    length = sum(1 + (ord(c) > 0xFFFF) for c in " ".join(figure.fallback.split()))
    title, height = json.dumps(_title(figure)), _height(figure.attributes)
    code = _INSERT % (packed(page.encode()), length, title, height)
    return f"<div><p>{escape(figure.fallback, quote=False)}</p><script>{code}</script></div>"


def snippet(form: str, attributes: Attributes, base: str, read: Reader = from_disk) -> Snippet:
    """`base` is the address of the site's folder. The hostless forms have no use for it."""
    figure = markup.figure(attributes)
    if form == "script":
        return Snippet(_script(recorded_page(attributes, read), figure), needs_python=False)
    if form == "standalone":
        source = srcdoc(recorded_page(attributes, read), figure.fallback)
        return Snippet(_iframe(f'srcdoc="{source}"', figure), needs_python=False)
    if form == "element":
        return Snippet(f"{markup.script(base)}\n{markup.element(figure)}", figure.too_long)
    figure = markup.for_link(figure)
    if form == "link":
        return Snippet(markup.link(figure, base), figure.too_long)
    address = escape(markup.link(figure, base, "embed.html"))
    return Snippet(_iframe(f'src="{address}" {_EXTERNAL}', figure), figure.too_long)
