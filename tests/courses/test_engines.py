"""The main user tasks, in Firefox and in WebKit."""

from urllib.parse import quote

import pytest

from dropdigits.publish.snippets import snippet

from .engines import ENTER, RIGHT, firefox, webkit
from .recipes import header, hosted_on, recipe, recipes

pytestmark = pytest.mark.full

# No line is indented by hand, so the editor's own indentation does no harm.
SOLUTION = (
    f"from itertools import combinations{ENTER}"
    "def solve(k, xs): return ''.join(max(combinations(xs, len(xs) - k)))"
)


@pytest.fixture(scope="module", params=[firefox, webkit], ids=["firefox", "webkit"])
def engine(request, tmp_path_factory):
    with request.param(tmp_path_factory.mktemp("engine")) as started:
        yield started


def steps_a_new_input(engine):
    engine.fill("Digits", "3141592")
    engine.fill("remove", "4" + ENTER)
    engine.until("e.result === '592'")
    engine.control("button", "Forward").click()
    engine.control("button", "Forward").send_keys(RIGHT)
    engine.says("1 < 4, so 1 is the hill foot: pop it.")
    assert engine.js("e.state") == {"rule": "pop", "k": 4, "xs": ["1", "3"], "ys": list("41592")}
    engine.control("button", "Last").click()
    engine.until("e.state.rule === 'done'")
    assert engine.js("[e.error, e.state.ys]") == [None, list("592")]


def open_save_menu(engine):
    """Returns a JavaScript expression for its items."""
    items = "[...e.querySelectorAll('[slot=actions] details button')]"
    engine.js("e.querySelector('[slot=actions] summary').click()")
    engine.until(f"{items}.length > 1")
    return items


def test_a_standalone_figure_steps_in_a_page_from_disk(engine, tmp_path):
    code = snippet("standalone", {"digits": "6782334", "k": "3"}, "").code
    (tmp_path / "notes.html").write_text(code, encoding="utf-8")
    inner = "frames[0].document.querySelector('drop-digits')"
    engine.visit((tmp_path / "notes.html").as_uri(), f"{inner}?.result === '8334'")
    engine.js(f"void {inner}.seek(99)")
    engine.until(f"{inner}.shadowRoot.querySelector('.head').textContent.includes('8334')")


def test_the_offline_file_takes_new_input_from_disk(engine, export):
    steps_a_new_input(engine.visit(export("html").as_uri()))


def test_an_element_from_another_origin_works_under_the_manuals_policy(engine, site, new_host):
    course = new_host()
    course.headers = header(hosted_on(site, recipes("Content-Security-Policy", "http")[1]))
    lesson = course.page(hosted_on(site, recipe("Script and element", "html")))
    steps_a_new_input(engine.visit(lesson))


def test_the_code_exercise_judges_typed_code(engine, site):
    engine.visit(f"{site.url}#view=code").until("e.shadowRoot.querySelector('[role=textbox]')")
    engine.fill("Your Python code", SOLUTION)
    engine.control("button", "Run").click()
    engine.says("Correct.")


def test_each_way_of_writing_a_file_works(engine, site):
    """Python makes all the pages and packages, so one of them stands for the rest."""
    engine.visit(f"{site.url}#digits=312&k=1").until("e.result === '32'")
    engine.js("void (HTMLAnchorElement.prototype.click = function () { e.saved = this.download })")
    items = open_save_menu(engine)
    for i, ending in {0: "pptx", 1: "pdf", 3: "html", 8: "svg", 9: "gif"}.items():
        engine.js(f"(e.saved = null, {items}[{i}].click())")
        # An item that asks a question gets its first answer.
        accept = "document.querySelector('.saving .primary')?.click()"
        engine.until(f"({accept}, e.saved?.endsWith('.{ending}'))")


def test_a_gif_refuses_letters_that_no_font_has_and_takes_those_that_look_like_boxes(engine, site):
    for letters, outcome in [
        ("\U00017000\U00017001", "!e.saved"),
        ("\ua6a0a", "!e.saved"),
        ("口日", "e.saved"),
    ]:
        engine.visit(f"{site.url}#digits={quote(letters)}&k=1").until("e.result")
        engine.js("void (HTMLAnchorElement.prototype.click = () => (e.saved = true))")
        items = open_save_menu(engine)
        engine.js(f"{items}.find(item => item.textContent.includes('GIF')).click()")
        engine.until("e.saved || document.querySelector('.saving .problem')")
        assert engine.js(f"!!({outcome})"), letters
