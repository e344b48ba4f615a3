"""The exception for input that cannot be used, and how it quotes and locates the cause."""

from collections.abc import Iterable, Mapping
from itertools import islice
from typing import TypeVar

from ..words import Phrase

T = TypeVar("T")

MAX_ELEMENTS = 1_000_000
AS_LIST = {"read": "list"}  # What an error offers when the text is valid as a list.


class InputError(ValueError):
    """Input that cannot be used. The message is a catalogue key and its values.

    `field` names the setting that is wrong. Each of `offers` is settings that would work instead.
    """

    def __init__(
        self, key: str, field: str = "digits", offer: Mapping[str, str] = {}, **values: object
    ) -> None:
        super().__init__(key)
        self.phrase, self.field, self.offers = Phrase(key, values), field, [offer] if offer else []

    def __str__(self) -> str:
        return str(self.phrase)


def excerpt(text: str) -> str:
    """A piece of the input, short and printable enough for a message."""
    shown = "".join(c if c.isprintable() else f"U+{ord(c):04X}" for c in text[:24])
    return shown + "…" * (len(text) > 24)


def error_at(key: str, text: str, at: int, cause: str, offer: Mapping[str, str] = {}) -> InputError:
    """An error that quotes its cause, and gives the line and character of `text[at]`."""
    where = {"line": text.count("\n", 0, at) + 1, "column": at - text.rfind("\n", 0, at)}
    place = Phrase("input.placeOnLine" if "\n" in text.rstrip() else "input.place", where)
    return InputError(key, offer=offer, text=excerpt(cause), place=place)


def within_limit(rows: Iterable[T]) -> list[T]:
    if len(found := list(islice(rows, MAX_ELEMENTS + 1))) > MAX_ELEMENTS:
        raise InputError("input.manyLines", limit=MAX_ELEMENTS)
    return found
