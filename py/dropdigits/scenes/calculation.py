"""The calculation view: a scene for each line of a calculation, with its value on the input."""

from collections.abc import Sequence
from math import perm
from typing import Any, TypedDict

from ..paper import calculations, greedy, spec, zipper
from ..paper.calculations import Chain, Line
from ..paper.evaluator import Evaluator, Item
from ..paper.notation import TOKEN, PartValues, parse
from ..reading.characters import excerpt
from ..reading.errors import InputError
from ..reading.puzzle import Puzzle
from ..reading.settings import Settings, read_puzzle
from .chain_variables import variables_for
from .listing import Listing
from .run import Run, Scene, Summary, View

MAX_LENGTH = 30  # Every list is shown in full.
MAX_CANDIDATES = 3000  # The most that one line of §2 may enumerate.
MAX_LISTS = 3  # How many items are shown of a list of lists.
SECTIONS = {
    "2": (calculations.SECTION_2, Listing(spec, "drops", "step", "candidates", "search")),
    "3": (calculations.SECTION_3, Listing(greedy, "descend", "gstep")),
    "5": (calculations.SECTION_5, Listing(zipper, "gsolve")),
}
_GSTEP_DEFINITION = "maximum (drops (x:y:xs))"  # What §3 starts from.


class Outcome(TypedDict):
    value: str
    work: int  # The line's cost. Released recordings hold the names "work" and "firstWork".
    variables: list[tuple[str, str]]
    parts: list[tuple[str, str]]  # An expression and its value, from the outside in.
    facts: list[tuple[str, str]]  # The chain's guard and the line's fact, with their values.


class CalculationSummary(Summary):
    section: str


class CalculationScene(Scene):
    chain: list[tuple[str, str]]  # The sign and text of each line, as far as this one.
    changed: tuple[int, int]  # The span of this line that differs from the line before.
    reason: str
    outcome: Outcome | None  # None if the input has nothing to which the chain applies.
    firstWork: int  # The cost of the chain's first line.


def _changed_span(before: str, text: str) -> tuple[int, int]:
    """The span between the tokens that both lines start and end with, with brackets closed."""
    old, new = TOKEN.findall(before), list(TOKEN.finditer(text))
    while old and new[1:] and old[0] == new[0][0]:
        del old[0], new[0]
    end = len(new)
    while old and end and old[-1] == new[end - 1][0]:
        del old[-1]
        end -= 1
    start, stop = new[0].start(), new[end - 1].end()  # For a deletion, the token after it.
    while text.count("(", start, stop) > text.count(")", start, stop):
        stop = text.index(")", stop) + 1
    return (start, stop) if before else (0, 0)


class CalculationRun(Run):
    def __init__(self, puzzle: Puzzle, section: str) -> None:
        super().__init__(puzzle)
        self.section = section
        chains, self.listing = SECTIONS[section]
        self.lines = [(chain, i) for chain in chains for i in range(len(chain.lines))]
        self.count = len(self.lines)
        self.marked = [frame for frame, (_, i) in enumerate(self.lines) if frame and not i]

    def mark(self, frame: int) -> str:
        return "drop"

    def summary(self) -> CalculationSummary:
        return {**super().summary(), "section": self.section}

    def scene(self, frame: int) -> CalculationScene:
        chain, i = self.lines[frame]
        line = chain.lines[i]
        (value, outcome), (_, first) = (
            self._evaluate(chain, line),
            self._evaluate(chain, chain.lines[0]),
        )
        return {
            **self.position(frame),
            "rule": "done" if frame == self.count - 1 else "line",
            "k": self.puzzle.k,
            "xs": [],
            "ys": self.pieces(x.position for x in value) if isinstance(value, list) else [],
            "line": None,
            "chain": [(earlier.sign, earlier.text) for earlier in chain.lines[: i + 1]],
            "changed": _changed_span(chain.lines[i - 1].text if i else "", line.text),
            "reason": line.reason,
            "outcome": outcome,
            "firstWork": first["work"] if first else 0,
        }

    def _evaluator(self, line: Line) -> Evaluator:
        """In §3 each line in turn defines gstep, so recursive calls cost what that line does."""
        if self.section == "3":
            return Evaluator(parse(line.text if line.sign else _GSTEP_DEFINITION))
        return Evaluator()

    def _evaluate(self, chain: Chain, line: Line) -> tuple[Any, Outcome | None]:
        given = variables_for(self.puzzle, chain.case)
        if given is None:
            return None, None
        evaluator, part_values = self._evaluator(line), PartValues()
        items = [Item(evaluator, key, at) for at, key in enumerate(self.puzzle.keys)]

        def elements(at: int | Sequence[int]) -> Item | list[Item]:
            return items[at] if isinstance(at, int) else [items[i] for i in at]

        variables = {name: at if name == "k" else elements(at) for name, at in given.items()}
        value, cost = evaluator.run(parse(line.text), variables, part_values), evaluator.cost
        facts = [fact for fact in (chain.when, line.fact) if fact]
        used = TOKEN.findall(" ".join([line.text, *facts]).replace("ᵏ", " k "))
        return value, {
            "value": self._format(value),
            "work": cost,
            "variables": [(name, self._format(v)) for name, v in variables.items() if name in used],
            "parts": [
                (text, self._format(v))
                for text, v in reversed(part_values.items())
                if text not in (line.text, "[]")
            ],
            "facts": [
                (fact, self._format(evaluator.run(parse(fact), variables))) for fact in facts
            ],
        }

    def _format(self, value: Any) -> str:
        if isinstance(value, Item):
            return self.puzzle.labels[value.position]
        if not isinstance(value, list):
            return str(value)
        if value and isinstance(value[0], list):
            ellipsis = ["…"] * (len(value) > MAX_LISTS)
            return f"[{', '.join([*map(self._format, value[:MAX_LISTS]), *ellipsis])}]"
        shown = self.puzzle.show(x.position for x in value)
        return f'"{shown}"' if isinstance(self.puzzle.labels, str) and shown else shown or "[]"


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


VIEW = View(start, section="2, 3, 5")
