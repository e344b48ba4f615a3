"""Choose what to tell a learner about a failure, from the evidence about their function."""

from collections.abc import Iterable
from functools import reduce

from ...words import Phrase
from ..judge.attempts import Attempt
from .fault_location import Fault
from .symptoms import pattern, symptom


def on_answer(
    attempts: list[Attempt], mistakes: list[str], fault: Fault | None, smallest: bool
) -> list[Phrase | None]:
    """The known mistakes, or else the symptom and when it shows. Then where to look."""
    if not mistakes:
        return [symptom(attempts[0]), pattern(attempts, smallest), on_fault(fault)]
    told: list[Phrase | None] = [on_mistake(name) for name in mistakes]
    if fault is not None and fault.is_whole and fault.edit.kind in ("idle", "indent"):
        told.append(on_fault(fault))  # No known mistake speaks of how the code is written.
    elif fault is not None and fault.is_whole:
        told.append(Phrase("judge.look", {"line": fault.edit.line}))
    return told


def on_mistake(name: str) -> Phrase:
    return Phrase(f"judge.mistakes.{name}", {})


def on_fault(fault: Fault | None) -> Phrase | None:
    if fault is None:
        return None
    edit = fault.edit
    where = Phrase(f"judge.faults.{edit.kind}", {"line": edit.line, "code": edit.code})
    return where if fault.is_whole else joined([where, Phrase("judge.more", {})])


def on_edge(failure: Attempt, edge: Attempt | None) -> Phrase | None:
    """A failure with k = 0 or k = n, where it looks like a fault of its own."""
    if edge is None or edge is failure:
        return None
    if (edge.answer, edge.expected) == ("0", ""):
        return Phrase("judge.edges.zero", {})
    if edge.reading.error is not None and failure.reading.error is None and not edge.ran_out:
        name = type(edge.reading.error).__name__
        return Phrase("judge.edges.error", {"k": edge.k, "xs": edge.xs, "name": name})
    return None


def joined(sentences: Iterable[Phrase | None]) -> Phrase | None:
    """One phrase that says them all."""
    said = [sentence for sentence in sentences if sentence is not None]
    if not said:
        return None
    return reduce(lambda a, b: Phrase("judge.both", {"first": a, "second": b}), said)
