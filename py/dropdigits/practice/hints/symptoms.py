"""Describe what is wrong with an answer, and what the failing inputs have in common."""

from collections.abc import Callable

from ...words import Phrase
from ..judge.attempts import Attempt
from ..judge.inputs import MIRROR
from .sweep import sweep

Trait = Callable[[int, str, str], bool]  # from k, xs and the right answer

# Traits of the literal digits, which are the same for both goals.
DIGIT_TRAITS: dict[str, Trait] = {
    "leadingZero": lambda k, xs, best: best.startswith("0"),
    "keptZero": lambda k, xs, best: "0" in best,
    "zero": lambda k, xs, best: "0" in xs,
    "keptNine": lambda k, xs, best: "9" in best,
    "nine": lambda k, xs, best: "9" in xs,
}
# Traits of the digits' order. They assume that the goal is the largest result.
ORDER_TRAITS: dict[str, Trait] = {
    "neighbours": lambda k, xs, best: any(map(str.__eq__, xs, xs[1:])),
    "ties": lambda k, xs, best: len(set(xs)) < len(xs),
    "leftover": lambda k, xs, best: sweep(k, xs)[0] > 0,
    "cascade": lambda k, xs, best: sweep(k, xs) != sweep(k, xs, once=True),
    "first": lambda k, xs, best: not best.startswith(xs[0]),
    "last": lambda k, xs, best: sweep(k, xs)[0] < sweep(k, xs[:-1])[0],
    "several": lambda k, xs, best: k > 1,
}
SIGNIFICANCE = 0.01  # a trait is reported if failures share it by chance less often than this
LONGEST_PROBE = 8


def symptom(attempt: Attempt) -> Phrase:
    """What is wrong with the attempt's answer, which must be text."""
    xs, got, best = attempt.xs, attempt.answer or "", attempt.expected
    if strange := [c for c in got if c not in "0123456789"]:
        return Phrase("judge.symptoms.strange", {"character": repr(strange[0])})
    if len(got) != len(best):
        lengths = {"has": len(got), "needs": len(best)}
        return Phrase(f"judge.symptoms.{'long' if len(got) > len(best) else 'short'}", lengths)
    if extra := [d for d in got if got.count(d) > xs.count(d)]:
        key = "reused" if extra[0] in xs else "invented"
        return Phrase(f"judge.symptoms.{key}", {"digit": extra[0]})
    rest = iter(xs)
    if not all(d in rest for d in got):
        return Phrase("judge.symptoms.disorder", {})
    i = next(i for i, d in enumerate(got) if d != best[i])
    return Phrase("judge.symptoms.loses", {"place": i + 1, "digit": got[i], "best": best[i]})


def common_trait(attempts: list[Attempt], smallest: bool) -> Phrase | None:
    """A trait of all inputs that fail like the first attempt, if chance does not explain it."""
    failure = attempts[0]
    if not failure.is_ordinary:
        return Phrase(f"judge.only.{'all' if failure.k else 'none'}", {})
    ordinary = [a for a in attempts if a.is_ordinary]
    failing = [a for a in ordinary if not a.is_right]
    if len(failure.xs) > LONGEST_PROBE and len(failing) == 1:
        return Phrase("judge.only.long", {"n": LONGEST_PROBE})
    alike = [a for a in failing if failure_kind(a) == failure_kind(failure)]
    chances = {}
    for name in (*DIGIT_TRAITS, *ORDER_TRAITS):
        if all(has_trait(name, a, smallest) for a in alike):
            share = sum(has_trait(name, a, smallest) for a in ordinary) / len(ordinary)
            chances[name] = share ** len(alike)
    name = min(chances, key=chances.__getitem__, default="")
    return Phrase(f"judge.only.{name}", {}) if chances.get(name, 1) < SIGNIFICANCE else None


def failure_kind(attempt: Attempt) -> str:
    return type(attempt.got).__name__ if attempt.answer is None else symptom(attempt).key


def has_trait(trait: str, attempt: Attempt, smallest: bool) -> bool:
    if trait in DIGIT_TRAITS:
        return DIGIT_TRAITS[trait](attempt.k, attempt.xs, attempt.expected)
    table = MIRROR if smallest else {}
    return ORDER_TRAITS[trait](
        attempt.k, attempt.xs.translate(table), attempt.expected.translate(table)
    )
