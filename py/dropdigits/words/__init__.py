"""Sentences as data: a key into the catalogue, and the values for its placeholders.

The page formats a phrase itself, in its reader's language. Python formats phrases in English for
the command, and in the figure's language for markup and exports.
"""

from collections.abc import Mapping
from typing import NamedTuple


class Language(NamedTuple):
    name: str  # In the language itself.
    thousands: str = ","
    grouped_from: int = 1000


LANGUAGES = {
    "en": Language("English"),
    "es": Language("Español", thousands=".", grouped_from=10_000),
    "zh": Language("简体中文"),
}


def language_code(tag: str) -> str:
    """The code in LANGUAGES for a language tag, or "en" if there is none.

    >>> language_code("es-MX"), language_code("zh_CN"), language_code("fr")
    ('es', 'zh', 'en')
    """
    code = tag.strip().lower().replace("_", "-").partition("-")[0]
    return code if code in LANGUAGES else "en"


class Phrase(NamedTuple):
    """A message key and its values. `input.tooLong` is `tooLong` in the file `input.json`."""

    key: str
    values: Mapping[str, object]  # A value may be a phrase itself.

    def __str__(self) -> str:
        return say(self.key, **self.values)


def say(key: str, tag: str = "en", /, **values: object) -> str:
    """Format a message, in the language of the tag.

    >>> say("input.tooLong", limit=1000)
    'That is more than the limit of 1,000 elements.'
    """
    # Imported late: the views never format a message, since the page has a compiled catalogue.
    from .catalogue import format_message

    language = LANGUAGES[code := language_code(tag)]

    def number(n: int) -> str:
        return f"{n:,}".replace(",", language.thousands if n >= language.grouped_from else "")

    return format_message(code, key, values, number)
