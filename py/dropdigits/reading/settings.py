"""From the page's settings to a puzzle."""

import re
from collections.abc import Mapping

from .counts import read_count
from .errors import InputError, excerpt
from .puzzle import Puzzle
from .text import read

Settings = Mapping[str, str]  # The element's attributes: digits, k, goal, view, read, ...

OPENING = {"digits": "619288375", "k": "6"}  # Two pops in a row, a tie, and a tail to drop.


def wants_smallest(goal: str) -> bool:
    if goal not in ("largest", "smallest"):
        raise InputError("input.goal", "goal", text=excerpt(goal))
    return goal == "smallest"


def read_puzzle(settings: Settings) -> Puzzle:
    """The puzzle that these settings describe. With no k among them, the text may give one.

    >>> read_puzzle({"digits": "3 5 2 6", "k": "2", "goal": "smallest"}).answer()
    '[2, 6]'
    >>> read_puzzle({"digits": 'num = "6782334", k = 3'}).answer()
    '8334'
    """
    parsed = read(settings["digits"], settings.get("read", ""))
    try:
        k = read_count(settings.get("k") or parsed.k or "", len(parsed.labels))
    except InputError as error:  # A k that is too large may be meant for a number with spaces.
        if parsed.kind == "numbers" and re.fullmatch(r"[\d ]{1,40}", settings["digits"]):
            error.offers.append({"digits": "".join(parsed.labels)})
        raise
    return Puzzle(parsed, k, wants_smallest(settings.get("goal", "largest")))
