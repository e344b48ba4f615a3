"""The calculations of §2, §3 and §5, line for line, as text that `notation` can parse and run."""

from typing import NamedTuple


class Line(NamedTuple):
    text: str
    reason: str  # Names why the line follows from the one before, or what a first line is for.
    sign: str = "="
    fact: str = ""  # The fact that the reason relies on, if it can be evaluated too.


class Chain(NamedTuple):
    """Lines with equal values. `case` names the inputs they apply to, and `when` is a guard."""

    case: str
    lines: tuple[Line, ...]
    when: str = ""


def _chain(case: str, *lines: tuple[str, ...], when: str = "") -> Chain:
    first, *others = (Line(*line) for line in lines)
    return Chain(case, (first._replace(sign=""), *others), when)


SECTION_2 = (
    _chain("whole", ("maximum (step⁰ (wrap xs))", "noSteps"), ("gstep⁰ xs", "noGreedySteps")),
    _chain("candidate", ("gstep¹⁺ᵏ xs ∈ step¹⁺ᵏ [xs]", "member")),
    _chain(
        "candidate",
        ("ys ⊴ gstep¹⁺ᵏ xs", "bound"),
        ("ys ⊴ gstepᵏ (gstep xs)", "firstStep", "≡"),
        ("ys ⊴ maximum (stepᵏ [gstep xs])", "hypothesis", "≡"),
        ("∃ zs ∈ stepᵏ [gstep xs] : ys ⊴ zs", "witness", "≡", "ys ⊴ zs"),
        ("ys ∈ step¹⁺ᵏ [xs]", "condition", "⇐", "zs ∈ stepᵏ [gstep xs]"),
    ),
    _chain("candidate", ("maximum (step¹⁺ᵏ (wrap xs))", "search"), ("gstep¹⁺ᵏ xs", "induction")),
)

SECTION_3 = (
    _chain(
        "pair",
        ("gstep (x:y:xs)", "greedyStep", "", "gstep [x] == []"),
        ("maximum (drops (x:y:xs))", "defineStep"),
        ("maximum ((y:xs) : map (x:) (drops (y:xs)))", "defineDrops"),
        ("max (y:xs) (maximum (map (x:) (drops (y:xs))))", "defineMaximum"),
        ("max (y:xs) (x : maximum (drops (y:xs)))", "sameFront"),
        ("max (y:xs) (x : gstep (y:xs))", "foldStep"),
        (
            "if x < y then y:xs else if x == y then x : max xs (gstep (y:xs)) "
            "else x : gstep (y:xs)",
            "compareFronts",
        ),
        ("if x < y then y:xs else x : gstep (y:xs)", "noTie", "=", "xs ⊴ gstep (y:xs)"),
    ),
)

# The paper calls both forms gsolve. Here the one whose xs is reversed has a prime.
SECTION_5 = (
    _chain("any", ("solve k (xs ++ ys)", "split"), ("gsolve k xs ys", "generalise")),
    _chain("whole", ("solve k xs", "begin"), ("gsolve k [] xs", "emptyHill")),
    _chain("reverse", ("gsolve 0 xs ys", "noneLeft"), ("xs ++ ys", "nothingToDo")),
    _chain(
        "drop",
        ("gsolve k xs []", "allRead"),
        ("gstepᵏ xs", "greedily"),
        ("dropLast k xs", "fromTheEnd"),
    ),
    _chain(
        "push",
        ("gsolve (1+k) xs (y:ys)", "downhill"),
        ("solve (1+k) (xs ++ y:ys)", "unfold"),
        ("solve (1+k) ((xs ++ [y]) ++ ys)", "regroup"),
        ("gsolve (1+k) (xs ++ [y]) ys", "longerHill"),
        when="null xs ∨ last xs ≥ y",
    ),
    _chain(
        "pop",
        ("gsolve (1+k) xs (y:ys)", "uphill"),
        ("solve k (gstep (xs ++ y:ys))", "oneStep"),
        ("solve k (init xs ++ y:ys)", "foot"),
        ("gsolve k (init xs) (y:ys)", "shorterHill"),
        when="last xs < y",
    ),
    _chain("any′", ("gsolve k (reverse xs) ys", "wrongEnd"), ("gsolve′ k xs ys", "turn")),
    _chain("reverse′", ("gsolve′ 0 xs ys", "noneLeft"), ("reverse xs ++ ys", "turnBack")),
    _chain(
        "drop′",
        ("gsolve′ k xs []", "allRead"),
        ("dropLast k (reverse xs)", "asBefore"),
        ("reverse (drop k xs)", "fromTheFront"),
    ),
    _chain(
        "push′",
        ("gsolve′ k xs (y:ys)", "downhill"),
        ("gsolve k (reverse xs ++ [y]) ys", "asBefore"),
        ("gsolve′ k (y:xs) ys", "push"),
        when="null xs ∨ head xs ≥ y",
    ),
    _chain(
        "pop′",
        ("gsolve′ k xs (y:ys)", "uphill"),
        ("gsolve (k-1) (init (reverse xs)) (y:ys)", "asBefore"),
        ("gsolve′ (k-1) (tail xs) (y:ys)", "pop"),
        when="head xs < y",
    ),
)
