"""What Moodle does to a figure: its editor rewrites pasted markup, and its files change path."""

import json

import pytest
from playwright.sync_api import expect

from dropdigits.publish.snippets import snippet
from tests.support.figure import Figure
from tests.support.learner import learner
from tests.support.server import ROOT

pytestmark = pytest.mark.full

# The options that Moodle 5.0 gives TinyMCE, as far as they filter markup.
EDIT = """async html => {
    const [editor] = await tinymce.init({selector: "textarea", license_key: "gpl",
        convert_urls: false, xss_sanitization: false,
        extended_valid_elements: "script[*],p[*],i[*]"});
    editor.setContent(html);
    editor.selection.select(editor.getBody().querySelector("p"), true);
    editor.selection.collapse(false);
    editor.execCommand("mceInsertNewLine");
    editor.insertContent("A later edit.");
    const saved = editor.getContent();
    editor.remove();
    return saved;
}"""
FIGURE = {"digits": "7395421", "k": "4"}
FILE = "pluginfile.php/17/mod_resource/content/%d/index.html"


@pytest.fixture
def saved_twice(page, new_host):
    def edit(markup):
        host = new_host(ROOT / "web/node_modules/tinymce")
        page.goto(host.page('<script src="tinymce.min.js"></script><textarea>'))
        markup = page.evaluate(EDIT, page.evaluate(EDIT, markup))
        page.goto(host.page(markup, "saved.html"))

    return edit


def test_the_script_form_steps_after_two_edits(saved_twice, page):
    saved_twice(snippet("script", FIGURE, "").code)
    figure = Figure(page.locator("iframe").element_handle().content_frame()).ready()
    figure.button("Last").click()
    figure.says("The largest result is 954.")
    expect(page.locator("body p")).to_have_text(["A later edit."] * 2)


def test_the_standalone_form_loses_its_frame_but_not_its_sentence(saved_twice, page):
    saved_twice(snippet("standalone", FIGURE, "").code)
    assert "drop-digits" not in (page.locator("iframe").get_attribute("srcdoc") or "")
    page.locator("summary").click()
    expect(page.get_by_text("954")).to_be_visible()


def test_a_standalone_exercise_is_not_cut_off_on_a_phone(new_page, new_host):
    page = new_page(viewport={"width": 320, "height": 568})
    code = snippet("standalone", {**FIGURE, "view": "predict"}, "").code
    page.goto(new_host().page(code))
    frame = page.locator("iframe").element_handle().content_frame()
    Figure(frame).ready()
    frame.wait_for_function("document.documentElement.scrollHeight <= innerHeight + 1")


def test_answers_outlast_a_new_revision_of_the_file(page, new_host, export):
    host = new_host()
    html = export("recorded", "--view", "predict", "12", "-k", "1").read_text("utf-8")
    host.pages |= {FILE % revision: html for revision in (1, 2, 3)}
    learner(page, host.url + FILE % 1).choose("push")
    # Releases up to 1.2.0 stored them under the revision's own number.
    ((key, saved),) = page.evaluate("Object.entries(localStorage)")
    assert json.loads(saved)["tries"] == "1" and "content/*/" in key
    page.goto(host.page("Elsewhere"))
    older = [key.replace("*", "1"), saved]
    page.evaluate("entry => { localStorage.clear(); localStorage.setItem(...entry) }", older)
    learner(page, host.url + FILE % 2).says("Question 2.").choose("pop")
    learner(page, host.url + FILE % 3).says("Question 3.")
