"""Typing, pasting and linking to an input."""

import json
import random

import pytest
from playwright.sync_api import expect

from dropdigits import solve
from tests.support.figure import Figure
from tests.support.lists import best
from tests.support.server import ROOT

PUBLISHED = ROOT.parent / "shared" / "cases" / "leetcode.jsonl"


def test_seeded_inputs_agree_with_exhaustive_search(live):
    figure, draw = live(), random.Random(1)
    for _ in range(20):
        digits = "".join(draw.choices("0129", k=draw.randint(1, 10)))
        k, smallest = draw.randint(0, len(digits)), draw.random() < 0.5
        figure.set(digits=digits, k=k, goal="smallest" if smallest else "largest")
        assert figure.result == "".join(best(k, digits, smallest))


@pytest.mark.full
@pytest.mark.skipif(not PUBLISHED.exists(), reason="the published cases are not beside the project")
def test_the_published_cases_come_out_right_through_the_page(live):
    figure = live("goal=smallest")
    cases = [json.loads(line) for line in PUBLISHED.read_text().splitlines()]
    for case in cases:
        assert case["goal"] == "smallest"
        result = figure.set(digits=str(case["items"]), k=case["k"]).result
        assert ((result.lstrip("0") or "0") if case["strip_zeros"] else result) == str(
            case["expected"]
        )
    assert len(cases) == 215


@pytest.mark.full
def test_every_named_example_has_a_picture(live):
    figure = live()
    names = figure.element.locator(".menu button").all_text_contents()
    assert len(names) >= 7
    seen = set()
    for name in filter(lambda name: " as " not in name, names):
        figure.element.get_by_text("Examples").click()
        figure.button(name).click()
        assert figure.ready().error is None
        seen.add((figure.field("Digits").input_value(), figure.result))
    assert {("6782334", "8334"), ("abzccd", "zcd"), ("1020045", "00045")} < seen
    assert len(seen) >= 7


def test_typing_alone_brings_the_picture(live):
    figure = live()
    figure.field("Digits").fill("")
    figure.field("Digits").press_sequentially("“６７８2334”")
    figure.until("e.result === '8'")


def test_bad_input_is_named_beside_the_field_and_stays_in_it(live):
    figure = live("digits=12a4&k=1")
    for digits, k, field, message in [
        ("12a4", "1", "Digits", "“a” at character 3"),
        ("-123", "1", "Digits", "minus sign"),
        ("", "1", "Digits", "nothing"),
        ("3\n<b>fig</b>", "1", "Digits", "“<b>fig</b>” at line 2"),
        ("123", "1.5", "remove", "whole number"),
        ("123", "4", "remove", "only 3"),
    ]:
        figure.type(digits, k)
        assert message in figure.error and (figure.result, figure.state) == (None, None)
        expect(figure.element.get_by_role("alert")).to_contain_text(message)
        expect(figure.field(field)).to_have_attribute("aria-invalid", "true")
        assert [figure.field(name).input_value() for name in ("Digits", "remove")] == [digits, k]
    assert (figure.type("123", 1).error, figure.result) == (None, "23")


@pytest.mark.parametrize("setting", ["view=constructor", "goal=biggest"])
@pytest.mark.full
def test_a_bad_setting_in_a_link_can_be_reset(visit, setting):
    figure = visit(f"#{setting}")
    name, value = setting.split("=")
    assert value in figure.error
    figure.button(f"Reset {name}").click()
    assert figure.ready().result == "988"


def test_a_grouped_number_is_one_number_and_a_list_in_one_click(live):
    figure = live().type("6,782,334", 1).says("Read as one number")
    assert figure.result == "782334"
    figure.button("Read as a list").click()
    assert figure.ready().result == "[782, 334]"
    figure.type("0045", 1).set(goal="smallest").seek(99).says("004, which is 4")


@pytest.mark.full
def test_a_slow_answer_never_replaces_a_newer_one(live):
    figure = live("digits=12&k=1")
    results = figure.js(
        """async e => {
            e.setAttribute("digits", "19".repeat(400000));
            e.setAttribute("k", "399999");
            const slow = e.ready;
            await new Promise(resolve => setTimeout(resolve));
            e.setAttribute("digits", "6782334");
            e.setAttribute("k", "3");
            await slow;
            const first = e.result;
            await e.next();
            return [first, e.result, e.state.ys.length];
        }"""
    )
    assert results == ["8334", "8334", 6]


@pytest.mark.full
def test_a_million_pasted_digits_show_a_window(visit, page):
    figure = visit()
    digits = "".join(random.Random(2).choices("0123456789", k=10**6))
    figure.field("remove").fill("500000")
    figure.paste(digits)
    assert figure.ready().result == solve(500_000, digits)
    figure.seek(600_000).says(" of 1,000,000").says("too long for a link")
    for frame in range(600_000, 900_000, 10_000):
        figure.seek(frame)
    assert len(figure.state["ys"]) == 100 and figure.nodes() < 2000
    assert "digits" not in page.url
    figure.paste(f"{digits}1")
    assert "1,000,000" in figure.ready().error
    assert figure.js("e => e.getAttribute('digits').length") == 10**6 + 1


@pytest.mark.full
def test_a_long_input_can_be_edited_or_typed_over_and_is_never_cut(live):
    figure, digits = live("k=0"), "12" * 15_000
    figure.paste(digits)
    figure.field("Digits").press("End")
    figure.field("Digits").press("7")
    expect(figure.field("Digits")).to_have_value(digits)
    figure.paste(digits[::-1])
    assert figure.result == digits[::-1]
    assert figure.type("6782334", 3).result == "8334"
    expect(figure.field("Digits")).to_have_value("6782334")


@pytest.mark.full
def test_the_address_brings_back_the_picture(visit, page):
    figure = visit().type("pear a&b <i>\n#fig+50%", 1)
    figure.button("smallest").click()
    state = figure.ready().seek(2).state
    page.wait_for_url("**/*frame=2*")
    page.reload()
    assert figure.ready().state == state
    assert figure.field("Digits").input_value() == "pear a&b <i>\n#fig+50%"


def test_a_version_one_link_opens_whole(visit):
    figure = visit("#digits=6%2C782%2C334&k=1&goal=smallest&view=greedy&read=list&frame=1&v=1")
    assert (figure.result, figure.frame, figure.state["rule"]) == ("[6, 334]", 1, "foot")


@pytest.mark.full
def test_an_edited_address_is_followed_and_only_our_attributes_are_taken(visit, page):
    figure = visit("#digits=6782334&k=3&frame=4&goal=smallest")
    page.evaluate("location.hash = 'digits=12&k=1&onclick=alert(1)&hidden'")
    figure.until("e.result === '2' && e.frame === 0")
    assert figure.js("e => [e.getAttribute('onclick'), e.hidden]") == [None, False]


@pytest.mark.full
def test_stepping_keeps_within_the_browsers_history_limits(page, site):
    page.clock.install()
    page.goto(f"{site.url}#digits={'31415926' * 40}&k=200")
    figure = Figure(page).ready()
    page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 60)
    entries = page.evaluate("history.length")
    page.evaluate(
        """() => {
            const replace = history.replaceState.bind(history);
            window.calls = 0;
            history.replaceState = (...given) => { calls++; replace(...given) };
        }"""
    )
    for _ in range(30):
        figure.js("async e => { for (let i = 0; i < 10; i++) await e.next() }")
        page.clock.run_for(1000)
    assert 0 < page.evaluate("calls") <= 100
    assert "frame=300" in page.evaluate("location.hash")
    assert page.evaluate("history.length") == entries


@pytest.mark.full
def test_with_no_k_attribute_the_texts_own_k_is_used(lesson, page):
    lesson("""<drop-digits digits='num = "6782334", k = 3'></drop-digits>""")
    figure = Figure(page).ready()
    assert (figure.result, figure.k) == ("8334", "3")
    expect(figure.field("remove")).to_have_value("3")
    assert (figure.set(digits="6782334").result, figure.k) == ("782334", "1")
    assert figure.set(digits='num = "6782334", k = 3', k=2).result == "82334"
