"""The oldest Sphinx and MkDocs that the docs promise. Every other test uses the pinned ones."""

import re
import subprocess
import sys

import pytest

from tests.support.figure import Figure
from tests.support.server import ROOT

from .builders import mkdocs, sphinx
from .example import steps_the_example
from .recipes import recipe

pytestmark = pytest.mark.full

OLDEST = ROOT / "py/tooling/requirements/oldest.txt"
TOO_LONG = "1234567890" * 1000


@pytest.fixture(scope="module")
def packages(tmp_path_factory):
    folder = tmp_path_factory.mktemp("oldest")
    options = ["--quiet", "--disable-pip-version-check", "--no-compile", "--no-deps"]
    install = [sys.executable, "-m", "pip", "install", *options]
    subprocess.run([*install, "--target", folder, "-r", OLDEST], check=True)
    return folder


def promised(tool):
    manual = (ROOT / "docs/embedding.md").read_text(encoding="utf-8")
    return re.search(rf"{tool} (\d+\.\d+) or later", manual)[1]


def test_the_oldest_sphinx_builds_a_numbered_figure_that_steps(packages, tmp_path, new_host, page):
    pages = {
        "captioned.rst": "Captioned\n=========\n\n" + recipe("Captions and labels", "rst"),
        "long.rst": f"Long\n====\n\n.. drop-digits:: {TOO_LONG}\n   :k: 9000\n   :name: long\n\n"
        ":ref:`Sphinx <long>` |version|",
    }
    config = "import sphinx\nversion = sphinx.__version__\nnumfig = True"
    done = sphinx(tmp_path, pages, config=config, packages=packages)
    assert (done.returncode, done.stderr) == (0, "")
    long = (tmp_path / "site/week/three/long.html").read_text(encoding="utf-8")
    assert f"</a> {promised('Sphinx')}.0" in long
    page.goto(new_host(tmp_path / "site").url + "week/three/captioned.html")
    assert "Fig. 1" in page.get_by_role("figure").inner_text()
    steps_the_example(Figure(page))


def test_the_oldest_mkdocs_builds_a_figure_and_reports_a_long_run(
    packages, tmp_path, new_host, page
):
    pages = {"long.md": f'# Long\n\n<drop-digits digits="{TOO_LONG}" k="9000"></drop-digits>'}
    config = "theme: {name: mkdocs, highlightjs: false}"  # It would load that from a CDN.
    done = mkdocs(tmp_path, pages, config=config, packages=packages)
    assert done.returncode == 0 and "week/three/long.md:3: " in done.stderr, done.stderr
    home = (tmp_path / "site/index.html").read_text(encoding="utf-8")
    assert f"MkDocs version : {promised('MkDocs')}.0" in home
    page.goto(new_host(tmp_path / "site").url + "week/three/greedy/")
    steps_the_example(Figure(page))


def test_the_oldest_mkdocs_gives_the_file_line_and_cause_of_bad_input(packages, tmp_path):
    pages = {"bad.md": '# Bad\n\n<drop-digits digits="12a4"></drop-digits>'}
    done = mkdocs(tmp_path, pages, config="", packages=packages)
    assert done.returncode != 0 and "Traceback" not in done.stderr
    assert re.search("week/three/bad.md:3: .*“a” at character 3", done.stderr)
