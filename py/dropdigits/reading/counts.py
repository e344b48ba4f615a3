"""How many elements to drop or keep, as people type it."""

import re
from decimal import Decimal

from .characters import normalise
from .errors import InputError, excerpt


def read_count(text: str, n: int, name: str = "k") -> int:
    """A number of elements, from 0 to n."""
    if len(text) < 8 and text.isdecimal() and int(text) <= n:  # A table has one in every row.
        return int(text)
    bare = re.sub(r"(?<=\d)[.,]00?$", "", normalise(text).strip())  # As a spreadsheet writes it.
    offer = {"k": str(n // 2)}
    if not bare:
        raise InputError("input.emptyCount", "k", offer, name=name, n=n)
    if re.fullmatch(r"[1-9]\d{0,2}(?:[, _]\d{3})+", bare):
        bare = re.sub("[, _]", "", bare)
    if re.fullmatch(r"-[\d.,]*[1-9][\d.,]*", bare):
        raise InputError("input.negativeCount", "k", offer, name=name, text=excerpt(bare))
    if not re.fullmatch(r"\+?\d+", bare):
        raise InputError("input.brokenCount", "k", offer, name=name, text=excerpt(bare))
    if Decimal(bare) > n:
        raise InputError("input.largeCount", "k", offer, name=name, text=excerpt(bare), n=n)
    return int(Decimal(bare))


def count_to_drop(text: str, n: int, keep: bool) -> str:
    """k, from a count of the elements to drop, or else of those to keep."""
    return str(n - read_count(text, n, "keep") if keep else read_count(text, n))
