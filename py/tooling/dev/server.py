"""Serves the latest build from memory, and tells open pages when there is a new one."""

import json
import os
from contextlib import suppress
from functools import partial
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import PurePosixPath
from threading import Condition
from typing import Any
from urllib.parse import urlsplit

from ..environment import SetupError
from .builder import LIVE_RELOAD, Build

DEFAULT_PORT = 8620
_TYPES = {".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".txt": "text/plain"}


class LatestBuild:
    """After a failed build, the files of the last good one are still served."""

    def __init__(self) -> None:
        self.files: dict[str, bytes] = {}
        self.status = {"build": "", "python": "", "error": ""}  # See web/pages/live-reload.js.
        self.changed = Condition()

    def publish(self, build: Build, python_version: str) -> None:
        with self.changed:
            if build.error:
                self.status = {**self.status, "error": build.error}
            else:
                self.files = build.files
                self.status = {"build": os.urandom(4).hex(), "python": python_version, "error": ""}
            self.changed.notify_all()


class _Handler(BaseHTTPRequestHandler):
    def __init__(self, latest: LatestBuild, *arguments: Any) -> None:
        self._latest = latest
        with suppress(ConnectionError):  # A page that reloads closes its connections.
            super().__init__(*arguments)

    def do_GET(self) -> None:
        path = urlsplit(self.path).path.removeprefix("/") or "index.html"
        if path == "builds":
            return self._stream_status()
        with self._latest.changed:
            body, status = self._latest.files.get(path), self._latest.status
        if body is None:
            return self.send_error(404)
        # The Save menu fetches pages to export them. Those must not get the live-reload script.
        if path.endswith(".html") and self.headers["Sec-Fetch-Dest"] != "empty":
            source = f"{LIVE_RELOAD}?build={status['build']}&amp;python={status['python']}"
            tag = f'<script type="module" src="{source}"></script>'
            body = body.replace(b"<title", f"{tag}<title".encode(), 1)
        self._begin(_TYPES.get(PurePosixPath(path).suffix, "application/octet-stream"))
        self.wfile.write(body)

    def _stream_status(self) -> None:
        """Server-sent events: the status now, and again after each build."""
        self._begin("text/event-stream")
        latest, sent = self._latest, None
        while True:
            with latest.changed:
                while latest.status is sent:
                    latest.changed.wait()
                sent = latest.status
            self.wfile.write(f"data: {json.dumps(sent)}\n\n".encode())

    def _begin(self, kind: str) -> None:
        self.send_response(200)
        self.send_header("Content-Type", f"{kind}; charset=utf-8" if "text" in kind else kind)
        self.send_header("Access-Control-Allow-Origin", "*")  # For embeds on another origin.
        self.send_header("Cache-Control", "no-store")
        self.end_headers()

    def log_message(self, format: str, *args: object) -> None:
        """Requests are not logged, so that they do not bury the build messages."""


def listen(latest: LatestBuild, port: int | None) -> ThreadingHTTPServer:
    """A server on the given port. With none, on the default port or else on a free one."""
    try:
        address = ("127.0.0.1", DEFAULT_PORT if port is None else port)
        return ThreadingHTTPServer(address, partial(_Handler, latest))
    except (OSError, OverflowError) as error:
        if port is None:
            return listen(latest, 0)
        raise SetupError(f"Port {port} cannot be used: {error}") from None
