"""The files that `dropdigits export` writes, by format. The page's Save menu runs this too."""

import io
import zipfile
from collections.abc import Callable, Mapping
from html import escape
from pathlib import Path

from ..reading.errors import InputError
from ..reading.settings import Settings
from ..scenes import DEFAULT_EXERCISE, VIEWS, start, view_of
from ..words import language_code, say
from . import lecture, writing
from .attributes import Attributes, is_per_learner, settings_of
from .built_site import INDEX, NOTICES, Reader, asset_paths, from_disk, page, template
from .markup import SCRIPT, fallback, figure
from .one_file import one_file
from .recording import MAX_VARIANTS, record

_PYTHON_ASSETS = ("worker", "wasm", "stdlib", "input")
# What Save and Embed need in an offline page. PDF is left out, because its fonts are large.
_SAVE_ASSETS = (
    *("save", "pptx", "gif", "embed-dialog", "exports", INDEX, NOTICES),
    *("index.html", "index.js", "page.css"),
    *("embed.html", "embed.js", "scorm.html", "scorm.js", "frame.css"),
)
_MANIFEST = """\
<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="dropping-digits-{view}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="item" identifierref="exercise"><title>{title}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="exercise" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
      <file href="{notices}"/>
    </resource>
  </resources>
</manifest>
"""


def _language_assets(attributes: Attributes) -> list[str]:
    """The asset for the language that the attributes name. English needs none."""
    code = language_code(attributes.get("lang", ""))
    return [] if code == "en" else [f"lang_{code}"]


def _live_page(name: str, attributes: Attributes, read: Reader, *more: str) -> str:
    """A page with Python in it, and a recording to step through while Python starts."""
    written, text, _ = figure(attributes)
    openings = (name for name in asset_paths(read) if name.endswith("_opening"))
    assets = [*_PYTHON_ASSETS, *VIEWS, *openings, *view_of(attributes).files, *more]
    assets += _language_assets(attributes)
    return one_file(page(name, attributes, text, read), written.get("recording"), assets, read)


def recorded_page(attributes: Attributes, read: Reader) -> str:
    """A page with no Python in it."""
    run = start(settings := settings_of(attributes))
    if is_per_learner(settings):
        raise InputError("markup.notRecordable")
    if run.variants(MAX_VARIANTS) is None:
        raise InputError("markup.unplayable", n=run.puzzle.n)
    text = fallback(run.puzzle, attributes, attributes.get("lang", ""))
    assets = [
        settings["view"],
        *(["input"] if run.summary()["note"] else []),
        *_language_assets(attributes),
    ]
    return one_file(page("embed.html", attributes, text, read), record(settings, run), assets, read)


def _zip(files: Mapping[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return writing.sealed_zip(buffer.getvalue())


def _html(settings: Settings, read: Reader) -> bytes:
    return writing.sealed_html(_live_page("index.html", settings, read, "article", *_SAVE_ASSETS))


def _recorded(settings: Settings, read: Reader) -> bytes:
    return writing.sealed_html(recorded_page(settings, read))


def _scorm(settings: Settings, read: Reader) -> bytes:
    view = settings.get("view", DEFAULT_EXERCISE)
    if not view_of({"view": view}).scored:
        *others, last = (name for name in VIEWS if view_of({"view": name}).scored)
        raise InputError("command.noScore", views=", ".join(others), last=last)
    html = _live_page("scorm.html", {**settings, "view": view, "locked": ""}, read)
    return _package(view, html, settings, read)


def _package(activity: str, html: str, settings: Settings, read: Reader) -> bytes:
    title = escape(say(f"markup.activities.{activity}", settings.get("lang", "")))
    manifest = _MANIFEST.format(view=activity, title=title, notices=NOTICES).encode()
    return _zip(
        {"imsmanifest.xml": manifest, "index.html": html.encode(), NOTICES: read([NOTICES])[0]}
    )


def _lesson(settings: Settings, read: Reader, *flags: str) -> str:
    """Its figures have their own input, so it takes only the language from the settings."""
    code = language_code(settings.get("lang", ""))
    root = " ".join(['html lang="en"', f'data-language="{code}"', *flags])
    html = template("lesson.html", read).replace('<html lang="en">', f"<{root}>")
    files = [file for view in VIEWS for file in view_of({"view": view}).files]
    assets = [*_PYTHON_ASSETS, *VIEWS, *files, *_language_assets(settings)]
    return one_file(html, None, assets, read)


def _lesson_html(settings: Settings, read: Reader) -> bytes:
    return writing.sealed_html(_lesson(settings, read))


def _lesson_scorm(settings: Settings, read: Reader) -> bytes:
    return _package("lesson", _lesson(settings, read, "data-scorm"), settings, read)


def _lecture(choices: Settings, read: Reader) -> bytes:
    planned = lecture.plan(choices)
    views = sorted({scene["attributes"]["view"] for scene in planned["scenes"]})
    code = language_code(choices.get("lang", ""))
    html = template("lecture.html", read).replace(
        '<html lang="en">', f'<html lang="en" data-language="{code}">'
    )
    assets = [*views, "input", *_language_assets(choices)]
    return writing.sealed_html(one_file(lecture.with_plan(html, planned), None, assets, read))


def site_files(settings: Settings, read: Reader) -> dict[str, bytes]:
    attributes, text, _ = figure(settings)
    assets = asset_paths(read)
    paths = [SCRIPT, NOTICES, INDEX, *assets.values()]
    files = dict(zip(paths, read(paths), strict=True))
    files |= {name: files[path] for name, path in assets.items() if name.endswith(".html")}
    for name in ("index.html", "embed.html"):
        files[name] = page(name, attributes, text, read).encode()
    return files


def _site_zip(settings: Settings, read: Reader) -> bytes:
    """With its ledger, so that the command can upgrade the unzipped folder."""
    return _zip(writing.with_ledger(site_files(settings, read), {}))


FORMATS = ("site", "html", "recorded", "scorm")
FILES: dict[str, Callable[[Settings, Reader], bytes]] = {
    "site": _site_zip,
    "html": _html,
    "recorded": _recorded,
    "scorm": _scorm,
    "lesson html": _lesson_html,
    "lesson scorm": _lesson_scorm,
    "lecture recorded": _lecture,
}


def write(format: str, path: Path, settings: Settings) -> None:
    if format == "site":
        writing.write_folder(path, site_files(settings, from_disk))
    else:
        writing.write_file(path, FILES[format](settings, from_disk))
