"""A trace at the end of a cell, run by a real kernel, with its output shown in Chromium."""

import pytest
from playwright.sync_api import expect

from tests.support.server import ROOT

from .jobs import figure_in
from .recipes import recipe

pytestmark = pytest.mark.full

RESULTS = {
    "trace(2, [3, 15, 2, 6])": "[15, 6]",
    "trace(1, (2.5, -1, 10))": "[2.5, 10]",
    'trace(3, "1432219", smallest=True)': "1219",
    "trace(2, [3, 5, 2, 6], smallest=True)": "[2, 6]",
    'trace(1, ["pear", "fig tree", "apple"])': '[pear, "fig tree"]',
    "trace(1, [[1, 2], [0], [3]])": '["[1, 2]", [3]]',
    'trace(2, "12")': "",
    r'trace(0, "a\r\n\0é😀")': "a\r\n\0é😀",
}
INSERT = "html => document.body.replaceChildren(new Range().createContextualFragment(html))"
MARKUP = "</script><b>"
OTHERS = {
    "manual": recipe("Jupyter", "python"),
    "markup": f"trace(0, {MARKUP!r})",
    "markup in a list": f"trace(1, [{MARKUP!r}, '\"><!--', '</body><drop-digits>'])",
    "longest": "trace(1, '9' * 4997)",
    "too long": "trace(1, '9' * 4998)",
    "too wide": "trace(1, range(100_000))",
    "empty": "trace(0, [])",
}


@pytest.fixture(scope="module")
def outputs(tmp_path_factory):
    """What each cell shows, by MIME type."""
    import nbformat
    from nbclient import NotebookClient

    cells = {**OTHERS, **{source: source for source in RESULTS}}
    notebook = nbformat.v4.new_notebook(cells=[*map(nbformat.v4.new_code_cell, cells.values())])
    folder = tmp_path_factory.mktemp("notebook")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", str(ROOT / "py"))
        for name in ("IPYTHONDIR", "JUPYTER_DATA_DIR"):  # Not the developer's kernels or profile.
            patch.setenv(name, str(folder))
        NotebookClient(notebook, kernel_name="python3").execute(cwd=folder)
    assert all([out.output_type for out in c.outputs] == ["execute_result"] for c in notebook.cells)
    return {name: cell.outputs[0].data for name, cell in zip(cells, notebook.cells, strict=True)}


@pytest.fixture
def show(outputs, new_page):
    """Put a cell's output on a page with no network, as a notebook does, and return its figure."""
    page = new_page(offline=True, viewport={"width": 1000, "height": 720})

    def put(cell):
        page.evaluate(INSERT, outputs[cell]["text/html"])
        return figure_in(page.get_by_title("Dropping digits"))

    return put


def test_the_manuals_cell_shows_a_player_that_steps(show):
    figure = show("manual")
    assert (figure.result, figure.frameCount) == ("988", 16)
    for _ in range(4):
        figure.button("Next pop").click()
    figure.says("3 < 7, so 3 is the hill foot: pop it.")
    expect(figure.field("Digits")).not_to_be_editable()


def test_the_fallback_shows_only_where_a_notebook_has_stripped_the_player(show):
    page = show("manual").page.page
    expect(page.get_by_text("The answer is 988.")).to_be_hidden()
    page.evaluate("for (const e of document.querySelectorAll('iframe, script')) e.remove()")
    expect(page.get_by_text("The answer is 988.")).to_be_visible()


def test_in_a_narrow_notebook_the_output_grows_to_show_the_equations(show):
    figure = show("manual").seek(10)
    figure.page.page.set_viewport_size({"width": 560, "height": 1200})
    figure.until("innerHeight > 800")
    expect(figure.element.get_by_text("otherwise", exact=True)).to_be_in_viewport(ratio=1)


def test_the_output_follows_the_notebooks_theme_and_not_the_systems(show):
    figure = show("manual")
    notebook, stage = figure.page.page, figure.element.locator(".stage")
    notebook.emulate_media(color_scheme="dark")
    for text, surface in [("#eee", "rgb(26, 31, 41)"), ("#000d", "rgb(255, 255, 255)")]:
        notebook.add_style_tag(content=f"body {{ color: {text} }}")
        expect(stage).to_have_css("background-color", surface)


@pytest.mark.parametrize("cell", RESULTS)
def test_any_ordered_elements_step_to_their_result(show, cell):
    figure = show(cell)
    assert (figure.error, figure.result) == (None, RESULTS[cell])
    figure.button("Last").click()
    assert figure.ready().state["rule"] == "done"


def test_markup_in_the_input_stays_text(show):
    figure = show("markup")
    assert figure.result == MARKUP
    expect(figure.field("Digits")).to_have_value(MARKUP)
    figure = show("markup in a list")
    assert figure.state["ys"] == [MARKUP, '"><!--', "</body><drop-digits>"]
    for document in (figure.page, figure.page.page):
        assert document.evaluate("document.querySelector('b')") is None


def test_a_trace_of_5000_frames_is_recorded(show):
    figure = show("longest")
    assert figure.frameCount == 5000
    assert figure.seek(4997).state["rule"] == "drop"


def test_a_trace_over_5000_frames_shows_text_that_names_the_limit(outputs, page):
    page.set_content(outputs["too long"]["text/html"])
    expect(page.get_by_text("<trace: 5001 frames, dropping 1 of 4998>")).to_be_visible()
    expect(page.get_by_text("up to 5,000 frames")).to_be_visible()


def test_a_huge_input_with_few_frames_stays_out_of_the_notebook(outputs):
    assert len(outputs["too wide"]["text/html"]) < 200


def test_an_empty_trace_shows_only_plain_text(outputs, page):
    page.set_content(outputs["empty"]["text/html"])
    expect(page.locator("body")).to_have_text(outputs["empty"]["text/plain"])
