"""The hints for a failure, in order: what is wrong, where, and the idea that is missing."""

from collections.abc import Callable
from functools import partial

from ...words import Phrase
from ..judge.attempts import Attempt, AttemptFunction
from ..runner.loader import parse
from ..runner.meter import Meter
from ..stepper.first_wrong_step import first_wrong_step
from ..stepper.recorder import record_call
from .evidence import shrunk_list, stuck_loop, unread_digit
from .exceptions import explain
from .fault_location import locate
from .mistake_matching import matching_mistakes
from .probe_inputs import run_probes
from .symptoms import symptom, trigger

Hint = list[Phrase | None]  # its sentences, of which each None is skipped

# Each key under `judge.ideas`, with the first hints that it follows. The page has more ideas.
IDEAS = {
    "leftover": "forgets-leftover leftover-from-front one-leftover spent-k drops-twice",
    "count": "never-counts drops-too-many one-too-few one-too-many drops-one keeps-k long short",
    "again": "pops-once negative skips overruns",
    "ties": "ties",
    "text": "strips-zeros not-text",
    "order": "reused disorder",
    "slice": "minus-zero-slice",
}


def diagnose(
    source: str,
    failure: Attempt,
    smallest: bool,
    make_attempt: AttemptFunction,
    meter: Meter,
    announce: Callable[[int, str], None],
) -> list[Hint]:
    goal = {"goal": "smallest" if smallest else "largest"}
    attempts, error = run_probes(failure, make_attempt), failure.measurement.error
    edits = locate(source, attempts, meter, announce)
    faults: Hint = [
        Phrase(f"judge.faults.{e.kind}", {"line": e.line, "code": e.code}) for e in edits
    ]
    tree, record_other = parse(source), partial(record_call, source, meter)
    record = record_other(failure.k, failure.xs)
    if error is not None:
        fact = stuck_loop(tree, record) if failure.hit_limit else shrunk_list(tree, record)
        what: Hint = [fact] if fact else [*explain(error, source)]
        return [what, faults, idea(what, goal)]

    wrong_step = first_wrong_step(tree, record, failure.xs, failure.expected, record_other)
    if names := matching_mistakes(attempts, smallest):
        what = [Phrase(f"judge.mistakes.{name}", goal) for name in names]
    elif any(edit.kind == "negative" for edit in edits):
        what, faults = faults, []
    elif fact := shrunk_list(tree, record) or unread_digit(tree, failure, record_other):
        what = [fact]
    elif shared := trigger(attempts, make_attempt):
        what = [symptom(failure), shared]
    else:  # A symptom alone would only restate the answer, so it comes with the place to look.
        what, faults = [symptom(failure), *faults], []
    return [what, faults or [wrong_step and wrong_step[1]], idea(what, goal)]


def idea(what: Hint, goal: dict[str, str]) -> Hint:
    names = {phrase.key.rpartition(".")[2] for phrase in what if phrase}
    return [Phrase(f"judge.ideas.{key}", goal) for key in IDEAS if names & {*IDEAS[key].split()}]


def edge_case(failure: Attempt, edge: Attempt | None) -> Phrase | None:
    """A sentence for a failure with k = 0 or k = len(xs), if it is a separate bug."""
    if edge is None or edge is failure or edge.hit_limit:
        return None
    if edge.measurement.error is not None and failure.measurement.error is None:
        name = type(edge.measurement.error).__name__
        return Phrase("judge.edges.error", {"k": edge.k, "xs": edge.xs, "name": name})
    return Phrase("judge.edges.zero", {}) if (edge.answer, edge.expected) == ("0", "") else None
