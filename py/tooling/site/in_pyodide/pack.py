"""Packs Python's modules for the browser. Runs inside Pyodide, whose bytecode it must write."""

import importlib.util
import io
import json
import marshal
import sys
import zipfile
from collections.abc import Iterable, Mapping
from pathlib import Path

from dropdigits import scenes
from dropdigits.scenes.listing import Listing

Files = Mapping[str, bytes]

PACKAGE = Path("/project/py/dropdigits")
STAND_INS = {
    "asyncio/__init__.py": "hollow.py",
    "pyodide/__init__.py": "hollow.py",  # It starts an event loop.
    "pyodide/code.py": "hollow.py",  # This and the next import `inspect`.
    "_pyodide/jsbind.py": "hollow.py",
    "pyodide/_package_loader.py": "package_loader.py",
    "traceback.py": "last_line.py",
}
JUDGE_STAND_INS = ["pyodide/_package_loader.py"]  # A learner's code may import any of the others.


def _stock_library() -> Files:
    with zipfile.ZipFile(next(p for p in sys.path if p.endswith(".zip"))) as stock:
        return {name: stock.read(name) for name in stock.namelist() if not name.endswith("/")}


def _package_sources() -> Files:
    return {p.relative_to(PACKAGE.parent).as_posix(): p.read_bytes() for p in PACKAGE.rglob("*.py")}


def _export_messages() -> Files:
    """The messages that Python formats for an export, in each language."""
    parts = sorted(Path("/project/web/words").glob("*/markup.json"))
    return {f"dropdigits/words/catalogues/{p.parent.name}/{p.name}": p.read_bytes() for p in parts}


def _listed_sources() -> Files:
    """The source of the modules whose code a view displays."""
    for name in scenes.VIEWS:
        scenes.view_of({"view": name})
    paths = (f"{module.replace('.', '/')}.py" for module in Listing.modules)
    return {path: (PACKAGE.parent / path).read_bytes() for path in paths}


def _stand_ins(names: Iterable[str] = STAND_INS) -> Files:
    folder = Path(__file__).parent / "stand-ins"
    return {name: (folder / STAND_INS[name]).read_bytes() for name in names}


def _compiled(files: Files, names: Iterable[str], optimize: int) -> Files:
    """Bytecode that is never checked against its source, so the source need not be there."""
    header = importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)
    return {
        f"{name}c": header + marshal.dumps(compile(files[name], name, "exec", optimize=optimize))
        for name in names
    }


def _zip(files: Files, compression: int = zipfile.ZIP_DEFLATED) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name in sorted(files):
            archive.writestr(zipfile.ZipInfo(name), files[name], compression)
    return buffer.getvalue()


def trial(for_judge: bool) -> bytes:
    """Every module, as source. The build starts Python on this to find which modules are used."""
    stand_ins = _stand_ins(JUDGE_STAND_INS if for_judge else STAND_INS)
    return _zip(
        {**_stock_library(), **_package_sources(), **stand_ins, **_export_messages()},
        zipfile.ZIP_STORED,
    )


def stdlib(used: str) -> bytes:
    """Only the modules that the views need, compiled, without docstrings."""
    files = {**_stock_library(), **_package_sources(), **_stand_ins()}
    compiled = _compiled(files, json.loads(used), optimize=2)
    return _zip({**compiled, **_listed_sources()})


def exports(used: str, in_stdlib: str) -> bytes:
    """The modules that Save and Embed need as well."""
    files = {**_stock_library(), **_package_sources()}
    more = set(json.loads(used)) - set(json.loads(in_stdlib))
    return _zip({**_compiled(files, more, optimize=2), **_export_messages()})


def _rest_of_library(used: str) -> Files:
    names = set(json.loads(used))
    return {name: source for name, source in _stock_library().items() if name not in names}


def judge(used: str) -> bytes:
    """The judge and the modules that learners often import, compiled, with an index of the rest."""
    paths = (name.removesuffix(".py").removesuffix("/__init__") for name in _rest_of_library(used))
    index = f"NAMES = {sorted(path.replace('/', '.') for path in paths)}".encode()
    files = {**_stock_library(), **_package_sources(), **_stand_ins(JUDGE_STAND_INS)}
    files["library_index.py"] = index
    compiled = _compiled(files, [*json.loads(used), "library_index.py"], optimize=2)
    return _zip({**compiled, **_listed_sources()})


def library(used: str) -> bytes:
    """The rest of the standard library, as source."""
    return _zip(_rest_of_library(used))
