"""The code exercise. Every run starts a Python, so the long lists of cases are marked `full`."""

import re
import time
from textwrap import dedent

import pytest
from playwright.sync_api import expect

from tests.support.figure import violations
from tests.support.learner import BLOCK_STORAGE, Learner, learner
from tests.support.solutions import RIGHT, WRONG, stack

STUCK = "def solve(k, xs):\n    return sum(range(10**14))"
RUNAWAYS = {
    "loop": ("def solve(k, xs):\n    while True: pass", "Stopped on line 2: it ran too long."),
    "recursion": ("def solve(k, xs):\n    return solve(k, xs)", "RecursionError on line 2."),
}
MORE_RUNAWAYS = {
    "flood": ("def solve(k, xs):\n    while True: print(xs)", "line 2: too much output."),
    "allocation": ("def solve(k, xs):\n    return [0] * 400_000_000", "MemoryError on line 2."),
    "input": ("k = input('k?')", "Stopped on line 1: input() has nothing to read."),
    "hoard": ("a = []\nwhile True: a.append('x' * 10**7)", "MemoryError on line 2."),
    "cache": (
        "import functools\n@functools.cache\ndef solve(k, xs): return solve(k + 1, xs)",
        "RecursionError on line 3.",
    ),
    "nest": ("a = []\nfor _ in range(200_000): a = [a]\nrepr(a)", "made Python crash"),
    "sleep": ("import time\nwhile True: print(1); time.sleep(0.5)", "it took too long"),
    "import": ("while True:\n    try: import nothing\n    except ImportError: pass", "too long"),
}
# Longer than any runaway needs on a busy machine, and far shorter than for ever.
SECONDS = 30
WATCH_PYTHON = """
    window.requests = [];
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
        if (message.request) requests.push(JSON.parse(message.request).ask);
        postMessage.call(this, message);
    };"""


@pytest.fixture
def browser(request, quick_browser):
    works_hard = request.node.get_closest_marker("optimised")
    return request.getfixturevalue("optimising_browser") if works_hard else quick_browser


@pytest.fixture
def code(page, site):
    return lambda pairs="", path="": learner(page, f"{site.url}{path}#view=code&{pairs}")


@pytest.mark.full
def test_only_this_view_loads_the_editor_and_the_judge(visit, site):
    def loaded():
        return {m[1] for name in site.requests if (m := re.search("(editor|judge|library)-", name))}

    figure = visit("#view=predict")
    for view in ("spec", "greedy", "proof", "zipper"):
        figure.set(view=view)
    assert loaded() == set()
    figure.set(view="code").says("Python is live")
    assert loaded() == {"editor", "judge"}


@pytest.mark.full
def test_a_wrong_answer_opens_in_the_zipper_and_comes_back_even_without_storage(code, page):
    page.add_init_script(BLOCK_STORAGE)
    figure = code(path="embed.html").run(WRONG["pops-once"], "Not yet: a wrong answer.")
    expect(figure.report.get_by_role("definition")).to_have_text(['solve(2, "112")', "1", "2"])
    figure.says("Sometimes it must remove several.").says("will not store your work")

    figure.button("Open this input in the zipper").click()
    expect(figure.element.get_by_role("group", name="Picture")).to_be_focused()
    page.keyboard.press("ArrowRight")
    assert (figure.ready().result, figure.frame) == ("2", 1)
    figure.type("1123").button("smallest").click()

    figure.button("Back to your code").click()
    figure.has_code(WRONG["pops-once"]).says("Not yet: a wrong answer.").says("the largest result")
    expect(figure.editor).to_be_focused()


@pytest.mark.full
@pytest.mark.optimised
def test_a_slow_solution_is_correct_and_told_its_growth_apart(code, page):
    figure = code()
    page.evaluate("scores = []; document.addEventListener('score', e => scores.push(e.detail))")
    imports = "import collections, functools, heapq, itertools, math, re, typing, fractions\n"
    source = imports + "print('.' * 11_000)" + dedent(RIGHT["gstep"])
    figure.run(source, "Correct.").says("From 64 digits to 128, the work grew about four times")
    expect(figure.report.get_by_role("group", name="A linear solution")).to_contain_text("pop()")
    figure.says("✓ Solved").says("Only the first 10,000 characters are shown.")
    expect(figure.element.get_by_role("group", name="Output")).to_have_text("." * 10_000)
    assert page.evaluate("scores") == [{"score": 1, "complete": True}]
    for scheme in ("light", "dark"):
        page.emulate_media(color_scheme=scheme)
        expect(page.locator("html")).to_have_attribute("data-theme", scheme)
        assert violations(page) == []


@pytest.mark.full
def test_an_error_points_at_its_line_until_the_next_edit(code, page):
    page.set_viewport_size({"width": 360, "height": 720})
    figure = code().run("x = 1\ndef solve(k, xs)\n    pass", "SyntaxError on line 2.")
    blamed = figure.editor.locator(".blamed")
    expect(blamed).to_have_text("def solve(k, xs)")
    figure.run("def solve(k, xs):\n    print(k)\n    xs[9]\nprint('top')", "IndexError on line 3.")
    expect(figure.element.get_by_role("group", name="Output")).to_have_text(["1", "top 0 1"])
    for scheme in ("light", "dark"):
        page.emulate_media(color_scheme=scheme)
        expect(page.locator("html")).to_have_attribute("data-theme", scheme)
        assert violations(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    figure.editor.press("x")
    expect(blamed).to_have_count(0)


def ends_in_time(figure, source, verdict):
    figure.says("Python is live")
    began = time.monotonic()
    figure.run(source, verdict).has_code(source)
    assert time.monotonic() - began < SECONDS


@pytest.mark.parametrize(
    "runaways", [RUNAWAYS, MORE_RUNAWAYS], ids=["loop and recursion", "the rest"]
)
@pytest.mark.full
@pytest.mark.optimised
def test_a_runaway_ends_with_a_message_and_the_next_run_works(code, runaways):
    figure = code()
    for source, verdict in runaways.values():
        ends_in_time(figure, source, verdict)
    figure.run(WRONG["sorts"], "Your answer is sorted.")


@pytest.mark.full
def test_a_loop_inside_a_built_in_is_ended_while_the_page_responds(code):
    figure = code().says("Python is live").run(STUCK, "Running…")
    figure.write("# still typing").has_code("# still typing").says("Running…")
    expect(figure.report).to_contain_text("Stopped: it took too long.", timeout=SECONDS * 1000)
    figure.run("pass", "Begin with def solve(k, xs):")


@pytest.mark.full
def test_stop_ends_a_run_before_or_after_python_has_started(code):
    figure = code()
    for wait in (lambda: None, lambda: figure.says("Python is live")):
        wait()
        figure.run(STUCK, "Running…").button("Stop").click()
        expect(figure.report).to_contain_text("Stopped.")
    figure.run("pass", "Begin with def solve(k, xs):")


@pytest.mark.full
@pytest.mark.optimised
def test_right_methods_that_lean_on_the_browsers_python_are_accepted(code):
    """They recurse deeply, or import. The unit tests judge every other method."""
    figure = code()
    for name in ("gsolve", "memoised", "regex"):
        figure.write(RIGHT[name]).button("Run").click()
        expect(figure.report).to_contain_text("Running…")
        expect(figure.report).to_contain_text("Correct.")


@pytest.mark.full
@pytest.mark.optimised
def test_a_right_solution_outlasts_a_slow_machine_and_a_frozen_page(code, page):
    """Two calls take as long as on a machine hundreds of times slower. Then the page freezes."""
    delays = "import time; time.sleep({'1': 1.5, '2': 6.5}.get(xs, 0) * k)"
    figure = code().says("Python is live").run(stack(first=delays), "Running…")
    expect(figure.report).to_contain_text("Correct.")
    figure.says("how a linear method grows").says("Python is live")
    figure.run(stack(first="import time; time.sleep(4 * k * (xs == '1'))"), "Running…")
    page.evaluate("for (const end = Date.now() + 7000; Date.now() < end; );")
    expect(figure.report).to_contain_text("Correct.")


@pytest.mark.full
def test_nothing_runs_before_run_and_links_carry_no_code(code, page):
    page.add_init_script(WATCH_PYTHON)
    figure = code("code=print(1)&source=print(1)&autoplay")
    expect(figure.editor).not_to_contain_text("print")
    figure.write("print('private')")
    page.reload()
    figure.ready().has_code("print('private')").says("Python is live")
    assert page.evaluate("requests") == []
    page.evaluate("navigator.clipboard.writeText = async text => window.copied = text; 0")
    page.get_by_role("button", name="Copy link").click()
    assert "view=code" in page.evaluate("copied")
    assert "private" not in page.evaluate("copied + location.href")
    figure.editor.press("ControlOrMeta+Enter")
    figure.says("Begin with def solve(k, xs):")
    assert page.evaluate("requests") == ["judge"]


def test_the_editor_indents_undoes_a_reset_and_is_no_keyboard_trap(code, page):
    figure = code()
    expect(figure.editor).not_to_be_focused()
    figure.write("def solve(k, xs):")
    page.keyboard.type("\nreturn xs")
    figure.has_code("def solve(k, xs):\n    return xs")
    assert "\n    return" in figure.editor.inner_text()
    page.keyboard.press("Tab")
    assert "\n        return" in figure.editor.inner_text()
    for key in ("Shift+Tab", "Escape", "Tab"):
        page.keyboard.press(key)
    expect(figure.button("Run")).to_be_focused()
    for key in ("Shift+Tab", "Escape", "Shift+Tab"):
        page.keyboard.press(key)
    expect(page.get_by_label("Language")).to_be_focused()
    figure.button("Reset the code").click()
    expect(figure.editor).to_contain_text("Return the largest result.")
    page.keyboard.press("ControlOrMeta+z")
    figure.has_code("def solve(k, xs):\n    return xs")


def test_a_bad_goal_is_named_before_any_code_is_written(code):
    figure = code("goal=biggest")
    assert figure.error == "goal is “biggest”, but it must be largest or smallest."
    expect(figure.editor).to_have_count(0)
    figure.button("Reset goal").click()
    assert figure.says("returns the largest result").ready().error is None


@pytest.mark.full
def test_an_editor_that_did_not_arrive_can_be_retried(code, site):
    site.faults["assets/editor-*"] = lambda handler, *_: handler.send_error(503)
    figure = code()
    assert "HTTP 503" in figure.error
    site.faults.clear()
    figure.button("Retry").click()
    expect(figure.editor).to_be_visible()


@pytest.mark.full
def test_only_a_file_exported_for_this_view_carries_its_parts(page, export):
    path = export("html")
    assert not re.search(
        'data-drop-digits="(editor|judge|library)"', path.read_text(encoding="utf-8")
    )
    assert "Export one with --view code" in learner(page, f"{path.as_uri()}#view=code").error


@pytest.mark.full
def test_an_exported_file_judges_the_smallest_with_no_network(new_page, export):
    page = new_page(offline=True)
    figure = learner(page, export("html", "--view", "code", "--smallest").as_uri())
    figure.says('solve(3, "6782334") is "2334"')
    figure.run(stack(first="import heapq, statistics"), "The task asks for the smallest.")
    figure.button("Open this input in the zipper").click()
    figure.says("Back to your code")
    assert figure.ready().result == "1"


@pytest.mark.full
def test_pasted_code_is_accepted_and_told_what_was_assumed(code):
    pasted = dedent(stack()).replace("    ", "\u00a0" * 4).replace("solve(k, xs", "best(xs, k")
    figure = code().run(pasted, "Correct.").says("were read as plain spaces")
    figure.says("Your function best was checked as solve.").says("in the other order")


@pytest.mark.full
def test_hints_say_what_then_where_then_the_idea_and_stay_open_over_a_run(code):
    figure = code().listen().run(WRONG["pops-once"], "wrong answer")
    hints = figure.report.get_by_role("listitem")
    texts = [
        "at most one earlier digit",
        "must be popped first",
        "become neighbours",
        "the same length",
    ]
    for count, text in enumerate(texts, 1):
        expect(hints).to_contain_text(texts[:count])
        assert text in figure.heard(text)[-1]
        if count < len(texts):
            figure.button("Another hint").click()
    figure.button("Run").click()
    figure.heard("wrong answer")
    expect(hints).to_have_count(4)
    figure.run(WRONG["sorts"], "Your answer is sorted.")
    expect(hints).to_have_count(1)


def test_a_learner_who_has_written_nothing_can_ask_for_hints(code):
    figure = code("goal=smallest")
    figure.button("Give me a hint").click()
    for _ in range(3):
        figure.button("Another hint").click()
    figure.says("the first digit that is larger than the next one")
    expect(figure.button("No more hints")).to_be_disabled()


@pytest.mark.full
def test_a_verdict_is_announced_as_one_string_and_is_in_view_on_a_phone(code, page):
    page.set_viewport_size({"width": 360, "height": 560})
    figure = code().listen().run(WRONG["pops-once"], "wrong answer")
    *before, verdict = figure.heard("Not yet")
    assert 'solve(2, "1 1 2"). Your answer: 1. Right answer: 2.' in verdict
    assert before in ([], ["Running…"])
    expect(figure.report.get_by_text("Not yet")).to_be_in_viewport(ratio=1)
    expect(figure.report.get_by_role("listitem")).to_be_in_viewport(ratio=1)
    figure.run("x = 1\ndef solve(k, xs)", "SyntaxError")
    *before, verdict = figure.heard("SyntaxError")
    assert verdict.startswith("SyntaxError on line 2. expected ' colon '. Python cannot")
    assert before in ([], ["Running…"])
    expect(figure.element.locator(".exercise").get_by_role("status")).to_have_count(0)


@pytest.mark.full
def test_lines_are_indented_by_touch_and_by_tab(code, page):
    figure = code().write("pass")
    line = figure.editor.locator(".cm-line")
    for act, spaces in [
        (figure.button("Indent more").click, 4),
        (lambda: page.keyboard.press("Tab"), 8),
        (figure.button("Indent less").click, 4),
        (lambda: page.keyboard.press("Shift+Tab"), 0),
    ]:
        act()
        assert line.text_content() == " " * spaces + "pass"


@pytest.mark.full
@pytest.mark.parametrize("path", ["", "embed.html"])
def test_the_zipper_opens_on_python_and_the_back_button_returns(code, page, path):
    figure = code(path=path).run(WRONG["pops-once"], "wrong answer")
    for _ in range(2):
        figure.button("Open this input in the zipper").click()
        expect(figure.button("Python")).to_have_attribute("aria-pressed", "true")
        page.go_back()
        figure.has_code(WRONG["pops-once"]).says("Not yet: a wrong answer.")


@pytest.mark.full
def test_the_library_is_fetched_only_when_an_import_needs_it(code, site):
    def fetches():
        return sum("library-" in name for name in site.requests)

    often = "bisect, collections.abc, copy, dataclasses, functools, heapq, math, random, re, typing"
    figure = code(path="embed.html")
    figure.element = figure.element.first  # The stepper's figure will be inside it.
    figure.run(stack(first=f"import {often}"), "Correct.")
    figure.run("import numpy", "This import was not found.")
    figure.run("def solve(k, xs): print xs", "Python 2").run(WRONG["pops-once"], "wrong answer")
    figure.button("Watch your code on it").click()
    figure.says("Where it goes wrong")
    assert fetches() == 0
    site.faults["assets/library-*"] = lambda handler, *_: handler.send_error(503)
    late = "print('once')" + dedent(stack(first="from statistics import mean; import xml.dom"))
    figure.write(late).button("Run").click()
    figure.says("HTTP 503").run(WRONG["sorts"], "Your answer is sorted.")
    site.faults.clear()
    figure.run(late, "Correct.")
    expect(figure.element.get_by_role("group", name="Output")).to_have_text("once")
    figure.run("import fractions, json.tool; '1'.encode('cp500')", "Begin with def solve")
    assert fetches() == 2


@pytest.mark.full
def test_six_exercises_share_two_waiting_pythons_and_no_state(page, site):
    tags = (f'<drop-digits view="code" name="{i}"></drop-digits>' for i in range(6))
    page.goto(site.page(site.script + "".join(tags)))
    figures = [Learner(page, f"drop-digits >> nth={i}").ready() for i in range(6)]
    for i, figure in enumerate(figures[:4]):
        figure.write(f"import sys\nprint(vars(sys).setdefault('first', {i}))")
    for figure in figures[:4]:
        figure.button("Run").dispatch_event("click")
    for i, figure in enumerate(figures[:4]):
        expect(figure.element.get_by_role("group", name="Output")).to_have_text(str(i))
        expect(figure.button("Stop")).to_be_disabled()
    figures[5].says("Python is live")
    assert len(page.workers) <= 3


@pytest.mark.full
def test_code_that_passed_outlasts_a_paste_a_huge_paste_and_reset(code):
    figure = code().run(stack(), "Correct.")
    first, *_, last = dedent(stack()).strip().split("\n")
    figure.write(f"{first}\n    # a draft\n{last}").says("You have changed the code")
    figure.write("# long " * 6000).button("Reset the code").click()
    expect(figure.report).not_to_contain_text("Correct.")
    figure.element.get_by_text("Earlier versions").click()
    figure.says("# a draft").says(".pop()")


@pytest.mark.full
def test_an_edit_during_a_run_leaves_no_mark_on_another_line(code, page):
    figure = code().write("import time\ntime.sleep(1)\n1 / 0")
    figure.button("Run").click()
    figure.editor.press("ControlOrMeta+Home")
    page.keyboard.type("\n\n")
    expect(figure.report).to_contain_text("ZeroDivisionError on line 3")
    expect(figure.says("You have changed the code").element.locator(".blamed")).to_have_count(0)


@pytest.mark.full
def test_on_a_phone_held_sideways_the_task_and_the_editor_have_the_whole_width(page, site):
    page.set_viewport_size({"width": 700, "height": 375})
    figure = learner(page, site.url + "index.html#view=code").run("def solve(k, xs): 1", "None")
    for part in (".task", ".editor", ".verdict"):
        assert figure.element.locator(part).bounding_box()["width"] > 600


@pytest.mark.full
def test_thousands_of_printed_lines_are_shown_in_a_few_renders(page, site):
    figure = learner(page, f"{site.url}embed.html#view=code")
    page.evaluate("""() => {
        window.writes = 0;
        new MutationObserver((changes) => { writes += changes.length }).observe(
            document.querySelector("drop-digits").shadowRoot.querySelector(".report"),
            {subtree: true, characterData: true});
    }""")
    figure.run("def solve(k, xs):\n    while True: print(1)", "too much output")
    assert figure.element.locator(".output").last.text_content() == "1\n" * 5000
    assert page.evaluate("writes") < 500
