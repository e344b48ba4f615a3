"""The Embed dialog, and that it writes what `dropdigits embed` does."""

from html.parser import HTMLParser
from urllib.parse import parse_qsl

import pytest
from playwright.sync_api import expect

from dropdigits.cli import main
from tests.support.figure import Figure, violations
from tests.support.recordings import unpacked


def snippet(page, kind):
    page.get_by_role("radio", name=kind).check()
    return page.get_by_role("textbox", name="Snippet").input_value()


@pytest.mark.parametrize("kind", ["an iframe", "a script"])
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
    assert Figure(page.frames[-1]).ready().state == state
    assert page.evaluate("document.querySelector('b')") is None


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
