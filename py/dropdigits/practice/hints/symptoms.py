"""Describe what is wrong with an answer, and which digits of the input cause it."""

from ...words import Phrase
from ..judge.attempts import Attempt, AttemptFunction
from ..stepper.first_wrong_step import common_prefix_length, is_subsequence
from .probe_inputs import LONGEST_PROBE, PROBE_STEPS
from .run import Run


def strange(run: Run) -> Phrase | None:
    found = [c for c in run.attempt.answer or "" if c not in "0123456789"]
    return Phrase("judge.symptoms.strange", {"character": repr(found[0])}) if found else None


def symptom(attempt: Attempt) -> Phrase:
    """What is wrong with the attempt's answer, which must be text."""
    xs, got, best = attempt.xs, attempt.answer or "", attempt.expected
    if len(got) != len(best):
        lengths = {"has": len(got), "needs": len(best)}
        return Phrase(f"judge.symptoms.{'long' if len(got) > len(best) else 'short'}", lengths)
    if extra := [d for d in got if got.count(d) > xs.count(d)]:
        key = "reused" if extra[0] in xs else "invented"
        return Phrase(f"judge.symptoms.{key}", {"digit": extra[0]})
    if not is_subsequence(got, xs):
        return Phrase("judge.symptoms.disorder", {})
    i = common_prefix_length(got, best)
    return Phrase("judge.symptoms.loses", {"place": i + 1, "digit": got[i], "best": best[i]})


def trigger(attempts: list[Attempt], make_attempt: AttemptFunction) -> Phrase | None:
    """What the failures share. A trait of the input counts only if changing it cures them all."""
    failure = attempts[0]
    if not failure.is_ordinary:
        return Phrase(f"judge.only.{'all' if failure.k else 'none'}", {})
    failing = [a for a in attempts if a.is_ordinary and not a.is_right]
    failing = [a for a in failing if len(a.xs) <= LONGEST_PROBE]
    if failure not in failing:
        return None if failing else Phrase("judge.only.long", {"n": LONGEST_PROBE})

    def cures(tie: int, keep: str = "") -> bool:
        twins = ((a.k, ranked(a.xs, tie, keep)) for a in failing)
        return all(make_attempt(k, xs, PROBE_STEPS).is_right for k, xs in twins)

    for digit, other in ("09", "90"):
        if all(digit in a.xs for a in failing) and cures(0, keep=other):
            lost = (failure.answer or "").zfill(len(failure.expected)) == failure.expected
            return Phrase(f"judge.only.{'leadingZero' if lost else 'digit'}", {"digit": digit})
    if cures(1) and cures(-1) and not cures(0):
        return Phrase("judge.only.ties", {})
    return None


def ranked(xs: str, tie: int, keep: str) -> str:
    """The same ups and downs, in digits from 1. Equal digits rise, stay or fall, as `tie` does.

    >>> ranked("9009", 0, keep="9"), ranked("9009", 1, keep=""), ranked("9009", -1, keep="")
    ('9119', '3124', '4213')
    """
    keys = [(digit, tie * i) for i, digit in enumerate(xs)]
    return "".join(keep if key[0] == keep else str(sorted({*keys}).index(key) + 1) for key in keys)
