"""A failing call, as a hint may examine it."""

import ast
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from ..judge.attempts import Attempt
from ..stepper.recorder import CallRecord

N = TypeVar("N", bound=ast.AST)


@dataclass
class Run:
    attempt: Attempt
    smallest: bool
    source: str
    tree: ast.Module
    record_call: Callable[[int, str], CallRecord]

    @cached_property
    def record(self) -> CallRecord:
        return self.record_call(self.attempt.k, self.attempt.xs)

    @property
    def goal(self) -> dict[str, object]:
        return {"goal": "smallest" if self.smallest else "largest"}

    def nodes(self, *kinds: type[N]) -> Iterator[N]:
        """The outermost first."""
        return (node for node in ast.walk(self.tree) if isinstance(node, kinds))


def is_within(line: int, statement: ast.stmt) -> bool:
    return statement.lineno <= line <= (statement.end_lineno or 0)
