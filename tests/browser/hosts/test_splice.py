"""Saving and restoring progress through an iframe's parent page, with SPLICE."""

import pytest
from playwright.sync_api import expect

from tests.support.learner import framed
from tests.support.solutions import stack

HOST = """<script>
    const [reports, asked] = [[], []];
    addEventListener("message", ({data}) => {
        if (data.subject === "SPLICE.reportScoreAndState") reports.push(data);
        if (data.subject === "SPLICE.getState") asked.push(data);
    });
    const answer = (reply) => frames[0].postMessage(
        {subject: "SPLICE.getState.response", message_id: asked.at(-1).message_id, ...reply}, "*");
</script>"""
PREDICTED = {"version": 1, "exercise": "predict largest 1vq60rb", "best": 1, "done": True}


@pytest.fixture
def course(page, new_host):
    """Open an address in an iframe, on a host of another origin."""

    def embed(url, sandbox=""):
        frame = f'<iframe src="{url}" {sandbox} width="1200" height="680"></iframe>'
        page.goto(new_host().page(HOST + frame))
        figure = framed(page)
        page.wait_for_function("asked.length")
        return figure

    return embed


@pytest.fixture
def puzzle(site, export):
    """The address of a recorded prediction exercise: push, pop, reverse."""
    path = export("recorded", "--view", "predict", "12", "-k", "1")
    site.pages["puzzle.html"] = path.read_text(encoding="utf-8")
    return site.url + "puzzle.html"


def answer(page, **reply):
    page.evaluate("reply => answer(reply)", reply)


def leave(page):
    page.mouse.click(1270, 710)


def reported(page, condition):
    """The latest report `r`, once it meets the condition."""
    latest = f"[reports.at(-1)].find(r => r && {condition})"
    return page.wait_for_function(latest).json_value()


def test_score_and_state_are_reported_and_restored_elsewhere(course, puzzle, page):
    course(puzzle, 'sandbox="allow-scripts"').choose("push push")
    report = reported(page, "r.state.missed")
    assert (report["score"], report["state"]["tries"]) == (1 / 3, "1")
    assert page.evaluate("new Set(reports.map(r => r.message_id)).size") == 2

    figure = course(puzzle, 'sandbox="allow-scripts"')
    answer(page, state=report["state"])
    figure.says("Question 2.").choose("pop reverse")
    assert reported(page, "r.state.done")["score"] == 2 / 3


@pytest.mark.full
def test_the_activity_has_a_short_id_and_state_stored_without_one_is_found(course, puzzle, page):
    figure = course(puzzle, 'sandbox="allow-scripts"')
    answer(page, state=None)
    page.wait_for_function("asked.length === 2")
    first, second = page.evaluate("asked")
    assert len(first["activity_id"]) < 30 and "activity_id" not in second
    answer(page, state={**PREDICTED, "best": 0, "done": False, "tries": "1"})
    figure.says("Question 2.").choose("pop")
    assert reported(page, "r.state.tries === '11'")["activity_id"] == first["activity_id"]


@pytest.mark.full
def test_a_late_reply_keeps_the_new_answers_and_the_hosts_higher_score(course, puzzle, page):
    figure = course(puzzle).choose("push")
    answer(page, state={**PREDICTED, "tries": "111"})
    assert reported(page, "r.score === 1")["state"]["tries"] == "1"
    assert figure.frame == 1


@pytest.mark.full
def test_the_hosts_progress_replaces_what_another_learner_left_in_the_browser(course, puzzle, page):
    figure = course(puzzle).choose("push pop reverse")
    page.reload()
    figure = framed(page).says("3 of 3 steps")
    page.wait_for_function("asked.length")
    answer(page, state={**PREDICTED, "best": 0, "done": False, "tries": "0"})
    figure.says("Question 2.").choose("pop")
    assert reported(page, "r.state.tries === '01'")["score"] == 1 / 3


@pytest.mark.full
def test_an_error_or_an_invalid_reply_restores_nothing(course, puzzle, page):
    whole = {**PREDICTED, "tries": "111"}
    for reply in [
        {"state": None},
        {"state": whole, "error": "no such learner"},
        {"state": whole, "message_id": "another's"},
        {"state": {**whole, "exercise": "code largest"}},
        {"state": {**whole, "tries": [1, 1], "best": "all"}},
    ]:
        figure = course(puzzle, 'sandbox="allow-scripts"')
        answer(page, **reply)
        figure.choose("push")
        assert reported(page, "r.state.tries === '1'")["score"] == 1 / 3


@pytest.mark.full
def test_state_of_a_later_version_is_reported_with_only_its_score_raised(course, puzzle, page):
    later = {**PREDICTED, "version": 2, "best": 0, "done": False, "tries": {"0": 3}}
    figure = course(puzzle)
    answer(page, state=later)
    figure.says("saved by a newer version").choose("push")
    assert reported(page, "r.score")["state"] == {**later, "best": 1 / 3}


@pytest.mark.full
def test_restored_code_is_not_run_typing_waits_for_leaving_and_a_run_is_scored(course, site, page):
    figure = course(f"{site.url}embed.html#view=code", 'sandbox="allow-scripts"')
    saved = {"version": 1, "exercise": "code largest", "best": 0, "done": False, "code": "print(1)"}
    answer(page, state=saved)
    figure.has_code("print(1)")
    expect(figure.report).to_contain_text("Press Run to check")
    figure.editor.press("End")
    page.keyboard.type(" # " + "x" * 40 + ".")
    assert page.evaluate("reports.length") == 0
    leave(page)
    reported(page, "r.state.code.endsWith('.')")
    assert page.evaluate("reports.length") == 1
    figure.run(stack(), "Correct.")
    assert reported(page, "r.state.done")["score"] == 1


def hosted(code):
    return {"version": 1, "exercise": "code largest", "best": 0, "done": False, "code": code}


@pytest.mark.full
def test_undo_does_not_take_back_code_that_the_host_restored(course, site, page):
    figure = course(f"{site.url}embed.html#view=code")
    answer(page, state=hosted("# the solution"))
    figure.has_code("# the solution").editor.press("ControlOrMeta+z")
    figure.editor.press("ControlOrMeta+End")
    page.keyboard.type("!")
    leave(page)
    assert reported(page, "r.state.code.endsWith('!')")["state"]["code"] == "# the solution!"


@pytest.mark.full
def test_whichever_of_the_hosts_code_and_the_browsers_gives_way_is_kept(course, site, page):
    course(f"{site.url}embed.html#view=code").write("# typed at once")
    answer(page, state=hosted("# came late"))
    framed(page).says("Earlier versions")
    leave(page)
    assert reported(page, "r.state.earlierCode")["state"]["earlierCode"][0] == "# came late"
    page.reload()
    figure = framed(page).has_code("# typed at once")
    page.wait_for_function("asked.length")
    answer(page, state=hosted("# from another computer"))
    figure.has_code("# from another computer").element.get_by_text("Earlier versions").click()
    figure.says("# typed at once")
