"""The MkDocs plugin, on pages that Material and other plugins put together."""

import pytest
from playwright.sync_api import expect

from tests.support.figure import Figure

from .builders import ANSWER, MATERIAL, mkdocs
from .example import steps_the_example
from .recipes import recipe

pytestmark = pytest.mark.full

FIGURE = recipe("MkDocs", "markdown")
STATIC_PAGE = f"<!doctype html><title>Mine</title>{FIGURE}"
PAGES = {
    "posts/post.md": f"---\ndate: 2024-05-06\n---\n# Post\n\n{FIGURE}\n<!-- more -->\n\nThe rest.",
    "static.html": STATIC_PAGE,
}
PLUGINS = ["{blog: {blog_dir: week/three}}", "print-site"]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("blog")
    done = mkdocs(folder, PAGES, plugins=PLUGINS)
    assert done.returncode == 0, done.stderr
    return folder / "site"


@pytest.mark.parametrize("path", ["", "archive/2024/", "2024/05/06/post/"])
def test_a_posts_figure_steps_wherever_the_blog_shows_it(built, path, new_host, page):
    page.goto(f"{new_host(built).url}week/three/{path}")
    figure = Figure(page)
    steps_the_example(figure)
    assert figure.recording and ANSWER in figure.textContent


def test_every_figure_steps_on_the_print_page_and_no_script_is_missing(built, new_host, page):
    missing = []
    page.on("response", lambda reply: reply.ok or missing.append(reply.url))
    host = new_host(built, prefix="/")  # With no `site_url`, print-site assumes the root.
    page.goto(f"{host.url}print_page/")
    expect(page.locator("drop-digits")).to_have_count(2)
    for index in range(2):
        steps_the_example(Figure(page, f"drop-digits >> nth={index}"))
    assert [url for url in missing if "dropdigits" in url] == []


def test_the_authors_own_html_file_is_copied_unchanged(built):
    assert (built / "week/three/static.html").read_text(encoding="utf-8") == STATIC_PAGE


def test_a_figure_steps_after_materials_instant_navigation(tmp_path, new_host, page):
    host = new_host(tmp_path / "site")
    config = f"{MATERIAL}  features: [navigation.instant]\nsite_url: {host.url}\n"
    assert mkdocs(tmp_path, config=config).returncode == 0
    page.goto(f"{host.url}week/three/plain/", wait_until="networkidle")
    page.evaluate("window.neverReloaded = true")
    page.get_by_role("link", name="Greedy").first.click()
    steps_the_example(Figure(page))
    assert page.evaluate("window.neverReloaded")
