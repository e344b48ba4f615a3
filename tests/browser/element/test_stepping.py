"""Stepping through the zipper, by every means."""

import pytest
from playwright.sync_api import expect

from dropdigits import trace
from tests.support.figure import Figure
from tests.support.traces import TRACES


@pytest.mark.full
def test_the_five_traces_read_the_same_forwards_and_backwards(live):
    figure = live()
    for digits, k, rules, result in TRACES:
        figure.type(digits, k)
        expected = [
            {"rule": f.rule, "k": f.k, "xs": list(f.xs), "ys": list(f.ys)} for f in trace(k, digits)
        ]
        assert (figure.result, figure.frameCount) == (result, len(rules.split()))
        seen = [figure.state]
        for name in ["Forward"] * (len(expected) - 1) + ["Back"] * (len(expected) - 1):
            figure.button(name).click()
            seen.append(figure.ready().state)
        assert seen == expected + expected[-2::-1]


def test_words_equation_and_code_follow_the_frame(live):
    figure = live("frame=10")
    figure.says("3 < 7, so 3 is the hill foot: pop it.")
    live = figure.element.locator("[aria-current=step]")
    expect(live).to_contain_text("otherwise")
    figure.button("Python").click()
    for frame, line in [(10, "xs.pop()"), (0, "xs.append(y)"), (13, "del xs[-k:]")]:
        figure.seek(frame)
        expect(live).to_contain_text(line)


def test_the_words_follow_the_goal(live):
    figure = live("digits=1432219&k=3&goal=smallest&frame=2")
    figure.says("4 > 3, so 4 is the valley rim: pop it.").says("head xs ≤ y")


@pytest.mark.full
def test_each_button_has_a_key(visit, page):
    figure = visit()
    moves = [("Last", "End", 15), ("Back", "ArrowLeft", 14), ("First", "Home", 0)]
    moves += [("Forward", "ArrowRight", 1), *(("Next pop", "n", f) for f in (2, 3, 6, 10, 13))]
    for name, _, frame in moves:
        figure.button(name).click()
        assert figure.ready().frame == frame
    for _, key, frame in moves:
        page.keyboard.press(key)
        assert figure.ready().frame == frame
    page.keyboard.press("+")
    expect(figure.button("Speed 2×")).to_be_visible()


@pytest.mark.parametrize("path", ["", "embed.html"])
def test_arrows_step_without_a_click_but_not_in_a_field(visit, page, path):
    figure = visit(path)
    page.keyboard.press("ArrowRight")
    figure.field("Digits").press("ArrowRight")
    assert figure.ready().frame == 1


@pytest.mark.full
def test_a_held_arrow_key_loses_no_step(new_page, site):
    page = new_page(reduced_motion="no-preference")
    page.goto(f"{site.url}#digits={'31415926' * 20}&k=90")
    figure = Figure(page).ready()
    figure.js(
        """e => {
            window.seen = [];
            e.addEventListener("framechange", () => seen.push(e.frame));
            for (const key of [...Array(120).fill("ArrowRight"), ...Array(20).fill("ArrowLeft")])
                document.body.dispatchEvent(
                    new KeyboardEvent("keydown", {key, repeat: true, bubbles: true}));
        }"""
    )
    figure.ready()
    assert page.evaluate("seen") == [*range(1, 121), *range(119, 99, -1)]


def test_the_scrubber_seeks_and_plots_the_pops_and_the_drop(live):
    figure = live()
    figure.element.get_by_role("slider", name="Frame").fill("13")
    assert figure.ready().state["rule"] == "drop"
    lines = (figure.element.locator(f".scrubber .{look}") for look in ("rise", "pop", "drop"))
    assert [line.get_attribute("d").count("M") for line in lines] == [9, 4, 1]


def test_seeking_is_held_to_the_frames_that_exist(live):
    figure = live("frame=999")
    assert figure.frame == 15
    assert [figure.seek(frame).frame for frame in (-3, 4.7, 1e9, "x")] == [0, 4, 15, 0]
    assert figure.set(frame="6").frame == 6


def test_with_reduced_motion_the_next_picture_comes_at_once(live):
    figure = live("frame=10").seek(11)
    assert figure.element.locator("[data-key='cell 6']").count() == 0
