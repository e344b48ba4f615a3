"""The manual's markup and headers, on a teacher's own pages."""

import pytest
from playwright.sync_api import expect

from tests.support.figure import Figure

from .jobs import figure_in, steps_a_new_input
from .recipes import header, hosted_on, recipe, recipes

pytestmark = pytest.mark.full

VIOLATIONS = """window.violations = [];
addEventListener("securitypolicyviolation", e => violations.push(e.effectiveDirective), true)"""


@pytest.mark.parametrize("origin", ["own", "another"])
def test_a_figure_works_fully_under_the_manuals_csp(origin, site, new_host, page):
    own, another = recipes("Content-Security-Policy", "http")
    if origin == "own":
        course, site.headers = site, header(own)
    else:
        course, site.headers = new_host(), header(recipe("From another site", "http"))
        course.headers = header(hosted_on(site, another))
    page.add_init_script(VIOLATIONS)
    page.goto(course.page(hosted_on(site, recipe("Script and element", "html"))))
    figure = Figure(page)
    steps_a_new_input(figure)
    for view in ("spec", "greedy", "proof", "predict", "code"):
        assert figure.set(view=view).error is None
    figure.button("Run").click()
    figure.says("Not yet: a wrong answer.")
    assert set(page.evaluate("violations")) <= {"img-src"}  # The lesson's own icon.


def test_a_plain_iframe_needs_only_frame_src(site, new_host, page):
    course, site.headers = new_host(), {}
    policy = hosted_on(site, "default-src 'none'; frame-src https://example.edu")
    course.headers = {"Content-Security-Policy": policy}
    page.goto(course.page(hosted_on(site, recipes("Iframe", "html")[0])))
    steps_a_new_input(figure_in(page.get_by_title("Dropping digits")))


def test_a_sandboxed_iframe_works_once_its_server_sends_the_cors_header(site, page):
    markup = hosted_on(site, recipes("Iframe", "html")[0])
    lesson = site.page(markup.replace("<iframe", '<iframe sandbox="allow-scripts"'))
    iframe = page.get_by_title("Dropping digits")
    site.headers = {}
    page.goto(lesson)
    expect(iframe.content_frame.get_by_text("This figure needs JavaScript")).to_be_visible()
    site.headers = header(recipe("From another site", "http"))
    page.reload()
    steps_a_new_input(figure_in(iframe))


def test_the_manuals_script_gives_an_iframe_its_height_on_a_phone(site, new_host, new_page):
    markup, script = recipes("Iframe", "html")
    page = new_page(viewport={"width": 360, "height": 740})
    page.goto(new_host().page(script + hosted_on(site, markup)))
    figure = figure_in(page.get_by_title("Dropping digits"))
    figure.until("innerHeight > 620")
    figure.until("(r => r.scrollHeight <= r.clientHeight)(e.shadowRoot.firstElementChild)")
