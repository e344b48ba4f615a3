"""Stepping, as the Orca screen reader speaks it in Firefox."""

import pytest

from tests.support.orca import listening, why_unavailable

pytestmark = pytest.mark.full

STEPS = [
    "6 is greater than 1, still downhill: push 1. The stack grows to 2 elements.",
    "1 is less than 9, so 1 is the hill foot: pop it. The top becomes 6, and k becomes 5.",
    "6 is less than 9, so 6 is the hill foot: pop it. The stack becomes empty, and k becomes 4.",
]


def test_orca_speaks_each_step_once(site, tmp_path_factory):
    if reason := why_unavailable():
        pytest.skip(reason)
    page = site.page(f"{site.script}<h1>Notes</h1><drop-digits locked></drop-digits>")
    with listening(page, tmp_path_factory.mktemp("orca")) as orca:
        said = orca.until("Finished loading Lesson")
        said += orca.tab_to("Forward push button")
        assert not any("The stack is empty" in text for text in said)  # Nothing on loading.
        said = []
        for step in STEPS:
            said += orca.press("Return").until(step.split(", ")[1].split(". ")[0])
        # Speech is in order, so whatever a step says comes before the next control's name.
        said += orca.press("Tab").until("Last push button")
    assert [text for text in said if "stack" in text or "hill" in text] == STEPS
