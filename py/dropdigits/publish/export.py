"""The files that `dropdigits export` writes, by format. The page's Save menu runs this too."""

import io
import zipfile
from collections.abc import Callable
from html import escape
from pathlib import Path

from ..reading.errors import InputError
from ..reading.puzzle import Settings
from ..scenes import DEFAULT_EXERCISE, DEFAULT_VIEW, VIEWS, start, view_of
from ..words import language_code, say
from . import writing
from .attributes import Attributes
from .markup import fallback, figure
from .recording import record
from .standalone import NOTICES, Reader, asset_paths, from_disk, one_file, page, site

_PYTHON_ASSETS = ("worker", "wasm", "stdlib", "input")
_SAVE_ASSETS = ("save.js", "pptx.js", "gif.js")  # PDF is left out: its fonts are large.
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


def _html(settings: Settings, read: Reader) -> bytes:
    return writing.sealed_html(_live_page("index.html", settings, read, *_SAVE_ASSETS))


def _recorded(settings: Settings, read: Reader) -> bytes:
    run = start(settings)
    recording = record(settings, run)
    text = fallback(run.puzzle, view_of(settings).hides_answer, settings.get("lang", ""))
    assets = [settings.get("view", DEFAULT_VIEW), *_language_assets(settings)]
    html = one_file(page("embed.html", settings, text, read), recording, assets, read)
    return writing.sealed_html(html)


def _scorm(settings: Settings, read: Reader) -> bytes:
    view = settings.get("view", DEFAULT_EXERCISE)
    if not view_of({"view": view}).scored:
        *others, last = (name for name in VIEWS if view_of({"view": name}).scored)
        raise InputError("command.noScore", views=", ".join(others), last=last)
    title = escape(say(f"markup.activities.{view}", settings.get("lang", "")))
    files = {
        "imsmanifest.xml": _MANIFEST.format(view=view, title=title, notices=NOTICES),
        "index.html": _live_page("scorm.html", {**settings, "view": view, "locked": ""}, read),
        NOTICES: read([NOTICES])[0].decode(),
    }
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as package:
        for name, text in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            package.writestr(entry, text, zipfile.ZIP_DEFLATED)
    return writing.sealed_zip(buffer.getvalue())


def _site(settings: Settings) -> dict[str, bytes]:
    attributes, text, _ = figure(settings)
    built = (file for file in site().rglob("*") if file.is_file())
    files = {file.relative_to(site()).as_posix(): file.read_bytes() for file in built}
    for name in ("index.html", "embed.html"):
        files[name] = page(name, attributes, text).encode()
    return files


FILES: dict[str, Callable[[Settings, Reader], bytes]] = {
    "html": _html,
    "recorded": _recorded,
    "scorm": _scorm,
}
FORMATS = ("site", *FILES)


def write(format: str, path: Path, settings: Settings) -> None:
    if format == "site":
        writing.write_folder(path, _site(settings))
    else:
        writing.write_file(path, FILES[format](settings, from_disk))
