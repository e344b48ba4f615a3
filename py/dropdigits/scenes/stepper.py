"""A learner's own function on one input: a scene for each line that it runs."""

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
from ..reading.puzzle import Puzzle, Settings, pose
from ..words import Phrase
from .run import summarise
from .stepper_types import Watched, WatchedRow, WatchScene

LONGEST = 24
MOST_ROWS = 3  # Beside the input. Any others are shown plainly.

Bar = tuple[int, str, int]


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


def _followed(bars: list[Bar], digits: str, xs: str, fresh: Iterator[int], read: int) -> list[Bar]:
    """A row's new bars. Those that have stayed keep their identity, so that they do not move."""
    old = "".join(digit for _, digit, _ in bars)
    front = common_prefix_length(old, digits)
    back = common_prefix_length(old[front:][::-1], digits[front:][::-1])
    new = bars[:front]
    for digit in digits[front : len(digits) - back]:
        start = max(read, new[-1][2] + 1 if new else 0)
        new.append(
            (next(fresh), digit, at if (at := xs.find(digit, start)) >= 0 else xs.find(digit))
        )
    return new + bars[len(bars) - back :]


def _effects(step: Step, then: Step | None, rows: Sequence[str]) -> Iterator[Phrase]:
    """What a step's line does, as the step after it shows."""
    at = {"line": step.line}
    if step.returns:
        yield Phrase("watch.returns", {**at, "name": step.calls[-1], "value": step.returns.text})
    elif then and then.call != step.call:
        yield Phrase("watch.calls", {**at, "name": then.calls[-1]})
    elif then:
        for name, value in sorted(then.variables.items(), key=lambda held: held[0] not in rows):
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


def _quiet(tree: ast.Module, step: Step, then: Step | None) -> Phrase:
    """For a line that changes nothing."""
    held = variable_roles.condition_held(tree, step.line, then.line) if then else None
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


def _first_loss(
    tree: ast.Module, record: CallRecord, rows: Sequence[str], puzzle: Puzzle
) -> WrongStep | None:
    answer, found = as_text(record.answer), []
    for name in rows if answer is not None and not record.error else ():
        seen = [
            (i, step, step.variables[name].digits)
            for i, step in enumerate(record.steps)
            if name in step.variables
        ]
        # What a recursion passes down is a history. What it comes back to is not.
        deepest = max(range(len(seen)), key=lambda j: (len(seen[j][1].calls), j))
        returned = len({step.calls[-1] for _, step, _ in seen}) == 1
        history = [
            (i, digits or "") for i, _, digits in (seen[: deepest + 1] if returned else seen)
        ]
        grows = variable_roles.only_grows(tree, name)
        found.append(
            first_wrong_step(
                name, history, grows, str(puzzle.labels), answer or "", puzzle.answer()
            )
        )
    return min(filter(None, found), key=lambda lost: lost[0], default=None)


def watched(source: str, settings: Settings) -> Watched:
    puzzle = pose(settings)
    if puzzle.reading.kind != "digits" or puzzle.n > LONGEST:
        raise InputError("watch.badInput", most=LONGEST)
    xs, (tree, record) = str(puzzle.labels), _record(source, puzzle)
    steps, indices = record.steps, variable_roles.index_variables(tree)
    rows = variable_roles.digit_rows(tree, steps, xs)
    changing = [
        name
        for name in rows
        if any(s.variables[name].digits != xs for s in steps if name in s.variables)
    ]
    names, copies = changing[:MOST_ROWS], [name for name in rows if name not in changing]
    lost = _first_loss(tree, record, changing, puzzle)

    scenes: list[WatchScene] = []
    bars: dict[str, list[Bar]] = {name: [] for name in names}
    fresh = count()
    for frame, (step, walks) in enumerate(
        zip(steps, variable_roles.loop_positions(tree, steps), strict=True)
    ):
        held = step.variables
        pointers = [
            *walks,
            *(
                (i, row, at)
                for i, row in indices.items()
                if i in held and (at := held[i].number) is not None
            ),
        ]
        on_input = [(i, at) for i, row, at in pointers if row in copies and 0 <= at <= len(xs)]
        shown: list[WatchedRow] = [
            {
                "name": "",
                "bars": [(i, digit, i) for i, digit in enumerate(xs)],
                "pointers": on_input,
            }
        ]
        for name in names:
            if name in held and (digits := held[name].digits) is not None:
                read = next((at for _, row, at in walks if row in copies), 0)
                bars[name] = _followed(bars[name], digits, xs, fresh, read)
                own = [(i, at) for i, row, at in pointers if row == name and 0 <= at <= len(digits)]
                shown.append({"name": name, "bars": bars[name], "pointers": own})
        then = steps[frame + 1] if frame + 1 < len(steps) else None
        is_lost = bool(lost and lost[0] == frame)
        drawn = {*copies, *(row["name"] for row in shown)}
        scenes.append(
            {
                "frame": frame,
                "nextMark": lost[0] if lost and frame < lost[0] else None,
                "rule": "pop" if is_lost else "line" if then else "done",
                "k": puzzle.k,
                "xs": [],
                "ys": [],
                "line": step.line - 1,
                "rows": shown,
                "others": [(name, value.text) for name, value in held.items() if name not in drawn],
                "calls": list(step.calls),
                "says": [*_effects(step, then, rows)] or [_quiet(tree, step, then)],
                "remark": lost[1]
                if lost and is_lost
                else None
                if then
                else _ending(record, puzzle.answer()),
            }
        )
    marks = [(lost[0], "pop")] if lost else []
    return {
        "summary": {
            **summarise(puzzle, len(scenes), marks, source.expandtabs(4).splitlines()),
            "smallest": False,  # The code on show is not the paper's, so nothing is flipped.
            "digits": xs,
            "names": names,
            "lostAt": lost[0] if lost else None,
        },
        "scenes": scenes,
    }
