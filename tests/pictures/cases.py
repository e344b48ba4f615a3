"""The frames that have a reference picture, and how each is drawn."""

from pathlib import Path

from tests.support.figure import Figure
from tests.support.learner import learner
from tests.support.recordings import recorded

HERE = Path(__file__).parent
REFERENCES = HERE / "references"
SNAPSHOT = f"element => {{ {(HERE / 'snapshot.js').read_text('utf-8')} return snapshot(element) }}"

LAPTOP, PHONE = "width: 800px; height: 412px", "width: 336px; height: 330px"
OPENING = {"digits": "619288375", "k": "6"}
PAPER = {"digits": "6782334", "k": "3"}
LONG = {"digits": str(7**140), "k": "60"}

# Each is the attributes of a figure, and names its file.
CASES = {
    "zipper-push": {**OPENING, "frame": "5"},
    "zipper-pop": {**OPENING, "frame": "10"},
    "zipper-drop": {**OPENING, "frame": "13"},
    "zipper-reverse": {**PAPER, "frame": "7"},
    "zipper-done": {**OPENING, "frame": "15"},
    "zipper-deep": {"digits": "98877665544332219", "k": "6", "frame": "16"},
    "zipper-long": {**LONG, "frame": "90"},
    "zipper-phone": {**OPENING, "frame": "10", "lang": "es", "theme": "dark", "style": PHONE},
    "zipper-words": {"digits": "pear fig plum kiwi", "k": "2", "goal": "smallest", "frame": "1"},
    "predict-question": {**PAPER, "view": "predict"},
    "puzzle-start": {**PAPER, "view": "puzzle"},
    "puzzle-beaten": {**PAPER, "view": "puzzle", "crossed": "0,1,6"},
    "spec-step": {"digits": "1934", "k": "2", "view": "spec", "frame": "2"},
    "spec-maximum": {**OPENING, "view": "spec", "frame": "7"},
    "greedy-foot": {"digits": "87654329", "k": "5", "view": "greedy", "frame": "17"},
    "greedy-done": {**PAPER, "view": "greedy", "frame": "99"},
    "proof-alter": {"digits": "8766678", "k": "1", "view": "proof", "crossed": "1,4", "frame": "2"},
    "proof-symbols": {
        "digits": "7553862",
        "k": "0",
        "view": "proof",
        "crossed": "1",
        "frame": "3",
        "show": "program",
        "style": "width: 1200px; height: 440px",
    },
    "proof-done": {"digits": "97385", "k": "1", "view": "proof", "crossed": "3,4", "frame": "9"},
    "calculation-3": {**PAPER, "view": "calculation", "frame": "3"},
    "calculation-4": {"digits": "8766678", "view": "calculation", "section": "4", "frame": "13"},
    "calculation-turned": {**PAPER, "view": "calculation", "section": "5", "frame": "18"},
    "calculation-5": {**PAPER, "view": "calculation", "section": "5", "frame": "12"},
}
STEPPER = "code-stepper"
POPS_ONCE = """
def solve(k, xs):
    kept = []
    for y in xs:
        if k and kept and kept[-1] < y:
            kept.pop()
            k -= 1
        kept.append(y)
    return kept[: len(kept) - k]
"""


def draw_views(page, site):
    """The SVG of each case. The figures carry recordings, so no Python is started."""
    figures = (
        recorded(**{"style": LAPTOP, "theme": "light", "show": "", **case}, id=name)
        for name, case in CASES.items()
    )
    page.goto(site.page(site.script + "".join(figures)))
    return {name: Figure(page, f"#{name}").ready().js(SNAPSHOT) for name in CASES}


def draw_stepper(page, site):
    """The SVG of a learner's function, at the step where it goes wrong."""
    exercise = learner(page, site.url + "embed.html#view=code").run(POPS_ONCE, "Your answer")
    exercise.button("Watch your code on it").click()
    stepper = Figure(page, "drop-digits drop-digits").ready()
    stepper.button("Where it goes wrong").click()
    return {STEPPER: stepper.set(picture_only="", style=LAPTOP).frames_pass().js(SNAPSHOT)}


def reference(name):
    path = REFERENCES / f"{name}.svg"
    return path.read_text(encoding="utf-8") if path.is_file() else ""
