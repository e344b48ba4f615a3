"""The standard streams of a learner's code."""

import io
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, NoReturn

from .meter import Meter

Event = dict[str, Any]
Emit = Callable[[Event], None]

MAX_OUTPUT = 10_000  # characters shown in all
MAX_CALL_OUTPUT = 2_000  # characters kept from one call


class InputWanted(BaseException):
    """The code tried to read standard input, which the exercise does not provide."""


class Keyboard:
    """A standard input that halts any call that reads it."""

    def __init__(self, meter: Meter) -> None:
        self._meter = meter
        self.buffer = self

    def read(self, size: int = -1) -> NoReturn:
        self._meter.halt(InputWanted())

    readline = readlines = __iter__ = __next__ = read

    def close(self) -> None:
        """`exit()` calls this."""


class Screen(io.TextIOBase):
    """A standard output that sends each line to the page as an event, up to MAX_OUTPUT."""

    def __init__(self, meter: Meter, emit: Emit) -> None:
        self._meter, self._emit = meter, emit
        self._room, self._line, self._is_live = MAX_OUTPUT, "", True
        self._call = ""

    def write(self, text: str) -> int:
        if not isinstance(text, str):
            raise TypeError(f"write() argument must be str, not {type(text).__name__}")
        if len(self._call) <= MAX_CALL_OUTPUT:
            self._call += text[: MAX_CALL_OUTPUT + 1]
        if self._is_live:
            self._show(text)
        # Printing costs steps, so a solution that prints a lot gets shorter inputs, and an endless
        # flood hits the step limit.
        self._meter.charge(8 + len(text) // 20)
        return len(text)

    def flush(self) -> None:
        line, self._line = self._line, ""
        if line:
            self._emit({"event": "output", "text": line})

    def take(self) -> str:
        """The output since the previous `take`, cut at MAX_CALL_OUTPUT with an ellipsis."""
        self.flush()
        text, self._call = self._call, ""
        return text if len(text) <= MAX_CALL_OUTPUT else text[:MAX_CALL_OUTPUT] + "…"

    def mute(self) -> None:
        """Stop sending output to the page."""
        self.flush()
        self._is_live = False

    def _show(self, text: str) -> None:
        self._line += text[: self._room]
        self._room -= len(text)
        if self._room < 0:
            self.mute()
            self._emit({"event": "output-cut", "limit": MAX_OUTPUT})
        elif "\n" in text:
            self.flush()


@contextmanager
def redirected_streams(keyboard: Keyboard, screen: Screen) -> Iterator[None]:
    """Replace stdin, stdout and stderr for the duration of the block."""
    previous = sys.stdin, sys.stdout, sys.stderr
    sys.stdin, sys.stdout, sys.stderr = keyboard, screen, screen
    try:
        yield
    finally:
        sys.stdin, sys.stdout, sys.stderr = previous
