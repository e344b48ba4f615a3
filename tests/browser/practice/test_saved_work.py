"""Progress that is saved in the browser, and restored on a later visit."""

import json

import pytest
from playwright.sync_api import expect

from tests.support.learner import BLOCK_STORAGE, Learner, learner

pytestmark = pytest.mark.full

# Learners' browsers hold these. Every later release must open them: add samples, never edit one.
VERSION_1 = {
    'drop-digits ["/course/week-3/","","predict largest od650y"]': (
        '{"version":1,"exercise":"predict largest od650y","best":0.2,"done":false,'
        '"tries":"1101","missed":true}'
    ),
    'drop-digits ["/course/week-3/","","predict smallest qbk0ga"]': (
        '{"version":1,"exercise":"predict smallest qbk0ga","best":0.25,"done":false,'
        '"tries":"1","missed":false}'
    ),
    'drop-digits ["/course/week-3/","lab 2","code largest"]': (
        '{"version":1,"exercise":"code largest","best":1,"done":true,'
        '"code":"def solve(k, xs):\\n    return \\"é\\""}'
    ),
}
CODE_KEY = 'drop-digits ["/course/week-3/embed.html","","code largest"]'


@pytest.fixture
def store(page, site):
    def put(items):
        page.goto(site.page(""))
        page.evaluate("items => Object.assign(localStorage, items) && null", items)

    return put


def stored(page, key):
    return json.loads(page.evaluate("key => localStorage.getItem(key)", key))


def test_progress_saved_as_version_1_is_restored(store, page, site):
    store(VERSION_1)
    figure = learner(page, f"{site.url}index.html#view=predict").says("First try: 3 of 4")
    figure.choose("push").says("First try: 3 of 5")
    figure.set(digits="3 15 2 6", k="2", goal="smallest").says("First try: 1 of 1")
    figure.set(view="code", goal="largest", name="lab 2").says("✓ Solved earlier")
    figure.has_code('def solve(k, xs):\n    return "é"')


def test_each_puzzle_and_goal_has_its_own_progress(page, site):
    figure = learner(page, f"{site.url}#view=predict&digits=321&k=1").choose("push push")
    for other in ({"k": "2"}, {"k": "1", "goal": "smallest"}, {"goal": None, "digits": "322"}):
        assert figure.set(**other).frame == 0
    assert figure.set(digits=" 321 ").frame == 2


def test_each_code_exercise_saves_its_own_code_up_to_the_last_keystroke(page, site):
    tags = ['name="a"', 'id="b"', 'goal="smallest"']
    body = "".join(f'<drop-digits view="code" {tag}></drop-digits>' for tag in tags)
    page.goto(site.page(site.script + body))
    figures = [Learner(page, f"drop-digits >> nth={i}") for i in range(len(tags))]
    for i, figure in enumerate(figures):
        figure.ready().write("# code")
        page.keyboard.type(f" {i}")
    page.reload()
    for i, figure in enumerate(figures):
        figure.ready().has_code(f"# code {i}")
    page.goto(site.page(site.script + body, "other.html"))
    expect(figures[0].ready().editor).to_contain_text("def solve")


def test_a_field_that_a_later_release_added_is_kept(store, page, site):
    saved = {"version": 1, "exercise": "code largest", "best": 1, "done": True, "hints": 2}
    store({CODE_KEY: json.dumps(saved)})
    learner(page, f"{site.url}embed.html#view=code").write("# mine")
    assert stored(page, CODE_KEY) == {**saved, "code": "# mine"}


def test_progress_of_a_later_version_is_not_overwritten(store, page, site):
    later = {"version": 2, "exercise": "code largest", "best": 0, "done": False, "code": ["a"]}
    store({CODE_KEY: json.dumps(later)})
    figure = learner(page, f"{site.url}embed.html#view=code").says("saved by a newer version")
    figure.write("# mine").has_code("# mine").says("saved by a newer version")
    assert stored(page, CODE_KEY) == later


def test_corrupt_progress_is_reported_and_the_exercise_starts_afresh(store, page, site):
    store({CODE_KEY: '{"version":1,"exer'})
    figure = learner(page, f"{site.url}embed.html#view=code").says("could not be read")
    figure.write("# mine")
    assert stored(page, CODE_KEY)["code"] == "# mine"


def test_where_storage_is_blocked_the_exercise_works_and_says_so(page, export):
    page.add_init_script(BLOCK_STORAGE)
    figure = learner(page, export("recorded", "--view", "predict", "12", "-k", "1").as_uri())
    figure.choose("push pop reverse").says("3 of 3 steps").says("will not store your work")
