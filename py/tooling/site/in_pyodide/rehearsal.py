"""Sends sample requests to the bridge, to find which modules the browser will import."""

import json
import re
import sys
from importlib import import_module

from dropdigits import bridge, scenes

# A learner who imports only these never downloads the rest of the standard library.
OFTEN_IMPORTED = [
    *("__future__", "bisect", "collections", "copy", "dataclasses", "functools", "heapq"),
    *("itertools", "math", "operator", "queue", "random", "re", "string", "typing"),
]


def _imported_files() -> str:
    files = (getattr(module, "__file__", None) or "" for module in list(sys.modules.values()))
    names = (re.search(r"(?:\.zip/|/project/py/(?=dropdigits))(.+)", file) for file in files)
    return json.dumps(sorted({name[1] for name in names if name}))


def views() -> str:
    import_module("dropdigits.overlay")  # The worker imports it.
    for view in scenes.VIEWS:
        settings = {"digits": "[２.5, 1, 3]", "k": "1", "view": view, "seed": "1"}
        bridge.answer(json.dumps({"ask": "open", "run": 0, "settings": settings}))
    return _imported_files()


def exports() -> str:
    """Without the site's files no export gets far, so this also imports what they import late."""
    request = {"ask": "publish", "form": "iframe", "base": "", "attributes": {}, "files": {}}
    bridge.answer(json.dumps(request))
    import_module("encodings.cp437")  # For `zipfile`.
    return _imported_files()


def judge() -> str:
    """A warning, a wrong answer, two exceptions and a syntax error each import their own."""
    for name in ("dropdigits.overlay", *OFTEN_IMPORTED):
        import_module(name)
    settings = {"digits": "12", "k": "1"}
    for body in ("return xs if k is 1 else ''", "if k: return xs[9]", "return xs.nothing", "é é"):
        source = f"def solve(k, xs):\n {body}"
        bridge.answer(json.dumps({"ask": "judge", "source": source, "goal": "largest"}), len)
        bridge.answer(json.dumps({"ask": "watch", "source": source, "settings": settings}), len)
    return _imported_files()
