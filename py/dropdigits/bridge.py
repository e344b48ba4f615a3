"""The page's only interface to Python: a JSON request in, a JSON reply out."""

import json
from binascii import a2b_base64
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from .publish.attributes import settings_of
from .publish.recording import record_for_markup
from .reading.errors import InputError
from .reading.files import decode_with_note
from .reading.settings import wants_smallest
from .reading.text import Case, split
from .scenes import Run, start

Json = Mapping[str, Any]

_MAX_CASES = 1000  # The most puzzles from one text that the page offers to choose from.
_runs: dict[int, Run] = {}  # One for each figure on the page.


def _case(case: Case, offered: bool) -> Json:
    """A lone puzzle's text is left out, because the page has it already and it may be long."""
    return {"digits": case.text if offered else None, "k": case.k}


def _reply(request: Json, emit: Callable[[str], object]) -> Json:
    match request:
        case {"ask": "open", "run": run, "settings": settings}:
            _runs[run] = start(settings_of(settings))
            return _runs[run].summary()
        case {"ask": "scene", "run": run, "frame": frame}:
            return _runs[run].scene(frame)
        case {"ask": "timeline", "run": run}:
            return {"points": _runs[run].timeline()}
        case {"ask": "history", "run": run, "position": position}:
            return _runs[run].history(position)
        case {"ask": "record", "run": run, "settings": settings}:
            return {"recording": record_for_markup(settings, _runs[run]) if run in _runs else None}
        case {"ask": "decode", "base64": data}:
            text, note = decode_with_note(a2b_base64(data))
            return {"text": text, "note": note}
        case {"ask": "split", "text": text, "read": mode}:
            cases, note, *_, guessed = split(text, mode, guess=True)
            offered = [_case(case, guessed or len(cases) > 1) for case in cases[:_MAX_CASES]]
            return {"count": len(cases), "cases": offered, "guessed": guessed, "note": note}
        case {"ask": "close", "run": run}:
            _runs.pop(run, None)
            return {}
        case {"ask": "judge", "source": source, "goal": goal}:
            # These three import late: the views' Python lacks the standard modules that they need.
            from .practice import submission

            submission.run(source, wants_smallest(goal), partial(_send, emit))
            return {}
        case {"ask": "watch", "source": source, "settings": settings}:
            from .scenes.stepper import step_through

            return step_through(source, settings, partial(_send, emit))
        case {"ask": "publish"}:
            from .publish.in_browser import publish

            return publish(request)
    raise ValueError(f"unknown request {request.get('ask')!r}")


def _send(emit: Callable[[str], object], event: Json) -> None:
    emit(json.dumps(event))


def answer(request: str, emit: Callable[[str], object] = print) -> str:
    """Answer one request. `emit` sends events to the page before the reply is ready.

    >>> json.loads(answer('{"ask": "open", "run": 1, "settings": {"digits": "12", "k": "3"}}'))
    {'refusal': {'phrase': ['input.largeCount', {'name': 'k', 'text': '3', 'n': 2}], ...
    """
    try:
        return json.dumps({"reply": _reply(json.loads(request), emit)})
    except InputError as error:
        refusal = {"phrase": error.phrase, "field": error.field, "offers": error.offers}
        return json.dumps({"refusal": refusal})
