"""A trace as the output of a Jupyter cell."""

import re
from html import escape
from itertools import pairwise
from typing import Any

from ..paper.tracing import Trace
from ..reading.puzzle import Puzzle
from ..reading.text import Kind, ParsedInput
from ..scenes import DEFAULT_VIEW
from ..scenes.zipper import ZipperRun
from ..words import say
from .built_site import page
from .markup import fallback
from .one_file import one_file, srcdoc
from .recording import MAX_FRAMES, record

# Where a notebook runs scripts, the frame takes the height that the figure asks for. It is also
# told the colour of the notebook's text, and told again when a new theme ends its transition.
_HOST_SCRIPT = """<script>
addEventListener("message", ({ source, data }) => {
  if (data?.subject !== "drop-digits.resize") return;
  for (const frame of document.querySelectorAll("iframe.drop-digits")) {
    if (frame.contentWindow !== source) continue;
    frame.style.height = `${data.height}px`;
    frame.ontransitionend = () => {
      const { color } = getComputedStyle(frame);
      source.postMessage({ subject: "drop-digits.text", color }, "*");
    };
    frame.ontransitionend();
  }
});
</script>"""
# An untrusted notebook strips the frame, and only then does the fallback after it show.
_UNLESS_FRAMED = "<style>iframe.drop-digits + p { display: none }</style>"
_NOT_IN_HTML = re.compile("[\0\ud800-\udfff]")


def _parsed_input(items: Any) -> ParsedInput:
    """Any ordered elements, in the form that parsing typed text would give."""
    if isinstance(items, str):
        digits = items.isascii() and items.isdigit()
        return ParsedInput("digits" if digits else "letters", items, items)
    order = sorted(range(len(items)), key=items.__getitem__)  # They need not be hashable.
    ranks = [0] * len(items)
    for before, i in pairwise(order):
        ranks[i] = ranks[before] + bool(items[before] < items[i])
    kind: Kind = "numbers" if all(isinstance(x, int | float) for x in items) else "words"
    return ParsedInput(kind, [str(x) for x in items], ranks)


def _text(frames: Trace[Any], reason: str = "") -> str:
    return f"<pre>{escape(repr(frames))}\n{escape(reason)}</pre>"


def player(frames: Trace[Any]) -> str:
    """The recorded player in an iframe, where it cannot touch the notebook's own page."""
    if not frames.items:
        return _text(frames)
    # With a small k even a huge input has few frames, and all of it would go into the notebook.
    if max(len(frames), len(frames.items)) > MAX_FRAMES:
        return _text(frames, say("command.longTrace", most=MAX_FRAMES))
    puzzle = Puzzle(_parsed_input(frames.items), frames.k, frames.smallest)
    goal = "smallest" if frames.smallest else "largest"
    # The page finds its recording by this text, which must come through the parser unchanged.
    digits = _NOT_IN_HTML.sub("\ufffd", puzzle.show(range(puzzle.n)))
    settings = {"digits": digits, "k": str(frames.k), "goal": goal}
    text = _NOT_IN_HTML.sub("\ufffd", fallback(puzzle, settings))
    try:
        recording = record(settings, ZipperRun(puzzle))
        html = one_file(page("embed.html", settings, text), recording, [DEFAULT_VIEW])
    except FileNotFoundError as reason:
        return _text(frames, str(reason))
    return (
        f'{_HOST_SCRIPT}<iframe class="drop-digits" title="Dropping digits" allowfullscreen '
        'sandbox="allow-scripts" '
        'style="width: 100%; height: 600px; border: 0; transition: color 1ms" '
        f'srcdoc="{srcdoc(html, text)}"></iframe>'
        f"<p>{escape(text)}</p>{_UNLESS_FRAMED}"
    )
