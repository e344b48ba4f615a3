"""The catalogues, against each other and against the keys that Python uses."""

import re

import pytest

from dropdigits.words import LANGUAGES
from dropdigits.words.catalogue import CHECKOUT
from tests.support.server import ROOT
from tests.support.wording import catalogue, with_its_pair

ENGLISH = catalogue("en")
OTHERS = [code for code in LANGUAGES if code != "en"]


def placeholders(message):
    """Those that are shown, and those that choose. Braces alternate: a placeholder, then a case."""
    shown, choosing, open_, tokens = set(), set(), [], re.findall(r"[{}#]|[^{}#]+", message)
    for token, after in zip(tokens, [*tokens[1:], ""], strict=False):
        if token == "{":
            name, *style = map(str.strip, after.split(","))
            if len(open_) % 2 == 0:
                (choosing if len(style) > 1 else shown).add(name)
            open_.append(name)
        elif token == "}":
            open_.pop()
        elif token == "#" and open_:
            shown.add(open_[-2])
    return shown, choosing


def test_every_key_that_python_names_is_in_the_catalogue():
    source = "".join(p.read_text("utf-8") for p in (ROOT / "py/dropdigits").rglob("*.py"))
    keys = set(re.findall(r'(?:Error|Phrase|say)\(\s*"(\w+\.[\w.]+)"', source))
    assert len(keys) > 30 and keys <= set(ENGLISH)


def test_every_catalogue_is_listed():
    assert {folder.name for folder in CHECKOUT.iterdir() if folder.is_dir()} == set(LANGUAGES)


@pytest.mark.parametrize("code", OTHERS)
def test_a_translation_has_every_key_and_every_placeholder(code):
    messages = catalogue(code)
    assert set(messages) == {key for key in ENGLISH if not key.startswith("command.")}
    for key, message in messages.items():
        (shown, choosing), (own, own_choosing) = map(placeholders, (ENGLISH[key], message))
        assert shown <= own and choosing & {"goal"} <= own_choosing, key
        assert own | own_choosing <= set.union(*placeholders(with_its_pair(ENGLISH, key))), key
        assert bool(message) == bool(ENGLISH[key]), key
        assert sorted(re.findall(r"</?\w+>", message)) == sorted(
            re.findall(r"</?\w+>", ENGLISH[key])
        )
        if re.search(r"\.symbols\.\w+\.head$", key):
            assert message == ENGLISH[key], key


def test_a_lost_placeholder_would_be_noticed():
    message = "{goal, select, a {x} other {{n, plural, one {# {k}} other {y}}}}"
    assert placeholders(message) == ({"n", "k"}, {"goal", "n"})
