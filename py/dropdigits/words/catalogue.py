"""Reads the catalogue, and formats the subset of ICU MessageFormat that it uses.

The package has no dependencies, so it parses the messages itself. A test compares the results with
FormatJS.
"""

import json
import pkgutil
import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache, reduce
from operator import getitem
from pathlib import Path
from typing import Any

_TOKEN = re.compile(r"[{}#]|[^{}#]+")
CHECKOUT = Path(__file__).parent.parent.parent.parent / "web" / "words"


@cache
def _load(code: str, name: str) -> Any:
    """One file of a catalogue, from the package, which may be in a zip, or else from a checkout."""
    path = f"{code}/{name}.json"
    try:
        return json.loads(pkgutil.get_data(__name__, f"catalogues/{path}") or b"")
    except FileNotFoundError:
        return json.loads((CHECKOUT / path).read_bytes())


def format_message(
    code: str, key: str, values: Mapping[str, Any], number: Callable[[int], str]
) -> str:
    """Format the message with this key. Plurals support only `=n`, `one` (for 1) and `other`."""
    name, *path = key.split(".")
    try:
        tokens: Iterator[str] = iter(_TOKEN.findall(reduce(getitem, path, _load(code, name))))
    except KeyError:
        raise LookupError(f"web/words/{code}/{name}.json has no message {'.'.join(path)}") from None

    def text(count: str) -> str:
        """Up to the brace that closes this text. `count` is what # stands for in it."""
        result = ""
        while (token := next(tokens, "}")) != "}":
            result += placeholder() if token == "{" else count if token == "#" else token
        return result

    def placeholder() -> str:
        name, style, case, *_ = *map(str.strip, next(tokens).split(",")), "", ""
        value, cases = values[name], {}
        count = number(value) if style in ("number", "plural") else "#"
        while (token := next(tokens)) != "}":
            if token == "{":
                cases[case] = text(count)
            else:
                case = token.strip()
        if style == "plural":
            usual = cases.get("one" if value == 1 else "other", cases["other"])
            return cases.get(f"={value}", usual)
        if style == "select":
            return cases.get(str(value).lower(), cases["other"])
        return count if style else str(value)

    return text("#")
