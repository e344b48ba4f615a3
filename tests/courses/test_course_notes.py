"""Sphinx and MkDocs sites, built by their own tools with our plugins, from the manual's recipes."""

import os
import re
import subprocess
import sys
import zipfile

import pytest
from playwright.sync_api import expect

from tests.support.figure import Figure
from tests.support.server import ROOT

from .jobs import steps_a_new_input
from .recipes import recipe, write

pytestmark = pytest.mark.full

ANSWER = "as large as possible. The answer is 8334."


def build(folder, files, *command):
    """Run a builder, with the entry point that installing the package would give it."""
    project = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    entry = re.search(r'"mkdocs.plugins"]\n(.*)', project)[1].replace('"', "")
    installed = {
        "lib/dropdigits-0.dist-info/METADATA": "Name: dropdigits\nVersion: 0\n",
        "lib/dropdigits-0.dist-info/entry_points.txt": f"[mkdocs.plugins]\n{entry}\n",
    }
    write(folder, {**installed, **files})
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join([str(ROOT / "py"), "lib"])}
    options = {"cwd": folder, "env": environment, "capture_output": True, "encoding": "utf-8"}
    return subprocess.run([sys.executable, "-m", *command], **options)


def sphinx(folder, builder="html", **pages):
    figure = recipe("Sphinx", "rst")
    files = {
        "notes/conf.py": recipe("Sphinx", "python")
        + 'extensions += ["myst_parser"]\nhtml_theme = "furo"\nversion = copyright = "1"\n'
        + 'html_theme_options = {"navigation_with_keys": True}',
        "notes/index.rst": f"Course\n======\n\n{figure}\n.. toctree::\n   :glob:\n\n   week/*/*\n",
        "notes/week/three/greedy.md": f"# Greedy\n\n{recipe('Sphinx', 'markdown')}",
        "notes/week/three/plain.rst": "Plain\n=====\n",
        **{f"notes/week/three/bad.{suffix}": text for suffix, text in pages.items()},
    }
    return build(folder, files, "sphinx", "-b", builder, "-j", "2", "-q", "notes", "site")


def mkdocs(folder, **pages):
    figure = recipe("MkDocs", "markdown")
    files = {
        "mkdocs.yml": recipe("MkDocs", "yaml")
        + """site_name: Course
theme:
  name: material
  font: false
  palette:
    - {scheme: default, toggle: {icon: material/brightness-7, name: Go dark}}
    - {scheme: slate, toggle: {icon: material/brightness-4, name: Go light}}
""",
        "docs/index.md": f"# Course\n\n{figure}",
        "docs/week/three/greedy.md": f"# Greedy\n\nIn a line: {figure}",
        "docs/week/three/plain.md": f"# Plain\n\n`{figure.strip()}`",
        **{f"docs/week/three/bad.{suffix}": text for suffix, text in pages.items()},
    }
    return build(folder, files, "mkdocs", "build", "--strict", "--quiet")


@pytest.fixture(scope="module", params=[sphinx, mkdocs])
def built(request, tmp_path_factory):
    """The built site's folder, and the suffix of its pages' URLs."""
    folder = tmp_path_factory.mktemp("notes")
    done = request.param(folder)
    assert done.returncode == 0, done.stderr
    return folder / "site", ".html" if request.param is sphinx else "/"


@pytest.mark.parametrize("path", ["", "week/three/greedy"])
def test_a_page_of_the_notes_steps_at_once_and_then_takes_a_new_input(built, path, new_host, page):
    host = new_host(built[0])
    host.headers = {}
    host.faults["*.gz"] = lambda handler, *_: handler.send_error(404)
    page.goto(host.url + (path and path + built[1]))
    figure = Figure(page).ready().says("is missing")
    assert (figure.seek(2).frame, figure.result) == (2, "8334") and ANSWER in figure.textContent
    host.faults.clear()
    figure.button("Retry").click()
    steps_a_new_input(figure)


def test_a_page_without_a_figure_gets_no_script(built, new_host, page):
    host = new_host(built[0])
    page.goto(f"{host.url}week/three/plain{built[1]}")
    expect(page.get_by_role("heading", name="Plain")).to_be_visible()
    assert [name for name in host.requests if "dropdigits" in name] == []


def test_the_figures_keys_do_not_turn_the_page(built, new_host, page):
    """Sphinx goes to the next page on the right arrow, and MkDocs on N."""
    host = new_host(built[0])
    page.goto(host.url)
    figure = Figure(page).ready()
    figure.field("Digits").clear()
    figure.field("Digits").press_sequentially("snaps\n")
    assert figure.ready().result == "ss"
    figure.element.get_by_role("group", name="Picture").click()
    page.keyboard.press("ArrowRight")
    page.keyboard.press("n")
    figure.until("e.frame === 3")
    for key in ("End", "ArrowRight", "ArrowLeft"):
        page.keyboard.press(key)
        figure.ready()
    assert (page.url, figure.frame) == (host.url, figure.frameCount - 2)


def test_the_themes_own_switch_turns_the_figure_dark(built, new_host, page):
    page.goto(new_host(built[0]).url)
    stage = Figure(page).ready().element.locator(".stage")
    expect(stage).to_have_css("background-color", "rgb(255, 255, 255)")
    page.locator(".theme-toggle:visible, [title='Go dark']").click()
    expect(stage).to_have_css("background-color", "rgb(26, 31, 41)")


@pytest.mark.parametrize(
    "builder, suffix, text, cause",
    [
        (sphinx, "rst", "Bad\n===\n\n.. drop-digits:: 12a4\n", "“a” at character 3"),
        (sphinx, "md", "# Bad\n\n\n```{drop-digits} 12\n:kk: 1\n```\n", "no attribute “kk”"),
        (mkdocs, "md", '---\ntitle: Bad\n---\n<drop-digits digits="12" k="3"/>', "only 2 elements"),
    ],
)
def test_bad_input_fails_the_build_with_its_file_line_and_cause(
    tmp_path, builder, suffix, text, cause
):
    done = builder(tmp_path, **{suffix: text})
    assert done.returncode != 0 and "Traceback" not in done.stderr
    assert re.search(f"week/three/bad.{suffix}:4: .*{cause}", done.stderr)


@pytest.mark.parametrize(
    "builder, file", [("text", "index.txt"), ("latex", "*.tex"), ("epub", "*.epub")]
)
def test_a_builder_that_runs_no_scripts_gets_the_fallback(tmp_path, builder, file):
    assert sphinx(tmp_path, builder).returncode == 0
    (made,) = (tmp_path / "site").glob(file)
    content = zipfile.ZipFile(made).read("index.xhtml") if builder == "epub" else made.read_bytes()
    assert ANSWER in " ".join(content.decode().split()) and b"drop-digits" not in content
