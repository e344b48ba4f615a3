"""The attributes of `<drop-digits>`. The build passes these on to the page."""

from collections.abc import Mapping

from ..reading.puzzle import OPENING, Settings
from ..scenes import DEFAULT_VIEW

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
FLAGS = ("picture-only", "locked", "autoplay", "keep-keys", "present")
ATTRIBUTES = (*DEFAULTS, *FLAGS, "frame", "loop", "theme", "name", "lang", "recording")


def settings_of(attributes: Attributes) -> Settings:
    """What an element with these attributes asks Python for.

    >>> settings_of({})["k"], settings_of({"digits": "12"})["k"]
    ('6', '1')
    """
    example = {} if "digits" in attributes else OPENING
    return DEFAULTS | example | {name: attributes[name] for name in DEFAULTS if name in attributes}


def is_per_learner(settings: Settings) -> bool:
    """Whether the puzzle is made in each learner's browser, and so cannot be recorded."""
    return (settings["view"], settings["seed"]) == ("predict", "learner")
