"""Compiles the messages: a typed module for each English file, and a chunk for each translation."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from dropdigits.words import LANGUAGES

from ..environment import WEB, Node, SetupError
from .generated import generate

_PARSER = Path(__file__).parent / "node" / "parse.cjs"
# The TypeScript type of a placeholder, by FormatJS's code for its kind of node.
_TYPES = {1: "string | number", 2: "number", 5: "string | boolean", 6: "number"}
_TEXT, _POUND = 0, 7

Group = dict[str, Any]  # From names to messages and further groups.


def read_catalogue(code: str) -> Group:
    """A language's messages, grouped by file."""
    catalogue = {}
    for file in sorted((WEB / "words" / code).glob("*.json")):
        try:
            catalogue[file.stem] = json.loads(file.read_bytes())
        except ValueError as error:
            raise SetupError(f"web/words/{code}/{file.name} is not valid JSON: {error}") from None
    return catalogue


def flattened(group: Group, prefix: str = "") -> Iterator[tuple[str, str]]:
    """Each message, with its dotted key."""
    for name, entry in group.items():
        if isinstance(entry, dict):
            yield from flattened(entry, f"{prefix}{name}.")
        else:
            yield prefix + name, entry


def _placeholders(tree: list[Any]) -> Iterator[tuple[str, int]]:
    """Yields the name and kind of each placeholder, at any depth."""
    for node in tree:
        if node["type"] in _TYPES:
            yield node["value"], node["type"]
        elif node["type"] not in (_TEXT, _POUND):
            raise SetupError(f"{{{node['value']}}} must be plain, a number, a plural or a select.")
        for option in node.get("options", {}).values():
            yield from _placeholders(option["value"])


def _type(entry: Any) -> str:
    """The TypeScript type of an entry. A message or caption is a function of its values."""
    if isinstance(entry, dict) and "head" not in entry:
        return "{" + ", ".join(f'"{name}": {_type(inner)}' for name, inner in entry.items()) + "}"
    is_caption = isinstance(entry, dict)
    tree = entry["head"] + entry["detail"] if is_caption else entry
    kinds = dict(sorted(_placeholders(tree)))  # A repeated name gets its narrowest type.
    values = ", ".join(f"{name}: {_TYPES[kind]}" for name, kind in kinds.items())
    return f"({values and f'values: {{{values}}}'}) => {'Caption' if is_caption else 'string'}"


def compile_catalogue(node: Node) -> None:
    catalogues = {code: read_catalogue(code) for code in LANGUAGES}
    trees = node.call(_PARSER, dict(flattened(catalogues)))["trees"]

    def converted(entry: Any, key: str) -> Any:
        if isinstance(entry, dict):
            return {name: converted(part, f"{key}.{name}") for name, part in entry.items()}
        return trees[key]

    for name, messages in catalogues.pop("en").items():
        group = converted(messages, f"en.{name}")
        module = (
            '/** @import { Caption } from "../../words/format.js" */\n'
            'import { register } from "../../words/format.js";\n\n'
            f"/** @type {{{_type(group)}}} */\n"
            f'export const say = register("{name}", {json.dumps(group)});'
        )
        generate(f"words/{name}.js", f"words/en/{name}.json", module)
    for code, catalogue in catalogues.items():
        flat = {key: trees[f"{code}.{key}"] for key, _ in flattened(catalogue)}
        module = f"export const messages = {json.dumps(flat, ensure_ascii=False)};"
        generate(f"chunks/lang_{code}.js", f"words/{code}", module)
