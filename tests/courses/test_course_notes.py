"""What the Sphinx and MkDocs plugins both do."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.figure import Figure

from .builders import ANSWER, MATERIAL, mkdocs, sphinx
from .jobs import steps_a_new_input
from .recipes import recipe

pytestmark = pytest.mark.full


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
    figure = Figure(page).ready()
    figure.field("Digits").click()
    figure.says("is missing")
    assert (figure.seek(2).frame, figure.result) == (2, "8334") and ANSWER in figure.textContent
    host.faults.clear()
    figure.button("Retry").click()
    steps_a_new_input(figure)


def test_from_disk_a_figure_steps_and_says_why_its_input_is_fixed(built, new_page):
    page = new_page(offline=True, color_scheme="dark")
    page.goto((built[0] / f"week/three/greedy{built[1].replace('/', '/index.html')}").as_uri())
    figure = Figure(page).ready().says("Opened from disk")
    figure.button("Last").click()
    figure.says("The largest result is 8334.")
    assert "opened from disk cannot start it" in figure.set(digits="12", k="1").error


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
    done = builder(tmp_path, {f"bad.{suffix}": text})
    assert done.returncode != 0 and "Traceback" not in done.stderr
    assert re.search(f"week/three/bad.{suffix}:4: .*{cause}", done.stderr)


MARKDOWN_IN_HTML = f"{MATERIAL}markdown_extensions: [attr_list, md_in_html]\n"


def notes(builder, folder, old="", new=""):
    """Builds the manual's page of notes, with a change. Returns the process and the page's path."""
    if builder is sphinx:
        text = "Notes\n=====\n\n" + recipe("Notes in Sphinx", "rst").replace(old, new)
        return sphinx(folder, {"notes.rst": text}), "week/three/notes.html"
    text = recipe("Notes in MkDocs and Quarto", "markdown").replace(old, new)
    return mkdocs(folder, {"notes.md": text}, config=MARKDOWN_IN_HTML), "week/three/notes/"


@pytest.mark.parametrize("builder", [sphinx, mkdocs])
def test_prose_points_at_a_frame_that_has_the_authors_sentence(builder, tmp_path, new_host, page):
    done, path = notes(builder, tmp_path)
    assert done.returncode == 0, done.stderr
    page.goto(new_host(tmp_path / "site").url + path)
    figure, own = Figure(page).ready(), page.locator("strong", has_text="7 is larger")
    expect(own).to_be_hidden()
    page.get_by_role("link", name="the first pop").click()
    expect(own).to_be_visible()
    assert figure.frame == 1 and ANSWER in figure.textContent
    expect(figure.field("Digits")).to_have_count(0)


@pytest.mark.parametrize(
    "builder, old, new, cause",
    [
        (sphinx, "#1", "#12", "no frame “12”. This figure’s frames are 0 to 8"),
        (sphinx, "1: The", "40: The", "no frame “40”"),
        (mkdocs, '{data-frame="1"', '{data-frame="12"', "no frame “12”"),
        (mkdocs, "(#fig)", "(#fog)", "no figure of that name"),
    ],
)
def test_a_frame_that_does_not_exist_fails_the_build(builder, old, new, cause, tmp_path):
    done, _ = notes(builder, tmp_path, old, new)
    assert done.returncode != 0 and re.search(rf"notes\.\w+:\d+: .*{cause}", done.stderr)
