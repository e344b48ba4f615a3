"""lesson.html, and the lesson as an offline page and as a SCORM package."""

import re
import zipfile
from textwrap import dedent

import pytest
from playwright.sync_api import expect

from tests.support.figure import Figure, violations
from tests.support.lesson import ANSWERS, Lesson
from tests.support.lms import Course
from tests.support.saving import pdf_pages
from tests.support.solutions import stack

# Words that give away the answer to a question, on the page or in a figure.
SPOILERS = {
    "play": "8334",
    "search": "60,480",
    "rise": "hill|takes its place",
    "fall": "hill|last digit",
    "greedy": "8962|safe to remove",
    "zipper": "keep one’s place|stack",
    "order": "backwards|reverse",
    "tail": r"drop 2 xs|tail",
    "linear": "at most once|linear",
}


@pytest.fixture
def opened(new_page, site):
    def open_lesson(hash="", python=False, **options):
        page = new_page(**options)
        if not python:
            page.add_init_script("delete window.WebAssembly")
        page.goto(f"{site.url}lesson.html{hash}")
        return Lesson(page)

    return open_lesson


def everything_in_sight(page):
    """The text of the page, and of each frame that the reader can reach in its figures."""
    texts = [page.locator("main").inner_text()]
    for i in range(page.locator("drop-digits:visible").count()):
        figure = Figure(page, f"drop-digits:visible >> nth={i}").ready()
        start = figure.frame
        for frame in (0, figure.frameCount // 2, figure.frameCount, start):
            figure.seek(frame).ready()
            texts.append(figure.element.locator(".main").inner_text())
            texts += figure.element.locator(".picture text").all_text_contents()
    return " ".join(texts)


def test_with_no_python_each_right_answer_shows_what_follows(opened):
    lesson = opened()
    for name in ANSWERS:
        following = lesson.page.locator(f"#question-{name} + p")
        expect(lesson.question(name)).to_be_visible()
        expect(following).to_be_hidden()
        lesson.answer(name)
        expect(following).to_be_visible()
    expect(lesson.has_done(10).page.get_by_text("That is why")).to_have_count(3)
    lesson.figure("predict").predict_all()
    lesson.has_done(11)


@pytest.mark.full
def test_no_answer_is_seen_before_its_question(opened):
    lesson = opened()
    for name in ANSWERS:
        expect(lesson.question(name)).to_be_visible()
        if name in SPOILERS:
            assert not re.findall(SPOILERS[name], everything_in_sight(lesson.page)), name
        lesson.answer(name)
    expect(lesson.page.get_by_role("button", name="Python", exact=True)).to_have_count(0)


@pytest.mark.full
def test_a_wrong_answer_gets_feedback_that_fits_it(opened):
    lesson, waiting = opened(), list(ANSWERS)
    for name, answer, feedback in [
        ("search", "54", "9 × 6"),
        ("foot", [0], "After this 8, the bars go down"),
        ("foot", [2], "same height"),
        ("foot", [5], "already gone up at this 7"),
        ("greedy", "Yes: remove both digits before it", "5962"),
        ("zipper", "At the 9", "miss the next hill foot"),
        ("order", [0, 1, 2], "it is not first"),
        ("order", [2, 0, 1], "5 first is good"),
        ("tail", [4, 1], "If you remove the 8"),
        ("linear", "k", "a different digit"),
    ]:
        while waiting[0] != name:
            lesson.answer(waiting.pop(0))
        lesson.give(name, answer).told(name, "Not yet.").told(name, feedback)
        expect(lesson.question(name)).not_to_have_class(re.compile("closed"))


@pytest.mark.full
def test_the_game_starts_with_no_crosses(opened):
    game = opened("#greedy").skip("greedy").figure("proof").says("Cross out 2 more.")
    for bar in (0, 1):
        game.element.locator(".sheet button").nth(bar).click()
    game.ready().seek(99).says("Your rival is no worse")


@pytest.mark.full
def test_a_reload_keeps_the_crosses_of_an_unfinished_puzzle(opened):
    lesson = opened().give("play", [0, 1])
    lesson.page.reload()
    assert Figure(lesson.page, "#question-play drop-digits").ready().crossed == "0,1"
    lesson.give("play", [3]).told("play", "Correct.")


def test_a_reload_keeps_the_solved_puzzles_and_the_place(opened):
    lesson = opened().answer("play").skip("search").go("6. Two lists").answer("order")
    page, heading = lesson.page, lesson.page.get_by_role("heading", name="6. Two lists")
    heading.evaluate("e => e.scrollIntoView()")
    page.wait_for_function("JSON.stringify(localStorage).includes('lists 0 ')")
    page.reload()
    Figure(page, "#question-play drop-digits").ready().says("Nothing beats 8334")
    expect(heading).to_be_in_viewport()
    lesson.has_done(3).page.locator("nav summary").click()
    page.get_by_role("button", name="Start the lesson again").click()
    Figure(page, "#question-play drop-digits").says("Cross out 3 digits")
    expect(lesson.has_done(0).question("order")).to_be_hidden()
    page.reload()
    page.get_by_role("button", name="Bring back my earlier answers").click()
    lesson.has_done(3).told("search", "The answer:").told("order", "Correct.")


def press(page, name):
    page.locator("nav details").evaluate("e => { e.open = true }")
    page.get_by_role("button", name=name).click()


@pytest.mark.full
def test_each_round_that_was_put_aside_can_be_brought_back(opened):
    lesson = opened().answer("play").skip("search")
    press(lesson.page, "Start the lesson again")
    lesson.has_done(0).answer("play").has_done(1)
    press(lesson.page, "Start the lesson again")
    press(lesson.page, "2 sets: press again for the next")
    lesson.has_done(1)
    press(lesson.page, "Bring back my earlier answers")
    lesson.has_done(2)


@pytest.mark.full
def test_a_reload_at_the_editor_comes_back_to_it_and_a_new_round_has_new_exercises(opened):
    lesson = opened(python=True).answer().go("8. Your turn")
    page, code = lesson.page, lesson.figure("code")
    lesson.figure("predict").predict_all()
    code.write("# my draft").editor.evaluate("e => e.scrollIntoView({block: 'center'})")
    page.mouse.wheel(0, 1)
    for _ in range(2):
        page.wait_for_timeout(600)  # A wrong place would be saved by now.
        page.reload()
        page.wait_for_load_state("networkidle")
        expect(lesson.figure("code").has_code("# my draft").editor).to_be_in_viewport()
    lesson.has_done(11).page.locator("nav summary").click()
    page.get_by_role("button", name="Start the lesson again").click()
    lesson.has_done(0).go("8. Your turn").figure("predict").says("Question 1.")
    page.get_by_role("button", name="Bring back my earlier answers").click()
    lesson.has_done(11).figure("code").has_code("# my draft")


@pytest.mark.full
def test_a_round_that_has_only_code_can_be_brought_back(opened):
    lesson = opened(python=True).answer("play")
    press(lesson.page, "Start the lesson again")
    lesson.has_done(0).go("8. Your turn").figure("code").write("# new work")
    press(lesson.page, "Bring back my earlier answers")
    press(lesson.has_done(1).page, "Bring back my earlier answers")
    lesson.has_done(0).go("8. Your turn").figure("code").has_code("# new work")


@pytest.mark.full
def test_a_question_about_one_digit_reveals_that_digit(opened):
    opened("#foot").skip("rise").told("rise", re.compile(r"The answer: \d\."))


@pytest.mark.full
def test_two_tabs_share_their_answers(opened):
    first = opened().answer("play")
    second = Lesson(first.page.context.new_page())
    second.page.goto(first.page.url)
    second.has_done(1).answer("search")
    first.has_done(2).answer("rise")
    second.has_done(3)


@pytest.mark.full
def test_a_retry_of_the_prediction_gets_a_new_puzzle(opened):
    lesson = opened("#write", python=True)
    figure = lesson.figure("predict")
    first = figure.state["ys"]
    figure.choose("push").button("Start again").click()
    second = figure.says("Question 1 of 14").state["ys"]
    lesson.page.reload()
    assert first != second == figure.says("Question 1 of 14").state["ys"]


@pytest.mark.full
@pytest.mark.parametrize("width, scheme", [(1280, "light"), (360, "dark")])
def test_the_lesson_is_accessible_and_fits(opened, width, scheme):
    lesson = opened(viewport={"width": width, "height": 720}, color_scheme=scheme)
    lesson.answer(*list(ANSWERS)[:7]).give("order", [0, 1, 2]).told("order", "Not yet")
    lesson.page.evaluate("scrollTo(0, 0)")
    assert violations(lesson.page) == []
    assert lesson.page.evaluate("document.documentElement.scrollWidth") <= width


@pytest.mark.full
def test_the_whole_lesson_is_printed_with_its_pictures(opened, tmp_path):
    page = opened().page
    Figure(page, "drop-digits >> nth=0").ready()
    page.wait_for_load_state("networkidle")
    page.pdf(path=tmp_path / "lesson.pdf")
    text = " ".join(row for rows in pdf_pages(tmp_path / "lesson.pdf") for row in rows)
    assert text.count("That is why") == 3 and "About 60,000" in text
    assert text.count("not read yet") >= 3 and "Skip to" not in text


@pytest.mark.full
def test_the_offline_lesson_runs_code_with_no_network(new_page, export):
    page = new_page(offline=True)
    page.goto(export("html", "--lesson", "--lang", "es").as_uri())
    expect(page.get_by_role("heading", name="1. Juega")).to_be_visible()
    expect(page.locator("footer a")).to_have_count(0)
    page.get_by_role("combobox").select_option("en")
    code = Lesson(page).answer("play").go("8. Your turn").figure("code")
    expect(code.editor).to_contain_text("def solve(k, digits):")
    assert not re.search(r"\bxs\b", code.element.locator(".root").inner_text())
    code.run(stack(), "Correct.")


@pytest.mark.full
def test_the_package_scores_everything_and_resumes_on_another_computer(
    export, tmp_path, new_host, page, new_page
):
    zipfile.ZipFile(export("scorm", "--lesson")).extractall(tmp_path / "package")
    lms = Course(new_host(tmp_path / "package"), page)
    lesson = Lesson(lms.launch()).answer("play").give("search", "54").answer("search")
    lesson.skip("rise").go("8. Your turn").figure("predict").choose("push")
    assert lms.interactions() == [
        ("lesson-play", "8334", "correct"),
        ("lesson-search", "product", "wrong"),
        ("lesson-rise", "skipped", "wrong"),
        ("push-on-empty_1", "push", "correct"),
    ]
    summary = lms.summary()
    assert summary[:4] == [
        "question 1 (play): right",
        "question 2 (search): missed 1 of 1",
        "question 3 (rise): skipped",
        "question 4 (fall): skipped",
    ]
    assert (summary[10], summary[17:]) == ("push-on-empty: right", ["code: not reached"])
    comment = "\n# a comment that packs well" * 200
    lesson.figure("code").run(dedent(stack()) + comment, "Correct.")
    assert lms.interactions()[-1][0] == "code-correct"
    lms.holds("cmi.suspend_data.startsWith('deflate:')")
    assert lms.close() == (str(round(50 / 10 + 25 / 14 + 25)), "incomplete")

    lms.page = new_page()
    lesson = Lesson(lms.launch()).has_done(4).answer(*list(ANSWERS)[3:])
    expect(lesson.figure("code").editor).to_contain_text("def solve")
    lesson.figure("predict").says("Question 2.").predict_all()
    expect(lesson.has_done(12).page.get_by_text("You have finished the lesson.")).to_be_visible()
    assert lms.close() == ("90", "completed")

    done = lms.record
    lms.record = {"core": {"student_id": "bob"}}
    Lesson(lms.launch()).has_done(0)
    assert lms.close() == ("", "incomplete")
    lms.record = done
    lms.record["core"]["lesson_mode"] = "review"
    Lesson(lms.launch()).has_done(12)
    lms.warns("Start a new attempt")


# Keeps what a screen reader would say unasked: each live region's text, and the focused feedback.
LISTEN = """() => {
    window.said = [];
    const keep = node => node.textContent.trim() && said.push(node.textContent.trim());
    const figures = [...document.querySelectorAll("drop-digits")];
    for (const root of [document, ...figures.map(figure => figure.shadowRoot)])
        new MutationObserver(changes => changes
            .filter(({target}) => target.closest?.("[aria-live]"))
            .forEach(({addedNodes}) => addedNodes.forEach(keep))
        ).observe(root, {subtree: true, childList: true});
    addEventListener("focusin", ({target}) => target.matches(".feedback") && keep(target));
}"""


@pytest.mark.full
def test_each_right_answer_is_announced_once_and_last(opened):
    lesson = opened()
    page = lesson.page
    Figure(page, "drop-digits >> nth=0").ready()
    page.evaluate(LISTEN)
    page.clock.install()
    for name in ANSWERS:
        lesson.answer(name)
        page.wait_for_function("said.some(text => text.startsWith('Correct.'))")
        page.clock.run_for(2000)  # For any that follow.
        *taps, verdict = page.evaluate("said.splice(0)")
        assert verdict.startswith("Correct.") and "×" not in verdict, name
        assert all("more" in text for text in taps), name


def test_a_last_frame_does_not_announce_what_the_lesson_is_about_to_ask(opened):
    page = opened("#linear").page
    figure = Figure(page, "#linear drop-digits").ready().listen()
    assert figure.seek(99).heard("result") == ["The largest result is 8 7."]


@pytest.mark.parametrize("language", ["en", "zh"])
@pytest.mark.full
def test_the_prose_is_read_in_whole_sentences_with_digits_one_by_one(opened, language):
    page = opened(f"#lang={language}").page
    expect(page.get_by_role("combobox")).to_have_value(language)
    text = page.locator("#play > p").first
    assert "6782334" in text.inner_text()
    assert "6 7 8 2 3 3 4" in text.aria_snapshot()
    expect(page.locator("dfn:not([role=none])")).to_have_count(0)
    paragraphs = page.locator("main [data-say]")
    bare = "nodes => nodes.flatMap(node => node.innerHTML.match(/\\d{4}/g) ?? [])"
    assert paragraphs.evaluate_all(bare) == []


@pytest.mark.full
def test_a_reload_straight_after_skipping_ahead_keeps_the_place(opened):
    page = opened().go("6. Two lists").page
    page.reload()
    expect(page.get_by_role("heading", name="6. Two lists")).to_be_in_viewport()
    expect(page.locator("#question-order")).to_be_visible()


@pytest.mark.full
def test_the_code_exercises_hints_start_from_the_stack_that_was_taught(opened):
    code = opened("#write").figure("code")
    code.button("Give me a hint").click()
    expect(code.element.locator(".hints li")).to_contain_text("Start with an empty list, stack")


@pytest.mark.full
def test_turning_a_phone_keeps_the_place(opened):
    phone = {"is_mobile": True, "has_touch": True, "viewport": {"width": 360, "height": 740}}
    page = opened(**phone).answer(*list(ANSWERS)[:5]).go("7. Count the steps").page
    page.wait_for_function("JSON.stringify(localStorage).includes('linear 0 ')")
    for width, height in [(740, 360), (360, 740)]:
        page.set_viewport_size({"width": width, "height": height})
        page.wait_for_timeout(700)  # A wrong place would be reached and saved by now.
        expect(page.get_by_role("heading", name="7. Count the steps")).to_be_in_viewport()


@pytest.mark.full
def test_after_a_wrong_answer_a_tap_on_a_crossed_bar_brings_only_that_one_back(opened):
    lesson = opened("#lists").answer("order").give("tail", [1, 4]).told("tail", "Not yet")
    lesson.give("tail", [1, 3]).told("tail", "Correct.")
