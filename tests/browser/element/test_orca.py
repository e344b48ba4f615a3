"""Stepping, as the Orca screen reader speaks it in Firefox."""

import pytest

from tests.support.orca import listening, why_unavailable

pytestmark = pytest.mark.full

STEPS = [
    "6 is greater than 1, still downhill: push 1. The stack grows to 2 elements.",
    "1 is less than 9, so 1 is the hill foot: pop it. The top becomes 6, and k becomes 5.",
    "6 is less than 9, so 6 is the hill foot: pop it. The stack becomes empty, and k becomes 4.",
]
# Once the figure has loaded, a key shows its button and moves the focus onto it, or off it again.
# Orca may read out a button that lacks the focus, but not a hidden one. F2 is pressed until Orca
# answers, perhaps once too often, so F4 then puts the focus in a known place.
PAGE = """<h1>Notes</h1><button id="F2" hidden>Ready</button><button id="F4" hidden>Start</button>
<drop-digits locked></drop-digits>
<script type="module">
    await document.querySelector("drop-digits").ready;
    addEventListener("keydown", ({key}) => {
        const button = document.getElementById(key);
        if (!button) return;
        button.hidden = false;
        button.matches(":focus") ? button.blur() : button.focus();
    });
</script>"""
TAB_STOPS = ["Digits", "remove", "Picture", "kept so far", "Put the next", "Describe"]
TAB_STOPS += ["First", "Back", "Play push", "Forward"]


def test_orca_is_silent_on_loading_and_speaks_each_step_once(site, tmp_path_factory):
    if reason := why_unavailable():
        pytest.skip(reason)
    with listening(site.page(site.script + PAGE), tmp_path_factory.mktemp("orca")) as orca:
        before = orca.press_until("F2", "Ready push button")
        before += orca.press("F4").until("Start push button")
        for name in TAB_STOPS:
            before += orca.press("Tab").until(name)
        said = []
        for step in STEPS:
            said += orca.press("Return").until(step.partition(". ")[0])
        # Speech is in order, so all that a step says comes before the next control's name.
        said += orca.press("Tab").until("Last push button")
    assert [text for text in said if "stack" in text or "hill" in text] == STEPS
    assert [text for text in before if "The stack is empty" in text] == []
