"""The types of what `stepper.py` sends to the page.

They are separate so that `code.py` can name them without importing the runner, which needs
standard modules that the views' Python lacks.
"""

from collections.abc import Mapping
from typing import TypedDict

from .run import Scene, Summary

PhraseTuple = tuple[str, Mapping[str, object]]  # A `Phrase`, as the page receives it.
Bar = tuple[int, str, int]  # A stable id, a digit, and its likely position in the input.
Pointer = tuple[str, int, int]  # A variable, its value, and the position that Python reads for it.


class StepperRow(TypedDict):
    name: str  # Empty for the input.
    bars: list[Bar]
    pointers: list[Pointer]


class StepperScene(Scene):
    rows: list[StepperRow]
    others: list[tuple[str, str]]  # The name and value of each variable that is not a row.
    calls: list[str]  # The call stack, outermost first.
    says: list[PhraseTuple]  # What the line did. The picture shows the state after it.
    remark: PhraseTuple | None  # Why this is the first wrong step, or how the call ended.


class StepperSummary(Summary):
    digits: str
    names: list[str]  # The rows' variables, from the top.
    lostAt: int | None  # The frame of the first wrong step.


class CallOutcome(TypedDict):
    """How the call ended. With neither `got` nor `error`, it ran too long."""

    got: str | None
    error: str | None  # The name of the exception.
    expected: str
    isRight: bool
    output: str


class SteppedRun(TypedDict):
    outcome: CallOutcome
    summary: StepperSummary
    scenes: list[StepperScene]
