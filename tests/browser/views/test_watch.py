"""A learner steps through their own function."""

import pytest
from playwright.sync_api import expect

from tests.support.figure import Figure, violations
from tests.support.learner import Learner
from tests.support.solutions import WRONG

pytestmark = pytest.mark.full


@pytest.fixture
def exercise(page, site):
    page.goto(f"{site.url}embed.html#view=code")
    return Learner(page, "main > drop-digits").ready()


def test_a_failing_run_is_stepped_to_where_it_goes_wrong_and_then_on_another_input(exercise, page):
    page.evaluate("window.heard = 0; addEventListener('framechange', () => heard++)")
    exercise.run(WRONG["ties/pop"], "wrong answer").button("Watch your code on it").click()
    own = Figure(page, ".stepper drop-digits")
    expect(own.element.get_by_role("group", name="Picture")).to_be_focused()
    page.keyboard.press("ArrowRight")
    assert (own.ready().frame, page.evaluate("heard")) == (1, 0)
    own.button("Where it goes wrong").click()
    own.says("but the right answer needs that")
    expect(own.element.locator("[aria-current=step]")).to_contain_text("pop()")
    assert violations(page) == []
    marked = own.frame
    own.seek(999).button("Where it goes wrong").click()
    assert own.ready().frame == marked

    digits = exercise.element.get_by_role("region").get_by_role("textbox", name="Digits")
    for text, said in [("12a", "“a” at character 3"), ("2718", 'solve(1, "2718")')]:
        digits.fill(text)
        digits.press("Enter")
        exercise.says(said)
    own.ready().seek(999).says("That is the right answer.")


def test_a_second_run_finds_a_python_that_has_started_already(exercise, page):
    while len(page.workers) < 2:
        page.wait_for_event("worker")
    started = list(page.workers)
    exercise.run("def solve(k, xs): return xs", "wrong answer")
    expect(exercise.button("Stop")).to_be_disabled()
    assert [worker in page.workers for worker in started] == [False, True]


def test_a_learners_own_input_runs_before_any_verdict_and_shows_what_it_prints(exercise):
    exercise.write("def solve(k, xs):\n    import statistics\n    print(k, xs)\n    return xs[k:]")
    exercise.button("Run on this input").click()
    own = exercise.element.get_by_role("region", name="Try your own input")
    expect(own.get_by_role("definition")).to_have_text(['solve(3, "6782334")', "2334", "8334"])
    expect(own.get_by_role("group", name="Output of this call")).to_have_text("3 6782334")
    expect(exercise.report).to_contain_text("Press Run")


def test_the_editor_indents_as_the_pasted_code_does(exercise, page):
    exercise.write("def solve(k, xs):\n\tif k:")
    page.keyboard.type("\npass")
    assert exercise.editor.locator(".cm-line").last.text_content() == "\t\tpass"
