"""Markup and links for a figure. Each carries its recording, and a fallback in plain words."""

import re
from html import escape
from typing import NamedTuple
from urllib.parse import urlencode

from ..reading.errors import InputError, excerpt
from ..reading.puzzle import Puzzle
from ..reading.settings import wants_smallest
from ..scenes import view_of
from ..words import say
from .attributes import DEFAULTS, Attributes, is_on, is_per_learner, settings_of
from .recording import record_for_markup

LINK_VERSION = "1"
MAX_LINK_LENGTH = 8000  # Of the part after the #. Mail programs and platforms cut longer links.
SCRIPT = "drop-digits.js"
_MAX_QUOTE = 200  # The most characters of the input, or of the answer, in a fallback.


class Figure(NamedTuple):
    attributes: Attributes
    fallback: str
    too_long: bool  # Whether the run was too long to record.


def _abbreviated(text: str) -> str:
    if len(text) <= _MAX_QUOTE:
        return text
    start = text[: _MAX_QUOTE - 8]
    whole_items = start.rpartition(", ")[0]
    return f"{whole_items}, …]" if whole_items else f"{start}…{text[-6:]}"


def fallback(puzzle: Puzzle, attributes: Attributes, lang: str = "en") -> str:
    """What the figure is about, for a reader who gets no figure."""
    view = view_of(attributes)
    question = say(
        view.fallback or "markup.puzzle",
        lang,
        k=puzzle.k,
        all=1 + puzzle.k,
        kind=puzzle.parsed.kind,
        goal="smallest" if puzzle.smallest else "largest",
        section=attributes.get("section", DEFAULTS["section"]),
        input=_abbreviated(puzzle.show(range(puzzle.n))),
    )
    if view.hides_answer or view.fallback or is_on(attributes, "ask"):
        return question
    answer = "markup.answer" if puzzle.k < puzzle.n else "markup.nothing"
    return f"{question} {say(answer, lang, result=_abbreviated(puzzle.answer()))}"


def figure(attributes: Attributes, page_lang: str = "en") -> Figure:
    """The figure with its recording and fallback. Raises for input that the page would refuse.

    >>> figure({"digits": "6782334", "k": "3"}).fallback
    'Drop 3 digits from 6782334 so that what remains is as large as possible. The answer is 8334.'
    """
    settings, lang = settings_of(attributes), attributes.get("lang") or page_lang
    written = {name: value for name, value in attributes.items() if name != "recording"}
    if "digits" in written and settings["k"] != DEFAULTS["k"]:
        written["k"] = settings["k"]  # Without Python, the page cannot find a k in the text.
    start = view_of(settings).start
    if start is None:
        wants_smallest(settings["goal"])
        return Figure(written, say("markup.task", lang, goal=settings["goal"]), too_long=False)
    run = start(settings)
    if is_per_learner(settings):
        return Figure(written, say("markup.ownPuzzle", lang), too_long=False)
    if recording := record_for_markup(settings, run):
        written["recording"] = recording
    return Figure(written, fallback(run.puzzle, attributes, lang), too_long=not recording)


def start_tag(attributes: Attributes) -> str:
    # HTML parsers turn CR into LF, and Markdown may split at a line end.
    def quoted(value: str) -> str:
        return escape(value).replace("\r", "&#13;").replace("\n", "&#10;")

    pairs = "".join(f' {name}="{quoted(value)}"' for name, value in attributes.items())
    return f"<drop-digits{pairs}>"


def element(figure: Figure) -> str:
    """The fallback is bare text, because a `<p>` would close a paragraph around the element."""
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
    if len(_hash(figure.attributes)) <= MAX_LINK_LENGTH:
        return figure
    bare = {name: value for name, value in figure.attributes.items() if name != "recording"}
    if len(_hash(bare)) > MAX_LINK_LENGTH:
        raise InputError("markup.longLink")
    return Figure(bare, figure.fallback, too_long=True)


def link(figure: Figure, base: str, page: str = "index.html") -> str:
    return base + page + _hash(for_link(figure).attributes)


def folder_address(base: str) -> str:
    """The site's folder, from the address of that folder or of a page or script in it.

    >>> folder_address("https://example.edu/dd"), folder_address("../dd/index.html#k=2")
    ('https://example.edu/dd/', '../dd/')
    """
    folder = re.sub(r"(index\.html|embed\.html|drop-digits\.js)?(#.*)?$", "", base.strip(), count=1)
    has_scheme, is_web = re.match(r"[^/]*:", folder), re.match(r"(?i)https?://[^/]", folder)
    lacks_scheme = re.match(r"(?i)[\w-]+(\.[\w-]+)*\.[a-z]{2,}(/|$)", folder)
    if not folder or re.search(r"[\s?]", folder) or (has_scheme and not is_web) or lacks_scheme:
        raise InputError("markup.badBase", text=excerpt(base))
    return folder.removesuffix("/") + "/"
