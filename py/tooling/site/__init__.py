"""Builds the site. This module runs the steps in order, and each step has its own module."""

import json
from collections.abc import Mapping

from ..environment import PACKAGES, ROOT, Node
from .archives import compiled_archives
from .assets import Site
from .bundles import Bundler
from .catalogue import compile_catalogue
from .examples import complete_examples
from .generated import generated_chunks, remove_stale
from .notices import notices
from .pages import add_pages
from .views import describe_views

_CHUNKS = {
    "input": "element/input/chunk.js",
    "article": "pages/article.js",
    "save": "pages/save/menu-items.js",
    "lecture-files": "pages/lecture/files.js",
    "embed-dialog": "pages/embed-dialog.js",
}
_LIBRARY_CHUNKS = {  # They are slow to bundle, and seldom change.
    "editor": "practice/editor.js",
    **{name: f"pages/save/formats/{name}.js" for name in ("pptx", "pdf", "gif")},
}
_FONTS = {  # For PDF.
    "sans.ttf": "dejavu-fonts-ttf/ttf/DejaVuSans.ttf",
    "sans-bold.ttf": "dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf",
    "mono.ttf": "dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf",
    "mono-bold.ttf": "dejavu-fonts-ttf/ttf/DejaVuSansMono-Bold.ttf",
    "han.woff": "@fontsource/noto-sans-sc/files/noto-sans-sc-chinese-simplified-400-normal.woff",
}


def build_site(node: Node, tools: bool = False) -> None:
    """Build into dist/. With `tools`, also install the npm packages that tests and checks use."""
    node.install(tools)
    print("Building the site into dist/", flush=True)
    generate_sources(node)
    assemble(Bundler(node), compiled_archives(node)).write(ROOT / "dist")


def generate_sources(node: Node) -> None:
    compile_catalogue(node)
    describe_views()
    complete_examples()
    remove_stale()


def assemble(bundler: Bundler, archives: Mapping[str, bytes]) -> Site:
    """Every file of the site. `archives` holds Python's modules: see archives.py."""
    site = Site()
    for name, archive in archives.items():
        site.add_asset(name, f"{name}.zip", archive)
    site.add_packed("wasm", "python.wasm", (PACKAGES / "pyodide" / "pyodide.asm.wasm").read_bytes())
    lock = json.loads((PACKAGES / "pyodide" / "pyodide-lock.json").read_bytes())
    no_packages = json.dumps({"info": lock["info"], "packages": {}})
    workers = bundler.scripts(
        {"plain_worker": "runtime/worker.js", "relay": "runtime/worker-loader.js"},
        LOCK_FILE=no_packages,
    )
    site.add_packed("worker", "worker.js", workers["plain_worker"])
    chunks = bundler.chunks({**generated_chunks(), **_CHUNKS}, _LIBRARY_CHUNKS)
    for name, script in {**workers, **chunks}.items():
        site.add_asset(name, f"{name}.js", script)
    for name, path in _FONTS.items():
        add = site.add_packed if name.endswith(".ttf") else site.add_asset
        add(name, name, (PACKAGES / path).read_bytes())

    add_pages(site, bundler)
    fonts = (f"node_modules/{path}" for path in _FONTS.values())
    site.files["THIRD-PARTY-NOTICES.txt"] = notices([*bundler.inputs, *fonts]).encode()
    site.add_index()
    return site
