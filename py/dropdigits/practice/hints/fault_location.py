"""Find the line at fault, by looking for one small edit that mends the function.

The learner is told where the edit was, and never what it was.
"""

import ast
import warnings
from collections.abc import Callable
from typing import NamedTuple

from ..judge.attempts import Attempt, as_text
from ..runner.builtin_costs import Scales
from ..runner.entry_point import Solve
from ..runner.instrument import Reporting
from ..runner.loader import compiled, guarded, load, parse
from ..runner.meter import Meter
from .edits import TELLING, Edit, Place, applied, edits

BUDGET = 600_000  # steps for all the edits
NODES = 150_000  # nodes compiled for all the edits
CALL_STEPS = 30_000
PASSES = 15  # so many right answers must be at stake, before an edit that mends some is trusted


class Fault(NamedTuple):
    edit: Edit
    is_whole: bool  # whether the edit mends every failure, and not just most


def locate(
    source: str, attempts: list[Attempt], meter: Meter, announce: Callable[[int, str], None]
) -> Fault | None:
    """An edit that mends the first attempt and most failures, and spoils no right answer."""
    failure = attempts[0]
    passing = [a for a in attempts if a.is_right]
    failing = [a for a in attempts if not a.is_right and a.is_ordinary == failure.is_ordinary]
    may_be_partial = failure.reading.error is None and len(passing) >= PASSES
    allowed = len(failing) // 2 if may_be_partial else 0  # failures that an edit may leave
    tree = parse(source)
    options = edits(tree, source)
    bench, best = Bench(tree, meter, announce), None
    for edit in bench.anchored(options):
        if bench.spent > BUDGET:
            break
        solve = bench.edited(edit)
        if solve is None or bench.misses(solve, [failure, *passing], 0):
            continue
        left = bench.misses(solve, failing, allowed)
        if left == 0:
            return Fault(edit, is_whole=True)
        if left <= allowed and edit.kind in TELLING:
            best, allowed = Fault(edit, is_whole=False), left - 1
    return best


class Bench:
    """Runs edited code. It is weighed too, since an edit may make a string double for ever."""

    def __init__(self, tree: ast.Module, meter: Meter, announce: Callable[[int, str], None]):
        self.spent = 0
        self._tree, self._meter, self._announce = tree, meter, announce

    def anchored(self, options: list[Edit]) -> list[Edit]:
        """Rewrite the tree, once. Give as many edits as can be afforded, placed in the new tree."""
        guarded(Reporting().visit(self._tree))  # each loop and handler gains a first statement
        affordable = options[: NODES // sum(1 for _ in ast.walk(self._tree))]
        return [edit._replace(place=past_guard(edit.place)) for edit in affordable]

    def edited(self, edit: Edit) -> Solve | None:
        with applied(edit), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            try:
                code = compiled(self._tree)
            except (SyntaxError, ValueError):  # such as a break outside any loop
                return None
        scales = Scales(self._meter)
        solve, error, steps, _ = load(code, self._meter, __scales__=scales, print=scales.print)
        self.spent += steps
        return solve if error is None and callable(solve) else None

    def misses(self, solve: Solve, attempts: list[Attempt], allowed: int) -> int:
        """How many of the inputs it gets wrong, counting to one more than is allowed."""
        count = 0
        for attempt in attempts:
            count += not self._is_right(solve, attempt)
            if count > allowed:
                break
        return count

    def _is_right(self, solve: Solve, attempt: Attempt) -> bool:
        self._announce(attempt.k, attempt.xs)
        usual = 30 * len(attempt.xs) if attempt.ran_out else attempt.reading.steps
        limit = min(200 * len(attempt.xs) + 20 * usual, CALL_STEPS)
        reading = self._meter.measure(lambda: solve(attempt.k, attempt.xs), limit)
        self.spent += reading.steps
        return as_text(reading.value) == attempt.expected


def past_guard(place: Place) -> Place:
    is_guarded = isinstance(place.parent, ast.ExceptHandler | ast.While | ast.For)
    if is_guarded and place.field == "body" and place.position is not None:
        return place._replace(position=place.position + 1)
    return place
