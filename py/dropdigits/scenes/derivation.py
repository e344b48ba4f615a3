"""What a frame of a calculation shows on any input. The build passes this on to the page."""

from collections.abc import Sequence
from typing import TypedDict

from ..paper.calculations import Chain
from ..paper.notation import Expression, parse

Span = tuple[int, int]


class Step(TypedDict):
    sign: str  # Empty for the first line of a chain.
    text: str
    reason: str
    rewritten: tuple[Span, Span]  # The subterm that changes, in the line before and in this one.
    program: list[str]  # The clauses so far.
    live: bool  # Whether the last of them is the one that this chain is for.


def _subterms(old: Expression, new: Expression) -> tuple[Expression, Expression]:
    """The smallest pair of subterms that holds every difference."""
    if (old.form, len(old.parts)) != (new.form, len(new.parts)) or old.form == "power":
        return old, new
    pairs = [(a, b) for a, b in zip(old.parts, new.parts, strict=True) if a.text != b.text]
    is_other_function = old.form == "apply" and old.parts[0].text != new.parts[0].text
    return _subterms(*pairs[0]) if len(pairs) == 1 and not is_other_function else (old, new)


def rewritten(before: str, after: str) -> tuple[Span, Span]:
    """
    >>> rewritten("max a (f x)", "max a (g x y)")
    ((7, 10), (7, 12))
    """
    if not before:
        return (0, 0), (0, 0)
    old, new = _subterms(parse(before), parse(after))
    return (old.start, old.start + len(old.text)), (new.start, new.start + len(new.text))


def _unfinished(clause: str) -> str:
    left, equals, _ = clause.rpartition(" = ")
    return f"{left} = ?" if equals else f"{clause}  ?"


def _finished(program: list[str], chains: Sequence[Chain]) -> list[str]:
    """The paper's final program has no prime, and `solve` in place of the prime's definition."""
    if "′" not in program[0]:
        return program
    start = next(chain.gives for chain in chains if chain.case == "whole")
    return [start, *(clause.replace("′", "") for clause in program[1:])]


def steps(chains: Sequence[Chain]) -> list[Step]:
    found: list[Step] = []
    program: list[str] = []
    for chain in chains:
        earlier = program
        program = [*(program if chain.given is None else chain.given), chain.gives]
        for i, line in enumerate(chain.lines):
            shown, live = [*program[:-1], _unfinished(chain.gives)], True
            if line is chain.lines[-1]:
                shown = _finished(program, chains) if chain is chains[-1] else program
            elif chain.given == () and earlier:  # The old program is the reason for a new one.
                shown, live = earlier, False
            found.append(
                {
                    "sign": line.sign,
                    "text": line.text,
                    "reason": line.reason,
                    "rewritten": rewritten(chain.lines[i - 1].text if i else "", line.text),
                    "program": shown,
                    "live": live,
                }
            )
    return found
