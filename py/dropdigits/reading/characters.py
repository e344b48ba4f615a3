"""Normalise look-alike characters, and quote or locate text for error messages."""

import unicodedata

from ..words import Phrase

_LOOK_ALIKES = {
    **dict.fromkeys("“”„‟«»「」", '"'),
    **dict.fromkeys("‘’‚‛", "'"),
    **dict.fromkeys("−–‑", "-"),
    **dict.fromkeys("、،٬", ","),
    **dict.fromkeys("\r\x85\u2028\u2029", "\n"),
    **dict(zip("【〔】〕", "[[]]", strict=True)),
    "؛": ";",
    "٫": ".",
    "\x1a": "",  # The end-of-file mark of DOS.
}
_CONTROLS = bytes(range(32)).decode()


def _normalise(character: str) -> str:
    if character in _LOOK_ALIKES:
        return _LOOK_ALIKES[character]
    if character.isdecimal():
        return str(unicodedata.decimal(character))
    if character.isspace():
        return character if character in "\n\t" else " "
    if "！" <= character <= "～":
        return unicodedata.normalize("NFKC", character)
    return "" if unicodedata.category(character) == "Cf" else character


def normalise(text: str, keep: str = "") -> str:
    r"""The text with ASCII digits, punctuation and line ends, and nothing invisible.

    Characters in `keep` stay as they are.

    >>> normalise("“６٧\u200b8”\r\n")
    '"678"\n'
    """
    text = unicodedata.normalize("NFC", text).replace("\r\n", "\n")
    for character in _CONTROLS if text.isascii() else set(text) - set(keep):
        if (usual := _normalise(character)) != character:
            text = text.replace(character, usual)  # On a long text, far faster than `translate`.
    return text


def describe_position(text: str, index: int) -> Phrase:
    r"""A character's position, as a line and column counted from 1.

    >>> str(describe_position("12a4", 2)), str(describe_position("12\n3a", 4))
    ('character 3', 'line 2, character 2')
    """
    column = index - text.rfind("\n", 0, index)
    if "\n" not in text.rstrip():
        return Phrase("input.place", {"column": column})
    return Phrase("input.placeOnLine", {"line": text.count("\n", 0, index) + 1, "column": column})


def excerpt(text: str) -> str:
    """A piece of the input, short and printable enough for a message."""
    shown = "".join(c if c.isprintable() else f"U+{ord(c):04X}" for c in text[:24])
    return shown + "…" * (len(text) > 24)


def columns(text: str) -> int:
    """How wide a text is in a monospace font.

    >>> columns("fig"), columns("苹果")
    (3, 4)
    """
    wide = 0 if text.isascii() else sum(unicodedata.east_asian_width(c) in "WF" for c in text)
    return len(text) + wide
