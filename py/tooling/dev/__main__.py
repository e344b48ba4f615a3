"""Builds, serves, and then rebuilds after each edit until Ctrl+C."""

import os
import sys
import time
from argparse import ArgumentParser
from contextlib import closing, suppress
from pathlib import Path
from threading import Thread

from dropdigits.cli.server import open_in_browser

from ..environment import SetupError
from .builder import Builder
from .server import LatestBuild, listen
from .watcher import Watcher


def develop(builder: Builder, port: int | None, browse: bool) -> None:
    latest, watcher = LatestBuild(), Watcher()
    server = listen(latest, port)
    Thread(target=server.serve_forever, daemon=True).start()
    address = f"http://127.0.0.1:{server.server_port}/"
    edits: set[Path] = set()
    while True:
        is_first, start = not latest.files, time.monotonic()
        build = builder.build(edits)
        latest.publish(build, python_version=f"{os.getpid()}.{builder.restarts}")
        print(build.error or f"Built in {time.monotonic() - start:.1f} s", flush=True)
        if is_first and not build.error:
            print(f"Serving {address} and watching for edits. Ctrl+C stops.", flush=True)
            if browse:
                open_in_browser(address)
        edits = (edits if build.error else set()) | watcher.next_edits()


if __name__ == "__main__":
    parser = ArgumentParser(prog="build.py dev", description=__doc__)
    parser.add_argument("--port", type=int, metavar="N")
    parser.add_argument("--no-browser", action="store_true")
    options = parser.parse_args()
    try:
        with closing(Builder()) as started, suppress(KeyboardInterrupt):
            develop(started, options.port, not options.no_browser)
    except SetupError as error:
        sys.exit(f"build.py: {error}")
