"""Normalise look-alike characters."""

import unicodedata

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
