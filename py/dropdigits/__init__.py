"""Drop k elements from a list so that what remains is largest.

After Richard Bird and Shin-Cheng Mu, "A Greedy Algorithm for Dropping Digits", JFP 31, 2021.

>>> solve(3, "6782334")
'8334'
"""

from collections.abc import Iterable
from importlib import import_module
from types import ModuleType

from . import proof
from .paper.elements import T
from .paper.greedy import hill_foot
from .paper.tracing import Trace
from .paper.zipper import solve
from .version import __version__ as __version__

__all__ = ["exercise", "hill_foot", "proof", "solve", "trace"]


class _NotebookTrace(Trace[T]):
    def _repr_html_(self) -> str:
        """The recorded player, for Jupyter."""
        from .publish.notebook import player  # Imported late, so the browser need not ship it.

        return player(self)


def trace(k: int, xs: Iterable[T], *, smallest: bool = False) -> Trace[T]:
    """Every frame of `gsolve k [] xs`. In Jupyter it shows as a player.

    >>> trace(6, "619288375")
    <trace: 16 frames, dropping 6 of 9>
    """
    return _NotebookTrace(k, xs, smallest=smallest)


def __getattr__(name: str) -> ModuleType:
    # `exercise` is imported on demand: it needs much of the standard library, which the views'
    # Python does not have.
    if name == "exercise":
        return import_module(".exercise", __name__)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
