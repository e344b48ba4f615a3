"""The links in docs/teaching.md."""

import re
from urllib.parse import parse_qsl

import pytest
from playwright.sync_api import expect

from tests.support.server import ROOT

pytestmark = pytest.mark.full

GUIDE = (ROOT / "docs/teaching.md").read_text(encoding="utf-8")


def test_every_link_of_the_guide_opens_what_it_names(visit):
    views = set()
    for link in re.findall(r"\w+\.html#[^`\"\s]+", GUIDE):
        view = dict(parse_qsl(link.partition("#")[2]))["view"]
        figure = visit(link).until(f"e.getAttribute('view') === '{view}'").ready()
        assert figure.error is None, link
        expect(figure.element.locator(f".view-{view}")).to_be_visible()
        views.add(view)
    assert views == {"predict", "code"}


def test_the_link_for_each_kind_of_step_opens_on_such_a_step(live):
    links = re.findall(r"^\| `([\w-]+)` \| `(digits=.*)` \|$", GUIDE, re.M)
    rules = [kind.split("-")[0].replace("tie", "push") for kind, _ in links]
    assert len(links) == 7 and [live(link).state["rule"] for _, link in links] == rules
