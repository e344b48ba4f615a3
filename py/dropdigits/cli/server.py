"""Serve the site on the loopback address."""

import os
import sys
import webbrowser
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread

from ..words import say

DEFAULT_PORT = 8619  # Browsers store progress per port, so the same port is always tried first.


class Handler(SimpleHTTPRequestHandler):
    # On Windows the default MIME types come from the registry, which may map .js to text/plain.
    extensions_map = {  # noqa: RUF012
        ".html": "text/html; charset=utf-8",
        ".css": "text/css",
        ".js": "text/javascript",
        ".txt": "text/plain; charset=utf-8",
        ".wasm": "application/wasm",
    }

    def end_headers(self) -> None:
        self.send_header("Access-Control-Allow-Origin", "*")  # For embeds, and sandboxed frames.
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def handle(self) -> None:
        with suppress(ConnectionError):  # A reader may leave in mid-download.
            super().handle()

    def log_message(self, format: str, *args: object) -> None:
        """Log nothing, so that the printed address stays on screen."""


class Server(ThreadingHTTPServer):
    allow_reuse_address = os.name != "nt"  # On Windows it would bind a port in use.


def listen(folder: Path, port: int | None) -> Server:
    """A server on the given port, or on a free one."""
    handler = partial(Handler, directory=str(folder))
    try:
        return Server(("127.0.0.1", DEFAULT_PORT if port is None else port), handler)
    except (OSError, OverflowError) as error:
        if port is not None:
            raise OSError(say("command.port", port=port, reason=error)) from None
        return Server(("127.0.0.1", 0), handler)


def _has_screen() -> bool:
    """Whether there is a display. Without one, `webbrowser` would start a text browser."""
    hints = ("DISPLAY", "WAYLAND_DISPLAY", "BROWSER")
    return sys.platform in ("win32", "darwin") or any(map(os.environ.get, hints))


def open_in_browser(address: str) -> None:
    if _has_screen():
        Thread(target=webbrowser.open, args=[address], daemon=True).start()


def serve(folder: Path, port: int | None, browse: bool) -> None:
    with listen(folder, port) as server, suppress(KeyboardInterrupt):
        address = f"http://127.0.0.1:{server.server_port}/"
        print(say("command.serving", address=address), flush=True)
        if browse:
            open_in_browser(address)
        server.serve_forever()
