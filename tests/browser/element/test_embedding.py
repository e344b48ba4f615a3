"""The element on someone else's page, and embed.html in someone else's frame."""

from base64 import b64encode

import pytest
from playwright.sync_api import expect

from tests.support.figure import Figure

SPACER = '<div style="height: 3000px"></div>'


@pytest.mark.full
def test_figures_from_another_origin_share_one_worker(lesson, page, site):
    again = site.script.replace(".js", ".js?again")
    lesson(
        f'{again}<drop-digits id="a" digits="6782334" k="3"></drop-digits>'
        '<drop-digits id="b" digits="3 5 2 6" k="2" goal="smallest" frame="2"></drop-digits>'
    )
    a, b = Figure(page, "#a").ready(), Figure(page, "#b").ready()
    assert (a.seek(4).result, b.result, b.frame, len(page.workers)) == ("8334", "[2, 6]", 2, 1)


@pytest.mark.full
def test_a_figure_can_be_moved_removed_and_put_back(lesson, page):
    lesson('<drop-digits digits="6782334" k="3"></drop-digits><div id="elsewhere"></div>')
    figure = Figure(page).ready().seek(3)
    frames = figure.js(
        """async e => {
            elsewhere.append(e);
            await e.next();
            const moved = e.frame;
            e.remove();
            await new Promise(requestAnimationFrame);
            document.body.append(e);
            await e.ready;
            await e.next();
            return [moved, e.frame];
        }"""
    )
    assert frames == [4, 5]
    figure.says("8 > 2, still downhill: push 2.")


def test_a_script_that_was_inlined_as_a_data_url_says_what_to_do(page, site):
    script = b64encode(site.read("drop-digits.js")).decode()
    tag = f'<script type="module" src="data:text/javascript;base64,{script}"></script>'
    page.goto(site.page(f"{tag}<drop-digits lang=es></drop-digits><drop-digits></drop-digits>"))
    assert "load it with import" in Figure(page, "drop-digits >> nth=1").ready().error


def test_a_frame_that_was_inlined_without_its_puzzle_says_what_to_do(page, site):
    inlined = b64encode(site.read("embed.html")).decode()
    page.set_content(f'<iframe src="data:text/html;base64,{inlined}"></iframe>')
    expect(page.frame_locator("iframe").locator("body")).to_contain_text('Add data-external="1"')


def test_a_figure_made_by_script_works(lesson, page):
    lesson("")
    state = page.evaluate(
        """async () => {
            const e = document.body.appendChild(document.createElement("drop-digits"));
            e.setAttribute("digits", "12");
            await e.next();
            return [e.result, e.state];
        }"""
    )
    assert state == ["2", {"rule": "pop", "k": 1, "xs": ["1"], "ys": ["2"]}]


def test_the_hosts_css_stays_out_but_its_colours_get_in(lesson, page):
    lesson("<drop-digits locked></drop-digits><p class='head'>Mine</p>")
    figure = Figure(page).ready().seek(10)
    looks = """e => [...e.shadowRoot.querySelectorAll(".root, .root *")].map(node => {
        const style = getComputedStyle(node);
        return [...style].map(name => style.getPropertyValue(name)).join();
    })"""
    before = figure.js(looks)
    page.add_style_tag(
        content="* { font: italic 40px/3 serif !important; color: red !important; "
        "letter-spacing: 9px; text-align: right; text-transform: uppercase; white-space: pre }"
    )
    assert figure.js(looks) == before
    page.add_style_tag(content="body { --dd-pop: rgb(1, 2, 3) }")
    expect(figure.element.locator('[data-key="bar 6"]')).to_have_css("color", "rgb(1, 2, 3)")
    assert page.evaluate("document.styleSheets.length + document.adoptedStyleSheets.length") == 2


@pytest.mark.full
def test_a_figure_off_screen_downloads_no_python(lesson, page, site):
    lesson(f'{SPACER}<drop-digits digits="6782334" k="3"></drop-digits>')
    Figure(page).frames_pass()
    assert site.requests == ["drop-digits.js"]
    figure = Figure(page)
    figure.element.scroll_into_view_if_needed()
    figure.until("e.result === '8334'")


def test_a_figure_takes_neither_focus_nor_scroll_nor_unasked_keys(lesson, page):
    lesson(f"<input autofocus>{SPACER}<drop-digits></drop-digits>")
    figure = Figure(page).ready().seek(10)
    assert page.evaluate("[scrollY, document.activeElement.tagName]") == [0, "INPUT"]
    page.locator("input").first.blur()
    page.keyboard.press("ArrowRight")
    assert figure.ready().frame == 10
    figure.element.get_by_role("img").click()
    page.keyboard.press("ArrowRight")
    assert figure.ready().frame == 11


@pytest.mark.full
def test_autoplay_loops_its_range_and_rests_off_screen(new_page, site):
    page = new_page(reduced_motion="no-preference")
    page.clock.install()
    page.goto(
        site.page(
            f'{site.script}<drop-digits autoplay loop="2-4" picture-only></drop-digits>{SPACER}'
        )
    )
    figure = Figure(page).ready()
    figure.js(
        "e => { window.seen = []; e.addEventListener('framechange', () => seen.push(e.frame)) }"
    )
    page.wait_for_function("seen.length >= 4")
    assert set(page.evaluate("seen")) == {2, 3, 4}
    expect(figure.field("Digits")).to_be_hidden()
    page.evaluate("scrollTo(0, 2000)")
    Figure(page).frames_pass()
    steps = page.evaluate("seen.length")
    page.clock.run_for(10_000)
    assert page.evaluate("seen.length") == steps
    page.evaluate("scrollTo(0, 0)")
    page.wait_for_function(f"seen.length > {steps}")


def test_autoplay_yields_to_reduced_motion(visit):
    expect(visit("embed.html#autoplay").button("Play")).to_be_visible()


def test_a_locked_figure_steps_in_the_theme_it_is_given(visit):
    figure = visit("embed.html#locked&theme=dark")
    expect(figure.field("Digits")).not_to_be_editable()
    expect(figure.element.locator(".stage")).to_have_css("background-color", "rgb(26, 31, 41)")
    figure.button("Forward").click()
    assert figure.ready().frame == 1


@pytest.mark.full
def test_a_sandboxed_frame_runs_python_and_reports_a_height_that_fits(page, site, new_host):
    body = f"""<script>
        addEventListener("message", ({{data}}) => {{
            if (data.subject === "lti.frameResize") frames.height = data.height;
        }})</script>
        <iframe sandbox="allow-scripts" width="700" height="440"
            src="{site.url}embed.html#digits=6782334&k=3&frame=4"></iframe>"""
    page.set_viewport_size({"width": 800, "height": 1000})
    page.goto(new_host().page(body))
    figure = Figure(page.frames[1]).ready()
    assert (figure.result, figure.frame) == ("8334", 4)
    spills = "e => e.scrollHeight > e.clientHeight + 1"
    expect(figure.button("Forward")).to_be_in_viewport(ratio=1)
    assert not figure.element.locator(".root").evaluate(spills)
    page.wait_for_function("frames.height > 440")
    page.evaluate("document.querySelector('iframe').height = frames.height")
    expect(figure.element.get_by_text("otherwise", exact=True)).to_be_in_viewport(ratio=1)


@pytest.mark.full
def test_every_variant_on_the_examples_page_works(page, site):
    page.goto(f"{site.url}examples.html")
    sections = page.locator("section.example:has(> div > drop-digits)")
    expect(sections).to_have_count(13)
    for section in sections.all():
        assert (
            Figure(page, f"#{section.get_attribute('id')} drop-digits >> nth=0").ready().error
            is None
        )
    page.locator("iframe").scroll_into_view_if_needed()
    expect(page.frame_locator("iframe").locator(".head")).to_have_text(
        "The stack is empty: push 8."
    )


@pytest.mark.full
def test_a_figure_in_an_iframe_is_printed_whole(page, site):
    page.goto(site.page(f'<iframe src="{site.url}embed.html" width="680" height="420"></iframe>'))
    figure = Figure(page.frames[1]).ready()
    page.emulate_media(media="print")
    figure.frames_pass(3)
    bottom = "e => e.shadowRoot.querySelector('.head').getBoundingClientRect().bottom"
    assert figure.js(bottom) <= 420
