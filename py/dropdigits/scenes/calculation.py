"""The calculation view: a scene for each line of a calculation, with its value on the input."""

from math import perm
from typing import Any

from ..paper import greedy, proof, spec, zipper
from ..paper.calculations import SECTIONS, Chain, Line
from ..paper.evaluator import evaluate, gstep_defined_as
from ..paper.notation import parse
from ..reading.errors import InputError, excerpt
from ..reading.puzzle import Puzzle
from ..reading.settings import Settings, read_puzzle
from .chain_variables import instance_of
from .derivation import Step
from .diagrams import PLANS, Diagram, diagram
from .listing import Listing
from .run import Run, Scene, Summary, View

MAX_LENGTH = 30  # A scene holds every list in full.
MAX_CANDIDATES = 3000  # The most that one line of §2 may enumerate.
LISTINGS = {
    "2": Listing(spec, "drops", "step", "candidates", "search"),
    "3": Listing(greedy, "descend", "gstep"),
    "4": Listing(proof, "moves"),
    "5": Listing(zipper, "gsolve"),
}


class CalculationSummary(Summary):
    section: str


class CalculationScene(Scene):
    """The line itself is the same on every input, and is in `derivation.Step`."""

    value: str  # Empty if it is a truth value.
    # The last two can be None only in a recording of edition 1.
    holds: bool | None  # Whether it equals its chain's first line, and its guard and law are true.
    diagram: Diagram | None


class CalculationRun(Run):
    def __init__(self, puzzle: Puzzle, section: str) -> None:
        super().__init__(puzzle)
        self.section, self.listing = section, LISTINGS[section]
        self.lines = [(chain, line) for chain in SECTIONS[section] for line in chain.lines]
        self.count = len(self.lines)
        self.marked = [at for at, (_, line) in enumerate(self.lines) if at and not line.sign]

    def mark(self, frame: int) -> str:
        return "drop"

    def summary(self) -> CalculationSummary:
        return {**super().summary(), "section": self.section}

    def scene(self, frame: int) -> CalculationScene:
        chain, line = self.lines[frame]
        instance = instance_of(self.puzzle, chain.case)
        value = self._value(chain, line, instance.variables)
        first = self._value(chain, chain.lines[0], instance.variables)
        facts = [evaluate(fact, instance.variables) for fact in (chain.when, line.fact) if fact]
        positions = [x.position for x in value] if isinstance(value, list) else None
        is_own = instance.puzzle.parsed is self.puzzle.parsed
        return {
            **self.position(frame),
            "rule": "done" if frame == self.count - 1 else "line",
            "k": self.puzzle.k,
            "xs": [],
            "ys": self.pieces(positions or []) if instance.puzzle is self.puzzle else [],
            "line": None,
            "value": "" if positions is None else instance.puzzle.show(positions) or "[]",
            "holds": value == first and value is not False and all(facts),
            "diagram": diagram(PLANS[self.section][frame], instance, line.text, is_own),
        }

    def _value(self, chain: Chain, line: Line, variables: dict[str, Any]) -> Any:
        """In §3 each line in turn defines gstep, so no line can lean on the result."""
        if self.section == "3":
            body = line if line.sign else chain.lines[1]
            variables = {**variables, "gstep": gstep_defined_as(parse(body.text))}
        return evaluate(line.text, variables)


def start(settings: Settings) -> CalculationRun:
    section = settings.get("section", "3")
    if section not in SECTIONS:
        raise InputError("calculation.badSection", "section", text=excerpt(section))
    puzzle = read_puzzle(settings)
    if puzzle.n > MAX_LENGTH:
        raise InputError(
            "calculation.tooLong", offer=puzzle.shortened(9, 6), most=MAX_LENGTH, n=puzzle.n
        )
    if section == "2" and perm(puzzle.n, puzzle.k) > MAX_CANDIDATES:
        raise InputError("calculation.tooMany", offer=puzzle.shortened(6, 3), most=MAX_CANDIDATES)
    return CalculationRun(puzzle, section)


VIEW = View(start, edition=2, section="2–5", types=(Step,), fallback="markup.views.calculation")
