"""A whole run as text, so that a page can step through it without Python.

A recording is its version, a full stop, and JSON in zlib and URL-safe base64. The page reads it in
`runtime/recordings.js`.
"""

import json
import zlib
from binascii import b2a_base64
from collections.abc import Sequence

from ..reading.errors import InputError
from ..reading.settings import Settings
from ..scenes import Run, start, view_of
from ..scenes.run import PORTABLE_VARIANTS
from .attributes import settings_of

VERSION = 1
MAX_FRAMES = 5000  # In an exported file or a notebook.
MAX_VARIANTS = 2048  # In a file. That is every game on up to 11 elements.
# A recording in markup or a link has lower limits: it is untrusted, and delays the page after it.
PORTABLE_FRAMES = 500
PORTABLE_JSON = 1_000_000
PORTABLE_TEXT = 30_000
_VARIANTS_TEXT = 7_000  # Variants must not make a recording too long for a link.
_URL_SAFE = bytes.maketrans(b"+/", b"-_")


def _content(settings: Settings, run: Run) -> dict[str, object]:
    """Everything that the bridge would say about this run."""
    scenes = [run.scene(frame) for frame in range(run.count)]
    return {"settings": settings_of(settings), "summary": run.summary(), "scenes": scenes}


def _as_json(settings: Settings, run: Run, variants: Sequence[Settings]) -> bytes:
    changed = ({**settings_of(settings), **change} for change in variants)
    others = [_content(other, start(other)) for other in changed]
    content = {**_content(settings, run), "edition": view_of(settings).edition, "variants": others}
    return json.dumps(content, separators=(",", ":")).encode()


def _packed(content: bytes) -> str:
    return (
        f"{VERSION}." + b2a_base64(zlib.compress(content, 9)).translate(_URL_SAFE, b"=\n").decode()
    )


def record(settings: Settings, run: Run) -> str:
    """A recording for a file to carry."""
    if run.count > MAX_FRAMES:
        raise InputError("input.longRecording", frames=run.count, most=MAX_FRAMES)
    return _packed(_as_json(settings, run, run.variants(MAX_VARIANTS) or []))


def record_for_markup(settings: Settings, run: Run) -> str | None:
    """A recording for markup to carry, unless the run is too long."""
    if run.count > PORTABLE_FRAMES or run.puzzle.n > PORTABLE_TEXT:
        return None
    variants = run.variants(PORTABLE_VARIANTS)
    if variants and (whole := _packed_within(_VARIANTS_TEXT, settings, run, variants)):
        return whole
    return _packed_within(PORTABLE_TEXT, settings, run, [])


def _packed_within(
    max_length: int, settings: Settings, run: Run, variants: Sequence[Settings]
) -> str | None:
    content = _as_json(settings, run, variants)
    if len(content) > PORTABLE_JSON:
        return None
    recording = _packed(content)
    return recording if len(recording) <= max_length else None
