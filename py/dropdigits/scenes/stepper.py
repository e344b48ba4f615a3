"""The stepper: a scene for each line that a learner's function runs on one input."""

import ast
from collections.abc import Iterator, Sequence
from itertools import count

from ..practice.judge import verdicts
from ..practice.judge.attempts import as_text
from ..practice.runner.console import Keyboard, Screen, redirected_streams
from ..practice.runner.loader import compile_guarded, load, parse, restoring_interpreter
from ..practice.runner.meter import Meter, Overrun
from ..practice.stepper import variable_roles
from ..practice.stepper.first_wrong_step import WrongStep, common_prefix_length, first_wrong_step
from ..practice.stepper.recorder import MAX_RECORDED_STEPS, CallRecord, Step, record_call
from ..reading.errors import InputError
from ..reading.puzzle import Puzzle, Settings, read_puzzle
from ..words import Phrase
from .run import summarise
from .stepper_types import Bar, SteppedRun, StepperRow, StepperScene

MAX_LENGTH = 24
MAX_ROWS = 3  # Besides the input's row. Further variables are shown as text.


def _record(source: str, puzzle: Puzzle) -> tuple[ast.Module, CallRecord]:
    meter = Meter()
    with (
        redirected_streams(Keyboard(meter), Screen(meter, lambda _: None)),
        restoring_interpreter(),
    ):
        try:
            solve = load(compile_guarded(parse(source)), meter).value
        except (SyntaxError, ValueError):
            solve = None
        record = (
            record_call(solve, puzzle.k, str(puzzle.labels), meter) if callable(solve) else None
        )
    if not record or not record.steps:
        raise InputError("watch.noFunction")
    return parse(source), record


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


def _effects(step: Step, next_step: Step | None, rows: Sequence[str]) -> Iterator[Phrase]:
    """What a step's line does, judged by the state at the next step."""
    at = {"line": step.line}
    if step.returns:
        yield Phrase("watch.returns", {**at, "name": step.calls[-1], "value": step.returns.text})
    elif next_step and next_step.call != step.call:
        yield Phrase("watch.calls", {**at, "name": next_step.calls[-1]})
    elif next_step:
        for name, value in sorted(
            next_step.variables.items(), key=lambda item: item[0] not in rows
        ):
            was = step.variables.get(name)
            before, after = was and was.digits, value.digits
            if name not in rows or before is None or after is None or before == after:
                if value != was:
                    yield Phrase("watch.sets", {**at, "name": name, "value": value.text})
            elif after.startswith(before):
                yield Phrase("watch.pushes", {**at, "name": name, "digits": after[len(before) :]})
            elif before.startswith(after):
                yield Phrase("watch.pops", {**at, "name": name, "digits": before[len(after) :]})
            else:
                yield Phrase("watch.sets", {**at, "name": name, "value": after})


def _no_effect(tree: ast.Module, step: Step, next_step: Step | None) -> Phrase:
    """The phrase for a line that changes no variable."""
    held = variable_roles.condition_held(tree, step.line, next_step.line) if next_step else None
    key = "watch.runs" if held is None else "watch.holds" if held else "watch.fails"
    return Phrase(key, {"line": step.line})


def _ending(record: CallRecord, expected: str) -> Phrase:
    if isinstance(record.error, Overrun):
        return Phrase("watch.cut", {"steps": len(record.steps), "most": MAX_RECORDED_STEPS})
    if record.error:
        values = {"name": type(record.error).__name__, "message": verdicts.message(record.error)}
        return Phrase("watch.raises", values)
    right = as_text(record.answer) == expected
    return Phrase("watch.right" if right else "watch.wrong", {"expected": repr(expected)})


def _earliest_wrong_step(
    tree: ast.Module, record: CallRecord, rows: Sequence[str], puzzle: Puzzle
) -> WrongStep | None:
    answer, found = as_text(record.answer), []
    for name in rows if answer is not None and not record.error else ():
        seen = [
            (i, step, step.variables[name].digits)
            for i, step in enumerate(record.steps)
            if name in step.variables
        ]
        # In a recursion only the values passed down count: those seen on return are old.
        deepest = max(range(len(seen)), key=lambda j: (len(seen[j][1].calls), j))
        is_one_function = len({step.calls[-1] for _, step, _ in seen}) == 1
        history = [
            (i, digits or "") for i, _, digits in (seen[: deepest + 1] if is_one_function else seen)
        ]
        grows = variable_roles.only_grows(tree, name)
        found.append(
            first_wrong_step(
                name, history, grows, str(puzzle.labels), answer or "", puzzle.answer()
            )
        )
    return min(filter(None, found), key=lambda wrong: wrong[0], default=None)


def step_through(source: str, settings: Settings) -> SteppedRun:
    puzzle = read_puzzle(settings)
    if puzzle.parsed.kind != "digits" or puzzle.n > MAX_LENGTH:
        raise InputError("watch.badInput", most=MAX_LENGTH)
    xs, (tree, record) = str(puzzle.labels), _record(source, puzzle)
    steps, indices = record.steps, variable_roles.index_variables(tree)
    rows = variable_roles.digit_rows(tree, steps, xs)
    changing = [
        name
        for name in rows
        if any(s.variables[name].digits != xs for s in steps if name in s.variables)
    ]
    names, copies = changing[:MAX_ROWS], [name for name in rows if name not in changing]
    wrong = _earliest_wrong_step(tree, record, changing, puzzle)

    scenes: list[StepperScene] = []
    bars: dict[str, list[Bar]] = {name: [] for name in names}
    ids = count()
    for frame, (step, loops) in enumerate(
        zip(steps, variable_roles.loop_positions(tree, steps), strict=True)
    ):
        variables = step.variables
        pointers = [
            *loops,
            *(
                (i, row, at)
                for i, row in indices.items()
                if i in variables and (at := variables[i].number) is not None
            ),
        ]
        on_input = [(i, at) for i, row, at in pointers if row in copies and 0 <= at <= len(xs)]
        shown: list[StepperRow] = [
            {
                "name": "",
                "bars": [(i, digit, i) for i, digit in enumerate(xs)],
                "pointers": on_input,
            }
        ]
        for name in names:
            if name in variables and (digits := variables[name].digits) is not None:
                read = next((at for _, row, at in loops if row in copies), 0)
                bars[name] = _updated_bars(bars[name], digits, xs, ids, read)
                own = [(i, at) for i, row, at in pointers if row == name and 0 <= at <= len(digits)]
                shown.append({"name": name, "bars": bars[name], "pointers": own})
        next_step = steps[frame + 1] if frame + 1 < len(steps) else None
        is_wrong = bool(wrong and wrong[0] == frame)
        ending = None if next_step else _ending(record, puzzle.answer())
        drawn = {*copies, *(row["name"] for row in shown)}
        scenes.append(
            {
                "frame": frame,
                "nextMark": wrong[0] if wrong and frame < wrong[0] else None,
                "rule": "pop" if is_wrong else "line" if next_step else "done",
                "k": puzzle.k,
                "xs": [],
                "ys": [],
                "line": step.line - 1,
                "rows": shown,
                "others": [
                    (name, value.text) for name, value in variables.items() if name not in drawn
                ],
                "calls": list(step.calls),
                "says": [*_effects(step, next_step, rows)] or [_no_effect(tree, step, next_step)],
                "remark": wrong[1] if wrong and is_wrong else ending,
            }
        )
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
    }
