"""Exports and snippets made in the browser, where only the page can fetch the site's files."""

from base64 import b64decode, b64encode
from collections.abc import Mapping, Sequence
from typing import Any

from . import lecture
from .export import FILES
from .snippets import snippet
from .validation import check_values

_fetched: dict[str, bytes] = {}


class _Unfetched(Exception):
    pass


def _read(paths: Sequence[str]) -> list[bytes]:
    if absent := [path for path in paths if path not in _fetched]:
        raise _Unfetched(*absent)
    return [_fetched[path] for path in paths]


def publish(request: Mapping[str, Any]) -> dict[str, object]:
    """The result, or else the paths that it `needs`, which the page fetches before it asks again.

    File contents are in base64, in both directions.
    """
    _fetched.update({path: b64decode(content) for path, content in request["files"].items()})
    attributes = request["attributes"]
    try:
        if "lecture" in request:
            return dict(lecture.plan(attributes))
        if "form" in request:
            check_values(attributes, ["loop"])
            return snippet(request["form"], attributes, request["base"], _read)._asdict()
        return {"base64": b64encode(FILES[request["format"]](attributes, _read)).decode()}
    except _Unfetched as unfetched:
        return {"needs": unfetched.args}
