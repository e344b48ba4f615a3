"""Record one call of a learner's function, line by line."""

import reprlib
import sys
from collections import deque
from collections.abc import Callable
from types import FrameType, ModuleType
from typing import Any, NamedTuple

from ..runner.entry_point import Solve
from ..runner.loader import FILENAME
from ..runner.meter import MAX_DEPTH, Meter, Overrun

MAX_RECORDED_STEPS = 400
_MAX_EVENTS = 50_000  # Lines run, including those that change nothing and so add no step.
_MAX_ROW_LENGTH = 60


class Value(NamedTuple):
    text: str
    digits: str | None  # The value as a string of digits, if it could be drawn as a row.
    number: int | None


class Step(NamedTuple):
    """The moment before a line runs, or at which a call returns."""

    calls: tuple[str, ...]  # The functions that have been entered, outermost first.
    call: int  # An id that tells apart two calls of the same function.
    line: int
    variables: dict[str, Value]
    returns: Value | None = None


class CallRecord(NamedTuple):
    steps: list[Step]
    answer: object
    error: BaseException | None  # An `Overrun` if the record was cut short.


def _digits(value: object) -> str | None:
    if isinstance(value, list | tuple | deque) and len(value) <= _MAX_ROW_LENGTH:
        single = (
            (isinstance(x, str) and len(x) == 1) or (type(x) is int and 0 <= x <= 9) for x in value
        )
        value = "".join(map(str, value)) if all(single) else None
    fits = (
        isinstance(value, str) and len(value) <= _MAX_ROW_LENGTH and not value.strip("0123456789")
    )
    return value if isinstance(value, str) and fits else None


def value_of(value: object) -> Value:
    try:
        text = reprlib.repr(value)
    except Exception:  # An int too long to print, or the learner's own __repr__.
        text = type(value).__name__
    return Value(text, _digits(value), value if type(value) is int else None)


def _variables(frame: FrameType) -> dict[str, Value]:
    """The visible variables, and the fields of the learner's objects, which may hold a stack."""
    named = (name for name in frame.f_code.co_names if not name.startswith("__"))
    found = {name: frame.f_globals[name] for name in named if name in frame.f_globals}
    found |= frame.f_locals
    for name, value in list(found.items()):
        if type(value).__module__ == frame.f_globals.get("__name__") and hasattr(value, "__dict__"):
            del found[name]
            found |= {f"{name}.{field}": inner for field, inner in vars(value).items()}
    return {
        n: value_of(v) for n, v in found.items() if not (callable(v) or isinstance(v, ModuleType))
    }


class _Tracer:
    def __init__(self, meter: Meter) -> None:
        self.steps: list[Step] = []
        self._meter = meter
        self._open: list[tuple[str, int]] = []
        self._events = 0
        self._raising = False

    def on_call(self, frame: FrameType, event: str, arg: object) -> Callable[..., Any] | None:
        code = frame.f_code
        if code.co_filename != FILENAME:
            return None
        if code.co_name.startswith("<"):  # A lambda or a comprehension is part of its line.
            return self._count
        self._open.append((code.co_name, self._events))
        if len(self._open) > MAX_DEPTH:
            self._meter.halt(RecursionError(f"more than {MAX_DEPTH} calls deep"))
        return self._on_event

    def _count(self, frame: FrameType, event: str, arg: object) -> Any:
        self._events += 1
        if self._events > _MAX_EVENTS or len(self.steps) >= MAX_RECORDED_STEPS:
            self._meter.halt(Overrun())
        return frame.f_trace

    def _on_event(self, frame: FrameType, event: str, arg: object) -> Any:
        self._raising = event == "exception" or (self._raising and event == "return")
        if not self._raising:
            self._count(frame, event, arg)
            calls, returns = (
                tuple(name for name, _ in self._open),
                value_of(arg) if event == "return" else None,
            )
            step = Step(calls, self._open[-1][1], frame.f_lineno, _variables(frame), returns)
            if step not in self.steps[-1:]:
                self.steps.append(step)
        if event == "return":
            self._open.pop()
        return frame.f_trace


def record_call(solve: Solve, k: int, xs: str, meter: Meter) -> CallRecord:
    """`meter` must be the one that loaded the code, because the code's guards check it."""
    tracer, previous = _Tracer(meter), sys.gettrace()
    meter.halted.clear()
    meter.steps = 0
    sys.settrace(tracer.on_call)
    try:
        answer, error = solve(k, xs), None
    except BaseException as raised:
        answer, error = None, raised
    finally:
        sys.settrace(previous)
    return CallRecord(tracer.steps, answer, meter.halted[0] if meter.halted else error)
