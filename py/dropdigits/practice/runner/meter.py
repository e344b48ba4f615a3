"""Run a function while counting its steps. Unlike a clock, a count is the same on a busy machine.

A step is one line executed, outside the standard library and outside `dropdigits.practice`.
"""

import itertools
import sys
from collections.abc import Callable
from functools import cache
from traceback import clear_frames
from types import CodeType, FrameType
from typing import Any, NamedTuple, NoReturn

PACKAGE = __name__.removesuffix(".runner.meter")
MAX_STEPS = 1_000_000
# Recursion through C, as with functools.cache, uses the browser's native stack. Overflowing it
# kills Pyodide, and under Node 220 calls are enough. So this is far below Python's own limit.
MAX_DEPTH = 120
ENUMERATORS = ("combinations", "permutations")  # each can hide an exponential cost in one line


class Overrun(BaseException):
    """A call took more steps than it was allowed. `except Exception` does not catch this."""


class Measurement(NamedTuple):
    """How a call ended, and what it cost."""

    value: object
    error: BaseException | None
    steps: int
    depth: int


class Meter:
    """Counts the steps of one call at a time, and stops a call that exceeds a limit."""

    def __init__(self) -> None:
        self.steps = 0
        self.limit = MAX_STEPS
        self.halted: list[BaseException] = []  # the exception that ended the call, if any
        self.enumerators: set[str] = set()  # the ENUMERATORS that the code so far can reach
        self._depth = self._deepest = 0
        self._seen: dict[int, CodeType] = {}  # by id, since code objects are slow to hash

    def measure(self, call: Callable[[], object], limit: int = MAX_STEPS) -> Measurement:
        """Make the call. A halted call counts as failed, even if it caught the exception."""
        self.steps, self.limit, self._depth, self._deepest = 0, limit, 0, 0
        self.halted.clear()
        value, error = self._traced(call)
        if self.halted:
            value, error = None, self.halted[0]
        return Measurement(value, error, self.steps, self._deepest)

    def charge(self, steps: int) -> None:
        """Add steps for a cost that tracing lines does not see."""
        self.steps += steps
        if self.steps > self.limit:
            self.halt(Overrun(f"no answer after {self.limit:,} steps"))

    def halt(self, reason: BaseException) -> NoReturn:
        """End the current call, from inside it."""
        self.halted.append(reason)
        raise reason

    def _traced(self, call: Callable[[], object]) -> tuple[object, BaseException | None]:
        previous = sys.gettrace()
        sys.settrace(self._on_call)
        try:
            return call(), None
        except KeyboardInterrupt:
            raise
        except MemoryError as error:
            clear_frames(error.__traceback__)  # otherwise the frames keep the memory allocated
            return None, error
        except BaseException as error:
            return None, error
        finally:
            sys.settrace(previous)

    def _on_call(self, frame: FrameType, event: str, arg: object) -> Any:
        if is_unmetered(frame.f_globals.get("__name__")):
            return None
        if id(frame.f_code) not in self._seen:
            self._seen[id(frame.f_code)] = frame.f_code
            self.enumerators |= {name for name in ENUMERATORS if can_reach(frame, name)}
        self._depth += 1
        if self._depth > self._deepest:
            self._deepest = self._depth
            if self._depth > MAX_DEPTH:
                self.halt(RecursionError(f"more than {MAX_DEPTH} calls deep"))
        return self._on_line

    def _on_line(self, frame: FrameType, event: str, arg: object) -> Any:
        if event == "line":
            self.steps += 1
            if self.steps > self.limit:
                self.charge(0)
        elif event == "return":
            self._depth -= 1
        return frame.f_trace


@cache
def is_unmetered(module: str | None) -> bool:
    """Whether a module's lines go uncounted, so that imports and cold caches cost nothing."""
    name = module or ""
    return name.partition(".")[0] in sys.stdlib_module_names or name.startswith(PACKAGE)


def can_reach(frame: FrameType, name: str) -> bool:
    """Whether the code can reach this function of `itertools`, by any name."""
    names, function = frame.f_code.co_names, getattr(itertools, name)
    values = [*map(frame.f_globals.get, names), *frame.f_locals.values()]
    return name in names or any(value is function for value in values)
