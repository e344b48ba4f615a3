"""Tell the page about the imports of a learner's code."""

import sys
from collections.abc import Callable, Container, Iterator
from contextlib import contextmanager
from importlib import import_module

from .console import Emit


class Listener:
    """An import finder that finds nothing, and reports each name that reaches it."""

    def __init__(self, on_name: Callable[[str], None]) -> None:
        self._on_name = on_name
        self._seen: set[str] = set()  # once per name, or failing imports would never time out

    def find_spec(self, name: str, *_: object, **__: object) -> None:
        if name not in self._seen:
            self._seen.add(name)
            self._on_name(name)


def _absent_modules() -> Container[str]:
    """The standard modules that the browser fetches on demand. pack.py lists them."""
    try:
        return set(import_module("library_index").NAMES)
    except ImportError:
        return ()


@contextmanager
def reporting_imports(emit: Emit, heartbeat: Callable[[], None]) -> Iterator[None]:
    """Send a heartbeat for each import, because Pyodide compiles modules from source, slowly.

    If an import fails for want of the rest of the standard library, send `needs-library`. The page
    then fetches that, and starts again with a new Python.
    """
    absent = _absent_modules()

    def on_missing(name: str) -> None:
        if name in absent:
            emit({"event": "needs-library"})

    first, last = Listener(lambda _: heartbeat()), Listener(on_missing)
    sys.meta_path[:] = [first, *sys.meta_path, last]
    try:
        yield
    finally:
        sys.meta_path[:] = [finder for finder in sys.meta_path if finder not in (first, last)]
