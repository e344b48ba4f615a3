"""A page object for <drop-digits>. It uses the public API, and finds controls by role and name."""

import json

from playwright.sync_api import expect

from .server import ROOT

WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
# As in Firefox, each changed node is one announcement.
_LISTEN = """e => {
    e.announced = [];
    new MutationObserver(changes => {
        for (const {type, target, addedNodes} of changes) {
            const element = type === "characterData" ? target.parentElement : target;
            if (!element?.closest?.("[aria-live=polite], [role=status], [role=alert]")) continue;
            for (const node of type === "characterData" ? [target] : addedNodes)
                if (!(node instanceof Comment) && node.textContent.trim())
                    e.announced.push(node.textContent.trim());
        }
    }).observe(e.shadowRoot, {subtree: true, childList: true, characterData: true});
}"""


class Figure:
    def __init__(self, page, selector="drop-digits"):
        """`page` may be a frame."""
        self.page, self.element = page, page.locator(selector)

    def js(self, function, argument=None):
        """Call `function(element, argument)` in the page."""
        return self.element.evaluate(function, argument)

    def ready(self):
        self.js("async e => { await customElements.whenDefined('drop-digits'); await e.ready }")
        return self

    def __getattr__(self, name):
        """The element's own properties: `figure.frame`, `figure.result`, ..."""
        return self.js("(e, name) => e[name]", name)

    def set(self, **attributes):
        """Set attributes, or remove those given as None, and wait for the picture."""
        self.js(
            """(e, attributes) => {
                for (const [name, value] of Object.entries(attributes))
                    value === null ? e.removeAttribute(name) : e.setAttribute(name, value);
            }""",
            {name.replace("_", "-"): value for name, value in attributes.items()},
        )
        return self.ready()

    def seek(self, frame):
        self.js("(e, frame) => e.seek(frame)", frame)
        return self

    def until(self, condition):
        """Wait for a JavaScript condition on the element `e`."""
        self.page.wait_for_function(f"e => {condition}", arg=self.element.element_handle())
        return self

    def frames_pass(self, count=5):
        self.page.evaluate(
            "async n => { while (n--) await new Promise(requestAnimationFrame) }", count
        )
        return self

    def button(self, name):
        return self.element.get_by_role("button", name=name, exact=True)

    def field(self, name):
        return self.element.get_by_role("textbox", name=name, exact=True)

    def type(self, digits, k=None):
        self.field("Digits").fill(digits)
        if k is not None:
            self.field("remove").fill(str(k))
        self.field("Digits").press("Enter")
        return self.ready()

    def paste(self, text):
        """Paste over the digits. Returns the seconds until the picture has been painted."""
        return self.field("Digits").evaluate(
            """async (field, text) => {
                const clipboardData = new DataTransfer();
                clipboardData.setData("text/plain", text);
                field.select();
                const start = performance.now();
                const paste = new ClipboardEvent("paste", {clipboardData, cancelable: true});
                if (field.dispatchEvent(paste)) throw new Error("a short paste is the browser's");
                await field.getRootNode().host.ready;
                await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
                return (performance.now() - start) / 1000;
            }""",
            text,
        )

    def nodes(self):
        """How many nodes the page and the figure hold, with text and comments."""
        return self.js(
            """e => {
                let nodes = 0;
                for (const root of [document, e.shadowRoot])
                    for (const walk = document.createTreeWalker(root); walk.nextNode(); ) nodes++;
                return nodes;
            }"""
        )

    def says(self, text):
        expect(
            self.element.get_by_text(text).and_(self.page.locator(":not(.spoken)")).first
        ).to_be_visible()
        return self

    def listen(self):
        """From now on, keep what the figure's live regions are given, for `heard`."""
        self.js(_LISTEN)
        return self

    def heard(self, text):
        """Wait for an announcement that holds `text`. Returns all of them since the last call."""
        self.until(f"e.announced.some(said => said.includes({json.dumps(text)}))")
        return self.js("e => e.announced.splice(0)")


def violations(page):
    """What axe-core finds at WCAG 2.2 AA."""
    page.evaluate((ROOT / "web/node_modules/axe-core/axe.min.js").read_text(encoding="utf-8"))
    found = page.evaluate("tags => axe.run({runOnly: tags, iframes: false})", WCAG)["violations"]
    return [(v["id"], [(n["target"], n["failureSummary"]) for n in v["nodes"]]) for v in found]
