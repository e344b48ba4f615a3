"""Waits for edits to the page's source and to the Python package."""

from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue

from watchdog.events import FileSystemEvent, FileSystemEventHandler
from watchdog.observers import Observer

from ..environment import ROOT, WEB

_SUFFIXES = (".js", ".css", ".html", ".json", ".py")
_NOT_SOURCE = ("generated", "node_modules")
_QUIET_SECONDS = 0.05  # An editor may save a file in several steps.


class Watcher(FileSystemEventHandler):
    def __init__(self) -> None:
        self._edited: SimpleQueue[Path] = SimpleQueue()
        observer = Observer()
        observer.schedule(self, str(WEB))
        folders = (path for path in WEB.iterdir() if path.is_dir() and path.name not in _NOT_SOURCE)
        for folder in (*folders, ROOT / "py" / "dropdigits"):
            observer.schedule(self, str(folder), recursive=True)
        observer.start()

    def on_any_event(self, event: FileSystemEvent) -> None:
        if event.event_type in ("created", "modified", "moved", "deleted"):
            for path in (Path(str(event.src_path)), Path(str(event.dest_path))):
                if path.suffix in _SUFFIXES:
                    self._edited.put(path)

    def next_edits(self) -> set[Path]:
        edits: set[Path] = set()
        while not edits:
            with suppress(Empty):  # On Windows, Ctrl+C cannot end a wait that has no time limit.
                edits.add(self._edited.get(timeout=1))
        with suppress(Empty):
            while True:
                edits.add(self._edited.get(timeout=_QUIET_SECONDS))
        return edits
