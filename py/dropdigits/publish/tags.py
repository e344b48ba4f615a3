"""The `<drop-digits>` tags in someone's HTML, completed with their recordings and fallbacks."""

import re
from collections.abc import Callable, Iterator
from html import escape
from html.parser import HTMLParser
from typing import NamedTuple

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

    def completed(self, figure: Figure) -> str:
        """The element with the figure's attributes. A fallback that the author wrote is kept."""
        content = self.content if self.content.strip() else escape(figure.fallback, quote=False)
        return f"{start_tag(figure.attributes)}{content}</drop-digits>"


class _Finder(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.found: list[tuple[tuple[int, int], str, Attributes]] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "drop-digits":
            attributes = {name: value or "" for name, value in attrs}
            self.found.append((self.getpos(), self.get_starttag_text() or "", attributes))


def tags(html: str) -> Iterator[Tag]:
    """The tags outside comments and scripts. A tag that is never closed has no content."""
    if "<drop-digits" not in html.lower():  # Parsing every page of a large site would be slow.
        return
    finder = _Finder()
    finder.feed(html)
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
