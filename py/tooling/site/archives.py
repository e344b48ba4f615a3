"""Zips Python's modules for the browser.

`stdlib` is for the views, `exports` adds what Save and Embed need, `judge` is for a learner's
code, and `library` adds the rest of the standard library to that.
"""

import io
import shutil
import zipfile
from pathlib import Path

from ..environment import CACHE, PACKAGES, ROOT, WEB, Node, fingerprint, is_current

_HERE = Path(__file__).parent
_FOLDER = CACHE / "python"
_PACKAGE = ROOT / "py" / "dropdigits"
_NAMES = ("stdlib", "exports", "judge", "library")


def _export_messages() -> list[Path]:
    """The only messages that Python formats in the browser."""
    return sorted((WEB / "words").glob("*/markup.json"))


def compiled_archives(node: Node) -> dict[str, bytes]:
    """Builds the archives in Pyodide under Node, since the bytecode must match its Python.

    That takes seconds, so the result is cached until the Python source changes.
    """
    modules = (path for folder in (_PACKAGE, _HERE / "in_pyodide") for path in folder.rglob("*.py"))
    sources = [*sorted(modules), *_export_messages()]
    state = fingerprint(*sources, PACKAGES / "pyodide" / "package.json")
    if not is_current(_FOLDER / "stamp", state):
        shutil.rmtree(_FOLDER, ignore_errors=True)
        _FOLDER.mkdir(parents=True)
        paths = [path.relative_to(ROOT).as_posix() for path in sources]
        node.run(_HERE / "node" / "pack.cjs", _FOLDER, *paths)
        (_FOLDER / "stamp").write_text(state, encoding="utf-8")
    return {name: (_FOLDER / f"{name}.zip").read_bytes() for name in _NAMES}


def source_archives() -> dict[str, bytes]:
    """For development: all of Pyodide's library and our package, as source, with no stubs."""
    buffer = io.BytesIO((PACKAGES / "pyodide" / "python_stdlib.zip").read_bytes())
    with zipfile.ZipFile(buffer, "a") as archive:
        for path in _PACKAGE.rglob("*.py"):
            archive.write(path, path.relative_to(_PACKAGE.parent))
        for path in _export_messages():
            archive.write(path, f"dropdigits/words/catalogues/{path.parent.name}/{path.name}")
    return dict.fromkeys(_NAMES, buffer.getvalue())
