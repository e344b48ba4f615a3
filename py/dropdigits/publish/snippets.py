"""The markup that `dropdigits embed` prints, by form. The page's Embed dialog runs this too."""

from html import escape
from typing import NamedTuple

from ..words import say
from . import markup
from .attributes import Attributes
from .built_site import Reader, from_disk
from .export import recorded_page
from .one_file import srcdoc

FORMS = ("iframe", "standalone", "element", "link")
_EXTERNAL = 'data-external="1"'  # Stops Quarto from inlining an iframe, and losing its #.


class Snippet(NamedTuple):
    code: str
    needs_python: bool  # Whether its run was too long to record.


def _iframe(source: str, figure: markup.Figure) -> str:
    """The fallback inside it is for hosts that strip frames."""
    title = escape(say("markup.title", figure.attributes.get("lang", "")))
    height = 400 if "picture-only" in figure.attributes else 620
    return (
        f'<iframe {source} title="{title}" width="100%" height="{height}" style="border: 0" '
        f"allowfullscreen>{escape(figure.fallback, quote=False)}</iframe>"
    )


def snippet(form: str, attributes: Attributes, base: str, read: Reader = from_disk) -> Snippet:
    """`base` is the address of the site's folder. A standalone figure has no use for it."""
    figure = markup.figure(attributes)
    if form == "standalone":
        source = srcdoc(recorded_page(attributes, read), figure.fallback)
        return Snippet(_iframe(f'srcdoc="{source}"', figure), needs_python=False)
    if form == "element":
        return Snippet(f"{markup.script(base)}\n{markup.element(figure)}", figure.too_long)
    figure = markup.for_link(figure)
    if form == "link":
        return Snippet(markup.link(figure, base), figure.too_long)
    address = escape(markup.link(figure, base, "embed.html"))
    frame = _iframe(f'src="{address}" {_EXTERNAL}', figure)
    no_script = f"<noscript>{escape(figure.fallback, quote=False)}</noscript>"
    return Snippet(f"{frame}\n{no_script}", figure.too_long)
