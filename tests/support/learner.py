"""A page object for the two exercises."""

from textwrap import dedent

from playwright.sync_api import expect

from .figure import Figure

BLOCK_STORAGE = """Object.defineProperty(window, "localStorage", {
    get() { throw new DOMException("Access is denied.", "SecurityError") } })"""


class Learner(Figure):
    def choose(self, choices):
        """Make predictions, such as "push pop"."""
        for choice in choices.split():
            self.button(choice).click()
            self.ready()
        return self

    def predict_all(self):
        """Answer every question that is left, rightly. Returns the answers."""
        answers = []
        while (rule := self.ready().state["rule"]) != "done":
            answers.append(rule)
            self.choose(rule)
        return answers

    @property
    def editor(self):
        return self.field("Your Python code")

    @property
    def report(self):
        return self.element.locator(".report")

    def write(self, source):
        self.editor.press("ControlOrMeta+a")
        self.editor.page.keyboard.insert_text(dedent(source).strip("\n"))
        return self

    def run(self, source, verdict):
        """Write the code, press Run, and wait for a report that holds this text."""
        self.write(source).button("Run").click()
        expect(self.report).to_contain_text(verdict)
        return self

    def has_code(self, source):
        """Assert the editor's text. The code must be short, as CodeMirror renders only a part."""
        expect(self.editor.locator(".cm-line")).to_have_text(dedent(source).strip("\n").split("\n"))
        return self


def learner(page, url):
    page.goto(url)
    return Learner(page).ready()


def framed(page):
    """The figure in the page's one iframe."""
    return Learner(page.locator("iframe").element_handle().content_frame()).ready()
