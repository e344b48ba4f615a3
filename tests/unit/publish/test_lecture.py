"""The lecture's plan: every figure gets an example that suits it, or says why it got another."""

import json
import re

import pytest

from dropdigits.cli import main
from dropdigits.publish import lecture
from dropdigits.publish.attributes import settings_of
from dropdigits.publish.recording import PORTABLE_JSON
from dropdigits.reading.errors import InputError
from dropdigits.scenes import start
from tests.support.lists import best
from tests.support.recordings import unpacked


def scenes(**choices):
    return {scene["name"]: scene for scene in lecture.plan(choices)["scenes"]}


def frames(scene):
    run = start(settings_of(scene["attributes"]))
    return [run.scene(frame) for frame in range(run.count)]


@pytest.mark.parametrize("goal", ["largest", "smallest"])
def test_our_own_example_suits_every_figure(goal):
    assert {scene["unsuited"] for scene in scenes(goal=goal).values()} == {""}


@pytest.mark.parametrize(
    "digits, k",
    [
        ("7", "0"),
        ("12345", "2"),
        ("pear fig plum kiwi fig", "2"),
        *(
            pytest.param(*case, marks=pytest.mark.full)
            for case in [
                ("5555", "4"),
                ("619288375", "6"),
                ("31415926" * 9, "40"),
                ("[12, 3]", "1"),
            ]
        ),
    ],
)
def test_any_example_gives_a_lecture_that_shows_each_point(digits, k):
    planned = scenes(digits=digits, k=k)
    assert {"pop", "drop"} <= {frame["rule"] for frame in frames(planned["zipper"])}
    assert 5 in {frame["clause"] for frame in frames(planned["hard"])}
    assert 1 in {frame["clause"] for frame in frames(planned["game"])}
    assert frames(planned["waste"])[-1]["repeats"] > 0
    assert [frame["rule"] for frame in frames(planned["answer"])] == ["done"]
    for scene in planned.values():
        recording = scene["attributes"].get("recording")
        assert (
            not recording or len(json.dumps(unpacked(recording), separators=",:")) < PORTABLE_JSON
        )


def test_an_example_is_changed_as_little_as_possible_and_the_reason_is_given():
    planned = scenes(digits="9443862", k="3")
    assert (planned["puzzle"]["unsuited"], planned["zipper"]["unsuited"]) == ("", "tail")
    attributes = planned["zipper"]["attributes"]
    assert (attributes["digits"], attributes["k"]) == ("9443862", "4")
    assert [label for _, label, _ in frames(planned["search"])[-1]["ys"]] == best(3, "9443862")


def test_a_parts_own_example_is_kept_wherever_it_can_be_shown():
    planned = scenes(digits6="123", k6="1", digits4="123")
    assert (planned["zipper"]["attributes"]["digits"], planned["zipper"]["unsuited"]) == ("123", "")
    assert planned["hard"]["unsuited"] == "hill"
    with pytest.raises(InputError, match=r"part 2: .*only 2"):
        scenes(digits2="12", k2="5")


def test_the_saved_lecture_is_small_and_holds_its_text_as_text(tmp_path):
    path, text = tmp_path / "lecture.html", '["</script>", "b", "<!--x", "a"]'
    assert (
        main(["export", "--format", "recorded", "--lecture", "-o", str(path), text, "-k", "2"]) == 0
    )
    html = path.read_text("utf-8")
    planned = json.loads(re.search('id="plan">(.*?)</script>', html)[1])
    assert planned["choices"]["digits"] == text and 'drop-digits="wasm"' not in html
    assert len(html.encode()) < 400_000


def test_long_letters_are_shortened_and_stay_letters():
    attributes = scenes(digits="thequickbrownfoxjumps", k="3")["section4"]["attributes"]
    assert attributes["digits"] == "thequic"


def test_a_parts_own_digits_keep_the_k_of_the_whole():
    attributes = scenes(digits="31415926", k="4", digits6="31415926")["zipper"]["attributes"]
    assert (attributes["digits"], attributes["k"]) == ("31415926", "4")


def test_a_slide_that_never_shows_the_example_does_not_say_that_it_was_replaced():
    planned = scenes(digits="5288163941077", k="7")
    assert [planned[name]["unsuited"] for name in ("wish", "fails", "cost")] == ["long", "", ""]
