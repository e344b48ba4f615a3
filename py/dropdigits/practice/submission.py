"""Judge a learner's source text, and report progress to the page as events.

The page cannot interrupt Python, so it terminates the worker when events stop coming. A `trying`
event before each call serves as the heartbeat. The events, in order:

    trying         k, xs: the next call's input, both None while the module's top level runs
    needs-library  an import needs modules that the page has not fetched
    output         text
    output-cut     limit
    verdict        kind, assumed, the hints, and that kind's details; exactly one
    growth         kind, points; only after the verdict "correct"

The hints are `hint`, which says what is wrong, and then `where` and `idea`. Each is a phrase or
None. `hintKey` is the key of the first sentence of `hint`, as in "mistakes.ties".
"""

from contextlib import suppress
from functools import cached_property, partial, reduce
from types import CodeType

from ..words import Phrase
from .hints.diagnosis import Hint, diagnose
from .hints.exceptions import explain
from .judge import verdicts
from .judge.attempts import Attempt, attempt
from .judge.growth import growth
from .judge.search import Search
from .runner.console import Emit, Event, InputWanted, Keyboard, Screen, redirected_streams
from .runner.driver import without_driver, without_trials
from .runner.entry_point import Solve
from .runner.imports import reporting_imports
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
        reporting_imports(emit, submission.heartbeat),
    ):
        verdict = submission.verdict(source)
        submission.screen.mute()
        emit({"event": "verdict", **verdict})
        if verdict["kind"] == "correct":
            emit({"event": "growth", **submission.growth})


class Submission:
    """The state of one press of Run."""

    def __init__(self, smallest: bool, emit: Emit) -> None:
        self.meter = Meter()
        self.screen = Screen(self.meter, emit)
        self._smallest, self._emit = smallest, emit
        self._k: int | None = None
        self._xs: str | None = None
        self._source = ""  # as it is run: repaired, and without its driver
        self._assumed: list[Phrase] = []
        self._returns_list = False
        self._outputs: dict[tuple[int, str], str] = {}  # what each failed call printed

    def heartbeat(self) -> None:
        """Tell the page that Python is still running, and on which input."""
        self._emit({"event": "trying", "k": self._k, "xs": self._xs})

    def verdict(self, source: str) -> Event:
        self.heartbeat()
        try:
            self._source, self._assumed = repaired(source)
            self._source, left_out = without_driver(self._source, self.meter)
            self.heartbeat()
            if left_out:
                lines = {"count": len(left_out), "line": left_out[0]}
                self._assumed.append(Phrase("judge.assumed.driver", lines))
            verdict, hints = self._examine(compile_guarded(parse(self._source)))
        except BaseException as error:  # from the compiler, or a KeyboardInterrupt
            verdict, hints = self._stopped(error, self._k, self._xs, self.screen.take())
        first, where, idea, *_ = [[*filter(None, hint)] for hint in (*hints, [], [], [])]
        key = first[0].key.removeprefix("judge.") if first else None
        sentences = {"hint": joined(first), "where": joined(where), "idea": joined(idea)}
        return {**verdict, **sentences, "hintKey": key, "assumed": self._assumed}

    @cached_property
    def growth(self) -> Event:
        try:
            return growth(self._source, self.meter, self._announce)
        except (SyntaxError, RecursionError):  # the instrumented code is nested too deeply
            return {"kind": "unclear", "points": []}

    def _examine(self, code: CodeType) -> tuple[Event, list[Hint]]:
        measurement, (solve, assumed, question) = load_with_entry_point(code, self.meter)
        if measurement.error is not None:
            return self._stopped(measurement.error, None, None, self.screen.take())
        if solve is None:
            return {"kind": "missing"}, [[question]]
        self._assumed += assumed
        search = Search(partial(self._attempt, solve), self.meter)
        failure = search.ordinary_failure()
        if failure is None:
            if self._returns_list:
                self._assumed.append(Phrase("judge.assumed.list", {}))
            return verdicts.correct(search, self._smallest, lambda: self.growth["kind"]), []
        self.screen.mute()
        return self._diagnose(solve, failure)

    def _stopped(
        self, error: BaseException, k: int | None, xs: str | None, output: str
    ) -> tuple[Event, list[Hint]]:
        verdict = verdicts.stopped(error, k, xs, output)
        if verdict["kind"] == "flood":
            return verdict, [[Phrase("judge.errors.flood", {})]]
        return verdict, [[*explain(error, self._source)]]

    def _failed(self, failure: Attempt) -> tuple[Event, list[Hint]]:
        output, error = self._outputs[failure.k, failure.xs], failure.measurement.error
        if error is None:
            return verdicts.wrong(failure, output), [[]]
        return self._stopped(error, failure.k, failure.xs, output)

    def _diagnose(self, solve: Solve, failure: Attempt) -> tuple[Event, list[Hint]]:
        (verdict, hints), error = self._failed(failure), failure.measurement.error
        # Calls that run out of memory are slow to fail, and the others have a plain cause.
        if isinstance(error, MemoryError | SystemError | SystemExit | InputWanted):
            return verdict, hints
        if not failure.hit_limit and self._keeps_state(failure):
            return verdict, [[Phrase("judge.mistakes.keeps-state", {})], hints[0]]
        attempt = partial(self._attempt, solve)
        with suppress(SyntaxError, RecursionError):  # the instrumented code is nested too deeply
            shown, hints = diagnose(self._source, failure, self._smallest, attempt, self.meter)
            verdict = self._failed(shown)[0]
        return verdict, hints

    def _keeps_state(self, failure: Attempt) -> bool:
        """Whether the failure came from earlier calls: a fresh module gets the same input right."""
        code = compile_guarded(without_trials(parse(self._source)))
        fresh = (load(code, self.meter).value for _ in range(FRESH_CALLS))
        k, xs = failure.k, failure.xs
        return all(callable(f) and self._attempt(f, k, xs, MAX_STEPS).is_right for f in fresh)

    def _attempt(self, solve: Solve, k: int, xs: str, limit: int) -> Attempt:
        self.screen.take()
        self._announce(k, xs)
        result = attempt(self.meter, solve, self._smallest, k, xs, limit)
        self._returns_list |= isinstance(result.got, list)
        if not result.is_right:
            self._outputs[k, xs] = self.screen.take()
        return result

    def _announce(self, k: int, xs: str) -> None:
        self._k, self._xs = k, xs
        self.heartbeat()


def joined(sentences: list[Phrase]) -> Phrase | None:
    if not sentences:
        return None
    return reduce(lambda a, b: Phrase("judge.both", {"first": a, "second": b}), sentences)
