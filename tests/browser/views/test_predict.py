"""The prediction exercise."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.figure import violations
from tests.support.learner import learner

OPENING = "push push pop pop push push pop push push push pop push push drop reverse"
# Without the live region, which fills and empties on a timer.
MARKUP = """e => {
    const root = e.shadowRoot.querySelector(".root").cloneNode(true);
    root.querySelector(":scope > [aria-live]").remove();
    return root.outerHTML.replace(/<!--.*?-->/g, "");
}"""


@pytest.fixture
def predict(page, site):
    return lambda pairs="": learner(page, f"{site.url}#view=predict&{pairs}")


@pytest.fixture
def recorded(page, export):
    """The exercise as a recording, which starts no Python."""
    return lambda *more: learner(page, export("recorded", "--view", "predict", *more).as_uri())


@pytest.mark.full
def test_a_push_and_a_pop_are_asked_in_the_very_same_markup(predict):
    """After one push, 12 needs a pop for the largest result and a push for the smallest."""
    figure = predict("digits=123&k=2&goal=largest")
    seen = {}
    for goal in ("largest", "smallest"):
        figure.set(goal=goal).choose("push").button("Python").click()
        markup = figure.js(MARKUP)
        # All that may differ is the goal's words, its button, and the note on the flipped order.
        markup = re.sub(r"For the smallest result[^<]*|aria-pressed=.\w+.", "", markup)
        seen[figure.state["rule"]] = re.sub(
            r' (data-means|font-size)="[^"]*"|small(?=est|er)|larg(?=est|er)|hill|valley',
            "",
            markup,
        )
    assert seen["pop"] == seen["push"]


@pytest.mark.full
def test_no_question_shows_its_answer(recorded):
    figure = recorded()
    looks = ".pop:not([data-key^=dot]), .drop, .result, [aria-current]"
    for question, answer in enumerate(OPENING.split()):
        for tab in ("Python", "Equations"):
            figure.button(tab).click()
            expect(figure.element.locator(looks)).to_have_count(0)
        expect(figure.element.locator(".root")).not_to_have_class(re.compile("rule-"))
        figure.says(f"Question {question + 1} of 15")
        drawn = " ".join(figure.element.locator(".picture text").all_text_contents())
        heard = "".join(figure.element.locator(s).aria_snapshot() for s in (".stage", ".words"))
        told = re.sub(r"k = \d", "", drawn + heard)
        assert not re.search(r"\b(push|pop|drop|reverse|foot|988)\b|[<>]|\d = \d", told)
        figure.choose(answer)
    figure.says("The largest result is 988.").says("You predicted 15 of 15 steps")


def test_nothing_leads_past_the_open_question(recorded, page):
    figure = recorded().choose("push push")
    for key in ("ArrowRight", "PageDown", "End", "n"):
        figure.element.get_by_role("group", name="Picture").press(key)
    figure.button("Forward").click(force=True)
    assert (figure.ready().frame, figure.seek(9).frame) == (2, 2)
    page.goto(page.url + "#frame=9")
    figure.until("e.getAttribute('frame') === '9'")
    assert figure.ready().frame == 2
    page.reload()
    assert figure.ready().frame == 2
    figure.button("Back").click()
    figure.says("6 > 1, still downhill").button("To the question").click()
    assert figure.ready().frame == 2


def test_a_wrong_choice_gets_its_reason_and_another_try(recorded):
    figure = recorded()
    for choices, reason in [
        ("pop", "The stack is empty, so there is nothing to pop before 6."),
        ("drop", "drop is for when nothing is unread, and 6 is still waiting"),
        ("reverse", "k is still 6."),
        ("push pop", "6 > 1 is still downhill, so 6 is no hill foot."),
        ("push push", "1 < 9. To push 9 would leave 1 in front of a larger digit"),
        ("pop pop push push pop push pop", "8 = 8. To swap 8 for its equal gains nothing"),
        ("push push pop push push pop", "there is no next digit to compare 5 with"),
        ("drop drop", "k is 0. Nothing more may go"),
    ]:
        figure.choose(choices).says(f"Not {choices.split()[-1]}. Try again.").says(reason)
    figure.choose("reverse").says("You predicted 9 of 15 steps at the first try.")


def test_a_reload_does_not_give_a_first_try_back(recorded, page):
    figure = recorded().choose("push pop")
    page.reload()
    figure.ready().choose("push").says("First try: 1 of 2")


def test_an_answered_frame_is_explained_and_leads_back_to_the_question(recorded):
    figure = recorded().choose("push push push")
    figure.button("Back").click()
    figure.says("6 > 1, still downhill: push 1.")
    expect(figure.button("pop")).to_be_disabled()
    expect(figure.element.locator(".choice.wrong")).to_have_count(0)
    figure.button("To the question").click()
    figure.says("Not push.")
    expect(figure.button("push")).to_be_focused()


def test_each_answer_fires_a_score_and_starting_again_asks_again(recorded, page):
    figure = recorded("12", "-k", "1")
    page.evaluate("scores = []; document.addEventListener('score', e => scores.push(e.detail))")
    figure.choose("push push pop reverse")
    assert page.evaluate("scores") == [
        {"score": 1 / 3, "complete": False},
        {"score": 1 / 3, "complete": False},
        {"score": 2 / 3, "complete": True},
    ]
    figure.button("Start again").click()
    figure.says("Question 1.").says("Question 1 of").says("Your best: 67%")


def test_the_rules_are_shown_at_first_and_then_on_request(recorded):
    figure = recorded().says("if the next one is larger").choose("push push pop")
    expect(figure.element.get_by_text("if the next one is larger")).to_have_count(0)
    figure.button("Show the rules").click()
    figure.choose("pop").says("if the next one is larger")


def test_the_end_names_the_kinds_of_step_that_were_missed(recorded, page):
    figure = recorded("221399", "-k", "4")
    figure.choose("push pop push push pop push pop pop push pop reverse")
    for _ in range(2):
        missed = ["A tie.", "A second pop in a row."]
        expect(figure.element.locator(".review b")).to_have_text(missed)
        page.reload()


@pytest.mark.full
def test_without_an_lms_a_browser_keeps_its_own_puzzle(predict, page, new_page, site):
    figure = predict("seed=learner")
    first = figure.field("Digits").input_value()
    page.reload()
    expect(figure.ready().field("Digits")).to_have_value(first)
    figure.choose("push").button("Start again").click()
    expect(figure.field("Digits")).not_to_have_value(first)
    second = figure.choose("push").field("Digits").input_value()
    page.reload()
    expect(figure.says("Question 2.").field("Digits")).to_have_value(second)
    assert figure.seed == "learner"
    expect(learner(new_page(), page.url).field("Digits")).not_to_have_value(first)


def test_a_recording_offers_no_other_puzzle(recorded):
    expect(recorded().button("New puzzle")).to_have_count(0)


def test_the_reasons_follow_the_goal(recorded):
    figure = recorded("132", "-k", "1", "--smallest").says("You want the smallest result.")
    figure.choose("push pop").says("1 < 3 is still uphill, so 1 is no valley rim.")
    figure.choose("push push").says("3 > 2. To push 2 would leave 3 in front of a smaller digit")
    figure.choose("pop reverse").says("The smallest result is 12.")


@pytest.mark.full
def test_a_seed_poses_the_puzzle_and_a_new_one_goes_into_the_link(predict, page):
    figure = predict("seed=7&frame=5")
    expect(figure.field("Digits")).to_have_value("64918322")
    assert figure.frame == 0
    figure.choose("push").button("New puzzle").click()
    expect(page).to_have_url(re.compile(r"seed=(?!7&)\d+"))
    figure.says("Question 1.")
    assert "whole number" in figure.set(seed="x").error
    figure.button("Reset seed").click()
    assert figure.ready().error is None


@pytest.mark.parametrize(("scheme", "width"), [("light", 1280), ("dark", 360)])
@pytest.mark.full
def test_a_question_and_its_reason_are_accessible_and_fit(recorded, page, scheme, width):
    page.emulate_media(color_scheme=scheme)
    page.set_viewport_size({"width": width, "height": 720})
    figure = recorded().choose("push push push")
    assert violations(page) == []
    for name in ("push", "reverse", "Start again"):
        expect(figure.button(name)).to_be_in_viewport(ratio=1)


def test_each_answer_is_one_announcement_and_a_right_one_says_why(recorded):
    figure = recorded("291", "-k", "1").listen()
    wrong = "Not pop. Try again. The stack is empty, so there is nothing to pop before 2."
    for _ in range(2):
        assert figure.choose("pop").heard("Not pop") == [wrong]
    assert figure.choose("push").heard("Right") == [
        "Right. The stack is empty: push 2. Question 2. The top is 2, the next is 9, and k is 1."
    ]
    (said,) = figure.choose("pop").heard("Right")
    assert said.startswith("Right. 2 is less than 9, so 2 is the hill foot: pop it. Question 3.")
    (said,) = figure.choose("reverse").heard("Right")
    assert "The largest result is 9 1. You predicted 2 of 3 steps" in said


def test_going_back_to_an_open_question_does_not_announce_its_answer(recorded):
    figure = recorded("291", "-k", "1").listen()
    figure.choose("push").heard("Right")
    figure.seek(0).heard("The stack grows")
    (said,) = figure.seek(1).heard("Question 2")
    assert "pop" not in said


@pytest.mark.full
def test_a_double_click_answers_one_question(recorded):
    figure = recorded("12", "-k", "1")
    figure.button("push").dblclick()
    figure.ready().says("Question 2.").choose("pop reverse").says("3 of 3 steps")


@pytest.mark.full
def test_a_double_tap_answers_one_question_whatever_comes_under_the_finger(new_page, export):
    page = new_page(has_touch=True)
    figure = learner(page, export("recorded", "--view", "predict", "12", "-k", "1").as_uri())
    # Both taps are made at once, so that a busy machine cannot part them.
    figure.js("""e => {
        const choices = [...e.shadowRoot.querySelectorAll(".choice")];
        for (const name of ["push", "drop"])
            choices.find((choice) => choice.textContent.trim().startsWith(name))
                .dispatchEvent(new PointerEvent("click", {pointerType: "touch", clientX: 9}));
    }""")
    figure.ready().says("Question 2.").choose("pop reverse").says("3 of 3 steps")
