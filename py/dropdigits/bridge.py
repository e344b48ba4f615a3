"""The page's only door into Python: JSON in, JSON out."""

import json
from binascii import a2b_base64
from collections.abc import Callable, Mapping
from typing import Any

from .publish.recording import portable
from .reading.errors import InputError
from .reading.files import decode_with_note
from .reading.puzzle import wants_smallest
from .reading.text import Case, split
from .scenes import Run, start

Json = Mapping[str, Any]

_CHOICES = 1000  # Puzzles of one text that the page offers.
_runs: dict[int, Run] = {}  # One for each figure on the page.


def _case(case: Case, count: int) -> Json:
    """The page has the text of a lone puzzle already, and it may be long."""
    return {"digits": case.text if count > 1 else None, "k": case.k}


def _reply(request: Json, emit: Callable[[str], object]) -> Json:
    match request:
        case {"ask": "open", "run": run, "settings": settings}:
            _runs[run] = start(settings)
            return _runs[run].summary()
        case {"ask": "scene", "run": run, "frame": frame}:
            return _runs[run].scene(frame)
        case {"ask": "record", "run": run, "settings": settings}:
            return {"recording": portable(settings, _runs[run]) if run in _runs else None}
        case {"ask": "decode", "base64": data}:
            text, note = decode_with_note(a2b_base64(data))
            return {"text": text, "note": note}
        case {"ask": "split", "text": text, "read": how}:
            cases = split(text, how).cases
            return {"count": len(cases), "cases": [_case(c, len(cases)) for c in cases[:_CHOICES]]}
        case {"ask": "close", "run": run}:
            _runs.pop(run, None)
            return {}
        case {"ask": "judge", "source": source, "goal": goal}:
            from .practice import submission  # Only the whole library has what this imports.

            submission.run(source, wants_smallest(goal), lambda e: _send(emit, e))
            return {}
        case {"ask": "watch", "source": source, "settings": settings}:
            from .scenes.stepper import step_through  # As above.

            return step_through(source, settings)
        case {"ask": "export", "format": format, "settings": settings, "files": files}:
            from .publish.in_browser import attempt  # As above.

            return attempt(format, settings, files)
    raise ValueError(f"unknown request {request.get('ask')!r}")


def _send(emit: Callable[[str], object], event: Json) -> None:
    emit(json.dumps(event))


def answer(request: str, emit: Callable[[str], object] = print) -> str:
    """Answer one request. `emit` carries news to the page before the answer is ready.

    >>> json.loads(answer('{"ask": "open", "run": 1, "settings": {"digits": "12", "k": "3"}}'))
    {'refusal': {'phrase': ['input.largeCount', {'name': 'k', 'text': '3', 'n': 2}], ...
    """
    try:
        return json.dumps({"reply": _reply(json.loads(request), emit)})
    except InputError as error:
        refusal = {"phrase": error.phrase, "field": error.field, "offer": error.offer}
        return json.dumps({"refusal": refusal})
