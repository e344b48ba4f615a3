"""One exercise, open in two places."""

import pytest
from playwright.sync_api import expect

from tests.support.learner import Learner, learner
from tests.support.solutions import stack

BLOCK_SYNC_EVENTS = """for (const name of ["storage", "focus", "visibilitychange"])
    addEventListener(name, event => event.stopImmediatePropagation(), true)"""


@pytest.fixture
def two_tabs(page, site):
    def open_both(path, second_is_frozen=False):
        other = page.context.new_page()
        if second_is_frozen:
            other.add_init_script(BLOCK_SYNC_EVENTS)
        return learner(page, site.url + path), learner(other, site.url + path)

    return open_both


@pytest.mark.full
def test_an_idle_tab_follows_another_tabs_answers_and_restart(two_tabs):
    first, second = two_tabs("embed.html#view=predict&locked")
    first.choose("push pop push")
    second.says("Question 3.").says("First try: 1 of 2").choose("pop")
    first.says("Question 4.").button("Start again").click()
    second.says("Question 1.")


@pytest.mark.full
def test_a_frozen_tab_overwrites_no_answer_and_catches_up_when_restored(two_tabs):
    first, second = two_tabs("embed.html#view=predict&locked", second_is_frozen=True)
    first.choose("push push pop")
    second.choose("push").says("Question 4.")
    first.choose("pop")
    second.page.wait_for_function("JSON.stringify(localStorage).includes('1111')")
    second.page.evaluate("dispatchEvent(new PageTransitionEvent('pageshow', {persisted: true}))")
    second.says("Question 5.")


def test_two_figures_on_one_page_share_their_progress(lesson, page):
    lesson('<drop-digits view="predict" locked></drop-digits>' * 2)
    first, second = (Learner(page, f"drop-digits >> nth={i}").ready() for i in range(2))
    first.choose("push push")
    second.says("Question 3.")


@pytest.mark.full
def test_a_key_pressed_in_a_stale_tab_loses_neither_the_solution_nor_the_score(two_tabs):
    first, second = two_tabs("embed.html#view=code", second_is_frozen=True)
    first.run(stack(), "Correct.")
    second.write("# a thought").says("Both versions are kept").says("Solved earlier")
    first.has_code("# a thought").page.reload()
    first.ready().button("Switch to the other version").click()
    first.has_code(stack()).button("Discard the other version").click()
    expect(first.element.get_by_text("Both versions")).to_have_count(0)
