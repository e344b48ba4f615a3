"""What the page is told of a learner's own function as it runs. `watch.py` makes these."""

from collections.abc import Mapping
from typing import TypedDict

from .run import Scene, Summary

Said = tuple[str, Mapping[str, object]]  # A phrase.


class WatchedRow(TypedDict):
    name: str  # Empty for the input.
    bars: list[tuple[int, str, int]]  # An identity, a digit, and where in the input it may be from.
    pointers: list[tuple[str, int]]


class WatchScene(Scene):
    rows: list[WatchedRow]
    others: list[tuple[str, str]]
    calls: list[str]
    says: list[Said]  # What the line does.
    remark: Said | None


class WatchSummary(Summary):
    digits: str
    names: list[str]  # Of the rows, from the top.
    lostAt: int | None


class Watched(TypedDict):
    summary: WatchSummary
    scenes: list[WatchScene]
