"""Judge a learner's source text, telling the page how it goes.

The page cannot interrupt Python. It ends the worker when events stop coming, so each call is
announced before it is made. The events, in order:

    trying      k, xs: the input at hand, both None while the top level runs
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
from .hints.exceptions import explained
from .hints.fault_location import Fault, locate
from .hints.mistake_matching import mistakes
from .hints.probe_inputs import evidence
from .judge import verdicts
from .judge.attempts import Attempt, attempt
from .judge.growth import growth
from .judge.search import Search
from .runner.console import Event, Keyboard, Screen, Tell, attached
from .runner.entry_point import Solve
from .runner.loader import guarded, load, opened, parse, unloading
from .runner.meter import MAX_STEPS, Meter
from .runner.repairs import repaired

FRESH_CALLS = 12  # A function that answers at random will hardly be right in them all.


def run(source: str, smallest: bool, tell: Tell) -> None:
    """Judge the function that the source defines."""
    judge = Judge(smallest, tell)
    with attached(Keyboard(judge.meter), judge.screen), unloading(), on_import(judge.beat):
        verdict = judge.verdict(source)
        judge.screen.mute()
        tell({"event": "verdict", **verdict})
        if verdict["kind"] == "correct":
            tell({"event": "growth", **judge.growth(source)})


class Judge:
    """The state of one run."""

    def __init__(self, smallest: bool, tell: Tell) -> None:
        self.meter = Meter()
        self.screen = Screen(self.meter, tell)
        self._smallest, self._tell = smallest, tell
        self._k: int | None = None
        self._xs: str | None = None
        self._assumed: list[Phrase] = []
        self._outputs: dict[tuple[int, str], str] = {}  # of the calls that failed

    def beat(self) -> None:
        """Show that we are alive, and where."""
        self._tell({"event": "trying", "k": self._k, "xs": self._xs})

    def verdict(self, source: str) -> Event:
        self.beat()
        try:
            text, self._assumed = repaired(source)
            verdict = self._examine(text, guarded(parse(text)))
        except BaseException as error:  # from the compiler, or a KeyboardInterrupt
            verdict = self._stopped(error, source, self._k, self._xs, self.screen.take())
        return {"hint": None, **verdict, "assumed": self._assumed}

    def growth(self, source: str) -> Event:
        try:
            return growth(source, self.meter, self._announce)
        except (SyntaxError, RecursionError):  # the rewritten code is nested too deeply
            return {"kind": "unclear", "points": []}

    def _examine(self, source: str, code: CodeType) -> Event:
        reading, (solve, assumed, question) = opened(code, self.meter)
        if reading.error is not None:
            return self._stopped(reading.error, source, None, None, self.screen.take())
        if solve is None:
            return {"kind": "missing", "hint": question}
        self._assumed += assumed
        search = Search(partial(self._attempt, solve), self.meter)
        failure = search.ordinary_failure()
        if failure is None:
            return verdicts.correct(search)
        self.screen.mute()
        verdict = self._diagnose(source, code, solve, failure)
        edge = compose.on_edge(failure, search.edge)
        return {**verdict, "hint": compose.joined([verdict["hint"], edge])}

    def _stopped(
        self, error: BaseException, source: str, k: int | None, xs: str | None, output: str
    ) -> Event:
        verdict = verdicts.stopped(error, k, xs, output)
        is_flood = verdict["kind"] == "flood"
        told = [Phrase("judge.errors.flood", {})] if is_flood else explained(error, source)
        return {**verdict, "hint": compose.joined(told)}

    def _diagnose(self, source: str, code: CodeType, solve: Solve, failure: Attempt) -> Event:
        output, error = self._outputs[failure.k, failure.xs], failure.reading.error
        if error is None:
            names, hint = self._why_wrong(source, code, solve, failure)
            return {**verdicts.wrong(failure, next(iter(names), None), output), "hint": hint}
        verdict = self._stopped(error, source, failure.k, failure.xs, output)
        if verdict["kind"] not in ("error", "endless") or not is_slip(error):
            return verdict
        if not failure.ran_out and self._keeps_state(code, failure):
            cause: Phrase | None = compose.on_mistake("keeps-state")
        else:
            attempts = evidence(failure, partial(self._attempt, solve))
            cause = compose.on_fault(self._locate(source, attempts))
        return {**verdict, "hint": compose.joined([verdict["hint"], cause])}

    def _why_wrong(
        self, source: str, code: CodeType, solve: Solve, failure: Attempt
    ) -> tuple[list[str], Phrase | None]:
        if self._keeps_state(code, failure):
            return ["keeps-state"], compose.on_mistake("keeps-state")
        attempts = evidence(failure, partial(self._attempt, solve))
        names, fault = mistakes(attempts, self._smallest), self._locate(source, attempts)
        return names, compose.joined(compose.on_answer(attempts, names, fault, self._smallest))

    def _keeps_state(self, code: CodeType, failure: Attempt) -> bool:
        """One that gets the input right in each new module was misled by earlier calls."""
        fresh = (load(code, self.meter).value for _ in range(FRESH_CALLS))
        k, xs = failure.k, failure.xs
        return all(callable(f) and self._attempt(f, k, xs, MAX_STEPS).is_right for f in fresh)

    def _locate(self, source: str, attempts: list[Attempt]) -> Fault | None:
        try:
            return locate(source, attempts, self.meter, self._announce)
        except (SyntaxError, RecursionError):  # the rewritten code is nested too deeply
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
        self.beat()


def is_slip(error: BaseException) -> bool:
    """Whether the error is worth more calls. Those that run out of memory are slow to fail."""
    return not isinstance(error, MemoryError | SystemError | SystemExit)


@contextmanager
def on_import(beat: Callable[[], None]) -> Iterator[None]:
    """Beat for each module imported. Pyodide compiles them from source, which takes a while."""
    seen: set[str] = set()  # a loop that keeps failing to import one is no sign of life

    class Listener:
        def find_spec(self, name: str, *_: object, **__: object) -> None:
            if name not in seen:
                seen.add(name)
                beat()

    listener = Listener()
    sys.meta_path.insert(0, listener)
    try:
        yield
    finally:
        sys.meta_path[:] = [finder for finder in sys.meta_path if finder is not listener]
