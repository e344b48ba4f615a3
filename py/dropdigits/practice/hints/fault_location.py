"""Find the faulty line, by searching for one small edit that fixes the function.

The learner is told where the edit was, and never what it was.
"""

import ast
import warnings
from collections.abc import Callable
from typing import NamedTuple

from ..judge.attempts import Attempt, as_text
from ..runner.builtin_costs import CostCounter
from ..runner.entry_point import Solve
from ..runner.instrument import Instrumenter
from ..runner.loader import compile_guarded, compile_tree, load, parse
from ..runner.meter import Meter
from .edits import SPECIFIC_KINDS, Edit, Slot, applied, edits

BUDGET = 600_000  # steps for all the edits
NODE_BUDGET = 150_000  # nodes compiled for all the edits
CALL_STEPS = 30_000
MIN_PASSES = 15  # passing attempts needed before a partial fix is trusted


class Fault(NamedTuple):
    edit: Edit
    fixes_all: bool  # false if the edit fixes only most failures


def locate(
    source: str, attempts: list[Attempt], meter: Meter, announce: Callable[[int, str], None]
) -> Fault | None:
    """An edit that fixes the first attempt and most failures, and breaks no passing attempt."""
    failure = attempts[0]
    passing = [a for a in attempts if a.is_right]
    failing = [a for a in attempts if not a.is_right and a.is_ordinary == failure.is_ordinary]
    may_be_partial = failure.measurement.error is None and len(passing) >= MIN_PASSES
    allowed = len(failing) // 2 if may_be_partial else 0  # failures that an edit may leave
    tree = parse(source)
    options = edits(tree, source)
    runner, best = EditRunner(tree, meter, announce), None
    for edit in runner.instrument(options):
        if runner.spent > BUDGET:
            break
        solve = runner.edited(edit)
        if solve is None or runner.count_failures(solve, [failure, *passing], 0):
            continue
        left = runner.count_failures(solve, failing, allowed)
        if left == 0:
            return Fault(edit, fixes_all=True)
        if left <= allowed and edit.kind in SPECIFIC_KINDS:
            best, allowed = Fault(edit, fixes_all=False), left - 1
    return best


class EditRunner:
    """Runs edited code, instrumented because an edit may make a string double for ever."""

    def __init__(self, tree: ast.Module, meter: Meter, announce: Callable[[int, str], None]):
        self.spent = 0
        self._tree, self._meter, self._announce = tree, meter, announce

    def instrument(self, options: list[Edit]) -> list[Edit]:
        """Instrument the tree, once. Return the edits within budget, with their slots updated."""
        compile_guarded(
            Instrumenter().visit(self._tree)
        )  # each loop and handler gains a first statement
        affordable = options[: NODE_BUDGET // sum(1 for _ in ast.walk(self._tree))]
        return [edit._replace(slot=past_guard(edit.slot)) for edit in affordable]

    def edited(self, edit: Edit) -> Solve | None:
        with applied(edit), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            try:
                code = compile_tree(self._tree)
            except (SyntaxError, ValueError):  # such as a break outside any loop
                return None
        costs = CostCounter(self._meter)
        solve, error, steps, _ = load(code, self._meter, __costs__=costs, print=costs.print)
        self.spent += steps
        return solve if error is None and callable(solve) else None

    def count_failures(self, solve: Solve, attempts: list[Attempt], allowed: int) -> int:
        """How many of the inputs `solve` gets wrong. Counting stops at `allowed` + 1."""
        count = 0
        for attempt in attempts:
            count += not self._is_right(solve, attempt)
            if count > allowed:
                break
        return count

    def _is_right(self, solve: Solve, attempt: Attempt) -> bool:
        self._announce(attempt.k, attempt.xs)
        usual = 30 * len(attempt.xs) if attempt.hit_limit else attempt.measurement.steps
        limit = min(200 * len(attempt.xs) + 20 * usual, CALL_STEPS)
        measurement = self._meter.measure(lambda: solve(attempt.k, attempt.xs), limit)
        self.spent += measurement.steps
        return as_text(measurement.value) == attempt.expected


def past_guard(slot: Slot) -> Slot:
    is_guarded = isinstance(slot.parent, ast.ExceptHandler | ast.While | ast.For)
    if is_guarded and slot.field == "body" and slot.position is not None:
        return slot._replace(position=slot.position + 1)
    return slot
