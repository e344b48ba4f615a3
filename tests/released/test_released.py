"""The two promises: what worked with a release still works, and what it stored still opens."""

import json
import re
import shutil
import zipfile

import pytest
from playwright.sync_api import expect

from dropdigits.cli import main
from dropdigits.publish.attributes import settings_of
from dropdigits.publish.tags import tags
from dropdigits.scenes import start
from tests.support.learner import Learner, learner
from tests.support.lesson import Lesson
from tests.support.lms import Course
from tests.support.server import PYTHON

from .readings import reading
from .samples import EVERY_FRAME, RELEASES, SLIDE, samples


@pytest.mark.parametrize("arguments, status, printed, error", samples("commands"))
def test_the_command_prints_what_it_did(arguments, status, printed, error, capsys):
    def gist(message):  # Its wording may change.
        return bool(message), re.findall(r"(?:line|character|column) \d+|“.*?”", message)

    assert main(arguments) == status
    now = capsys.readouterr()
    assert (now.out, gist(now.err)) == (printed, gist(error))


# Each kind of text that a release read wrongly, and what was wrong.
CORRECTED = {
    "length and k": "1.0.0 took the judge's first line for two elements",
    "title with solve": "1.2.0 threw the data away",
    "one quoted item": "1.2.0 took the second item for k, though k was given",
    "two summary rows": "the totals were elements",
    "year in a header": "the year was an element",
    "two columns of marks": "one was taken for an index",
    "quoted names": "letters were dropped from the names",
    "words beside an index": "the index was the list",
    "index with no header": "the index was among the elements",
    "grouped item": "one number became two",
    "dotted thousands": "1.250 was less than 980",
    "total by another name": "the total was an element",
    "count above a row": "the count was an element",
    "level of a puzzle": "1.2.0 took a puzzle labelled Average for a total",
    "keep beside k": "a row's count was dropped, though the row said to keep it",
    "k beside each number": "each k was thrown away, and the numbers were one list",
    "Indian groups in a cell": "one number became three",
    "keep in Spanish": "the count to keep was dropped",
    "numbers of questions": "digits were dropped from 11 and 12",
    "header alone": "the names of the columns were the elements",
    "error cell": "#N/A was a puzzle",
    "deviation": "the standard deviation was an element",
    "marks out of 20": "the groups were taken for the marks",
    "numbered puzzles": "1. and 2. were among the elements",
    "k beside each number, under a title": "each k was thrown away",
    "mean with no label": "the mean was an element",
    "full marks": "the full marks were an element",
    "pass mark": "the pass mark was an element",
    "letter grades": "the header, the names and the grades were one list",
    "grades beside student numbers": "the student numbers were the list",
    "how many to keep": "the count to keep was dropped",
    "highest and lowest": "the rows Max and Min were elements",
    "zero fraction in a cell": "5173,00 was a list of two numbers",
    "dotted thousands beside tens": "2.500 was less than 98",
}
# 1.1.0 and 1.2.0 each documented another reading of these, and that of 1.2.0 stands.
DOCUMENTED_TWICE = {"quoted number beside a short one"}


def test_each_text_is_read_as_it_was_unless_that_was_wrong():
    pinned = samples("readings")
    changed = {kind for kind, text, options, was in pinned if reading(text, *options) != was}
    assert changed == {*CORRECTED, *DOCUMENTED_TWICE}


@pytest.mark.full
def test_links_open_on_the_frames_and_states_that_they_did(visit):
    # Links to one page go in a row, so that few Pythons have to start.
    for link, shown in sorted(samples("links"), key=lambda sample: sample[0]):
        figure = visit(link)
        figure.frames_pass(2)  # For `hashchange`.
        assert (link, figure.ready().js(EVERY_FRAME)) == (link, shown)


@pytest.mark.full
@pytest.mark.parametrize("link, shown", samples("lectures"))
def test_a_lectures_link_opens_on_the_slide_that_it_did(link, shown, page, site):
    page.goto(site.url + link)
    assert Learner(page).ready().js(SLIDE) == shown


@pytest.mark.full
def test_recordings_step_through_every_frame_with_no_python(page, site):
    figures = sorted(set(samples("recordings")))
    page.goto(site.page(site.script + "".join(figures)))
    for i, (tag,) in enumerate(map(tags, figures)):
        figure, run = Learner(page, f"drop-digits >> nth={i}"), start(settings_of(tag.attributes))
        scenes = list(map(run.scene, range(run.count)))
        if tag.attributes.get("view") == "predict":
            figure.ready().choose(" ".join(scene["rule"] for scene in scenes[:-1]))
        assert figure.ready().js(EVERY_FRAME)["states"] == [
            {"rule": scene["rule"], "k": scene["k"]}
            | {side: [label for _, label, _ in scene[side]] for side in ("xs", "ys")}
            for scene in scenes
        ]
        expect(figure.element.locator(".picture text").first).to_be_attached()
    fetched = [name for name in site.requests if name.startswith(PYTHON)]
    assert [name for name in fetched if "/input-" not in name] == []  # That has a note's words.


def fill_storage(page, host, sample):
    page.goto(host.page("", "blank.html"))
    page.evaluate("items => Object.assign(localStorage, items) && null", sample["localStorage"])


def shows_the_work(figure, sample):
    if "code" in sample:
        figure.editor.press("ControlOrMeta+End")
        expect(figure.editor).to_contain_text(sample["code"])
    else:
        figure.until(f"e.frame === {sample['frame']}")


@pytest.mark.full
@pytest.mark.parametrize("sample", samples("browser-work"))
def test_work_in_the_browser_opens(sample, page, site):
    fill_storage(page, site, sample)
    shows_the_work(learner(page, site.url + sample["link"]), sample)


@pytest.mark.full
@pytest.mark.parametrize("sample", samples("lms-work"))
def test_work_in_an_lms_opens_and_keeps_its_score(sample, page, export, new_host, tmp_path):
    with zipfile.ZipFile(export("scorm", *sample["export"])) as package:
        package.extractall(tmp_path)
    lms = Course(new_host(tmp_path), page)
    lms.record = sample["cmi"]
    fill_storage(page, lms.host, sample)
    shows_the_work(lms.open(), sample)
    assert lms.close()[0] == sample["cmi"]["core"]["score"]["raw"]


@pytest.mark.full
@pytest.mark.parametrize("sample", samples("lesson-work"))
def test_work_on_the_lesson_opens(sample, page, site, export, new_host, tmp_path):
    fill_storage(page, site, sample)
    page.goto(f"{site.url}lesson.html")
    Lesson(page).has_done(sample["done"]).figure("predict").until("e.frame === 1")
    if "crossed" in sample:
        Learner(page, "#question-rise drop-digits").until(f"e.crossed === '{sample['crossed']}'")

    with zipfile.ZipFile(export("scorm", "--lesson")) as package:
        package.extractall(tmp_path)
    lms = Course(new_host(tmp_path), page)
    lms.record = sample["cmi"]
    figure = Lesson(lms.launch()).has_done(sample["done"]).figure("predict")
    assert figure.until("e.frame === 1").ready().state == sample["state"]
    assert lms.close()[0] == sample["cmi"]["core"]["score"]["raw"]


@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
@pytest.mark.parametrize(
    "format, name",
    [("html", "page.html"), ("recorded", "page.html"), ("scorm", "package.zip"), ("site", "site")],
)
def test_an_export_replaces_one_that_a_release_wrote(release, format, name, tmp_path):
    path = shutil.copytree(release / "exports", tmp_path / "exports") / name
    page = path / "index.html" if format == "site" else path
    before = page.read_bytes()
    assert main(["export", "--format", format, "-o", str(path)]) == 0
    assert page.read_bytes() != before
    if format == "site":
        old, new = (
            json.loads((folder / ".dropdigits.json").read_bytes())["files"]
            for folder in (release / "exports/site", path)
        )
        assert all((path / file).exists() and set(old[file]) <= set(new[file]) for file in old)
