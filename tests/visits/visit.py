"""One visit: a browser that opens a plan, acts, and checks the invariants after each action."""

import re
from contextlib import closing
from pathlib import Path
from random import Random
from typing import NamedTuple

from playwright.sync_api import Error

from dropdigits.reading.errors import InputError
from tests.pictures.cases import HERE as PICTURES
from tests.support.server import Host

from .invariants import faults_in
from .places import IN_LESSON, PLACES, attributes_of, reach_in_lesson
from .plans import SCREENS

PATIENCE_MS = 20_000
_SCRIPT = "".join(
    [
        (PICTURES / "clock.js").read_text("utf-8"),
        (PICTURES / "faults.js").read_text("utf-8"),
        Path(__file__).with_name("observe.js").read_text("utf-8"),
        "window.observer = { settle, observe, controlsOf, isSeen, nameOf };",
    ]
)
_AIM = """(nodes => {
    const node = nodes[Math.floor(%s * nodes.length)];
    node?.scrollIntoView({ block: "center", inline: "nearest" });
    return node ?? null;
})(%s)"""


class Outcome(NamedTuple):
    steps: list  # The steps that did something.
    story: list  # What each of them did.
    faults: list


def kind_of(fault):
    """A fault without its particulars."""
    return re.sub(r'".*?"|\(.*?\)|\d+|:.*', "", fault)


class Visit:
    def __init__(self, context, site, course, folder, plan):
        self.site, self.course, self.folder, self.plan = site, course, folder, plan
        self.page, self.selector = context.new_page(), "drop-digits >> nth=0"
        self.is_touched = SCREENS[plan.screen][0] < 1280
        self.errors = []
        self.page.on("pageerror", lambda error: self.errors.append(f"a page error: {error.stack}"))
        self._devtools = context.new_cdp_session(self.page)

    @property
    def element(self):
        is_framed = self.plan.place in ("iframe", "standalone")
        return (self.page.frame_locator("iframe") if is_framed else self.page).locator(
            self.selector
        )

    def _function(self, expression):
        return f"""async element => {{
            await customElements.whenDefined("drop-digits");
            const {{ settle, observe, controlsOf, isSeen, nameOf }} = observer;
            return {expression};
        }}"""

    def js(self, expression):
        """Evaluates an expression, which may use `element` and the functions of observe.js."""
        return self.element.evaluate(self._function(expression))

    def aim(self, nodes, fraction):
        """Scrolls to one of some nodes. Gives its middle on the screen, and its name."""
        handle = self.element.evaluate_handle(self._function(_AIM % (fraction, nodes)))
        if box := handle.as_element() and handle.as_element().bounding_box():
            name = " ".join(handle.evaluate("node => observer.nameOf(node)").split())
            return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2, name

    def swipe(self, start, end):
        for i, kind in enumerate(["touchStart", *["touchMove"] * 4, "touchEnd"]):
            x, y = (a + (b - a) * i / 4 for a, b in zip(start, end, strict=True))
            points = [] if kind == "touchEnd" else [{"x": x, "y": y}]
            self._devtools.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})

    def resize(self, width, height):
        if self.page.evaluate("!!document.fullscreenElement"):  # Playwright would refuse.
            metrics = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": True}
            self._devtools.send("Emulation.setDeviceMetricsOverride", metrics)
        else:
            self.page.set_viewport_size({"width": width, "height": height})

    def return_to_figure(self):
        if self.plan.place == "lesson":
            reach_in_lesson(self, IN_LESSON[self.plan.view][0])

    def settle(self):
        return self.js("settle(element)")

    def faults(self):
        # In one call, or a figure that is playing could move on in between.
        observed = f"observe(element, {self.page.evaluate('innerHeight')})"
        moving, seen = self.js(f"settle(element).then(moving => [moving, {observed}])")
        return seen, [*self.errors, *moving, *faults_in(seen)]


class Visitor:
    """Makes visits. A step is an action, and the seed of its choices."""

    def __init__(self, browser, site, folder, twin):
        self._browser, self._site, self._folder, self._twin = browser, site, folder, twin

    def visit(self, plan, seed, steps, most=None):
        """Stops at the first fault, or when the `most` steps have done something."""
        width, height = SCREENS[plan.screen]
        size, is_touched = {"width": width, "height": height}, width < 1280
        context = self._browser.new_context(
            viewport=size, has_touch=is_touched, is_mobile=is_touched
        )
        with closing(context), closing(Host()) as course:
            context.set_default_timeout(PATIENCE_MS)
            context.add_init_script(f"{{ {_SCRIPT} }}")
            visit = Visit(context, self._site, course, self._folder, plan)
            outcome = Outcome([], [], [])
            try:
                self._act(visit, attributes_of(plan, Random(seed)), steps, most, outcome)
            except InputError as refusal:  # The export was refused, which it may be with a reason.
                if refusal.phrase.key != "markup.unplayable":
                    raise
            except (Error, AssertionError) as error:
                outcome.faults.append(f"the reader is stuck: {error}")
            if outcome.faults:
                visit.page.screenshot(path=self._folder / "fault.png")
            return outcome

    def _act(self, visit, attributes, steps, most, outcome):
        outcome.story.append(f"open {attributes}")
        PLACES[visit.plan.place](visit, visit.plan, attributes)
        outcome.faults.extend(self._faults(visit))
        for action, seed in steps:
            if outcome.faults or len(outcome.steps) == most:
                break
            outcome.steps.append((action, seed))
            if told := action(visit, Random(seed)):
                outcome.story.append(told)
                outcome.faults.extend(self._faults(visit))
            else:
                outcome.steps.pop()

    def _faults(self, visit):
        seen, faults = visit.faults()
        return faults or self._twin.differences(visit, seen)

    def shortest(self, plan, seed, outcome):
        """Leaves out steps while the same kind of fault remains, until each one left is needed."""
        wanted, size = kind_of(outcome.faults[0]), len(outcome.steps)
        while size:
            for start in range(0, len(outcome.steps), size):
                fewer = outcome.steps[:start] + outcome.steps[start + size :]
                tried = self.visit(plan, seed, fewer)
                if wanted in map(kind_of, tried.faults):
                    outcome = tried
                    break
            else:
                size //= 2
        return outcome
