"""Whatever replaces a learner's code keeps it, and pages with one path keep theirs apart."""

import json

import pytest
from playwright.sync_api import expect

from tests.support.figure import violations
from tests.support.learner import Learner, learner

MINE = "def solve(k, xs):\n    return 'my own solution'"
EXERCISE = '<drop-digits view="code"></drop-digits>'


@pytest.fixture
def course(page, site):
    """Open one page of a course at the end of an address. The editor needs no Python."""
    page.add_init_script("delete window.WebAssembly")
    path = site.page(site.script + EXERCISE, "view.php")

    def go(ending):
        page.goto("about:blank")
        return learner(page, path + ending)

    site.faults["view.php"] = lambda handler, body, _: handler.reply(body, "text/html")
    return go


def has_starter(figure):
    expect(figure.editor).to_contain_text("return xs")
    return figure


def test_code_that_was_reset_or_pasted_over_comes_back_by_tapping_after_a_reload(course, page):
    page.set_viewport_size({"width": 360, "height": 740})
    course("").write(MINE).button("Reset the code").click()
    figure = has_starter(course(""))
    figure.element.get_by_text("Earlier versions of your code (1)").click()
    assert violations(page) == []
    figure.button("Bring back version 1").click()
    figure.has_code(MINE).write("x")
    figure = course("").has_code("x")
    figure.element.get_by_text("Earlier versions").click()
    figure.button("Bring back version 1").click()
    figure.has_code(MINE)


@pytest.mark.full
def test_a_double_click_brings_back_one_version(course):
    figure = course("").write("first = 1").write("second = 2").write("third = 3")
    figure.element.get_by_text("Earlier versions").click()
    figure.button("Bring back version 1").dblclick()
    figure.frames_pass(2)
    figure.has_code("second = 2")


@pytest.mark.parametrize("first, second", [("#/week1", "#/week5"), ("?id=12", "?id=13")])
@pytest.mark.full
def test_two_pages_with_one_path_keep_their_own_code(course, first, second):
    course(first).write("# first")
    has_starter(course(second)).write("# second")
    again = f"?utm_source=mail{first.replace('?', '&')}#part"
    course(again).has_code("# first")
    course(second).has_code("# second")


@pytest.mark.full
def test_a_router_that_keeps_the_element_gets_each_pages_code(course, page):
    figure = course("#/").write("# home")
    page.evaluate("location.hash = '/week5'")
    has_starter(figure).write("# week 5")
    page.go_back()
    figure.has_code("# home")


@pytest.mark.full
def test_code_under_the_key_of_a_release_opens_on_any_address_and_is_left_there(course, page):
    key = 'drop-digits ["/course/week-3/view.php","","code largest"]'
    saved = {"version": 1, "exercise": "code largest", "best": 1, "done": True, "code": MINE}
    course("")
    page.evaluate("([key, text]) => localStorage.setItem(key, text)", [key, json.dumps(saved)])
    course("#/week1").has_code(MINE).says("Solved earlier").write("# changed")
    course("?id=12").has_code(MINE)
    course("#/week1").has_code("# changed")


@pytest.mark.full
def test_undo_does_not_take_back_code_from_another_figure(page, site):
    page.goto(site.page(site.script + EXERCISE * 2))
    first, second = (Learner(page, f"drop-digits >> nth={i}").ready() for i in range(2))
    first.write(MINE)
    second.has_code(MINE).editor.press("ControlOrMeta+z")
    first.has_code(MINE) and second.has_code(MINE)
