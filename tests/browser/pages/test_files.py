"""The exported files, opened as their readers would."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.figure import Figure, violations
from tooling.publish import DOWNLOADS, publish

MARKUP = '</script><b> <!--<script> "a&amp;b" \\1x'


def open_offline(new_page, path):
    page, asked = new_page(offline=True), []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(path.as_uri())
    return page, Figure(page).ready(), asked


@pytest.mark.full
def test_the_html_file_takes_new_input_with_no_network(new_page, export):
    page, figure, asked = open_offline(new_page, export("html", MARKUP, "-k", "1"))
    assert figure.field("Digits").input_value() == MARKUP
    assert figure.type("6782334", 3).result == "8334"
    assert figure.set(view="greedy").seek(2).error is None
    assert all(url.startswith(("file:", "data:")) for url in asked)
    assert page.evaluate("document.querySelector('b')") is None
    page.get_by_text("Third-party notices").click()
    expect(page.get_by_text("Mozilla Public License Version 2.0")).to_be_visible()


@pytest.mark.parametrize("view", ["zipper", "spec", "greedy", "proof"])
@pytest.mark.full
def test_a_recording_steps_without_webassembly(page, export, view):
    page.add_init_script("delete window.WebAssembly")
    page.goto(export("recorded", MARKUP, "-k", "1", "--view", view, "--smallest").as_uri())
    figure = Figure(page).ready().says("the input is fixed")
    page.keyboard.press("End")
    assert (figure.ready().error, figure.state["rule"]) == (None, "done")
    assert figure.result == '[<!--<script>, "a&amp;b", \\1x]'
    expect(figure.field("Digits")).not_to_be_editable()
    assert page.evaluate("document.querySelector('b')") is None and violations(page) == []


@pytest.mark.full
def test_an_exported_site_opens_on_the_teachers_input(page, export, new_host):
    site = new_host(export("site", "6,782,334", "-k", "1", "--read", "list"))
    for path, result in [("", "[782, 334]"), ("embed.html#digits=1,234&k=1", "234")]:
        page.goto(site.url + path)
        assert Figure(page).ready().result == result


@pytest.mark.full
def test_the_published_site_links_its_downloads_and_the_offline_page_says_what_it_lacks(
    new_page, new_host, tmp_path
):
    for _ in ("first", "upgrade"):
        publish(tmp_path / "site")
    page = new_page()
    page.goto(new_host(tmp_path / "site").url)
    Figure(page).ready()
    links = page.locator("a[href*='downloads/']")
    expect(links).to_have_count(len(DOWNLOADS))
    files = [link.get_attribute("href").rpartition("/")[2] for link in links.all()]
    assert sorted(files) == sorted(path.name for path in (tmp_path / "site/downloads").iterdir())

    page, *_ = open_offline(new_page, tmp_path / "site/downloads/dropdigits-offline.html")
    page.get_by_text("Save", exact=True).click()
    expect(page.locator(".lacking:visible")).to_contain_text(re.compile("Not in this.*Worksheet"))
