"""The stepper: a scene for each line that a learner's function runs on one input."""

import ast
import re
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import count

from ..practice.judge import verdicts
from ..practice.judge.attempts import Attempt, as_text, attempt
from ..practice.runner.console import Emit, Keyboard, Screen, redirected_streams
from ..practice.runner.driver import without_driver
from ..practice.runner.imports import reporting_imports
from ..practice.runner.loader import compile_guarded, load, parse, restoring_interpreter
from ..practice.runner.meter import MAX_STEPS, Meter, Overrun
from ..practice.runner.repairs import repaired
from ..practice.stepper import variable_roles
from ..practice.stepper.first_wrong_step import common_prefix_length, first_wrong_step
from ..practice.stepper.recorder import MAX_RECORDED_STEPS, CallRecord, Step, record_call
from ..reading.errors import InputError
from ..reading.settings import Settings, read_puzzle
from ..words import Phrase
from .run import summarise
from .stepper_types import Bar, CallOutcome, Pointer, SteppedRun, StepperRow, StepperScene

MAX_LENGTH = 24
_AT_END = r"\.append\(|\.pop\(\)| \+= "
MAX_ROWS = 3  # Besides the input's row. Further variables are shown as text.


def _updated_bars(
    bars: list[Bar], digits: str, xs: str, ids: Iterator[int], read: int
) -> list[Bar]:
    """A row's new bars. A bar that remains keeps its id, so that the page does not move it."""
    old = "".join(digit for _, digit, _ in bars)
    front = common_prefix_length(old, digits)
    back = common_prefix_length(old[front:][::-1], digits[front:][::-1])
    new = bars[:front]
    for digit in digits[front : len(digits) - back]:
        start = max(read, new[-1][2] + 1 if new else 0)
        new.append((next(ids), digit, at if (at := xs.find(digit, start)) >= 0 else xs.find(digit)))
    return new + bars[len(bars) - back :]


def _effects(
    step: Step, next_step: Step | None, rows: Sequence[str], at_end: set[int]
) -> Iterator[Phrase]:
    """What a step's line did, judged by the next step. The lines `at_end` work on a list's end."""
    at = {"line": step.line}
    if step.held is not None:
        yield Phrase("watch.holds" if step.held else "watch.fails", at)
        if step.operands:
            values = ", ".join(f"{code} = {value}" for code, value in step.operands)
            yield Phrase("watch.operands", {"values": values})
    if step.returns:
        yield Phrase("watch.returns", {**at, "name": step.calls[-1], "value": step.returns.text})
    elif next_step and len(next_step.calls) > len(step.calls):
        yield Phrase("watch.calls", {**at, "name": next_step.calls[-1]})
    elif next_step and next_step.call == step.call:
        for name, value in sorted(next_step.variables.items(), key=lambda v: v[0] not in rows):
            was = step.variables.get(name)
            before, after = (was and was.digits, value.digits) if name in rows else (None, None)
            if len({*(before or ""), *(after or "")}) < 2 and step.line not in at_end:
                before = after = None  # Equal digits do not show which end has changed.
            if before is not None and after and after[:-1] == before:
                yield Phrase("watch.pushes", {**at, "name": name, "digit": after[-1]})
            elif after is not None and before and before[:-1] == after:
                yield Phrase("watch.pops", {**at, "name": name, "digit": before[-1]})
            elif value != was:
                yield Phrase("watch.sets", {**at, "name": name, "value": value.text})


def _ending(record: CallRecord, expected: str) -> Phrase:
    if isinstance(record.error, Overrun):
        return Phrase("watch.cut", {"most": MAX_RECORDED_STEPS})
    if record.error:
        values = {"name": type(record.error).__name__, "message": verdicts.message(record.error)}
        return Phrase("watch.raises", values)
    right = as_text(record.answer) == expected
    return Phrase("watch.right" if right else "watch.wrong", {"expected": repr(expected)})


def _placed(pointers: list[tuple[str, str, int]], rows: list[str], n: int) -> list[Pointer]:
    """The pointers into these rows, of n digits. Python counts a negative index from the end."""
    inside = ((name, i) for name, row, i in pointers if row in rows and -n <= i <= n)
    return [(name, i, i + n if i < 0 else i) for name, i in inside]


def _pictures(
    tree: ast.Module, steps: list[Step], xs: str, names: list[str], copies: list[str]
) -> Iterator[list[StepperRow]]:
    """The rows at each step: the input, which `copies` hold unchanged, and then `names`."""
    indices, ids = variable_roles.index_variables(tree), count()
    bars: dict[str, list[Bar]] = {name: [] for name in names}
    given = [(i, digit, i) for i, digit in enumerate(xs)]
    for step, loops in zip(steps, variable_roles.loop_positions(tree, steps), strict=True):
        numbers = {name: v.number for name, v in step.variables.items() if v.number is not None}
        pointers = [*loops, *((i, row, numbers[i]) for i, row in indices.items() if i in numbers)]
        rows: list[StepperRow] = [
            {"name": "", "bars": given, "pointers": _placed(pointers, copies, len(xs))}
        ]
        for name in names:
            if name in step.variables and (digits := step.variables[name].digits) is not None:
                read = next((at for _, row, at in loops if row in copies), 0)
                bars[name] = _updated_bars(bars[name], digits, xs, ids, read)
                own = _placed(pointers, [name], len(digits))
                rows.append({"name": name, "bars": bars[name], "pointers": own})
        yield rows


def _scenes(
    tree: ast.Module, record: CallRecord, call: Attempt, wrong: tuple[int, Phrase] | None
) -> tuple[list[str], list[StepperScene]]:
    """The rows' variables, and for each step a scene that shows the state after its line."""
    steps, xs = record.steps, call.xs
    rows = variable_roles.digit_rows(tree, steps, xs)
    copies = [
        r for r in rows if all(s.variables[r].digits == xs for s in steps if r in s.variables)
    ]
    names = [name for name in rows if name not in copies][:MAX_ROWS]
    pictures = list(_pictures(tree, steps, xs, names, copies))
    last_rule = "done" if as_text(record.answer) == call.expected else "pop"
    changes = (n for n in ast.walk(tree) if isinstance(n, ast.Call | ast.AugAssign))
    at_end = {n.lineno for n in changes if re.search(_AT_END, ast.unparse(n))}
    scenes: list[StepperScene] = []
    for frame, (step, next_step) in enumerate(zip(steps, [*steps[1:], None], strict=True)):
        after = frame + 1 if next_step and not step.returns else frame
        reason = wrong[1] if wrong and wrong[0] == frame else None
        drawn = {*copies, *(row["name"] for row in pictures[after])}
        variables = steps[after].variables.items()
        scenes.append(
            {
                "frame": frame,
                "nextMark": wrong[0] if wrong and not reason else None,
                "rule": "pop" if reason else "line" if next_step else last_rule,
                "k": call.k,
                "xs": [],
                "ys": [],
                "line": step.line - 1,
                "rows": pictures[after],
                "others": [(name, value.text) for name, value in variables if name not in drawn],
                "calls": list(steps[after].calls),
                "says": [*_effects(step, next_step, rows, at_end)]
                or [Phrase("watch.runs" if next_step else "watch.starts", {"line": step.line})],
                "remark": reason if next_step else _ending(record, call.expected),
            }
        )
    return names, scenes


def _outcome(call: Attempt, output: str) -> CallOutcome:
    error = call.measurement.error
    return {
        "got": None if error else verdicts.display(call),
        "error": None if error is None or isinstance(error, Overrun) else type(error).__name__,
        "expected": call.expected,
        "isRight": call.is_right,
        "output": output,
    }


def step_through(source: str, settings: Settings, emit: Emit) -> SteppedRun:
    """Call the function once to its end, for its answer and output, and once to record it."""
    puzzle = read_puzzle(settings)
    if puzzle.parsed.kind != "digits" or puzzle.n > MAX_LENGTH:
        raise InputError("watch.badInput", most=MAX_LENGTH)
    k, xs, meter = puzzle.k, str(puzzle.labels), Meter()
    screen, heartbeat = Screen(meter, lambda _: None), partial(emit, {"event": "trying"})
    with (
        redirected_streams(Keyboard(meter), screen),
        restoring_interpreter(),
        reporting_imports(emit, heartbeat),
    ):
        try:
            text, _ = without_driver(repaired(source)[0], meter)
            tree, solve = parse(text), load(compile_guarded(parse(text)), meter).value
        except (SyntaxError, ValueError):
            raise InputError("watch.noFunction") from None
        if not callable(solve):
            raise InputError("watch.noFunction")
        heartbeat()
        call = attempt(meter, solve, puzzle.smallest, k, xs, MAX_STEPS)
        outcome = _outcome(call, screen.take())
        heartbeat()
        record = record_call(text, meter, k, xs)
        wrong = first_wrong_step(tree, record, xs, call.expected, partial(record_call, text, meter))
    if not record.steps:
        raise InputError("watch.noFunction")
    names, scenes = _scenes(tree, record, call, wrong)
    marks = [(wrong[0], "pop")] if wrong else []
    return {
        "summary": {
            **summarise(puzzle, len(scenes), marks, source.expandtabs(4).splitlines()),
            "smallest": False,  # The code on show is not the paper's, so nothing is flipped.
            "digits": xs,
            "names": names,
            "lostAt": wrong[0] if wrong else None,
        },
        "scenes": scenes,
        "outcome": outcome,
    }
