"""The Embed dialog, and that it writes what `dropdigits embed` does."""

from html.parser import HTMLParser
from urllib.parse import parse_qsl

import pytest
from playwright.sync_api import expect

from dropdigits.cli import main
from tests.courses.jobs import figure_in
from tests.support.figure import Figure, violations
from tests.support.recordings import unpacked


def snippet(page, kind):
    page.get_by_role("radio", name=kind).check()
    expect(page.get_by_role("button", name="Copy the snippet")).to_be_enabled()
    return page.get_by_role("textbox", name="Snippet").input_value()


@pytest.mark.parametrize("kind", ["an iframe", "a script", "a standalone"])
@pytest.mark.full
def test_the_dialogs_snippet_shows_the_same_frame_elsewhere(visit, page, new_host, kind):
    figure = visit().type('</script><b> "a&amp;b" it\'s', 1).seek(2)
    state = figure.state
    page.get_by_role("button", name="Embed").click()
    snippet(page, kind)
    page.get_by_role("checkbox", name="locked input").check()
    expect(page.frame_locator("dialog iframe").get_by_label("Digits")).not_to_be_editable()
    assert violations(page) == []
    markup = snippet(page, kind)
    assert "The answer is [" in markup
    page.add_init_script("delete window.WebAssembly")
    page.goto(new_host().page(markup))
    figure = Figure(page) if kind == "a script" else figure_in(page.locator("iframe"))
    assert figure.ready().state == state
    assert page.evaluate("document.querySelector('b')") is None


def test_a_teacher_with_only_the_offline_page_embeds_a_figure_that_needs_no_network(
    new_page, export, tmp_path
):
    page = new_page(offline=True)
    page.goto(export("html").as_uri())
    Figure(page).ready().type("7395421", 4)
    page.get_by_role("button", name="Embed").click()
    expect(page.get_by_role("radio")).to_have_count(1)
    markup = snippet(page, "a standalone")
    assert markup.count("<") == 2 and "\n" not in markup and len(markup) < 100_000
    (tmp_path / "notes.html").write_text(f"<!doctype html><h1>Notes</h1>{markup}", "utf-8")
    page.goto((tmp_path / "notes.html").as_uri())
    figure = figure_in(page.locator("iframe"))
    figure.button("Last").click()
    figure.says("The largest result is 954.")


@pytest.mark.full
def test_a_local_address_is_not_offered_first_and_comes_with_a_warning(new_page, site):
    page = new_page(permissions=["clipboard-write"])
    page.goto(site.url)
    page.get_by_role("button", name="Copy link").click()
    expect(page.get_by_text("it works only on your computer")).to_be_visible()
    page.get_by_role("button", name="Embed").click()
    expect(page.get_by_role("radio").first).to_be_checked()
    expect(page.get_by_role("radio", name="a standalone")).to_be_checked()
    snippet(page, "an iframe")
    expect(page.get_by_text("This address works only on your computer")).to_be_visible()


@pytest.mark.full
def test_a_public_address_is_offered_first(page, site):
    page.goto(address := site.public_url(page))
    page.get_by_role("button", name="Embed").click()
    expect(page.get_by_role("radio", name="an iframe")).to_be_checked()
    assert snippet(page, "an iframe").startswith(f'<iframe src="{address}embed.html#')
    expect(page.get_by_text("only on your computer")).to_have_count(0)


@pytest.mark.full
def test_an_input_too_long_for_a_link_is_refused_with_a_way_out(visit, page):
    visit().type("12" * 5000, 4000)
    page.get_by_role("button", name="Embed").click()
    page.get_by_role("radio", name="an iframe").check()
    expect(page.get_by_text("too long for this snippet")).to_be_visible()
    assert "<drop-digits" in snippet(page, "a script")
    expect(page.get_by_text("will wait for Python")).to_be_visible()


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
def test_the_page_and_the_command_write_the_same_markup(visit, page, site, capsys):
    figure = visit()
    for digits, k, view in [
        ('num = "6782334", k = 3', "3", "zipper"),
        ("value\n3\n15\n2.50", "1", "greedy"),
        ('"ice cream" <b> fig', "3", "zipper"),
        ("６７ ８２", "1", "puzzle"),
    ]:
        figure.set(digits=digits, k=k, view=view)
        page.get_by_role("button", name="Embed").click()
        for kind, form in [("an iframe", "iframe"), ("a script", "element")]:
            main(["embed", digits, "-k", k, "--view", view, "--base", site.url, "--as", form])
            assert Meaning(snippet(page, kind)).parts == Meaning(capsys.readouterr().out).parts
        page.keyboard.press("Escape")
