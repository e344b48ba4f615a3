"""Refuses attributes and frame numbers that a figure would silently pass over."""

import re
from collections.abc import Iterable

from ..paper.calculations import SECTIONS
from ..reading.errors import InputError, excerpt
from ..scenes import VIEWS, view_of
from ..words import LANGUAGES
from .attributes import ATTRIBUTES, FLAGS, PARTS, Attributes, settings_of

_ON_OR_OFF = ("", "true", "1", "false", "0")
_CHOICES: dict[str, Iterable[str]] = {
    **dict.fromkeys(FLAGS, _ON_OR_OFF),
    "goal": ("largest", "smallest"),
    "view": VIEWS,
    "read": ("number", "list"),
    "section": SECTIONS,
    "theme": ("light", "dark"),
    "lang": LANGUAGES,
}
# The attributes that only some views have.
_VIEWS_OF = {
    "ask": ("zipper", "greedy"),
    "crossed": ("puzzle", "proof"),
    "section": ("calculation",),
    "seed": ("predict",),
}


def check_name(name: str, *others: str) -> None:
    """`others` are further names that the caller takes."""
    known = [*(name for name in ATTRIBUTES if name != "recording"), *others]
    if name not in known:
        raise InputError("markup.badAttribute", name=excerpt(name), names=", ".join(known))


def _count_frames(attributes: Attributes) -> int:
    start = view_of(settings := settings_of(attributes)).start
    return start(settings).count if start else 0


def check_frames(frames: Iterable[str], attributes: Attributes) -> None:
    count = None  # A run is started only if there is a frame to check.
    for frame in frames:
        count = _count_frames(attributes) if count is None else count
        if not (re.fullmatch(r"[0-9]{1,9}", frame.strip()) and int(frame) < count):
            raise InputError("markup.badFrame", text=excerpt(frame), last=count - 1, count=count)


def _check_loop(loop: str, attributes: Attributes) -> None:
    if loop in _ON_OR_OFF and loop != "1":
        return
    ends = re.fullmatch(r" *([0-9]{1,9}) *[-–] *([0-9]{1,9}) *", loop)
    if not ends or int(ends[1]) >= int(ends[2]):
        raise InputError("markup.badLoop", text=excerpt(loop))
    check_frames([ends[2]], attributes)


def check_values(attributes: Attributes, names: Iterable[str]) -> None:
    """Checks these of the attributes. Starting the run checks the puzzle itself."""
    view = settings_of(attributes)["view"]
    for name, value in ((name, attributes[name]) for name in names if name in attributes):
        if value not in (choices := _CHOICES.get(name, [value])):
            shown = ", ".join(filter(None, choices))
            raise InputError("markup.badValue", name=name, text=excerpt(value), values=shown)
        if view not in (views := _VIEWS_OF.get(name, [view])):
            raise InputError("markup.otherView", name=name, views=", ".join(views), view=view)
        if name == "show" and (unknown := set(re.findall(r"[^\s,]+", value)) - set(PARTS)):
            raise InputError("markup.badPart", text=excerpt(min(unknown)), values=", ".join(PARTS))
        if name == "frame":
            check_frames([value], attributes)
        if name == "loop":
            _check_loop(value, attributes)
