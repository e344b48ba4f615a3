"""An export made in the browser, where only the page can fetch the site's files."""

from base64 import b64decode, b64encode
from collections.abc import Mapping, Sequence

from ..reading.puzzle import Settings
from .export import FILES

_fetched: dict[str, bytes] = {}


class _Unfetched(Exception):
    pass


def _read(paths: Sequence[str]) -> list[bytes]:
    if absent := [path for path in paths if path not in _fetched]:
        raise _Unfetched(*absent)
    return [_fetched[path] for path in paths]


def try_export(format: str, settings: Settings, files: Mapping[str, str]) -> dict[str, object]:
    """The export, or else the paths that it `needs`, which the page fetches before it asks again.

    File contents are in base64, in both directions.
    """
    _fetched.update({path: b64decode(content) for path, content in files.items()})
    try:
        return {"base64": b64encode(FILES[format](settings, _read)).decode()}
    except _Unfetched as unfetched:
        return {"needs": unfetched.args}
