"""No label overlaps another, is crossed by a line, is tiny, or leaves the stage."""

from random import Random

import pytest

from dropdigits.publish.attributes import settings_of
from dropdigits.publish.recording import record_for_markup
from dropdigits.scenes import start
from dropdigits.words import LANGUAGES
from tests.support.figure import Figure
from tests.support.views import WITH_FRAMES

from .cases import HERE

FAULTS = (HERE / "faults.js").read_text("utf-8")
CLOCK = "{" + (HERE / "clock.js").read_text("utf-8") + "}"
AT_REST = f"""async (element, frames) => {{
    {FAULTS}
    const found = [];
    for (const frame of frames) {{
        await element.seek(frame);
        found.push(...faults(element).map((fault) => `frame ${{frame}}: ${{fault}}`));
    }}
    return found;
}}"""
# The test sets the clock that the stage reads, and so can stop a step at any moment.
IN_MOTION = f"""async (element, frames) => {{
    {FAULTS}
    const found = [];
    for (const [from, to] of frames.flatMap((frame) => [[frame, frame + 1], [frame + 1, frame]])) {{
        await element.seek(from);
        advance(9000);
        await element.seek(to);
        for (let ms = 0; ms < (from + to > 2 * element.frameCount - 8 ? 3400 : 760); ms += 85) {{
            advance(85);
            found.push(...faults(element).map((fault) => `${{from}} to ${{to}}: ${{fault}}`));
        }}
        advance(9000);
    }}
    return [...new Set(found)];
}}"""

# A window's size, and the attributes of the figure that fills it.
SCREENS = [
    (320, 568, {}),
    (360, 740, {}),
    (480, 280, {"picture_only": ""}),
    (714, 620, {}),
    (1280, 720, {}),
    (1024, 768, {"present": ""}),
    (1920, 1080, {"present": ""}),
]
WORDS = ["fig", "pear", "ice cream", "watermelon", "山脚", "école", "שלום", "Z"]


def some_input(random, longest):
    n = random.choice([n for n in (1, 2, 4, 6, 7, 9, 9, 14, 14, 23, 30, 45, 110) if n <= longest])
    kind = random.choice(["digits"] * 5 + ["sorted", "letters", "numbers", "words"])
    if kind == "words":
        return n, "[" + ", ".join(f'"{word}"' for word in random.choices(WORDS, k=n)) + "]"
    if kind == "numbers":
        return n, str([random.choice([-1, 2.5, 15, 300, 7, 123456]) for _ in range(n)])
    text = random.choices("abmwzW" if kind == "letters" else "0123456789", k=n)
    return n, "".join(sorted(text, reverse=random.random() < 0.5) if kind == "sorted" else text)


def some_figure(random, view):
    """Attributes with a recording, and the frames to look at."""
    while True:
        n, digits = some_input(random, {"zipper": 110, "spec": 45, "greedy": 45}.get(view, 30))
        section = random.choice("2345" if n < 6 else "345")
        attributes = {"view": view, "digits": digits, "section": section}
        k = random.randint(0, n - (view == "proof"))
        crossed = ",".join(map(str, random.sample(range(n), k))) if view == "puzzle" else ""
        goal = random.choice(["largest", "smallest"])
        attributes |= {"k": str(k), "crossed": crossed, "goal": goal}
        run = start(settings_of(attributes))
        if recording := record_for_markup(attributes, run):
            frames = {*random.choices(range(run.count), k=4), *range(run.count)[-3:]}
            frames |= set(random.choices(run.marked, k=2) if run.marked else [])
            language = random.choice(list(LANGUAGES))
            return {**attributes, "lang": language, "recording": recording}, sorted(frames)


def assert_no_faults(page, site, view, seeds, script):
    page.goto(site.url + "embed.html#locked")
    figure, found = Figure(page).ready(), []
    for seed in seeds:
        width, height, flags = SCREENS[seed % len(SCREENS)]
        attributes, frames = some_figure(Random(f"{view} {seed}"), view)
        page.set_viewport_size({"width": width, "height": height})
        figure.set(**{"picture_only": None, "present": None, **flags, **attributes}).frames_pass(2)
        assert figure.error is None
        posed = {name: value for name, value in attributes.items() if name != "recording"}
        if faults := figure.js(script, frames):
            found.append(f"{width}×{height} {posed}: {faults[:4]}")
    assert not found, "\n".join(found)


@pytest.mark.full
@pytest.mark.parametrize("view", WITH_FRAMES)
def test_every_label_is_clear_at_rest(page, site, view):
    assert_no_faults(page, site, view, range(14), AT_REST)


@pytest.mark.full
def test_nothing_crosses_a_label_while_the_zipper_moves_either_way(new_page, site):
    page = new_page(reduced_motion="no-preference")
    page.add_init_script(CLOCK)
    assert_no_faults(page, site, "zipper", range(100, 107), IN_MOTION)


def test_each_kind_of_fault_would_be_found(visit):
    figure = visit("embed.html#frame=10&locked")
    figure.js(
        """e => {
            const shape = key => e.shadowRoot.querySelector(`[data-key="${key}"]`);
            const move = (key, to) => shape(key).setAttribute("transform", to);
            move("list 0", shape("list 1").getAttribute("transform"));
            move("to drop", "translate(-60 50)");
            move("cursor", "translate(30 0)");
        }"""
    )
    assert figure.js(AT_REST, [10]) == [
        'frame 10: "still to remove" (to drop) leaves the stage',
        'frame 10: "xs" (list 0) overlaps "ys" (list 1)',
        'frame 10: "k = 3" (k) is crossed by cursor',
    ]
