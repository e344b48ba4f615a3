"""Say what is wrong with an answer, and what the inputs that go wrong that way have in common."""

from collections.abc import Callable

from ...words import Phrase
from ..judge.attempts import Attempt
from .known_mistakes import sweep
from .mistake_matching import MIRROR

Trait = Callable[[int, str, str], bool]  # from k, xs and the right answer

# These are about the digits as they are written.
SPELLING: dict[str, Trait] = {
    "leadingZero": lambda k, xs, best: best.startswith("0"),
    "keptZero": lambda k, xs, best: "0" in best,
    "zero": lambda k, xs, best: "0" in xs,
    "keptNine": lambda k, xs, best: "9" in best,
    "nine": lambda k, xs, best: "9" in xs,
}
# These take the goal to be the largest.
SHAPE: dict[str, Trait] = {
    "neighbours": lambda k, xs, best: any(map(str.__eq__, xs, xs[1:])),
    "ties": lambda k, xs, best: len(set(xs)) < len(xs),
    "leftover": lambda k, xs, best: sweep(k, xs)[0] > 0,
    "cascade": lambda k, xs, best: sweep(k, xs) != sweep(k, xs, once=True),
    "first": lambda k, xs, best: not best.startswith(xs[0]),
    "last": lambda k, xs, best: sweep(k, xs)[0] < sweep(k, xs[:-1])[0],
    "several": lambda k, xs, best: k > 1,
}
CHANCE = 0.01  # a trait is named if the failures would share it by luck less often than this
SHORT = 8  # no probe is longer


def symptom(attempt: Attempt) -> Phrase:
    """What is wrong with this answer, which is text."""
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


def pattern(attempts: list[Attempt], smallest: bool) -> Phrase | None:
    """What the attempts that fail as the first one does have in common, and others lack."""
    failure = attempts[0]
    if not failure.is_ordinary:
        return Phrase(f"judge.only.{'all' if failure.k else 'none'}", {})
    ordinary = [a for a in attempts if a.is_ordinary]
    failing = [a for a in ordinary if not a.is_right]
    if len(failure.xs) > SHORT and len(failing) == 1:
        return Phrase("judge.only.long", {"n": SHORT})
    alike = [a for a in failing if manner(a) == manner(failure)]
    chances = {}
    for name in (*SPELLING, *SHAPE):
        if all(has(name, a, smallest) for a in alike):
            share = sum(has(name, a, smallest) for a in ordinary) / len(ordinary)
            chances[name] = share ** len(alike)
    name = min(chances, key=chances.__getitem__, default="")
    return Phrase(f"judge.only.{name}", {}) if chances.get(name, 1) < CHANCE else None


def manner(attempt: Attempt) -> str:
    return type(attempt.got).__name__ if attempt.answer is None else symptom(attempt).key


def has(trait: str, attempt: Attempt, smallest: bool) -> bool:
    if trait in SPELLING:
        return SPELLING[trait](attempt.k, attempt.xs, attempt.expected)
    table = MIRROR if smallest else {}
    return SHAPE[trait](attempt.k, attempt.xs.translate(table), attempt.expected.translate(table))
