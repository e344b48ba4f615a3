"""The Sphinx extension, with each kind of builder, theme and option."""

import json
import pickle
import re
import zipfile

import pytest
from playwright.sync_api import expect

from tests.support.figure import Figure

from .builders import ANSWER, sphinx
from .example import steps_the_example
from .recipes import recipe

pytestmark = pytest.mark.full

IMMATERIAL = """extensions += ["sphinx_immaterial"]
html_theme = "sphinx_immaterial"
html_theme_options = {"font": False}
"""
CAPTIONED = {"captioned.rst": "Captioned\n=========\n\n" + recipe("Captions and labels", "rst")}
LABELLED = {
    **CAPTIONED,
    "myst.md": """# MyST

```{drop-digits} 6782334
:k: 3
:name: From MyST
:caption: A *second* figure
:class: wide Boxed
```
""",
    "named.rst": """Named
=====

.. drop-digits:: 12
   :name: Exercise
   :class: wide

.. drop-digits:: 34
   :name: taken

.. _taken:

Taken
-----
""",
    "repeated.rst": "Repeated\n========\n\n" + ".. drop-digits:: 56\n   :name: Exercise\n\n" * 2,
    "links.rst": "Links\n=====\n\n"
    ":numref:`From MyST`, :ref:`From MyST`, :ref:`try it <exercise>`, :ref:`taken`\n",
}


@pytest.fixture(scope="module")
def labelled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("labelled")
    done = sphinx(folder, LABELLED, config="numfig = True")
    assert (done.returncode, done.stderr) == (0, "")
    return folder / "site"


@pytest.fixture
def read(labelled, new_host, page):
    """Open a page of the site with labels."""
    return lambda name: page.goto(f"{new_host(labelled).url}week/three/{name}.html")


def test_a_figure_with_a_caption_is_numbered_and_steps(read, page):
    read("captioned")
    expect(page.get_by_role("figure")).to_contain_text("Fig. 1 Dropping three digits")
    expect(page.get_by_role("link", name="Fig. 1")).to_have_attribute("href", "#three-digits")
    steps_the_example(Figure(page, "figure#three-digits drop-digits"))


def test_a_name_is_a_label_on_other_pages_and_stays_the_elements_name(read, page):
    for link, name in [
        ("Fig. 2", "From MyST"),
        ("A second figure", "From MyST"),
        ("try it", "Exercise"),
    ]:
        read("links")
        page.get_by_role("main").get_by_role("link", name=link).click()
        expect(page.locator(":target drop-digits")).to_have_attribute("name", name)


def test_a_name_without_a_caption_may_recur_and_leaves_other_labels_alone(read, page):
    read("repeated")
    expect(page.locator("drop-digits[name=Exercise]")).to_have_count(2)
    read("links")
    link = page.get_by_role("main").get_by_role("link", name="Taken")
    expect(link).to_have_attribute("href", "named.html#taken")


def test_a_class_goes_on_the_wrapper_and_a_caption_may_hold_markup(read, page):
    read("myst")
    expect(page.locator("figure.wide.boxed figcaption em")).to_have_text("second")
    expect(page.locator("drop-digits[class], drop-digits[caption]")).to_have_count(0)
    read("named")
    expect(page.locator(".wide > drop-digits")).to_have_attribute("digits", "12")


@pytest.mark.parametrize(
    "options, path",
    [
        ({"config": IMMATERIAL}, "week/three/greedy.html"),
        ({"builder": "dirhtml"}, "week/three/greedy/"),
        ({"builder": "singlehtml"}, ""),
    ],
    ids=["immaterial", "dirhtml", "singlehtml"],
)
def test_a_figure_steps_with_other_themes_and_html_builders(
    tmp_path, options, path, new_host, page
):
    done = sphinx(tmp_path, **options)
    assert done.returncode == 0, done.stderr
    page.goto(new_host(tmp_path / "site").url + path)
    steps_the_example(Figure(page, "drop-digits >> nth=-1"))


@pytest.mark.parametrize("builder, load", [("json", json.loads), ("pickle", pickle.loads)])
def test_a_serialised_body_steps_when_it_is_served_at_its_pages_address(
    tmp_path, builder, load, new_host, page
):
    done = sphinx(tmp_path, builder=builder)
    assert done.returncode == 0, done.stderr
    body = load((tmp_path / f"site/week/three/greedy.f{builder}").read_bytes())["body"]
    page.goto(new_host(tmp_path / "site").page(body, "week/three/greedy/index.html"))
    steps_the_example(Figure(page))


@pytest.mark.parametrize(
    "builder, file", [("text", "week/*/captioned.txt"), ("latex", "*.tex"), ("epub", "*.epub")]
)
def test_a_builder_that_runs_no_scripts_gets_the_fallback_and_the_caption(tmp_path, builder, file):
    assert sphinx(tmp_path, CAPTIONED, builder=builder).returncode == 0
    (made,) = (tmp_path / "site").glob(file)
    if builder == "epub":
        content = zipfile.ZipFile(made).read("week/three/captioned.xhtml")
    else:
        content = made.read_bytes()
    text = " ".join(content.decode().split())
    assert re.search(f"{ANSWER}.*Dropping three digits", text) and "drop-digits" not in text
