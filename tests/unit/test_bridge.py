"""Every kind of request, to every view, on many kinds of input."""

import json
import re
from base64 import b64encode
from inspect import getsource
from pathlib import Path
from textwrap import dedent

import pytest

from dropdigits import bridge
from dropdigits.scenes import VIEWS, view_of
from tests.support.recordings import unpacked
from tests.support.solutions import stack

INPUTS = [
    {},
    {"digits": "5", "k": "0"},
    {"digits": "12", "k": "2"},
    {"digits": "98765", "k": "2", "goal": "smallest"},
    {"digits": "1999 2024 1066 -2.5", "k": "2"},
    {"digits": "苹果 pear 人工智能", "k": "1"},
    {"digits": 'num = "6782334", k = 3'},
    {"digits": "1234567890" * 4, "k": "25"},
    {"digits": "12a4", "k": "1"},
    {"seed": "learner"},
    {"seed": "7", "section": "5", "crossed": "none"},
]


def ask(name, **fields):
    """The reply, or None for a refusal. Any other exception fails the test."""
    answer = json.loads(bridge.answer(json.dumps({"ask": name, **fields}), lambda _: None))
    return answer.get("reply")


def test_these_tests_send_every_kind_of_request():
    answered = set(re.findall(r'"ask": "(\w+)"', getsource(bridge)))
    assert answered == set(re.findall(r'\bask\("(\w+)"', Path(__file__).read_text("utf-8")))


@pytest.mark.parametrize("view", VIEWS)
def test_a_view_answers_every_request_about_a_run(view):
    opened = 0
    for given in INPUTS:
        settings = {**given, "view": view}
        if not (summary := ask("open", run=1, settings=settings)):
            continue
        opened += 1
        scenes = [ask("scene", run=1, frame=frame) for frame in range(summary["count"])]
        assert [scene["frame"] for scene in scenes] == list(range(summary["count"]))
        for point in ask("timeline", run=1)["points"]:
            assert point["rule"] == scenes[point["frame"]]["rule"]
        for position in range(summary["n"]):
            removed = ask("history", run=1, position=position)["removed"]
            assert removed is None or scenes[removed]["rule"] in ("pop", "drop")
        if recording := ask("record", run=1, settings=settings)["recording"]:
            assert unpacked(recording)["scenes"] == scenes
        assert ask("close", run=1) == {}
    assert opened >= 7 if view_of({"view": view}).start else opened == 0


@pytest.mark.parametrize("view", VIEWS)
@pytest.mark.full
def test_a_view_can_be_published_with_any_input_that_it_takes(view):
    for given in INPUTS:
        attributes = {**given, "view": view}
        link = ask("publish", form="link", attributes=attributes, base="site/", files={})
        takes_it = view == "code" or ask("open", run=1, settings=attributes)
        assert f"view={view}" in link["code"] if takes_it else link is None


@pytest.mark.parametrize("given", [given for given in INPUTS if "digits" in given])
def test_any_input_is_read_and_watched_or_refused(given):
    text = given["digits"]
    assert ask("decode", base64=b64encode(text.encode()).decode())["text"] == text
    assert (ask("split", text=text, read="") or {"count": 1})["count"] == 1
    watched = ask("watch", source=dedent(stack()), settings={"k": "1", **given})
    assert watched is None or watched["scenes"]


def test_a_goal_that_does_not_exist_is_refused_by_the_judge():
    assert ask("judge", source="", goal="longest") is None
    assert ask("judge", source="", goal="largest") == {}
