"""Find the faulty lines, by searching for one or two small edits that fix the function.

The learner is told where an edit was, and never what it was.
"""

import ast
import warnings
from collections.abc import Callable, Iterable
from contextlib import ExitStack
from itertools import chain, combinations, islice

from ..judge.attempts import Attempt, as_text
from ..runner.builtin_costs import CostCounter
from ..runner.entry_point import Solve
from ..runner.instrument import Instrumenter
from ..runner.loader import compile_guarded, compile_tree, load, parse
from ..runner.meter import Meter
from .edits import PAIRED_KINDS, Edit, Slot, applied, edits

BUDGET = 600_000  # steps for all the edits
NODE_BUDGET = 150_000  # nodes compiled for all the edits
CALL_STEPS = 30_000
MIN_FAILURES = 2  # an edit may fix a single failure by chance


def locate(
    source: str, attempts: list[Attempt], meter: Meter, announce: Callable[[int, str], None]
) -> list[Edit]:
    """Edits that fix each attempt that fails like the first, and break none that passes."""
    wanted = [a for a in attempts if a.is_right or a.is_ordinary == attempts[0].is_ordinary]
    if sum(not a.is_right for a in wanted) < MIN_FAILURES:
        return []
    tree = parse(source)
    options = edits(tree, source)
    compile_guarded(Instrumenter().visit(tree))  # each loop and handler gains a first statement
    options = [edit._replace(slot=past_guard(edit.slot)) for edit in options]
    pairs = combinations((edit for edit in options if edit.kind in PAIRED_KINDS), 2)
    choices = chain(zip(options), ((a, b) for a, b in pairs if a.slot[:2] != b.slot[:2]))
    runner = EditRunner(tree, meter, announce)
    for chosen in islice(choices, NODE_BUDGET // sum(1 for _ in ast.walk(tree))):
        if runner.spent > BUDGET:
            break
        if (solve := runner.edited(chosen)) and all(runner.is_right(solve, a) for a in wanted):
            return sorted(chosen, key=lambda edit: edit.line)
    return []


class EditRunner:
    """Runs edited code, instrumented because an edit may make a string double for ever."""

    def __init__(self, tree: ast.Module, meter: Meter, announce: Callable[[int, str], None]):
        self.spent = 0
        self._tree, self._meter, self._announce = tree, meter, announce

    def edited(self, chosen: Iterable[Edit]) -> Solve | None:
        with ExitStack() as undo, warnings.catch_warnings():
            for edit in chosen:
                undo.enter_context(applied(edit))
            warnings.simplefilter("ignore")
            try:
                code = compile_tree(self._tree)
            except (SyntaxError, ValueError):  # such as a break outside any loop, or an empty block
                return None
        costs = CostCounter(self._meter)
        solve, error, steps, _ = load(code, self._meter, __costs__=costs, print=costs.print)
        self.spent += steps
        return solve if error is None and callable(solve) else None

    def is_right(self, solve: Solve, attempt: Attempt) -> bool:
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
