"""The Embed dialog, and that it writes what `dropdigits embed` does."""

import re
from html.parser import HTMLParser
from urllib.parse import parse_qsl

import pytest
from playwright.sync_api import expect

from dropdigits.cli import main
from tests.courses.jobs import figure_in
from tests.support.figure import Figure, violations
from tests.support.recordings import unpacked


def snippet(page, place):
    page.get_by_role("radio", name=place).check()
    expect(page.get_by_role("button", name="Copy the snippet")).to_be_enabled()
    return page.get_by_role("textbox", name="Snippet").input_value()


def open_dialog(page):
    page.get_by_role("button", name="Embed").click()
    return page.get_by_role("dialog")


def hosted(page, site, link=""):
    """The site at an address that is not local, and whose script any other site may load."""
    page.goto(site.public_url(page, {"Access-Control-Allow-Origin": "*"}) + link)
    return Figure(page).ready()


@pytest.mark.parametrize(
    "place, start",
    [
        ("Moodle", "<div>"),
        pytest.param("Canvas", "<iframe src=", marks=pytest.mark.full),
        pytest.param("a web page", "<script", marks=pytest.mark.full),
        pytest.param("slides", "<iframe src=", marks=pytest.mark.full),
    ],
)
def test_each_place_gets_its_form_and_the_frame_only_if_asked(page, site, place, start):
    state = hosted(page, site).type('</script><b> "a&amp;b" it\'s', 1).seek(2).state
    dialog = open_dialog(page)
    assert not re.search(r"\bframe=", snippet(page, place))
    dialog.get_by_role("checkbox", name="start at frame 2").check()
    assert violations(page) == []
    markup = snippet(page, place)
    assert markup.startswith(start) and "The answer is [" in markup and "style=" not in markup
    page.add_init_script("delete window.WebAssembly")
    page.route(
        "https://notes.example/", lambda route: route.fulfill(content_type="text/html", body=markup)
    )
    page.goto("https://notes.example/")
    figure = Figure(page) if place == "a web page" else figure_in(page.locator("iframe"))
    assert (figure.ready().state, figure.show) == (state, "caption controls")
    assert page.evaluate("document.querySelector('b')") is None


def test_a_teacher_with_only_the_offline_page_embeds_a_figure_that_needs_no_network(
    new_page, export, tmp_path
):
    page = new_page(offline=True)
    page.goto(export("html").as_uri())
    Figure(page).ready().type("7395421", 4)
    open_dialog(page)
    markup = snippet(page, "a web page")
    assert "\n" not in markup and len(markup) < 110_000
    (tmp_path / "notes.html").write_text(f"<!doctype html><h1>Notes</h1>{markup}", "utf-8")
    page.goto((tmp_path / "notes.html").as_uri())
    figure = figure_in(page.locator("iframe"))
    figure.button("Last").click()
    figure.says("The largest result is 954.")


@pytest.mark.full
def test_with_no_public_address_the_dialog_says_what_to_upload(new_page, site):
    page = new_page(permissions=["clipboard-write"])
    page.goto(site.url)
    page.get_by_role("button", name="Copy link").click()
    expect(page.get_by_text("it works only on your computer")).to_be_visible()
    dialog = open_dialog(page)
    assert snippet(page, "a Markdown site").startswith("<iframe srcdoc=")
    dialog.get_by_role("radio", name="Canvas").check()
    expect(dialog).to_contain_text("Canvas shows only a figure that is on a web host")
    page.keyboard.press("Escape")
    Figure(page).set(view="code")
    open_dialog(page).get_by_role("radio", name="Moodle").check()
    expect(dialog).to_contain_text("upload that as a File resource")
    expect(dialog.get_by_role("button", name="Copy the snippet")).to_be_disabled()


@pytest.mark.full
def test_a_loop_that_makes_no_sense_and_an_input_too_long_for_a_link_are_refused(page, site):
    figure, dialog = hosted(page, site), open_dialog(page)
    snippet(page, "Canvas")
    expect(dialog).to_contain_text("cannot follow your page’s colours")
    for loop, cause in [("7-3", "a later one"), ("2-60", "frames are 0 to 15")]:
        dialog.get_by_role("textbox", name="loop frames").fill(loop)
        expect(dialog).to_contain_text(cause)
    page.keyboard.press("Escape")
    figure.type("12" * 5000, 4000)
    expect(open_dialog(page)).to_contain_text("too long for this snippet")
    assert "<drop-digits" in snippet(page, "a web page")
    expect(dialog).to_contain_text("will wait for Python")


class Meaning(HTMLParser):
    """Markup, apart from how it is escaped, and how a figure's input and defaults are spelt."""

    def __init__(self, markup):
        super().__init__()
        self.parts = []
        self.feed(markup)

    def handle_starttag(self, tag, pairs):
        found = dict(pairs)
        if "#" in found.get("src", ""):
            found["src"], _, link = found["src"].partition("#")
            found |= parse_qsl(link)
        if "recording" in found:
            found["recording"] = unpacked(found["recording"])["scenes"]
        spelling = ("digits", "frame", "goal", "view")
        self.parts.append((tag, {n: v for n, v in found.items() if n not in spelling}))

    def handle_data(self, text):
        self.parts += text.split()


@pytest.mark.full
def test_the_page_and_the_command_write_the_same_markup(page, site, capsys):
    figure = hosted(page, site)
    common = ["--base", page.url, "--set", "show=caption controls"]
    for digits, k, view in [
        ('num = "6782334", k = 3', "3", "zipper"),
        ("value\n3\n15\n2.50", "1", "greedy"),
        ('"ice cream" <b> fig', "3", "zipper"),
        ("６７ ８２", "1", "puzzle"),
    ]:
        figure.set(digits=digits, k=k, view=view)
        page.get_by_role("button", name="Embed").click()
        for kind, form in [("Canvas", "iframe"), ("a web page", "element")]:
            main(["embed", digits, "-k", k, "--view", view, *common, "--as", form])
            assert Meaning(snippet(page, kind)).parts == Meaning(capsys.readouterr().out).parts
        page.keyboard.press("Escape")
