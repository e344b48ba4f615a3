"""A page and a deck, rendered by Quarto from the docs' recipes."""

import os
import re
import shutil
import subprocess

import pytest
from playwright.sync_api import expect

from dropdigits.publish.snippets import snippet
from tests.support.figure import Figure
from tests.support.server import ROOT

from .example import steps_the_example
from .jobs import figure_in, steps_a_new_input
from .recipes import hosted_on

pytestmark = pytest.mark.full

CONDA_ENVIRONMENT = ROOT / ".cache/quarto"  # Made by .ci/run.


def document(heading):
    """The recipe under this heading. `recipe` would end at a slide's heading inside it."""
    manual = (ROOT / "docs/embedding.md").read_text(encoding="utf-8")
    return re.search(rf"^### {heading}\n.*?^````markdown\n(.*?)^````$", manual, re.M | re.S)[1]


@pytest.fixture
def quarto():
    """The command. conda-forge's build finds its own files only in an activated environment."""
    if CONDA_ENVIRONMENT.is_dir() and shutil.which("micromamba"):
        return ["micromamba", "run", "--prefix", CONDA_ENVIRONMENT, "quarto"]
    if not shutil.which("quarto"):
        pytest.skip("quarto is not on PATH (.ci/run installs it if micromamba is on PATH)")
    return ["quarto"]


@pytest.fixture(params=[False, True], ids=["served", "embed-resources, from disk"])
def show(request, quarto, tmp_path, site, new_host, page):
    """Render a recipe and open it. A self-contained file is moved away from all else first."""

    def render(source):
        source = hosted_on(site, source)
        (tmp_path / "notes.qmd").write_text(source, encoding="utf-8")
        embed = f"embed-resources:{str(request.param).lower()}"
        # Two Quartos that share a cache can find it locked.
        environment = {**os.environ, "XDG_CACHE_HOME": str(tmp_path.parent / "quarto-cache")}
        command = [*quarto, "render", "notes.qmd", "--metadata", embed]
        subprocess.run(command, cwd=tmp_path, env=environment, check=True)
        if request.param:
            (tmp_path / "mailed").mkdir()
            page.goto((tmp_path / "notes.html").rename(tmp_path / "mailed/notes.html").as_uri())
        else:
            page.goto(new_host(tmp_path).url + "notes.html")

    return render


def test_the_pages_figure_steps_and_takes_a_new_input(show, page):
    show(document("A Quarto page"))
    steps_the_example(Figure(page))
    steps_a_new_input(Figure(page))


def test_a_standalone_figure_shows_its_own_puzzle(show, page):
    show(f"# Notes\n\n{snippet('standalone', {'digits': '5297316', 'k': '4'}, '').code}\n")
    figure = figure_in(page.get_by_title("Dropping digits"))
    figure.button("Last").click()
    figure.says("The largest result is 976.")


def test_the_decks_figure_fits_its_slide_steps_and_hands_the_keys_back(show, page):
    show(document("A Quarto deck"))
    page.wait_for_function("Reveal.isReady()")
    figure = figure_in(page.get_by_title("Dropping digits"))
    steps_the_example(figure)
    expect(figure.button("Forward")).to_be_in_viewport(ratio=0.999)
    assert page.evaluate("Reveal.getCurrentSlide().scrollHeight <= Reveal.getConfig().height")
    figure.seek(figure.frameCount - 1)
    page.keyboard.press("PageDown")
    page.wait_for_function("Reveal.getIndices().h === 1")
