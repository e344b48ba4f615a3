"""Markup and links for a figure. Each carries its recording, and a fallback in plain words."""

import re
from html import escape
from typing import NamedTuple
from urllib.parse import urlencode

from ..reading.characters import excerpt
from ..reading.errors import InputError
from ..reading.puzzle import Puzzle, wants_smallest
from ..scenes import view_of
from ..words import say
from .attributes import Attributes, settings_of
from .recording import portable

LINK_VERSION = "1"
LONGEST_LINK = 8000  # Of the part after the #. Past this, mail programs and platforms cut links.
SCRIPT = "drop-digits.js"
_QUOTED = 200  # Characters of the input, or of the answer, that a fallback gives.


class Figure(NamedTuple):
    attributes: Attributes
    fallback: str
    waits: bool  # Whether its run was too long to record.


def _brief(text: str) -> str:
    return text if len(text) <= _QUOTED else f"{text[: _QUOTED - 8]}…{text[-6:]}"


def fallback(puzzle: Puzzle, hides_answer: bool = False, lang: str = "en") -> str:
    """The puzzle and its answer, for a reader who gets no figure."""
    goal, given = "smallest" if puzzle.smallest else "largest", puzzle.show(range(puzzle.n))
    posed = say(
        "markup.puzzle", lang, k=puzzle.k, kind=puzzle.reading.kind, goal=goal, input=_brief(given)
    )
    answer = "markup.answer" if puzzle.k < puzzle.n else "markup.nothing"
    return posed if hides_answer else f"{posed} {say(answer, lang, result=_brief(puzzle.answer()))}"


def figure(attributes: Attributes, page_lang: str = "en") -> Figure:
    """Run what these attributes pose. This refuses what the page would refuse later.

    >>> figure({"digits": "6782334", "k": "3"}).fallback
    'Drop 3 digits from 6782334 so that what remains is as large as possible. The answer is 8334.'
    """
    settings, lang = settings_of(attributes), attributes.get("lang") or page_lang
    written = {name: value for name, value in attributes.items() if name != "recording"}
    start = view_of(settings).start
    if start is None:
        wants_smallest(settings["goal"])
        return Figure(written, say("markup.task", lang, goal=settings["goal"]), waits=False)
    run = start(settings)
    if recording := portable(settings, run):
        written["recording"] = recording
    return Figure(
        written, fallback(run.puzzle, view_of(settings).hides_answer, lang), waits=not recording
    )


def start_tag(attributes: Attributes) -> str:
    def quoted(value: str) -> str:  # A parser would turn a CR into LF, and Markdown may part lines.
        return escape(value).replace("\r", "&#13;").replace("\n", "&#10;")

    pairs = "".join(f' {name}="{quoted(value)}"' for name, value in attributes.items())
    return f"<drop-digits{pairs}>"


def element(figure: Figure) -> str:
    """The fallback is bare text: a paragraph would end one that the element stands in."""
    return f"{start_tag(figure.attributes)}{escape(figure.fallback, quote=False)}</drop-digits>"


def script(base: str) -> str:
    return f'<script type="module" src="{escape(base + SCRIPT)}"></script>'


def _hash(attributes: Attributes) -> str:
    """The recording comes last, so a link that is cut short loses nothing else."""
    pairs = {name: value for name, value in attributes.items() if name != "recording"}
    last = {"recording": attributes["recording"]} if "recording" in attributes else {}
    return "#" + urlencode({**pairs, "v": LINK_VERSION, **last})


def for_link(figure: Figure) -> Figure:
    """The figure without its recording, if a link has no room for that."""
    if len(_hash(figure.attributes)) <= LONGEST_LINK:
        return figure
    bare = {name: value for name, value in figure.attributes.items() if name != "recording"}
    if len(_hash(bare)) > LONGEST_LINK:
        raise InputError("markup.longLink")
    return Figure(bare, figure.fallback, waits=True)


def link(figure: Figure, base: str, page: str = "index.html") -> str:
    return base + page + _hash(for_link(figure).attributes)


def iframe(figure: Figure, base: str) -> str:
    """The fallback stands twice: for where frames are stripped, and for where scripts are off."""
    address, text = escape(link(figure, base, "embed.html")), escape(figure.fallback, quote=False)
    title = escape(say("markup.title", figure.attributes.get("lang", "")))
    return (
        f'<iframe src="{address}" title="{title}" width="100%" height="620" '
        f'style="border: 0" allowfullscreen>{text}</iframe>\n<noscript>{text}</noscript>'
    )


def folder_address(base: str) -> str:
    """Where the site is hosted, from the address of its folder or of one of its entry points.

    >>> folder_address("https://example.edu/dd"), folder_address("../dd/index.html#k=2")
    ('https://example.edu/dd/', '../dd/')
    """
    folder = re.sub(r"(index\.html|embed\.html|drop-digits\.js)?(#.*)?$", "", base.strip(), count=1)
    has_scheme, is_web = re.match(r"[^/]*:", folder), re.match(r"(?i)https?://[^/]", folder)
    lacks_scheme = re.match(r"(?i)[\w-]+(\.[\w-]+)*\.[a-z]{2,}(/|$)", folder)
    if not folder or re.search(r"[\s?]", folder) or (has_scheme and not is_web) or lacks_scheme:
        raise InputError("markup.badBase", text=excerpt(base))
    return folder.removesuffix("/") + "/"
