"""Generates the page's description of Python's views: their metadata and their scenes' types."""

import json
from collections.abc import Mapping
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints, is_typeddict

from dropdigits.paper.calculations import SECTIONS
from dropdigits.publish import attributes, lecture, markup, recording
from dropdigits.reading.files import MAX_FILE_BYTES
from dropdigits.reading.settings import OPENING
from dropdigits.scenes import DEFAULT_EXERCISE, VIEWS, View, costs, derivation, view_of
from dropdigits.scenes.run import ElementHistory, Scene, Summary, TimelinePoint
from dropdigits.words import LANGUAGES

from .generated import generate

_SCALAR_TYPES = {
    str: "string",
    int: "number",
    float: "number",
    bool: "boolean",
    NoneType: "null",
    object: "unknown",
}


def _types(view: View) -> list[Any]:
    """The types of a view's summary and of its scenes."""
    if view.start is None:
        return []
    run = get_type_hints(view.start)["return"]
    return [get_type_hints(method)["return"] for method in (run.summary, run.scene)]


def _typescript(hint: Any, interfaces: dict[str, str]) -> str:
    """Returns the TypeScript for a type hint. Adds each TypedDict in it to `interfaces`."""
    if is_typeddict(hint):
        fields = get_type_hints(hint).items()
        lines = "".join(f"  {name}: {_typescript(field, interfaces)};\n" for name, field in fields)
        interfaces[hint.__name__] = f"export interface {hint.__name__} {{\n{lines}}}"
        return str(hint.__name__)
    origin = get_origin(hint)
    if origin is Literal:
        return " | ".join(map(json.dumps, get_args(hint)))
    inner = [_typescript(argument, interfaces) for argument in get_args(hint)]
    if origin in (Union, UnionType):
        return " | ".join(inner)
    forms = {tuple: "[{}]", list: "Array<{}>", dict: "Record<{}>", Mapping: "Record<{}>"}
    return forms[origin].format(", ".join(inner)) if origin else _SCALAR_TYPES[hint]


def _schema(hint: Any) -> object:
    """A type in the form that `runtime/schema.js` checks a recording against."""
    if is_typeddict(hint):
        return {name: _schema(field) for name, field in get_type_hints(hint).items()}
    origin = get_origin(hint)
    if origin is Literal:
        return ["is", *get_args(hint)]
    forms = {
        Union: "or",
        UnionType: "or",
        tuple: "tuple",
        list: "list",
        dict: "map",
        Mapping: "map",
    }
    return [forms[origin], *map(_schema, get_args(hint))] if origin else _SCALAR_TYPES[hint]


def _entry(name: str, view: View) -> str:
    """What the page fetches for a view: its module, and the format of its recordings."""
    recordings = view.start and {
        "edition": view.edition,
        "schemas": [_schema(hint) for hint in _types(view)],
    }
    return (
        f'export {{ viewModule }} from "../../views/{name}/index.js";\n'
        f"export const recordingFormat = {json.dumps(recordings)};"
    )


def _constants() -> str:
    values = {
        "OPENING": OPENING,
        "DEFAULTS": attributes.DEFAULTS,
        "FLAGS": attributes.FLAGS,
        "PARTS": attributes.PARTS,
        "ATTRIBUTES": attributes.ATTRIBUTES,
        "LINK_VERSION": markup.LINK_VERSION,
        "MAX_LINK_LENGTH": markup.MAX_LINK_LENGTH,
        "RECORDING_VERSION": recording.VERSION,
        "LANGUAGES": {code: language.name for code, language in LANGUAGES.items()},
        "MAX_FILE_BYTES": MAX_FILE_BYTES,
        "PORTABLE_JSON": recording.PORTABLE_JSON,
    }
    return "\n".join(f"export const {name} = {json.dumps(v)};" for name, v in values.items())


def describe_views() -> None:
    views = {name: view_of({"view": name}) for name in VIEWS}
    interfaces: dict[str, str] = {}
    for hint in [
        Summary,
        Scene,
        ElementHistory,
        TimelinePoint,
        lecture.LecturePlan,
        *(hint for view in views.values() for hint in (*_types(view), *view.types)),
    ]:
        _typescript(hint, interfaces)
    generate("scenes.d.ts", "dropdigits.scenes", "\n\n".join(interfaces.values()))

    infos = {
        name: {
            "frames": bool(view.start),
            "files": view.files,
            "section": view.section,
            "hidesAnswer": view.hides_answer,
            "perLearner": view.per_learner,
            "savesCode": view.saves_code,
        }
        for name, view in views.items()
    }
    graded = {name: name if view.scored else DEFAULT_EXERCISE for name, view in views.items()}
    table = '/** @type {Record<string, import("../runtime/types.js").ViewInfo>} */'
    table += f"\nexport const VIEWS = {json.dumps(infos)};"
    table += "\n/** The exercise that a SCORM package holds. @type {Record<string, string>} */"
    table += f"\nexport const GRADED = {json.dumps(graded)};"
    generate("views.js", "dropdigits.scenes", table)
    generate("markup.js", "dropdigits.publish", _constants())
    worst = f"export const WORST_CASE = {json.dumps(costs.worst_case())};"
    generate("costs.js", "dropdigits.scenes.costs", worst)
    steps = {section: derivation.steps(chains) for section, chains in SECTIONS.items()}
    table = '/** @type {Record<string, import("./scenes.js").Step[]>} */'
    table += f"\nexport const STEPS = {json.dumps(steps)};"
    generate("derivations.js", "dropdigits.scenes.derivation", table)
    for name, view in views.items():
        generate(f"chunks/{name}.js", "dropdigits.scenes", _entry(name, view))
        if view.start:
            settings = {**OPENING, "view": name}
            text = recording.record(settings, view.start(settings))
            generate(
                f"chunks/{name}_opening.js", "dropdigits.scenes", f'export const text = "{text}";'
            )
