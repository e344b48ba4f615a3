"""`show` chooses the parts beside the picture."""

import pytest
from playwright.sync_api import expect


def parts_of(figure):
    found = {
        "input": figure.field("Digits"),
        "caption": figure.element.locator(".words"),
        "controls": figure.button("Forward"),
        "program": figure.button("Equations"),
        "notes": figure.element.locator(".extras h2").first,
    }
    return {
        name for name, part in found.items() if part.count() and part.bounding_box()["width"] > 9
    }


def test_each_part_is_shown_only_if_it_is_named(live):
    figure = live("view=greedy")
    every = {"input", "caption", "controls", "program", "notes"}
    assert parts_of(figure) == every
    for show in [*every, "caption controls", "notes, input", ""]:
        assert parts_of(figure.set(show=show)) == set(show.replace(",", "").split())
        expect(figure.button("Play")).to_be_visible()
    assert parts_of(figure.set(show="caption", picture_only="")) == set()


@pytest.mark.parametrize("show", ["caption", "controls"])
def test_a_question_can_be_answered_with_few_parts(live, show):
    figure = live(f"view=predict&show={show}")
    figure.element.get_by_role("button", name="push").click()
    assert figure.until("e.frame > 0").frame == 1


def test_a_figure_with_no_input_still_says_what_is_wrong(live):
    figure = live("show=caption&digits=12a4")
    expect(figure.element.get_by_role("alert")).to_be_visible()
