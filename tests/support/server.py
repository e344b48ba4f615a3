"""A static host on loopback, with the faults and headers that a test asks for."""

import gzip
import mimetypes
from contextlib import suppress
from fnmatch import fnmatch
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Event, Thread
from urllib.parse import unquote, urlsplit

ROOT = Path(__file__).resolve().parents[2]
DIST = ROOT / "dist"
TYPES = {
    ".js": "text/javascript",
    ".mjs": "text/javascript",
    ".wasm": "application/wasm",
    ".html": "text/html; charset=utf-8",
}

PYTHON = ("assets/input-", "assets/relay-", "assets/worker-", "assets/python-", "assets/stdlib-")
LATER = (*PYTHON, "assets/article-")  # What the first step does not wait for.
FIRST_STEP_BYTES = 80_000  # The budget for everything else, in gzip.

compressed = cache(gzip.compress)


def stalled(handler, body, kind):
    handler.begin(len(body), kind)
    handler.server.host.closed.wait()


class Faults(dict):
    """Maps a pattern of names to a function `(handler, body, content_type)` that answers them."""

    def __init__(self):
        super().__init__()
        self.unmet = set()  # A test in which a fault never happened has shown nothing.

    def __setitem__(self, pattern, fault):
        super().__setitem__(pattern, fault)
        self.unmet.add(pattern)

    def met_by(self, name):
        pattern = next((pattern for pattern in self if fnmatch(name, pattern)), None)
        self.unmet.discard(pattern)
        return self.get(pattern)


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        host, path = self.server.host, unquote(urlsplit(self.path).path)
        name = path.removeprefix(host.prefix) + "index.html" * path.endswith("/")
        host.requests.append(name)
        body = host.read(name) if path.startswith(host.prefix) else None
        fault = host.faults.met_by(name) or (stalled if name.startswith(host.withheld) else None)
        with suppress(ConnectionError):
            if body is None:
                self.send_error(404)
            else:
                suffix = Path(name).suffix
                kind = TYPES.get(suffix) or mimetypes.guess_type(name)[0] or "text/plain"
                (fault or Handler.reply)(self, body, kind)

    def begin(self, length, kind, **headers):
        self.send_response(200)
        sent = {"Content-Type": kind, "Content-Length": length, **headers}
        for name, value in {**sent, **self.server.host.headers}.items():
            self.send_header(name, str(value))
        self.end_headers()

    def reply(self, body, kind):
        host = self.server.host
        body = compressed(body) if host.gzip else body
        self.begin(len(body), kind, **({"Content-Encoding": "gzip"} if host.gzip else {}))
        host.sent += len(body)
        self.wfile.write(body)

    def log_message(self, *_):
        pass


class Host:
    """Serves a folder under a sub-path, as a course site would.

    `pages` adds files by name, and `faults` replaces the usual reply.
    """

    def __init__(self, folder=DIST, prefix="/course/week-3/", gzip=False):
        self.folder, self.prefix, self.gzip = folder, prefix, gzip
        self.pages, self.faults, self.requests, self.sent = {}, Faults(), [], 0
        self.withheld = ()
        self.headers = {"Access-Control-Allow-Origin": "*", "Cache-Control": "max-age=600"}
        self.closed = Event()
        self.server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.server.host = self
        self.url = f"http://127.0.0.1:{self.server.server_port}{prefix}"
        Thread(target=self.server.serve_forever, args=[0.02], daemon=True).start()

    def read(self, name):
        if name in self.pages:
            return self.pages[name].encode()
        return (self.folder / name).read_bytes() if (self.folder / name).is_file() else None

    def withhold(self, *prefixes):
        """Never sends these files, to show that something works without them."""
        names = [path.relative_to(self.folder).as_posix() for path in self.folder.rglob("*")]
        assert all(any(name.startswith(prefix) for name in names) for prefix in prefixes)
        self.withheld = prefixes

    def page(self, body, name="lesson.html"):
        """Add a page with this body, and return its URL."""
        head = '<!doctype html><html lang="en"><meta charset="utf-8"><title>Lesson</title>'
        self.pages[name] = f'{head}<link rel="icon" href="data:,"><body>{body}'
        return self.url + name

    def public_url(self, page, headers=None):
        """An address that is not local, at which this page's browser reaches the host."""
        origin, local = "https://courses.example", self.url.removesuffix(self.prefix)

        def forward(route):
            response = route.fetch(url=route.request.url.replace(origin, local))
            route.fulfill(response=response, headers={**response.headers, **(headers or {})})

        page.context.route(f"{origin}/**", forward)
        return origin + self.prefix

    @property
    def script(self):
        return f'<script type="module" src="{self.url}drop-digits.js"></script>'

    def close(self):
        self.closed.set()
        self.server.shutdown()
        self.server.server_close()
