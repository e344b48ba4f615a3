"""Spanish and Chinese, and the browser's own translator."""

import re
import zipfile

import pytest
from playwright.sync_api import expect
from pptx import Presentation

from dropdigits.cli import main
from dropdigits.scenes import VIEWS
from tests.support.figure import Figure, violations
from tests.support.learner import Learner
from tests.support.saving import pdf_pages, save

POP = {"en": "is the hill foot", "es": "pie de la colina", "zh": "山脚"}
ENGLISH = re.compile(r"\b(the|is|are|you|your|with|to|from|that|this|what|digits?|push)\b", re.I)
# All that is shown or spoken, but code and what is marked as English.
WORDS = """() => {
    const found = [];
    const visit = (node) => {
        if (node.matches?.("style, script, code, pre, textarea, cite, iframe")) return;
        if (node.matches?.("[translate=no]:not(svg), .picture .mono, drop-digits > p")) return;
        if (node.matches?.(".example > [lang=en]")) return; // An author's own notes.
        if (node.nodeType === Node.TEXT_NODE && !node.parentNode.shadowRoot) found.push(node.data);
        for (const name of ["aria-label", "title", "data-means", "aria-valuetext"])
            found.push(node.getAttribute?.(name) ?? "");
        [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])].forEach(visit);
    };
    visit(document.documentElement);
    return found;
}"""
TRANSLATE = """root => {
    const walk = document.createTreeWalker(root, NodeFilter.SHOW_TEXT), nodes = [];
    while (walk.nextNode()) nodes.push(walk.currentNode);
    const isProse = (node) => node.data.trim() && !node.parentElement.closest('[translate=no]');
    for (const node of nodes.filter(isProse))
        node.replaceWith(Object.assign(document.createElement("%s"), {textContent: "译"}));
}"""


def english(page):
    names = re.compile(
        r"“A Greedy[^”]*”|«A Greedy[^»]*»|<script.*script>|drop-digits|\(this |this "
    )
    return [text for text in page.evaluate(WORDS) if ENGLISH.search(names.sub("", text))]


@pytest.mark.full
@pytest.mark.parametrize("code", ["es", "zh"])
def test_no_view_shows_english_or_changes_its_states_or_overflows(new_page, visit, site, code):
    page, plain = new_page(viewport={"width": 320, "height": 720}), visit()
    page.goto(f"{site.url}#lang={code}")
    figure = Figure(page).ready()
    assert english(plain.page)
    for view in VIEWS:
        for each in (figure, plain):
            each.set(view=view, digits="9175584", k="3", goal="smallest")
        frames = range(max(1, figure.frameCount))
        for frame in frames[code == "zh" :: 2]:  # The two languages take turns.
            assert figure.seek(frame).state == plain.seek(frame).state
            assert english(page) == [], (view, frame)
        assert figure.result == plain.result and violations(page) == []
        assert page.evaluate("document.documentElement.scrollWidth") == 320
    for digits in ("", "12.5", "1 2 ?", "123"):
        assert figure.set(view="zipper", digits=digits, k="9").error and english(page) == []
    for name in ("lesson", "examples"):
        page.goto(f"{site.url}{name}.html#lang={code}")
        expect(page.locator("drop-digits .root").first).to_have_attribute("lang", code)
        expect(page.locator(".languages small")).to_be_visible()
        # `digits` is the name of an argument in the lesson's exercise.
        assert [text for text in english(page) if ENGLISH.search(text.replace("digits", ""))] == []


def test_a_figure_follows_its_own_lang_or_else_its_page(lesson, page, site):
    figure = '<drop-digits frame="10" locked {}></drop-digits>'.format
    lesson(figure("") + f'<div lang="es-MX">{figure("")}{figure("lang=zh-CN")}{figure("lang=fr")}')
    heads = page.locator("drop-digits .head")
    expect(heads).to_contain_text([POP[code] for code in ("en", "es", "zh", "en")])
    assert page.locator(".root").evaluate_all("all => all.map(e => e.lang)") == [
        "en",
        "es",
        "zh",
        "en",
    ]
    page.evaluate("document.documentElement.lang = 'zh'")
    expect(heads.first).to_contain_text(POP["zh"])


@pytest.mark.full
def test_english_fetches_no_language_and_stands_in_for_one_that_fails(visit, site):
    figure = visit("#frame=10")
    assert not any("lang_" in name for name in site.requests)
    site.faults["assets/lang_*"] = lambda handler, *_: handler.send_error(503)
    figure.page.get_by_label("Language").select_option("es")
    expect(figure.page.get_by_text("could not be downloaded")).to_be_visible()
    assert figure.says(POP["en"]).error is None
    site.faults.clear()
    expect(figure.page.get_by_label("Language")).to_have_value("en")
    figure.page.get_by_label("Language").select_option("es")
    figure.says(POP["es"])


@pytest.mark.full
def test_our_page_follows_the_browser_and_its_switch_keeps_the_frame_and_the_message(
    new_page, site
):
    page = new_page(locale="es-MX")
    page.goto(site.url)
    figure = Figure(page).ready().seek(10).says(POP["es"])
    expect(page.get_by_text("hablante nativo")).to_be_visible()
    page.get_by_label("Idioma").select_option("zh")
    expect(figure.element.locator(".picture")).to_contain_text(POP["zh"])
    assert figure.frame == 10 and "lang=zh" in page.url and page.title() == "删数问题"
    refusal = figure.set(k="99").error
    page.get_by_label("语言").select_option("en")
    expect(page.locator("html")).to_have_attribute("lang", "en")
    assert "99" in refusal and "99" in figure.error != refusal


@pytest.mark.full
def test_a_switch_keeps_the_learners_work_and_rewords_the_hint(page, site):
    page.goto(f"{site.url}#view=code&lang=zh")
    learner, source = Learner(page).ready(), "def solve(k, xs): return sorted(xs)[k:]"
    learner.says("# 返回").set(lang="en").says("# Return").run(source, "Your answer is sorted.")
    learner.set(lang="es").says(source)
    assert english(page) == [] and "solve(1, " in learner.report.inner_text()
    learner.button("Ver cómo se ejecuta").click()
    expect(page.locator(".stepper .root")).to_have_attribute("lang", "es")
    assert Figure(page, ".stepper drop-digits").ready().seek(1) and english(page) == []


@pytest.mark.full
@pytest.mark.parametrize("code", ["es", "zh"])
def test_saved_files_are_in_the_language_on_screen(visit, page, new_page, code):
    visit(f"#lang={code}")
    slide = Presentation(save(page, "PowerPoint")).slides[10]
    assert POP[code] in slide.shapes.title.text
    assert set(slide.notes_slide.element.xpath(".//@lang")) == {code}
    assert POP[code] in " ".join(pdf_pages(save(page, "PDF"))[10])
    items = page.locator("[slot=actions] details button").all_text_contents()
    sheet = " ".join(row for rows in pdf_pages(save(page, items[2].strip())) for row in rows)
    assert "988" in sheet and not ENGLISH.search(sheet)
    package = zipfile.ZipFile(save(page, items[5].strip(), re.compile("nuevo|新题")))
    assert b"predict the next step" not in package.read("imsmanifest.xml")
    reader = new_page(offline=True)
    reader.goto(save(page, items[4].strip()).as_uri())
    Figure(reader).ready().seek(10).says(POP[code])


def test_the_command_words_markup_and_exports_but_not_its_own_output(export, new_page, capsys):
    base = ["embed", "6782334", "-k", "3", "--base", "https://example.edu/", "--as", "element"]
    printed = [main([*base, "--lang", tag]) or capsys.readouterr() for tag in ("es-MX", "fr")]
    assert 'lang="es"' in printed[0].out and "La respuesta es 8334." in printed[0].out
    assert "The answer is 8334." in printed[1].out and "“fr”" in printed[1].err
    assert len({re.search('recording="[^"]+"', out)[0] for out, _ in printed}) == 1
    page = new_page(offline=True, locale="es")
    path = export("recorded", "--lang", "zh")
    assert "needs JavaScript" not in path.read_text("utf-8")
    page.goto(path.as_uri())
    assert capsys.readouterr().out.startswith("Wrote")
    Figure(page).ready().seek(10).says(POP["zh"])


@pytest.mark.parametrize("wrapper", ["font", "span"])
@pytest.mark.full
def test_the_sentence_follows_the_frames_under_a_browsers_translator(visit, wrapper):
    figure = visit()
    root, words = figure.element.locator(".root"), figure.element.locator(".words")
    said = [figure.seek(frame) and words.inner_text() for frame in range(6)]
    for frame in range(6):
        root.evaluate(TRANSLATE % wrapper)
        assert figure.seek(frame) and words.inner_text() == said[frame]
    root.evaluate(TRANSLATE % wrapper)
    if wrapper == "font":
        expect(figure.set(k=2).element.locator(".keep")).to_have_text("keep 7")
    for code in (".listing pre", ".picture", ".counter"):
        assert "译" not in figure.element.locator(code).first.text_content()


@pytest.mark.full
def test_a_switch_of_language_leaves_no_english_in_any_view(visit, page):
    figure = visit("#frame=2")
    for view in VIEWS:
        assert figure.set(view=view, lang="en") and english(page)
        assert (view, figure.set(lang="es") and english(page)) == (view, [])


def test_numbers_and_lists_are_written_as_each_language_writes_them(visit):
    figure = visit("embed.html#view=greedy&lang=es&locked")
    expect(figure.element.locator(".extras")).to_contain_text(re.compile(r"\d,\d×10"))
    picture = figure.set(view="zipper", lang="zh").element.get_by_role("img")
    expect(picture).to_have_accessible_name(re.compile("6、1、9、2"))
