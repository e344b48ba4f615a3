"""The attributes of `<drop-digits>`. The build passes these on to the page."""

from collections.abc import Mapping
from contextlib import suppress

from ..reading.errors import InputError
from ..reading.settings import OPENING, Settings
from ..reading.text import read
from ..scenes import DEFAULT_VIEW, view_of

Attributes = Mapping[str, str]

# The attributes that decide what Python computes, with their default values.
DEFAULTS = {
    "digits": OPENING["digits"],
    "k": "1",
    "goal": "largest",
    "view": DEFAULT_VIEW,
    "read": "",
    "crossed": "",
    "seed": "",
    "section": "3",
}
FLAGS = ("picture-only", "locked", "autoplay", "keep-keys", "present", "ask")
PARTS = ("input", "caption", "controls", "program", "notes")  # Of `show`.
ATTRIBUTES = (*DEFAULTS, *FLAGS, "frame", "loop", "show", "theme", "name", "lang", "recording")


def settings_of(attributes: Attributes) -> Settings:
    """What an element with these attributes asks Python for.

    >>> settings_of({})["k"], settings_of({"digits": "12"})["k"]
    ('6', '1')
    >>> settings_of({"digits": 'num = "6782334", k = 3'})["k"]
    '3'
    """
    given = {name: attributes[name] for name in DEFAULTS if name in attributes}
    if "digits" not in given:
        return DEFAULTS | OPENING | given
    if "k" not in given:
        with suppress(InputError):  # Starting the run reports it.
            given["k"] = read(given["digits"], given.get("read", "")).k or DEFAULTS["k"]
    return DEFAULTS | given


def is_on(attributes: Attributes, flag: str) -> bool:
    return attributes.get(flag) not in (None, "0", "false")


def is_per_learner(settings: Settings) -> bool:
    """Whether the puzzle is made in each learner's browser, and so cannot be recorded."""
    return view_of(settings).per_learner and settings["seed"] == "learner"
