"""The `<drop-digits>` tags in someone's HTML, completed with their recordings and fallbacks."""

import re
from collections.abc import Callable, Iterator
from html import escape
from html.parser import HTMLParser
from typing import NamedTuple
from urllib.parse import unquote

from .attributes import Attributes
from .markup import Figure, start_tag

_END = re.compile(r"(.*?)</drop-digits\s*>", re.DOTALL | re.IGNORECASE)


class Tag(NamedTuple):
    """One element, from the start of its opening tag to the end of its closing one."""

    start: int
    end: int
    opening: str  # The opening tag's source text.
    attributes: Attributes
    content: str

    @property
    def sentence_frames(self) -> list[str]:
        """The frames for which the author has written a sentence."""
        return _parsed(self.content).sentences

    def completed(self, figure: Figure) -> str:
        """The element with the figure's attributes. A fallback that the author wrote is kept."""
        has_own = _parsed(self.content).has_bare_text
        content = (
            self.content if has_own else escape(figure.fallback, quote=False) + self.content.strip()
        )
        return f"{start_tag(figure.attributes)}{content}</drop-digits>"


class FrameLink(NamedTuple):
    target: str  # The id after the #.
    frame: str


class _Finder(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.found: list[tuple[tuple[int, int], str, Attributes]] = []
        self.links: list[FrameLink] = []
        self.sentences: list[str] = []
        self.has_bare_text = False  # Whether anything stands outside the sentences.
        self._open: list[str] = []  # The tags that are open, from that of a sentence inwards.

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        opening, href = self.get_starttag_text() or "", attributes.get("href", "")
        if tag == "drop-digits":
            self.found.append((self.getpos(), opening, attributes))
        if tag == "a" and "data-frame" in attributes and href.startswith("#"):
            self.links.append(FrameLink(unquote(href[1:]), attributes["data-frame"]))
        elif not self._open and "data-frame" in attributes:
            self.sentences.append(attributes["data-frame"])
            self._open.append(tag)
        elif self._open[:1] == [tag]:
            self._open.append(tag)
        self.has_bare_text |= not self._open

    def handle_endtag(self, tag: str) -> None:
        if self._open[:1] == [tag]:
            self._open.pop()

    def handle_data(self, data: str) -> None:
        self.has_bare_text |= bool(data.strip()) and not self._open


def _parsed(html: str) -> _Finder:
    finder = _Finder()
    finder.feed(html)
    finder.close()
    return finder


def frame_links(html: str) -> list[FrameLink]:
    return _parsed(html).links if "data-frame" in html else []


def tags(html: str) -> Iterator[Tag]:
    """The tags outside comments and scripts. A tag that is never closed has no content."""
    if "<drop-digits" not in html.lower():  # Parsing every page of a large site would be slow.
        return
    finder = _parsed(html)
    lines = [0, *(newline.end() for newline in re.finditer("\n", html))]
    starts = [lines[line - 1] + column for (line, column), _, _ in finder.found]
    for i, (_, opening, attributes) in enumerate(finder.found):
        inside = starts[i] + len(opening)
        closed = _END.match(html, inside, [*starts, len(html)][i + 1])
        end, content = (closed.end(), closed[1]) if closed else (inside, "")
        yield Tag(starts[i], end, opening, attributes, content)


def with_figures(html: str, figure: Callable[[Tag], Figure]) -> str:
    """The HTML with each of its tags completed."""
    for tag, text in reversed([(tag, tag.completed(figure(tag))) for tag in tags(html)]):
        html = html[: tag.start] + text + html[tag.end :]
    return html
