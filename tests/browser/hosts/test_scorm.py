"""The SCORM 1.2 package, with `scorm-again` as the LMS."""

import json
import re
import zipfile
from random import Random
from string import ascii_letters
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from dropdigits.cli import main
from tests.support.learner import BLOCK_STORAGE, framed, learner
from tests.support.lms import Course
from tests.support.solutions import stack

LONG = "# a comment that packs well, é\n" * 200 + "# the end"
TOO_LONG = "# " + "".join(Random(1).choices(ascii_letters, k=6000)) + "\n# the end"


@pytest.fixture(scope="module")
def packages(tmp_path_factory):
    """An unzipped package for each exercise. The right predictions are push, pop, reverse."""
    folders = {}
    for view, arguments in {
        "predict": ["12", "-k", "1"],
        "learner": ["--seed", "learner"],
        "code": ["--view", "code"],
    }.items():
        folder = folders[view] = tmp_path_factory.mktemp(view)
        path = folder.with_suffix(".zip")
        assert main(["export", "--format", "scorm", "-o", str(path), *arguments]) == 0
        with zipfile.ZipFile(path) as package:
            package.extractall(folder)
    return folders


@pytest.fixture
def course(packages, new_host, page):
    return lambda view: Course(new_host(packages[view]), page)


@pytest.mark.full
def test_the_manifest_names_one_sco_and_every_file(packages):
    names = {"": "http://www.imsproject.org/xsd/imscp_rootv1p1p2"}
    for folder in packages.values():
        manifest = ElementTree.parse(folder / "imsmanifest.xml")
        [resource] = manifest.findall("resources/resource", names)
        assert manifest.findtext("metadata/schemaversion", namespaces=names) == "1.2"
        assert resource.get("{http://www.adlnet.org/xsd/adlcp_rootv1p2}scormtype") == "sco"
        assert manifest.find(".//item", names).get("identifierref") == resource.get("identifier")
        listed = {file.get("href") for file in resource}
        assert resource.get("href") in listed
        assert listed == {file.name for file in folder.iterdir()} - {"imsmanifest.xml"}


def test_a_prediction_is_scored_resumed_and_completed(course):
    lms = course("predict")
    lms.open().choose("push push")
    assert lms.close() == ("33", "incomplete")
    lms.open().says("Question 2.").choose("pop reverse")
    assert lms.close() == ("67", "completed")
    assert lms.record["core"]["score"] == {"raw": "67", "min": "0", "max": "100"}

    figure = lms.open().says("2 of 3 steps")
    figure.button("Start again").click()
    figure.choose("pop push push pop reverse").says("1 of 3 steps")
    assert lms.close() == ("67", "completed")


@pytest.mark.full
def test_a_score_on_record_is_not_lowered_even_if_the_progress_is_lost(course):
    lms = course("predict")
    lms.record["core"] |= {"lesson_status": "passed", "score": {"raw": "90"}}
    lms.record["suspend_data"] = "deflate:cut off"
    lms.open().says("could not be read").choose("pop push pop reverse")
    assert lms.close() == ("90", "passed")


@pytest.mark.full
def test_opening_a_package_reports_no_score_and_shows_no_other_learners_progress(course):
    lms = course("predict")
    lms.open().choose("push")
    lms.close()
    lms.record = {"core": {"student_id": "bob"}}
    lms.open().says("Question 1.")
    assert lms.close() == ("", "incomplete")


@pytest.mark.full
def test_the_learner_is_told_when_the_lms_refuses(course):
    lms = course("predict")
    lms.open("LMSCommit").choose("push").says("did not accept your latest progress")
    lms.open("LMSInitialize").choose("push").says("Question 2.")
    lms.warns("is not recording")


@pytest.mark.full
def test_each_first_try_is_reported_once_under_its_kind_of_step(course, page):
    lms = course("predict")
    lms.open().choose("push push drop")
    assert lms.interactions() == [
        ("push-on-empty_1", "push", "correct"),
        ("pop_2", "push", "wrong"),
    ]
    written = page.evaluate("written")
    assert written["cmi.interactions.8.type"] == "fill-in"
    assert written["cmi.interactions.8.correct_responses.0.pattern"] == "pop"
    assert re.fullmatch(r"\d\d:\d\d:\d\d", written["cmi.interactions.8.time"])
    lms.close()  # This asserts that the LMS accepted every type and format.
    lms.open().choose("pop reverse").button("Start again").click()
    framed(page).choose("pop")
    assert [name for name, *_ in lms.interactions()] == ["reverse_3", "push-on-empty_1_attempt2"]


@pytest.mark.full
def test_the_summary_has_one_place_for_each_kind_and_goes_on_after_a_resume(course):
    lms = course("predict")
    lms.open().choose("push push")
    kinds = ["push-on-empty", "push", "tie", "pop", "pop-again", "drop-tail", "reverse"]
    expected = dict.fromkeys(kinds, "not reached") | {"push-on-empty": "right"}
    expected["pop"] = "missed 1 of 1"
    assert lms.summary() == [f"{kind}: {outcome}" for kind, outcome in expected.items()]
    lms.close()
    lms.open().choose("pop reverse")
    expected["reverse"] = "right"
    assert lms.summary() == [f"{kind}: {outcome}" for kind, outcome in expected.items()]


@pytest.mark.full
def test_an_attempt_that_an_older_package_began_keeps_its_interactions(course, page):
    lms = course("predict")
    lms.open().choose("push")
    lms.close()
    saved = json.loads(lms.record["suspend_data"])
    del saved["summary"]
    old = {"id": "push-on-empty_1", "type": "fill-in", "student_response": "push"}
    lms.record |= {"suspend_data": json.dumps(saved), "interactions": {"0": old}}
    lms.open().choose("pop")
    written = page.evaluate("written")
    assert {name: id for name, id in written.items() if name.endswith(".id")} == {
        "cmi.interactions.1.id": "pop_2"
    }


@pytest.mark.full
def test_an_lms_that_will_not_rewrite_an_interaction_gets_the_rest(course, page):
    lms = course("predict")
    figure = lms.open().choose("push")
    page.evaluate("window.refuses = 'cmi.interactions.3.'")
    figure.choose("pop reverse")
    lms.holds("cmi.core.score.raw === '100'")
    assert lms.summary()[-1] == "reverse: right" and lms.interactions()[-1][0] == "reverse_3"


@pytest.mark.full
def test_a_finished_package_is_not_made_incomplete_when_its_status_reads_as_empty(course, page):
    lms = course("predict")
    lms.open().choose("push pop reverse")
    lms.close()
    del lms.record["core"]["lesson_status"]
    lms.open().says("3 of 3 steps")
    assert page.evaluate("written['cmi.core.lesson_status']") != "incomplete"


@pytest.mark.full
def test_an_lms_without_interactions_still_gets_the_score(course):
    lms = course("predict")
    figure = lms.open("cmi.interactions").choose("push pop reverse")
    lms.holds("cmi.core.score.raw === '100'")
    expect(figure.element.get_by_text("did not accept")).to_have_count(0)


@pytest.mark.full
def test_each_student_and_attempt_has_a_puzzle_and_the_best_score_is_kept(course, new_page):
    def puzzle(figure):
        return figure.ready().field("Digits").input_value()

    def kinds(lms):
        return sorted(
            name.split("_")[0].removesuffix("-on-empty") for name, *_ in lms.interactions()
        )

    lms = course("learner")
    figure = lms.open()
    first, answers = puzzle(figure), figure.predict_all()
    adas_kinds = kinds(lms)
    assert len(adas_kinds) == len(answers) and {"tie", "pop-again", "drop-tail"} < set(adas_kinds)
    figure.button("Start again").click()
    second = puzzle(figure.says("Question 1.").choose("pop push"))
    assert lms.close() == ("100", "completed")

    lms.page = new_page()  # Another computer.
    figure = lms.open().says("Question 2.")
    assert puzzle(figure) == second != first
    assert ["push", *figure.predict_all()] != answers
    assert lms.close() == ("100", "completed")

    lms.record = {"core": {"student_id": "ada"}}
    assert puzzle(lms.open()) == first
    lms.close()
    lms.record = {"core": {"student_id": "bob"}}
    figure = lms.open()
    assert puzzle(figure) not in (first, second)
    figure.predict_all()
    assert kinds(lms) == adas_kinds


@pytest.mark.full
def test_without_an_lms_the_package_works_and_resumes(packages, page):
    figure = learner(page, (packages["predict"] / "index.html").as_uri()).choose("push")
    page.reload()
    figure.ready().choose("pop reverse").says("3 of 3 steps")


@pytest.mark.full
def test_the_last_key_typed_is_committed_before_the_session_ends(course, page):
    lms = course("code")
    # LMSs hold this form of version 1. Every later release must open it.
    lms.record["suspend_data"] = (
        "deflate:eJyrVipLLSrOzM9TsjLUUUqtSC1KzixOVbJSSs5PSVXISSxKTy0uUdJRSgJR"
        "ICUp+XlA6ZKi0lQdsBqgUmWFgsTk7NQUpVoAA+IZbg=="
    )
    lms.open().has_code("# packed").editor.press("End")
    page.keyboard.type(" " + "x" * 40)
    assert lms.close() == ("100", "completed")
    assert json.loads(lms.record["suspend_data"])["code"] == "# packed " + "x" * 40
    assert lms.calls.count(["LMSCommit", "true"]) < 20


@pytest.mark.full
def test_code_is_scored_and_a_later_wrong_run_does_not_lower_the_score(course):
    lms = course("code")
    figure = lms.open().run("def solve(k, xs): return xs", "Not yet")
    lms.holds("cmi.core.score.raw === '0'")
    figure.button("Open this input in the zipper").click()
    figure.button("Back to your code").click()
    figure.has_code("def solve(k, xs): return xs").run(stack(), "Correct.")
    (name, kind, result), last = lms.interactions()
    assert (name, result) == ("code-" + kind.replace(".", "-"), "wrong") and "." in kind
    assert last == ("code-correct", "correct", "correct")
    lms.page.wait_for_function("written['cmi.interactions.0.student_response'].endsWith('linear')")
    assert lms.summary() == ["code: right, linear"]
    assert lms.close() == ("100", "completed")
    lms.open().has_code(stack()).run("pass", "no function called solve")
    assert lms.close() == ("100", "completed")


def expect_code_to_be_complete(figure):
    figure.editor.press("ControlOrMeta+End")
    expect(figure.editor).to_contain_text("# the end")


@pytest.mark.full
def test_long_code_is_compressed_and_longer_code_stays_in_the_browser(course, page, new_page):
    lms = course("code")
    lms.open().write(LONG)
    lms.holds("cmi.suspend_data.startsWith('deflate:')")
    lms.close()

    lms.page = new_page()
    figure = lms.open()
    expect_code_to_be_complete(figure)
    figure.write(TOO_LONG).says("It is kept in this browser only")
    lms.close()
    figure = lms.open()
    expect_code_to_be_complete(figure)
    expect(figure.element.get_by_text("too long")).to_have_count(0)

    lms.page = page  # This browser has only the older code.
    lms.open().says("It is in the browser in which you wrote it.")


@pytest.mark.full
def test_the_learner_is_warned_when_no_store_can_hold_the_code(course, page):
    page.add_init_script(BLOCK_STORAGE)
    course("code").open().write(TOO_LONG).says("Copy it somewhere safe")


@pytest.mark.full
def test_typing_commits_every_30_seconds_and_at_once_when_the_page_is_hidden(course, page):
    page.clock.install()
    lms = course("code")
    figure = lms.open()
    figure.until("e.shadowRoot.querySelector('.live')")
    page.clock.pause_at(page.evaluate("Date.now() / 1000 + 31"))
    before = lms.count("LMSCommit")
    for _ in range(65):
        figure.editor.press("x")
        page.clock.run_for(1000)
    assert lms.count("LMSCommit") - before == 3
    figure.js(
        """() => {
            Object.defineProperty(document, "hidden", {value: true});
            document.dispatchEvent(new Event("visibilitychange", {bubbles: true}));
        }"""
    )
    assert lms.count("LMSCommit") - before == 4
    assert re.fullmatch(r"0000:01:\d\d\.\d\d", page.evaluate("written['cmi.core.session_time']"))


@pytest.mark.full
def test_a_page_in_the_back_forward_cache_keeps_its_session(course):
    lms = course("predict")
    figure = lms.open().choose("push")
    for name in ("pagehide", "pageshow"):
        figure.js("(_, n) => dispatchEvent(new PageTransitionEvent(n, {persisted: true}))", name)
    assert (lms.count("LMSCommit"), lms.count("LMSFinish")) == (3, 0)
    figure.choose("pop reverse")
    assert lms.close() == ("100", "completed")


@pytest.mark.parametrize(
    "launch", [{"lesson_mode": "review"}, {"lesson_mode": "browse"}, {"credit": "no-credit"}]
)
@pytest.mark.full
def test_a_launch_without_credit_writes_no_score_then_or_later(course, page, launch):
    lms = course("predict")
    lms.record["core"] |= launch
    lms.open().choose("push pop reverse").says("3 of 3 steps")
    advice = {"review": "Start a new attempt", "browse": "preview", "no-credit": "without credit"}
    lms.warns(advice[next(iter(launch.values()))])
    assert not any(re.search("score|status|interact", name) for name in page.evaluate("written"))
    lms.close()
    figure = lms.open()
    if "credit" in launch:  # Saving the no-credit progress again must not report its score.
        figure.button("Start again").click()
    assert lms.close()[0] == ""


@pytest.mark.full
def test_a_package_that_cannot_reach_its_lms_says_so(packages, new_host, page):
    package = new_host(packages["predict"])
    page.goto(new_host().page(f'<script>API = {{}}</script><iframe src="{package.url}"></iframe>'))
    framed(page).choose("push").says("Question 2.")
    expect(page.frame_locator("iframe").locator(".caveat")).to_contain_text("no score is being")
    learner(page, package.url)
    expect(page.get_by_text("no score")).to_have_count(0)


@pytest.mark.full
def test_an_idle_second_tab_does_not_lower_the_score_or_status(course, page):
    first = course("predict")
    second = Course(first.host, page.context.new_page())
    idle = second.open()
    first.open().choose("push pop reverse")
    idle.says("3 of 3 steps")
    assert first.close() == second.close() == ("100", "completed")


@pytest.mark.full
def test_earlier_versions_give_way_to_the_code_in_the_lms_and_stay_in_the_browser(
    packages, new_host, page, new_page
):
    texts = ["# " + "".join(Random(seed).choices(ascii_letters, k=1500)) for seed in range(4)]
    lms = Course(new_host(packages["code"]), page)
    figure = lms.open()
    for text in texts:
        figure.write(text)
    lms.holds("cmi.suspend_data.startsWith('deflate:')")
    lms.close()
    lms.open().has_code(texts[-1]).says("Earlier versions of your code (3)")
    lms.page = new_page()  # Another computer.
    lms.open().has_code(texts[-1]).says("Earlier versions of your code (1)")
