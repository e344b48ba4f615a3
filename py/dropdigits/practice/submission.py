"""Judge a learner's source text, and report progress to the page as events.

The page cannot interrupt Python, so it terminates the worker when events stop coming. A `trying`
event before each call serves as the heartbeat. The events, in order:

    trying      k, xs: the next call's input, both None while the module's top level runs
    output      text
    output-cut  limit
    verdict     kind, hint, assumed, and that kind's details; exactly one
    growth      kind, points; only after the verdict "correct"
"""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from types import CodeType

from ..words import Phrase
from .hints import compose
from .hints.exceptions import explain
from .hints.fault_location import Fault, locate
from .hints.mistake_matching import matching_mistakes
from .hints.probe_inputs import gather_evidence
from .judge import verdicts
from .judge.attempts import Attempt, attempt
from .judge.growth import growth
from .judge.search import Search
from .runner.console import Emit, Event, Keyboard, Screen, redirected_streams
from .runner.entry_point import Solve
from .runner.loader import (
    compile_guarded,
    load,
    load_with_entry_point,
    parse,
    restoring_interpreter,
)
from .runner.meter import MAX_STEPS, Meter
from .runner.repairs import repaired

FRESH_CALLS = 12  # Enough that a function which answers at random is unlikely to pass them all.


def run(source: str, smallest: bool, emit: Emit) -> None:
    """Judge the function that the source defines."""
    submission = Submission(smallest, emit)
    with (
        redirected_streams(Keyboard(submission.meter), submission.screen),
        restoring_interpreter(),
        heartbeat_on_import(submission.heartbeat),
    ):
        verdict = submission.verdict(source)
        submission.screen.mute()
        emit({"event": "verdict", **verdict})
        if verdict["kind"] == "correct":
            emit({"event": "growth", **submission.growth(source)})


class Submission:
    """The state of one press of Run."""

    def __init__(self, smallest: bool, emit: Emit) -> None:
        self.meter = Meter()
        self.screen = Screen(self.meter, emit)
        self._smallest, self._emit = smallest, emit
        self._k: int | None = None
        self._xs: str | None = None
        self._assumed: list[Phrase] = []
        self._outputs: dict[tuple[int, str], str] = {}  # what each failed call printed

    def heartbeat(self) -> None:
        """Tell the page that Python is still running, and on which input."""
        self._emit({"event": "trying", "k": self._k, "xs": self._xs})

    def verdict(self, source: str) -> Event:
        self.heartbeat()
        try:
            text, self._assumed = repaired(source)
            verdict = self._examine(text, compile_guarded(parse(text)))
        except BaseException as error:  # from the compiler, or a KeyboardInterrupt
            verdict = self._stopped(error, source, self._k, self._xs, self.screen.take())
        return {"hint": None, **verdict, "assumed": self._assumed}

    def growth(self, source: str) -> Event:
        try:
            return growth(source, self.meter, self._announce)
        except (SyntaxError, RecursionError):  # the instrumented code is nested too deeply
            return {"kind": "unclear", "points": []}

    def _examine(self, source: str, code: CodeType) -> Event:
        measurement, (solve, assumed, question) = load_with_entry_point(code, self.meter)
        if measurement.error is not None:
            return self._stopped(measurement.error, source, None, None, self.screen.take())
        if solve is None:
            return {"kind": "missing", "hint": question}
        self._assumed += assumed
        search = Search(partial(self._attempt, solve), self.meter)
        failure = search.ordinary_failure()
        if failure is None:
            return verdicts.correct(search)
        self.screen.mute()
        verdict = self._diagnose(source, code, solve, failure)
        edge = compose.for_edge_case(failure, search.edge)
        return {**verdict, "hint": compose.joined([verdict["hint"], edge])}

    def _stopped(
        self, error: BaseException, source: str, k: int | None, xs: str | None, output: str
    ) -> Event:
        verdict = verdicts.stopped(error, k, xs, output)
        is_flood = verdict["kind"] == "flood"
        phrases = [Phrase("judge.errors.flood", {})] if is_flood else explain(error, source)
        return {**verdict, "hint": compose.joined(phrases)}

    def _diagnose(self, source: str, code: CodeType, solve: Solve, failure: Attempt) -> Event:
        output, error = self._outputs[failure.k, failure.xs], failure.measurement.error
        if error is None:
            names, hint = self._why_wrong(source, code, solve, failure)
            return {**verdicts.wrong(failure, next(iter(names), None), output), "hint": hint}
        verdict = self._stopped(error, source, failure.k, failure.xs, output)
        if verdict["kind"] not in ("error", "endless") or not is_worth_diagnosing(error):
            return verdict
        if not failure.hit_limit and self._keeps_state(code, failure):
            cause: Phrase | None = compose.for_mistake("keeps-state", self._smallest)
        else:
            attempts = gather_evidence(failure, partial(self._attempt, solve))
            cause = compose.for_fault(self._locate(source, attempts))
        return {**verdict, "hint": compose.joined([verdict["hint"], cause])}

    def _why_wrong(
        self, source: str, code: CodeType, solve: Solve, failure: Attempt
    ) -> tuple[list[str], Phrase | None]:
        if self._keeps_state(code, failure):
            return ["keeps-state"], compose.for_mistake("keeps-state", self._smallest)
        attempts = gather_evidence(failure, partial(self._attempt, solve))
        names, fault = matching_mistakes(attempts, self._smallest), self._locate(source, attempts)
        return names, compose.joined(
            compose.for_wrong_answer(attempts, names, fault, self._smallest)
        )

    def _keeps_state(self, code: CodeType, failure: Attempt) -> bool:
        """Whether the failure came from earlier calls: a fresh module gets the same input right."""
        fresh = (load(code, self.meter).value for _ in range(FRESH_CALLS))
        k, xs = failure.k, failure.xs
        return all(callable(f) and self._attempt(f, k, xs, MAX_STEPS).is_right for f in fresh)

    def _locate(self, source: str, attempts: list[Attempt]) -> Fault | None:
        try:
            return locate(source, attempts, self.meter, self._announce)
        except (SyntaxError, RecursionError):  # the instrumented code is nested too deeply
            return None

    def _attempt(self, solve: Solve, k: int, xs: str, limit: int) -> Attempt:
        self.screen.take()
        self._announce(k, xs)
        result = attempt(self.meter, solve, self._smallest, k, xs, limit)
        if not result.is_right:
            self._outputs[k, xs] = self.screen.take()
        return result

    def _announce(self, k: int, xs: str) -> None:
        self._k, self._xs = k, xs
        self.heartbeat()


def is_worth_diagnosing(error: BaseException) -> bool:
    """Whether to make more calls for a hint. Calls that run out of memory are slow to fail."""
    return not isinstance(error, MemoryError | SystemError | SystemExit)


@contextmanager
def heartbeat_on_import(heartbeat: Callable[[], None]) -> Iterator[None]:
    """Send a heartbeat for each import, because Pyodide compiles modules from source, slowly."""
    seen: set[str] = set()  # once per name, or a loop of failing imports would never time out

    class Listener:
        def find_spec(self, name: str, *_: object, **__: object) -> None:
            if name not in seen:
                seen.add(name)
                heartbeat()

    listener = Listener()
    sys.meta_path.insert(0, listener)
    try:
        yield
    finally:
        sys.meta_path[:] = [finder for finder in sys.meta_path if finder is not listener]
