"""Builds the site for development, in a process of its own.

A new process is the only sure way to import edited Python. It also keeps an error in that Python
from ending the server.
"""

import traceback
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from multiprocessing import get_context
from pathlib import Path
from signal import SIG_IGN, SIGINT, signal
from typing import TYPE_CHECKING, NamedTuple

from ..environment import Node, SetupError

if TYPE_CHECKING:
    from ..site.bundles import Bundler

LIVE_RELOAD = "live-reload.js"
_READ_BY_PYTHON = ("examples.json", "markup.json")


class Build(NamedTuple):
    files: dict[str, bytes]
    error: str = ""


@cache
def _prepare() -> tuple["Bundler", dict[str, bytes]]:
    """Runs the steps whose results change only when the Python source does."""
    from ..site import generate_sources
    from ..site.archives import source_archives
    from ..site.bundles import Bundler

    generate_sources(Node())
    return Bundler(Node(), development=True), source_archives()


def _build(messages_changed: bool) -> Build:
    try:
        from ..site import assemble
        from ..site.catalogue import compile_catalogue

        bundler, archives = _prepare()
        if messages_changed:
            compile_catalogue(Node())
        files = assemble(bundler, archives).files
        return Build(files | bundler.scripts({LIVE_RELOAD: f"pages/{LIVE_RELOAD}"}))
    except SetupError as error:
        return Build({}, str(error))
    except Exception:
        return Build({}, traceback.format_exc())


class Builder:
    def __init__(self) -> None:
        self.restarts = 0  # How many times the Python source has changed.
        self._process = self._start()

    def _start(self) -> ProcessPoolExecutor:
        # The child ignores Ctrl+C. The server handles it, and then ends the child.
        return ProcessPoolExecutor(1, get_context("spawn"), signal, (SIGINT, SIG_IGN))

    def build(self, changed: set[Path]) -> Build:
        """`changed` holds the files that were edited since the last build that succeeded."""
        if any(path.suffix == ".py" or path.name in _READ_BY_PYTHON for path in changed):
            self.close()
            self.restarts, self._process = self.restarts + 1, self._start()
        return self._process.submit(_build, any(p.suffix == ".json" for p in changed)).result()

    def close(self) -> None:
        self._process.shutdown(wait=False, cancel_futures=True)
