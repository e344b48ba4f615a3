"""The standard streams of a learner's code."""

import io
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, NoReturn

from .meter import Meter

Event = dict[str, Any]
Tell = Callable[[Event], None]

LIMIT = 10_000  # characters shown in all
CALL_LIMIT = 2_000  # characters kept from one call


class InputWanted(BaseException):
    """The code tried to read, and there is nobody to type."""


class Keyboard:
    """A standard input that ends the call which reads it."""

    def __init__(self, meter: Meter) -> None:
        self._meter = meter
        self.buffer = self

    def read(self, size: int = -1) -> NoReturn:
        self._meter.halt(InputWanted())

    readline = readlines = __iter__ = __next__ = read

    def close(self) -> None:
        """`exit()` calls this."""


class Screen(io.TextIOBase):
    """A standard output that tells the page, a line at a time, up to a limit."""

    def __init__(self, meter: Meter, tell: Tell) -> None:
        self._meter, self._tell = meter, tell
        self._room, self._line, self._is_live = LIMIT, "", True
        self._call = ""

    def write(self, text: str) -> int:
        if not isinstance(text, str):
            raise TypeError(f"write() argument must be str, not {type(text).__name__}")
        if len(self._call) <= CALL_LIMIT:
            self._call += text[: CALL_LIMIT + 1]
        if self._is_live:
            self._show(text)
        # Printing is work: so a talkative solution gets shorter inputs, and a flood runs out.
        self._meter.charge(8 + len(text) // 20)
        return len(text)

    def flush(self) -> None:
        line, self._line = self._line, ""
        if line:
            self._tell({"event": "output", "text": line})

    def take(self) -> str:
        """What was printed since the last time. Past CALL_LIMIT, an ellipsis stands for it."""
        self.flush()
        text, self._call = self._call, ""
        return text if len(text) <= CALL_LIMIT else text[:CALL_LIMIT] + "…"

    def mute(self) -> None:
        """Tell the page no more."""
        self.flush()
        self._is_live = False

    def _show(self, text: str) -> None:
        self._line += text[: self._room]
        self._room -= len(text)
        if self._room < 0:
            self.mute()
            self._tell({"event": "output-cut", "limit": LIMIT})
        elif "\n" in text:
            self.flush()


@contextmanager
def attached(keyboard: Keyboard, screen: Screen) -> Iterator[None]:
    """Stand in for the three standard streams."""
    previous = sys.stdin, sys.stdout, sys.stderr
    sys.stdin, sys.stdout, sys.stderr = keyboard, screen, screen
    try:
        yield
    finally:
        sys.stdin, sys.stdout, sys.stderr = previous
