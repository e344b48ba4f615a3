"""A language's messages, by dotted key."""

import json
import re
from functools import cache

from dropdigits.words.catalogue import CHECKOUT


def _messages(group, prefix=""):
    for name, entry in group.items():
        if isinstance(entry, dict):
            yield from _messages(entry, f"{prefix}{name}.")
        else:
            yield prefix + name, entry


@cache
def catalogue(code):
    parts = {file.stem: json.loads(file.read_bytes()) for file in CHECKOUT.glob(f"{code}/*.json")}
    return dict(_messages(parts))


def with_its_pair(messages, key):
    """The message, joined with its caption's head and detail, which share their values."""
    pair = re.sub(r"\.(head|detail)$", ".", key)
    return " ".join(messages.get(k, "") for k in (key, f"{pair}head", f"{pair}detail"))
