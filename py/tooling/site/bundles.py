"""Bundles the scripts and style sheets, with esbuild.

The *core* is the code that every figure needs. A *chunk* is loaded on demand, as one file. It is a
CommonJS module wrapped in a function, whose `require` returns the modules that the core already
holds. esbuild's own code splitting would make a chunk fetch further files, a round trip later, and
could not run from inside one HTML file.
"""

import json
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from ..environment import WEB, Node
from .generated import generate

CORE = "drop-digits.js"
BROWSERS = ["chrome112", "firefox121", "safari16.4"]
_SCRIPT = Path(__file__).parent / "node" / "bundle.cjs"
_SHARED = "./generated/shared.js"  # The core's modules that the chunks import.
_NODE_ONLY = ["node:*", "ws"]  # Pyodide imports these, but not in a browser.
# The build has parsed every message, so the page does without FormatJS's parser.
_ALIASES = {"@formatjs/icu-messageformat-parser": "@formatjs/icu-messageformat-parser/no-parser.js"}

Entries = Mapping[str, str]  # From a name to a path in web/.


class Bundle(NamedTuple):
    """The result of one run of esbuild."""

    files: dict[str, bytes]  # By the name of their entry.
    inputs: dict[str, int]  # Each source file, with its modification time.
    requires: set[str]  # The external modules that the files `require`.


def _modification_times(paths: Iterable[str]) -> dict[str, int]:
    return {path: (WEB / path).stat().st_mtime_ns for path in paths if (WEB / path).is_file()}


class Bundler:
    """For `development` the code is not minified, and has source maps."""

    def __init__(self, node: Node, development: bool = False) -> None:
        self.inputs: set[str] = set()  # Every file that has gone into a bundle.
        self._node, self._development = node, development
        # The last options and result for each set of entries, so that `dev` skips unchanged ones.
        self._latest: dict[str, tuple[dict[str, Any], Bundle]] = {}

    def sheets(self, entries: Entries) -> dict[str, bytes]:
        return self._esbuild(entries).files

    def scripts(self, entries: Entries, **constants: object) -> dict[str, bytes]:
        """ES modules, in which each of the constants is a global."""
        values = {"DEVELOPMENT": self._development, **constants}
        define = {name: json.dumps(value) for name, value in values.items()}
        return self._esbuild(entries, format="esm", external=_NODE_ONLY, define=define).files

    def chunks(self, *groups: Entries) -> dict[str, bytes]:
        """Call this before bundling the core, since it decides which modules the core shares."""
        core = self._esbuild({"modules": CORE}, format="esm", external=[_SHARED]).inputs
        ours = [f"./{path}" for path in core if path.endswith(".js") and "node_modules" not in path]
        bundles = [
            self._esbuild(
                entries,
                format="cjs",
                external=[*_NODE_ONLY, "lit", *ours],
                banner={"js": "export default(module,require)=>{"},
                footer={"js": "}"},
                define={"import.meta.url": "location.href"},  # PDFKit needs a URL.
            )
            for entries in groups
        ]
        _generate_shared(sorted({path for bundle in bundles for path in bundle.requires}))
        return {name: file for bundle in bundles for name, file in bundle.files.items()}

    def _esbuild(self, entries: Entries, **more: object) -> Bundle:
        options = {
            "entryPoints": {str(i): path for i, path in enumerate(entries.values())},
            "absWorkingDir": str(WEB),
            "outdir": "out",
            "write": False,
            "metafile": True,
            "logLevel": "silent",
            "bundle": True,
            "target": BROWSERS,
            "charset": "utf8",
            "alias": _ALIASES,
            "minify": not self._development,
            "sourcemap": self._development and "inline",
            **more,
        }
        before, bundle = self._latest.get(key := " ".join(entries), (None, None))
        if not bundle or before != options or _modification_times(bundle.inputs) != bundle.inputs:
            bundle = _read(self._node.call(_SCRIPT, options), entries)
            self._latest[key] = options, bundle
        self.inputs.update(bundle.inputs)
        return bundle


def _read(reply: Any, names: Iterable[str]) -> Bundle:
    metafile = reply["metafile"]
    imports = (each for output in metafile["outputs"].values() for each in output["imports"])
    return Bundle(
        files={name: reply["outputs"][str(i)].encode() for i, name in enumerate(names)},
        inputs=_modification_times(metafile["inputs"]),
        requires={each["path"] for each in imports if each["kind"] == "require-call"},
    )


def _generate_shared(paths: list[str]) -> None:
    imports = "".join(f'import * as m{i} from "{path}";\n' for i, path in enumerate(paths))
    table = ", ".join(f'"{path}": m{i}' for i, path in enumerate(paths))
    generate("shared.js", "the chunks' imports", f"{imports}export const SHARED = {{{table}}};")
