"""Record one call of a learner's function, line by line."""

import reprlib
import sys
from collections import deque
from collections.abc import Callable
from types import FrameType, ModuleType
from typing import Any, NamedTuple

from ..runner.loader import FILENAME, compile_guarded, load, parse
from ..runner.meter import MAX_DEPTH, MAX_STEPS, Meter, Overrun
from .conditions import HOOKS, report_conditions

MAX_RECORDED_STEPS = 400
_MAX_EVENTS = 50_000  # Lines run, including those that change nothing and so add no step.
_MAX_ROW_LENGTH = 60
_REPR = reprlib.Repr()
_REPR.maxlevel = 2
_REPR.maxlist = _REPR.maxtuple = _REPR.maxdeque = 12


class Value(NamedTuple):
    text: str
    digits: str | None  # The value as a string of digits, if it could be drawn as a row.
    number: int | None

    @property
    def is_string(self) -> bool:
        return self.text.startswith(("'", '"'))


class Step(NamedTuple):
    """The moment before a line runs or resumes after a call, or at which a call returns."""

    calls: tuple[str, ...]  # The functions that have been entered, outermost first.
    call: int  # An id that tells apart two calls of the same function.
    line: int
    variables: dict[str, Value]
    returns: Value | None = None
    operands: tuple[tuple[str, str], ...] = ()  # The code and value of each, if it is a condition.
    held: bool | None = None  # The outcome of that condition.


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
        text = _REPR.repr(value)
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
        self._open: list[tuple[FrameType, int]] = []
        self._events = 0
        self._raising = False

    def on_call(self, frame: FrameType, event: str, arg: object) -> Callable[..., Any] | None:
        code = frame.f_code
        if code.co_filename != FILENAME:
            return None
        if code.co_name.startswith("<"):  # A lambda or a comprehension is part of its line.
            return self._count
        self._open.append((frame, self._events))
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
            self._add_step(value_of(arg) if event == "return" else None)
        if event == "return":
            self._open.pop()
            if self._open and not self._raising:
                self._add_step(None)
        return frame.f_trace

    def _add_step(self, returns: Value | None) -> None:
        frame, call = self._open[-1]
        calls = tuple(entered.f_code.co_name for entered, _ in self._open)
        step = Step(calls, call, frame.f_lineno, _variables(frame), returns)
        if not self.steps or self.steps[-1][:4] != step[:4]:
            self.steps.append(step)
        elif returns:
            self.steps[-1] = step

    def operand(self, code: str, value: object) -> object:
        # The `__repr__` of a learner's own class would be recorded as a call.
        if self._open and type(value).__module__ in ("builtins", "collections"):
            operands = dict(self.steps[-1].operands) | {code: value_of(value).text}
            self.steps[-1] = self.steps[-1]._replace(operands=tuple(operands.items()))
        return value

    def outcome(self, value: object) -> bool:
        held = bool(value)
        if self._open:
            self.steps[-1] = self.steps[-1]._replace(held=held)
        return held


def record_call(source: str, meter: Meter, k: int, xs: str) -> CallRecord:
    """Record a call in a new module. It has no steps if the source defines no function."""
    tracer, previous = _Tracer(meter), sys.gettrace()
    code = compile_guarded(report_conditions(parse(source)))
    solve: Any = load(code, meter, **{HOOKS: tracer}).value
    meter.halted.clear()
    meter.steps, meter.limit = 0, MAX_STEPS
    sys.settrace(tracer.on_call)
    try:
        answer, error = solve(k, xs), None
    except BaseException as raised:
        answer, error = None, raised
    finally:
        sys.settrace(previous)
    return CallRecord(tracer.steps, answer, meter.halted[0] if meter.halted else error)
