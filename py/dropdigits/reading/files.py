"""Decode the bytes of a file to text.

This calls the decoders in `codecs` directly. Naming an encoding would import its module, and the
page starts Python without those modules.
"""

import codecs
import re
import unicodedata
from collections.abc import Callable

from ..words import Phrase
from .errors import InputError

MAX_FILE_BYTES = 64_000_000  # Room for a million numbers of thirty digits, in UTF-16.

Decoder = Callable[[bytes, str, bool], tuple[str, int]]

# UTF-32 comes first, because its little-endian mark starts with UTF-16's.
_BYTE_ORDER_MARKS: dict[bytes, Decoder] = {
    codecs.BOM_UTF32_LE: codecs.utf_32_decode,
    codecs.BOM_UTF32_BE: codecs.utf_32_decode,
    codecs.BOM_UTF16_LE: codecs.utf_16_decode,
    codecs.BOM_UTF16_BE: codecs.utf_16_decode,
    codecs.BOM_UTF8: codecs.utf_8_decode,
}
_FORMATS = {
    "workbook": (b"PK\3\4", b"\xd0\xcf\x11\xe0"),
    "pdf": (b"%PDF-",),
    "rtf": (b"{\\rtf",),
    "image": (b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*"),
}
# Where Windows-1252 differs from Latin-1. Five of these bytes mean nothing, and stay controls.
_WINDOWS = dict(enumerate("€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ", 0x80))
_NOT_WINDOWS = re.compile(
    rb"[\x81\x8d\x8f\x90\x9d]"
    rb"|[\xc2\xc3][\x80-\xbf]|\xe2\x80"  # UTF-8, with damage elsewhere.
    rb"|[\xa1-\xff]{4}"  # Another script: no Western word has four accents in a row.
    rb"|(?:[\x82\x83][\x40-\xfc]){3}"  # Shift JIS.
)


def check_size(size: int) -> None:
    """Refuse a file of more than MAX_FILE_BYTES."""
    if size > MAX_FILE_BYTES:
        raise InputError("input.largeFile", megabytes=MAX_FILE_BYTES // 10**6)


def decode_with_note(data: bytes) -> tuple[str, Phrase | None]:
    """The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252, and a note if that is a guess.

    >>> [decode_with_note("thé".encode(name))[0] for name in ("utf-16", "utf-16-be", "cp1252")]
    ['thé', 'thé', 'thé']
    """
    check_size(len(data))
    for name, signatures in _FORMATS.items():
        if data.startswith(signatures):
            raise InputError("input.binary", format=name)
    for mark, decoder in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            try:
                return decoder(data, "strict", True)[0].removeprefix("\ufeff"), None
            except UnicodeDecodeError as error:
                raise InputError("input.encoding", byte=error.start + 1) from None
    if 0 < 8 * data.count(0) < len(data) and data.decode(errors="ignore").encode() == data:
        raise InputError("input.encoding", byte=data.index(0) + 1)  # UTF-8, with a stray NUL.
    if 0 in data:  # Text has no NULs, but UTF-16 has a zero byte in each ASCII character.
        return _unmarked_utf_16(data), None
    try:
        return data.decode(), None
    except UnicodeDecodeError as error:
        if _NOT_WINDOWS.search(data):
            raise InputError("input.encoding", byte=error.start + 1) from None
    text = codecs.latin_1_decode(data)[0].translate(_WINDOWS)
    return _checked_text(text), Phrase("notes.windows", {})


def _unmarked_utf_16(data: bytes) -> str:
    little = data[1::2].count(0) >= data[::2].count(0)
    decoder = codecs.utf_16_le_decode if little else codecs.utf_16_be_decode
    try:
        return _checked_text(decoder(data, "strict", True)[0])
    except UnicodeDecodeError:
        raise InputError("input.binary", format="unknown") from None


def _checked_text(text: str) -> str:
    """Refuse text with control or private-use characters, which suggest a binary file."""
    if any(unicodedata.category(c) in ("Cc", "Co") for c in set(text) - set("\t\n\v\f\r\x1a\x85")):
        raise InputError("input.binary", format="unknown")
    return text
