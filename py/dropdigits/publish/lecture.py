"""The lecture: its figures in order, each on an example that suits it.

A teacher's choices are `digits`, `k` and `goal`, and for the example of one part, such as the
third, `digits3` and `k3`.
"""

import json
import re
from collections.abc import Callable, Iterator
from math import perm
from typing import NamedTuple, TypedDict

from ..paper.greedy import descend
from ..reading.errors import InputError
from ..reading.puzzle import Puzzle
from ..reading.settings import Settings, read_puzzle
from ..reading.text import read
from ..scenes import start
from ..scenes.calculation import MAX_CANDIDATES
from ..scenes.greedy import GreedyRun
from ..scenes.sample_games import sample_game
from .attributes import settings_of
from .recording import record

EXAMPLE = {"digits": "9553862", "k": "4"}  # It suits every figure.
_MIRRORED = "0446137"  # The same, for the smallest result.
_OWN_EXAMPLE = ("fails", "holds", "cost")  # These notes never show the teacher's.
_LONGEST = 12  # For the back of the hall.
_LONGEST_GAME = 9  # A recording holds every move of a game.
_SEARCHED = 70_000
_PLAN = re.compile(r'(?<=<script type="application/json" id="plan">).*?(?=</script>)', re.DOTALL)


class LectureScene(TypedDict):
    name: str
    part: int
    attributes: dict[str, str]
    note: str  # The note of the view that it shows in place of the run, if any.
    unsuited: str  # Why the teacher's example was replaced, if it was.


class LecturePlan(TypedDict):
    choices: dict[str, str]
    scenes: list[LectureScene]


class _Need(NamedTuple):
    """What a figure wants of its example. A part's own example must meet only essentials."""

    reason: str
    is_met: Callable[[Puzzle], object]
    is_essential: bool = True


def _rules(puzzle: Puzzle) -> set[str]:
    return {frame.rule for frame in puzzle.frames}


def _repeats(puzzle: Puzzle) -> int:
    run = GreedyRun(puzzle)
    return run.scene(run.count - 1)["repeats"]


_SHORT = _Need("long", lambda puzzle: puzzle.n <= _LONGEST)
_PLAYABLE = _Need("long", lambda puzzle: puzzle.n <= _LONGEST_GAME)
_DROPS = _Need("k", lambda puzzle: 0 < puzzle.k < puzzle.n)
_ROUNDS = _Need("k", lambda puzzle: 1 < puzzle.k < min(7, puzzle.n))
_SEARCHABLE = _Need("search", lambda puzzle: perm(puzzle.n, puzzle.k) <= _SEARCHED)
_LISTABLE = _Need("search", lambda puzzle: perm(puzzle.n, puzzle.k) <= MAX_CANDIDATES)
_HILL = _Need("hill", lambda puzzle: 0 < descend(puzzle.keys) < puzzle.n - 1)
_WASTE = _Need("waste", _repeats, is_essential=False)
_POP = _Need("pop", lambda puzzle: "pop" in _rules(puzzle), is_essential=False)
_TAIL = _Need("tail", lambda puzzle: "drop" in _rules(puzzle), is_essential=False)


def _positions(positions: Iterator[int] | list[int]) -> str:
    return ",".join(map(str, positions))


def _answer(puzzle: Puzzle) -> Settings:
    kept = set(puzzle.frames[-1].ys.positions())
    return {"crossed": _positions([i for i in range(puzzle.n) if i not in kept])}


def _game(clause: int) -> Callable[[Puzzle], Settings]:
    """With two crosses at most, so that the hall can follow."""

    def settings(puzzle: Puzzle) -> Settings:
        game = sample_game(Puzzle(puzzle.parsed, 1, puzzle.smallest), clause)
        assert game, "a hill with something after it allows clauses 1 and 5"
        return {"k": str(game["k"]), "crossed": _positions(game["crossed"])}

    return settings


class _Figure(NamedTuple):
    name: str
    part: int
    attributes: Settings
    needs: tuple[_Need, ...]
    more: Callable[[Puzzle], Settings] = lambda _: {}
    note: str = ""


def _calculation(part: int, section: str, *needs: _Need) -> _Figure:
    attributes = {"view": "calculation", "section": section}
    return _Figure(f"section{section}", part, attributes, (_SHORT, *needs))


_PUZZLE, _GREEDY, _PROOF = ({"view": view} for view in ("puzzle", "greedy", "proof"))
_GAME = (_PLAYABLE, _HILL)
_FIGURES = (
    _Figure("puzzle", 1, _PUZZLE, (_PLAYABLE, _DROPS)),
    _Figure("answer", 1, _PUZZLE, (_PLAYABLE, _DROPS), _answer),
    _Figure("search", 1, {"view": "spec"}, (_SHORT, _DROPS, _SEARCHABLE)),
    *(
        _Figure(note, 2, _GREEDY, (_SHORT, _ROUNDS), note=note)
        for note in ("wish", "fails", "holds")
    ),
    _calculation(2, "2", _DROPS, _LISTABLE),
    _calculation(3, "3", _Need("hill", lambda puzzle: puzzle.n > 1)),
    _Figure("foot", 3, {**_GREEDY, "k": "1"}, (_SHORT, _HILL._replace(is_essential=False))),
    _Figure("game", 4, _PROOF, _GAME, _game(1)),
    _Figure("hard", 4, _PROOF, _GAME, _game(5)),
    *(_Figure(note, 4, _PROOF, _GAME, _game(5), note) for note in ("mono", "monoAux")),
    _calculation(4, "4"),
    _Figure("unfoot", 4, _PROOF, _GAME, _game(5), "unfoot"),
    _Figure("waste", 5, _GREEDY, (_SHORT, _DROPS, _WASTE)),
    _calculation(5, "5", _DROPS),
    _Figure("zipper", 6, {"view": "zipper", "ask": ""}, (_SHORT, _DROPS, _POP, _TAIL)),
    _Figure("cost", 6, _GREEDY, (_SHORT,), note="cost"),
)


def _alternatives(puzzle: Puzzle, stock: Puzzle) -> Iterator[Puzzle]:
    """The teacher's elements with the nearest other k, then the first seven of them, then ours.

    Each keeps two elements or more, so that there is a result to look at.
    """
    shortened = read_puzzle(puzzle.shortened(7, 7))
    for parsed in (puzzle.parsed, shortened.parsed):
        if (n := len(parsed.labels)) <= _LONGEST:
            nearest = sorted(range(n - 1), key=lambda k: abs(k - min(puzzle.k, n // 2 + 1)))
            yield from (Puzzle(parsed, k, puzzle.smallest) for k in nearest)
    yield stock


def _scene(figure: _Figure, given: Puzzle, stock: Puzzle, is_parts_own: bool) -> LectureScene:
    def unmet(puzzle: Puzzle, needs: tuple[_Need, ...] | list[_Need] = figure.needs) -> str:
        return next((need.reason for need in needs if not need.is_met(puzzle)), "")

    unsuited = unmet(given, [n for n in figure.needs if n.is_essential or not is_parts_own])
    puzzle = next(p for p in _alternatives(given, stock) if not unmet(p)) if unsuited else given
    attributes = {
        "digits": puzzle.show(range(puzzle.n)),
        "k": str(puzzle.k),
        "goal": "smallest" if puzzle.smallest else "largest",
        **figure.attributes,
        **figure.more(puzzle),
    }
    return {
        "name": figure.name,
        "part": figure.part,
        "attributes": attributes,
        "note": figure.note,
        "unsuited": "" if figure.note in _OWN_EXAMPLE else unsuited,
    }


def _read(choices: Settings, part: str, default: Settings) -> Puzzle:
    given = {name: choices[name + part] for name in ("digits", "k") if choices.get(name + part)}
    if not part and "digits" in given and choices.get("read"):
        given["read"] = choices["read"]
    try:
        if "digits" in given and "k" not in given:  # The k that was there stays, if it can.
            parsed = read(given["digits"], given.get("read", ""))
            given["k"] = parsed.k or str(min(int(default["k"]), len(parsed.labels) - 1))
        return read_puzzle({**default, **given})
    except InputError as error:
        if part:
            raise InputError("markup.inPart", part=part, fault=error.phrase) from None
        raise


def plan(choices: Settings) -> LecturePlan:
    """Each figure has its recording, unless it is that of an earlier figure with the same run."""
    goal = choices.get("goal", "largest")
    ours = {**EXAMPLE, "goal": goal, **({"digits": _MIRRORED} if goal == "smallest" else {})}
    stock, whole = read_puzzle(ours), _read(choices, "", ours)
    default = {"digits": whole.show(range(whole.n)), "k": str(whole.k), "goal": goal}
    scenes, recorded = [], []
    for figure in _FIGURES:
        is_own = any(choices.get(f"{name}{figure.part}") for name in ("digits", "k"))
        given = _read(choices, str(figure.part), default) if is_own else whole
        scenes.append(scene := _scene(figure, given, stock, is_own))
        if (settings := settings_of(scene["attributes"])) not in recorded:
            recorded.append(settings)
            scene["attributes"]["recording"] = record(settings, start(settings))
    return {"choices": dict(choices), "scenes": scenes}


def with_plan(html: str, planned: LecturePlan) -> str:
    """The lecture's page, with this plan in it."""
    return _PLAN.sub(lambda _: json.dumps(planned).replace("<", "\\u003c"), html)
