"""Sends sample requests to the bridge, to find which modules the browser will import."""

import json
import re
import sys
from importlib import import_module

from dropdigits import bridge, scenes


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
    source = "def solve(k, xs): return xs"
    bridge.answer(json.dumps({"ask": "judge", "source": source, "goal": "largest"}), len)
    settings = {"digits": "12", "k": "1"}
    bridge.answer(json.dumps({"ask": "watch", "source": source, "settings": settings}))
    return _imported_files()
