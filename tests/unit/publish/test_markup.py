"""Recordings, and the markup and links that carry them."""

import json
import re
from hashlib import sha256
from html import unescape
from urllib.parse import parse_qsl

import pytest

from dropdigits.cli import main
from dropdigits.publish import markup
from dropdigits.publish.tags import tags
from tests.support.recordings import recording, unpacked
from tests.support.views import WITH_FRAMES

BASE = "https://example.edu/dd/"
# For each view, its edition and a digest of that edition's scenes.
EDITIONS = {
    "puzzle": (1, "599b3cce7160"),
    "spec": (1, "49342ddeb497"),
    "greedy": (1, "596b0522a63b"),
    "proof": (2, "8f2bd142e7f2"),
    "zipper": (1, "2b387fc90dd5"),
    "calculation": (2, "8a4ba30e0475"),
    "predict": (1, "b4e6c31eb100"),
}


@pytest.mark.parametrize("view", WITH_FRAMES)
def test_no_view_changes_its_scenes_unnoticed(view):
    """A new view needs a row. For any other, see "Changing a scene" in docs/architecture.md."""
    inputs = [("619288375", "6", "largest"), ("pear fig apple", "1", "smallest")]
    runs = [unpacked(recording(view=view, digits=d, k=k, goal=goal)) for d, k, goal in inputs]
    content = json.dumps([(run["summary"], run["scenes"]) for run in runs], sort_keys=True)
    row = (runs[0]["edition"], sha256(content.encode()).hexdigest()[:12])
    assert EDITIONS.get(view) == row, f'Its row in EDITIONS would be "{view}": {row}'


@pytest.fixture
def embed(capsys):
    def run(*arguments, status=0):
        assert main(["embed", "--base", BASE, *arguments]) == status
        return capsys.readouterr()

    return run


def test_the_default_markup_is_an_iframe_with_its_recording_and_its_fallback(embed):
    printed = embed("3 5 2 6", "--keep", "2", "--smallest", "--view", "greedy").out
    page, pairs = unescape(re.match('<iframe src="([^"]+)"', printed)[1]).split("#")
    keys = dict(parse_qsl(pairs))
    assert unpacked(keys.pop("recording"))["summary"]["result"] == "[2, 6]"
    assert keys == {"digits": "3 5 2 6", "k": "2", "goal": "smallest", "view": "greedy", "v": "1"}
    assert page == f"{BASE}embed.html"
    assert "as small as possible. The answer is [2, 6].</details>" in printed


def test_only_a_standalone_figure_needs_no_base(capsys):
    assert main(["embed", "6782334", "-k", "3"]) == 2
    assert "--as standalone" in capsys.readouterr().err
    assert main(["embed", "6782334", "-k", "3", "--as", "standalone"]) == 0
    printed = capsys.readouterr().out
    assert re.fullmatch(
        r'<iframe srcdoc="[^"<\n]+"[^<]+></iframe><details>.+ is 8334.</details>\n', printed
    )


def test_a_standalone_figure_refuses_a_view_that_needs_python(capsys):
    assert main(["embed", "--as", "standalone", "--view", "code"]) == 2
    assert "recording" in capsys.readouterr().err


def test_an_element_escapes_html_in_the_input(embed):
    text = '</drop-digits><b> "a&amp;b"\r\nz'
    (tag,) = tags(printed := embed(text, "-k", "1", "--as", "element").out)
    assert tag.attributes["digits"] == text and "<b>" not in printed
    assert unpacked(tag.attributes["recording"])["settings"]["digits"] == text


def test_a_run_too_long_for_a_link_is_left_out_and_an_element_still_carries_it(embed):
    digits = str(7**250)
    printed, said = embed(digits, "-k", "99", "--as", "link")
    assert printed == f"{BASE}index.html#digits={digits}&k=99&v=1\n" and "too long" in said
    printed, said = embed(digits, "-k", "99", "--as", "element")
    assert 'recording="1.' in printed and said == ""


def test_an_input_too_long_for_a_link_is_refused(embed):
    assert "--as element" in embed("7" * 9000, "-k", "1", status=2).err


@pytest.mark.parametrize("base", ["", "javascript:alert(1)", "example.edu/dd", "https://a.edu/?x"])
def test_a_base_that_is_not_a_folders_address_is_refused(embed, base):
    assert "--base is" in embed("12", "-k", "1", "--base", base, status=2).err


def test_only_real_tags_are_completed_and_an_authors_fallback_stays():
    html = """<!-- <drop-digits> --><code>&lt;drop-digits></code>
        <drop-digits id=a digits='12'/><DROP-DIGITS
        digits="21" recording="old">Mine</drop-digits>"""
    first, second = (tag.completed(markup.figure(tag.attributes)) for tag in tags(html))
    assert first.startswith('<drop-digits id="a" digits="12" recording="1.')
    assert first.endswith("The answer is 2.</drop-digits>")
    assert second.endswith(">Mine</drop-digits>") and 'recording="old"' not in second
