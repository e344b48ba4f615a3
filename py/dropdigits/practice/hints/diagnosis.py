"""Choose a hint together with the input that shows it.

A finder takes a run, and gives a sentence only if that run bears it out.
"""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from ...words import Phrase
from ..judge.attempts import Attempt, AttemptFunction
from ..runner.loader import parse
from ..runner.meter import Meter
from ..stepper.first_wrong_step import first_wrong_step
from ..stepper.recorder import record_call
from . import evidence, symptoms
from .exceptions import explain
from .method import wrong_removal, wrong_stack
from .mistake_matching import known_mistake
from .probe_inputs import run_probes
from .run import Run

Hint = list[Phrase | None]  # its sentences, of which each None is skipped
Finder = Callable[[Run], Phrase | None]

CONVERTS = r"\b(int|float|lstrip)\b"  # Once the digits are a number, later steps only seem wrong.
MAX_RUNS = 8  # Recording a call is slow.
# Each key under `judge.ideas`, with the first hints that it follows. The page has more ideas.
IDEAS = {
    "leftover": "forgets-leftover leftover-from-front one-leftover spent-k drops-twice",
    "count": "never-counts drops-too-many one-too-few one-too-many drops-one keeps-k long short "
    "spent counter",
    "again": "pops-once negative skips overruns",
    "ties": "ties tie other-copy",
    "text": "strips-zeros not-text",
    "order": "reused disorder",
    "slice": "minus-zero-slice",
}


def diagnose(
    source: str, failure: Attempt, smallest: bool, make_attempt: AttemptFunction, meter: Meter
) -> tuple[Attempt, list[Hint]]:
    """The failure to show, and its hints in order: what is wrong, where, and the missing idea."""
    first = Run(failure, smallest, source, parse(source), partial(record_call, source, meter))
    error, goal = failure.measurement.error, first.goal

    def answer(run: Run, *what: Phrase | None) -> tuple[Attempt, list[Hint]]:
        key = what[0].key if what[0] else ""
        ideas = [idea for idea in IDEAS if key.rpartition(".")[2] in IDEAS[idea].split()]
        where = None if key.startswith(("judge.method", "judge.evidence")) else departure(run)
        return run.attempt, [[*what], [where], [Phrase(f"judge.ideas.{i}", goal) for i in ideas]]

    if error and (failure.hit_limit or not isinstance(error, IndexError)):
        fact = failure.hit_limit and (evidence.slip(first) or evidence.stuck_loop(first))
        return answer(first, *[fact] if fact else explain(error, source))

    attempts = run_probes(failure, make_attempt)
    alike = [a for a in attempts if not a.is_right and a.is_ordinary == failure.is_ordinary]
    # With no digit twice, a sentence such as "pops the 3" is beyond doubt.
    alike.sort(key=lambda a: (a.measurement.error is not None, len({*a.xs}) < len(a.xs)))
    runs = [replace(first, attempt=attempt) for attempt in alike[:MAX_RUNS]]

    def search(*finders: Finder) -> tuple[Attempt, list[Hint]] | None:
        found = ((run, finder(run)) for finder in finders for run in [*runs, first])
        return next((answer(run, fact) for run, fact in found if fact), None)

    if found := search(evidence.slip, evidence.shrunk_list, evidence.negative_index):
        return found
    if named := known_mistake(attempts, smallest):
        return answer(replace(first, attempt=named[1]), Phrase(f"judge.mistakes.{named[0]}", goal))
    trait = None if error else symptoms.trigger(attempts, make_attempt)
    if trait and trait.key.endswith(("leadingZero", "long")) and re.search(CONVERTS, source):
        return failure, [[trait], [], [Phrase("judge.ideas.text", goal)]]
    if found := search(symptoms.strange, wrong_stack, wrong_removal):
        return found
    return answer(first, *explain(error, source) if error else [trait or symptoms.symptom(failure)])


def departure(run: Run) -> Phrase | None:
    """Where the run first goes wrong."""
    xs, best = run.attempt.xs, run.attempt.expected
    if run.attempt.hit_limit:
        return None
    if found := wrong_stack(run) or wrong_removal(run):
        return found
    step = first_wrong_step(run.tree, run.record, xs, best, run.record_call)
    return step[1] if step else None
