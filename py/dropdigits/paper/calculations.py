"""The paper's calculations, line for line, as text that `notation` can parse and run.

§4 only sketches why `monoAux` holds. Its lines here follow tests/proof/Alter.agda.
"""

from typing import NamedTuple


class Line(NamedTuple):
    text: str
    reason: str  # Names the law that leads to this line. For a first line, it names the chain.
    sign: str = "="
    fact: str = ""  # An instance of that law, if it can be evaluated too.


class Chain(NamedTuple):
    """Lines with equal values, on the inputs that `case` names."""

    case: str
    lines: tuple[Line, ...]
    gives: str  # The clause or the theorem that it establishes.
    when: str = ""  # A guard.
    # If not None, a new program starts here, with these lines.
    given: tuple[str, ...] | None = None


def _chain(
    case: str,
    *lines: tuple[str, ...],
    gives: str,
    when: str = "",
    given: tuple[str, ...] | None = None,
) -> Chain:
    first, *others = (Line(*line) for line in lines)
    return Chain(case, (first._replace(sign=""), *others), gives, when, given)


SECTION_2 = (
    _chain(
        "whole",
        ("maximum (step⁰ (wrap xs))", "noSteps"),
        ("gstep⁰ xs", "noGreedySteps"),
        given=(
            "gstep = maximum · drops",
            "(3) ∀ ys ∈ step¹⁺ᵏ [xs] :\n      ∃ zs ∈ stepᵏ [gstep xs] : ys ⊴ zs",
        ),
        gives="maximum · step⁰ · wrap = gstep⁰",
    ),
    _chain(
        "candidate", ("gstep¹⁺ᵏ xs ∈ step¹⁺ᵏ [xs]", "member"), gives="gstep¹⁺ᵏ xs ∈ step¹⁺ᵏ [xs]"
    ),
    _chain(
        "candidate",
        ("ys ⊴ gstep¹⁺ᵏ xs", "bound"),
        ("ys ⊴ gstepᵏ (gstep xs)", "firstStep", "≡"),
        ("ys ⊴ maximum (stepᵏ [gstep xs])", "hypothesis", "≡"),
        ("∃ zs ∈ stepᵏ [gstep xs] : ys ⊴ zs", "witness", "≡", "ys ⊴ zs"),
        ("ys ∈ step¹⁺ᵏ [xs]", "condition", "⇐", "zs ∈ stepᵏ [gstep xs]"),
        gives="ys ∈ step¹⁺ᵏ [xs] ⇒ ys ⊴ gstep¹⁺ᵏ xs",
    ),
    _chain(
        "candidate",
        ("maximum (step¹⁺ᵏ (wrap xs))", "search"),
        ("gstep¹⁺ᵏ xs", "induction"),
        gives="maximum · step¹⁺ᵏ · wrap = gstep¹⁺ᵏ",
    ),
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
        given=(
            "drops [x]    = [[]]\ndrops (x:xs) = xs : map (x:) (drops xs)",
            "gstep = maximum · drops",
            "gstep [x]      = []",
        ),
        gives="gstep (x:y:xs) = if x < y then y:xs else x : gstep (y:xs)",
    ),
)

# `this` and `next` also carry a proof of y < z or y ≥ z. Here that is in the guard.
SECTION_4 = (
    _chain(
        "early",
        ("dels (x:y:ys) (del ds) ⊴ dels (x:y:ys) (keep (delfoot ft))", "clauseFive"),
        ("dels (y:ys) ds ⊴ x : dels (y:ys) (delfoot ft)", "defineDels", "≡"),
        ("y:ys ⊴ x : dels (y:ys) (delfoot ft)", "noneDeleted", "≡"),
        when="x ≥ y",
        given=(),
        gives="monoAux :: x ≥ y → (ft :: HFoot i (y:ys)) →\n"
        "           y:ys ⊴ x : dels (y:ys) (delfoot ft)",
    ),
    _chain(
        "slope",
        ("y:ys ⊴ x : dels (y:ys) (delfoot ft)", "slope"),
        ("x > y", "byHeads", "⇐"),
        when="x > y",
        gives="monoAux x>y ft            = <⊴ y<x",
    ),
    _chain(
        "last",
        ("[y] ⊴ x : dels [y] (delfoot last)", "tieAtEnd"),
        ("[y] ⊴ [x]", "footIsFirst", "≡"),
        ("x == y", "reflexive", "⇐"),
        when="x == y",
        gives="monoAux x=y last          = ⊴-refl",
    ),
    _chain(
        "this",
        ("y:z:zs ⊴ x : dels (y:z:zs) (delfoot this)", "tieAtFoot"),
        ("y:z:zs ⊴ x : z:zs", "footIsFirst", "≡"),
        ("x == y", "reflexive", "⇐"),
        when="x == y ∧ y < z",
        gives="monoAux x=y (this y<z)    = ⊴-refl",
    ),
    _chain(
        "next",
        ("y:z:zs ⊴ x : dels (y:z:zs) (delfoot (next ft))", "tieOnHill"),
        ("y:z:zs ⊴ x : y : dels (z:zs) (delfoot ft)", "footIsLater", "≡"),
        ("z:zs ⊴ y : dels (z:zs) (delfoot ft)", "byTails", "⇐"),
        ("y ≥ z", "oneOn", "⇐"),
        when="x == y ∧ y ≥ z",
        gives="monoAux x=y (next y≥z ft) = ≡⊴ (monoAux y≥z ft)",
    ),
)

# The paper calls both forms gsolve. Here the one whose xs is reversed has a prime.
SECTION_5 = (
    _chain(
        "any",
        ("solve k (xs ++ ys)", "split"),
        ("gsolve k xs ys", "generalise"),
        given=(),
        gives="gsolve k xs ys = solve k (xs ++ ys)",
    ),
    _chain(
        "whole",
        ("solve k xs", "begin"),
        ("gsolve k [] xs", "emptyHill"),
        gives="solve k xs     = gsolve k [] xs",
    ),
    _chain(
        "reverse",
        ("gsolve 0 xs ys", "noneLeft"),
        ("xs ++ ys", "nothingToDo"),
        gives="gsolve 0 xs ys = xs ++ ys",
    ),
    _chain(
        "drop",
        ("gsolve k xs []", "allRead"),
        ("gstepᵏ xs", "greedily"),
        ("dropLast k xs", "fromTheEnd"),
        gives="gsolve k xs [] = dropLast k xs",
    ),
    _chain(
        "push",
        ("gsolve (1+k) xs (y:ys)", "downhill"),
        ("solve (1+k) (xs ++ y:ys)", "unfold"),
        ("solve (1+k) ((xs ++ [y]) ++ ys)", "regroup"),
        ("gsolve (1+k) (xs ++ [y]) ys", "longerHill"),
        when="null xs ∨ last xs ≥ y",
        gives="gsolve (1+k) xs (y:ys)\n  | null xs ∨ last xs ≥ y = gsolve (1+k) (xs ++ [y]) ys",
    ),
    _chain(
        "pop",
        ("gsolve (1+k) xs (y:ys)", "uphill"),
        ("solve k (gstep (xs ++ y:ys))", "oneStep"),
        ("solve k (init xs ++ y:ys)", "foot"),
        ("gsolve k (init xs) (y:ys)", "shorterHill"),
        when="last xs < y",
        gives="  | otherwise             = gsolve k (init xs) (y:ys)",
    ),
    _chain(
        "any′",
        ("gsolve k (reverse xs) ys", "wrongEnd"),
        ("gsolve′ k xs ys", "turn"),
        given=(),
        gives="gsolve′ k xs ys = gsolve k (reverse xs) ys",
    ),
    _chain(
        "reverse′",
        ("gsolve′ 0 xs ys", "noneLeft"),
        ("reverse xs ++ ys", "turnBack"),
        gives="gsolve′ 0 xs ys = reverse xs ++ ys",
    ),
    _chain(
        "drop′",
        ("gsolve′ k xs []", "allRead"),
        ("dropLast k (reverse xs)", "dropAsBefore"),
        ("reverse (drop k xs)", "fromTheFront"),
        gives="gsolve′ k xs [] = reverse (drop k xs)",
    ),
    _chain(
        "push′",
        ("gsolve′ k xs (y:ys)", "downhillTurned"),
        ("gsolve k (reverse xs ++ [y]) ys", "pushAsBefore"),
        ("gsolve′ k (y:xs) ys", "push"),
        when="null xs ∨ head xs ≥ y",
        gives="gsolve′ k xs (y:ys)\n  | null xs ∨ head xs ≥ y = gsolve′ k (y:xs) ys",
    ),
    _chain(
        "pop′",
        ("gsolve′ k xs (y:ys)", "uphillTurned"),
        ("gsolve (k-1) (init (reverse xs)) (y:ys)", "popAsBefore"),
        ("gsolve′ (k-1) (tail xs) (y:ys)", "pop"),
        when="head xs < y",
        gives="  | otherwise             = gsolve′ (k-1) (tail xs) (y:ys)",
    ),
)

SECTIONS = {"2": SECTION_2, "3": SECTION_3, "4": SECTION_4, "5": SECTION_5}
