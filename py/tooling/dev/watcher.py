"""Waits for edits to the page's source and to the Python package."""

from pathlib import Path

from watchfiles import watch

from ..environment import ROOT, WEB

_SUFFIXES = (".js", ".css", ".html", ".json", ".py")
_NOT_SOURCE = {"generated", "node_modules"}


def _is_source(_: object, name: str) -> bool:
    path = Path(name)
    return path.suffix in _SUFFIXES and not _NOT_SOURCE & set(path.relative_to(ROOT).parts)


class Watcher:
    def __init__(self) -> None:
        folders = (WEB, ROOT / "py" / "dropdigits")
        self._edits = watch(
            *folders, watch_filter=_is_source, rust_timeout=200, yield_on_timeout=True
        )
        next(self._edits)  # It starts to watch only when it is first asked.

    def next_edits(self) -> set[Path]:
        return {Path(name) for _, name in next(filter(None, self._edits))}
