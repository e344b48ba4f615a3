"""Compose the hint for a failure from the evidence about the learner's function."""

from collections.abc import Iterable
from functools import reduce

from ...words import Phrase
from ..judge.attempts import Attempt
from .fault_location import Fault
from .symptoms import common_trait, symptom


def for_wrong_answer(
    attempts: list[Attempt], mistakes: list[str], fault: Fault | None, smallest: bool
) -> list[Phrase | None]:
    """The known mistakes, or else the symptom and the inputs that show it. Then where to look."""
    if not mistakes:
        return [symptom(attempts[0]), common_trait(attempts, smallest), for_fault(fault)]
    phrases: list[Phrase | None] = [for_mistake(name, smallest) for name in mistakes]
    if fault is not None and fault.fixes_all and fault.edit.kind in ("idle", "indent"):
        phrases.append(for_fault(fault))  # No known mistake's hint covers a typo or indentation.
    elif fault is not None and fault.fixes_all:
        phrases.append(Phrase("judge.look", {"line": fault.edit.line}))
    return phrases


def for_mistake(name: str, smallest: bool) -> Phrase:
    return Phrase(f"judge.mistakes.{name}", {"goal": "smallest" if smallest else "largest"})


def for_fault(fault: Fault | None) -> Phrase | None:
    if fault is None:
        return None
    edit = fault.edit
    where = Phrase(f"judge.faults.{edit.kind}", {"line": edit.line, "code": edit.code})
    return where if fault.fixes_all else joined([where, Phrase("judge.more", {})])


def for_edge_case(failure: Attempt, edge: Attempt | None) -> Phrase | None:
    """A hint for a failure with k = 0 or k = n, if it looks like a separate bug."""
    if edge is None or edge is failure:
        return None
    if (edge.answer, edge.expected) == ("0", ""):
        return Phrase("judge.edges.zero", {})
    if (
        edge.measurement.error is not None
        and failure.measurement.error is None
        and not edge.hit_limit
    ):
        name = type(edge.measurement.error).__name__
        return Phrase("judge.edges.error", {"k": edge.k, "xs": edge.xs, "name": name})
    return None


def joined(sentences: Iterable[Phrase | None]) -> Phrase | None:
    """The phrases as one, skipping each None."""
    present = [sentence for sentence in sentences if sentence is not None]
    if not present:
        return None
    return reduce(lambda a, b: Phrase("judge.both", {"first": a, "second": b}), present)
