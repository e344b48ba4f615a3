"""Builds Sphinx and MkDocs sites with their own tools and our plugins, from the docs' recipes."""

import os
import re
import subprocess
import sys

from tests.support.server import ROOT

from .recipes import recipe, write

ANSWER = "as large as possible. The answer is 8334."
MATERIAL = """theme:
  name: material
  font: false
  palette:
    - {scheme: default, toggle: {icon: material/brightness-7, name: Go dark}}
    - {scheme: slate, toggle: {icon: material/brightness-4, name: Go light}}
"""


def _build(folder, files, packages, *command):
    """Run a builder, with the entry point that installing the package would give it.

    `packages` is a folder of packages to use in place of the installed ones.
    """
    project = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    entry = re.search(r'"mkdocs.plugins"]\n(.*)', project)[1].replace('"', "")
    installed = {
        "lib/dropdigits-0.dist-info/METADATA": "Name: dropdigits\nVersion: 0\n",
        "lib/dropdigits-0.dist-info/entry_points.txt": f"[mkdocs.plugins]\n{entry}\n",
    }
    write(folder, {**installed, **files})
    paths = [str(path) for path in (packages, ROOT / "py", "lib") if path]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(paths)}
    options = {"cwd": folder, "env": environment, "capture_output": True, "encoding": "utf-8"}
    return subprocess.run([sys.executable, "-m", *command], **options)


def sphinx(folder, pages=None, *, builder="html", config="", packages=None):
    """Build a course into `folder/site`. `pages` are added to it, in `week/three`."""
    figure = recipe("Sphinx", "rst")
    files = {
        "notes/conf.py": recipe("Sphinx", "python")
        + 'extensions += ["myst_parser"]\nhtml_theme = "furo"\nversion = copyright = "1"\n'
        + 'html_theme_options = {"navigation_with_keys": True}\n'
        + config,
        "notes/index.rst": f"Course\n======\n\n{figure}\n.. toctree::\n   :glob:\n\n   week/*/*\n",
        "notes/week/three/greedy.md": f"# Greedy\n\n{recipe('Sphinx', 'markdown')}",
        "notes/week/three/plain.rst": "Plain\n=====\n",
        **{f"notes/week/three/{name}": text for name, text in (pages or {}).items()},
    }
    return _build(folder, files, packages, "sphinx", "-b", builder, "-j2", "-q", "notes", "site")


def mkdocs(folder, pages=None, *, plugins=(), config=MATERIAL, packages=None):
    """Build a course into `folder/site`. `pages` are added to it, in `week/three`."""
    figure = recipe("MkDocs", "markdown")
    listed = recipe("MkDocs", "yaml").replace("]", ", ".join(["", *plugins]) + "]")
    files = {
        "mkdocs.yml": f"site_name: Course\n{listed}{config}",
        "docs/index.md": f"# Course\n\n{figure}",
        "docs/week/three/greedy.md": f"# Greedy\n\nIn a line: {figure}",
        "docs/week/three/plain.md": f"# Plain\n\n`{figure.strip()}`",
        **{f"docs/week/three/{name}": text for name, text in (pages or {}).items()},
    }
    return _build(folder, files, packages, "mkdocs", "build", "--strict")
